package oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What to record of one class. Members are chosen by patterns, separated by spaces: a name ({@code sin}), or a name
 * and the start of a descriptor ({@code abs(F)}), where {@code *} stands for any text.
 */
public final class ClassPlan {
    final String className;
    boolean declaredOnly;
    private int defaultCases = 100;
    private Domain<?> receivers;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, String> omitted = new LinkedHashMap<>();
    private String kept;
    private String reasonForTheRest;

    ClassPlan(String className) {
        this.className = className;
    }

    /** How many cases a rule records unless it says otherwise. */
    public ClassPlan cases(int count) {
        defaultCases = count;
        return this;
    }

    /** The receivers of the class's methods, in place of the default inputs of its type. */
    public ClassPlan receivers(Domain<?> domain) {
        receivers = domain;
        return this;
    }

    /** Leaves inherited members to the plan of the class that declares them. */
    public ClassPlan declaredOnly() {
        declaredOnly = true;
        return this;
    }

    public ClassPlan omit(String patterns, String reason) {
        omitted.put(patterns, reason);
        return this;
    }

    /** Leaves out every member but these. */
    public ClassPlan only(String patterns, String reason) {
        kept = patterns;
        reasonForTheRest = reason;
        return this;
    }

    /** Adds a source of cases. A member gets those of every rule that matches it, or default inputs if none does. */
    public Rule rule(String patterns) {
        Rule rule = new Rule(patterns, defaultCases);
        rules.add(rule);
        return rule;
    }

    /** Null for a member that is recorded. */
    String reasonToOmit(Member member) {
        for (Map.Entry<String, String> entry : omitted.entrySet()) {
            if (matches(member, entry.getKey())) return entry.getValue();
        }
        return kept == null || matches(member, kept) ? null : reasonForTheRest;
    }

    List<Rule> rulesFor(Member member) {
        List<Rule> found = rules.stream().filter(rule -> matches(member, rule.patterns)).collect(Collectors.toList());
        return found.isEmpty() ? List.of(new Rule(member.name, defaultCases)) : found;
    }

    Domain<?> defaultInputs(Catalog catalog, Member member, int position) {
        boolean isReceiver = position == 0 && member.kind.equals("method");
        return isReceiver && receivers != null ? receivers : catalog.inputs(member.inputs.get(position), member);
    }

    /** Fails if a rule's pattern, or one of the kept members', matches nothing. */
    void checkPatterns(Collection<Member> members) {
        List<String> lists = rules.stream().map(rule -> rule.patterns).collect(Collectors.toList());
        if (kept != null) lists.add(kept);
        for (String pattern : String.join(" ", lists).trim().split(" +")) {
            if (!pattern.isEmpty() && members.stream().noneMatch(member -> member.matches(pattern))) {
                throw new Catalog.AbsentMemberException(className + "." + pattern);
            }
        }
    }

    private static boolean matches(Member member, String patterns) {
        return Arrays.stream(patterns.split(" +")).anyMatch(member::matches);
    }
}
