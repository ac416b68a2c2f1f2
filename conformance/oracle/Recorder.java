package oracle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Writes one vector file, or stream: see docs/vectors.md. */
final class Recorder implements AutoCloseable {
    static final int FORMAT_VERSION = 1;
    static final boolean IS_REFERENCE_JDK = Runtime.version().feature() == 25;

    private final Catalog catalog;
    private final Options options;
    private final Writer out;
    private final Values values;

    Recorder(Catalog catalog, Options options, Writer out) {
        this.catalog = catalog;
        this.options = options;
        this.out = out;
        values = new Values(catalog, this::line);
        line("strictfp-vectors " + FORMAT_VERSION);
        line("jdk " + Runtime.version());
        line("seed " + options.seed);
    }

    void record(ClassPlan plan, Class<?> type, Collection<Member> members, List<String> absent) {
        Set<String> supertypes = new TreeSet<>();
        collectSupertypes(type, supertypes);
        String kind = type.isInterface() ? "interface" : Modifier.isAbstract(type.getModifiers()) ? "abstract" : "concrete";
        String parameters = Descriptors.typeParameters(type.getTypeParameters());
        line(String.join(" ", "class", kind, plan.className + parameters, String.join(" ", supertypes)).trim());
        for (String key : absent) line("absent " + key);
        for (Member member : members) {
            String reason = plan.reasonToOmit(member);
            String declaration = member.kind + " " + member.key + (member.varargs ? " varargs" : "");
            if (reason != null) {
                line(Values.quote(new StringBuilder("omit " + declaration + " "), reason).toString());
            } else if (options.takesTurn()) {
                line("member " + declaration + (member.signature == null ? "" : " generic " + member.signature));
                recordCases(plan, member);
            }
        }
    }

    private static void collectSupertypes(Class<?> type, Set<String> found) {
        Set<Class<?>> direct = new HashSet<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) direct.add(type.getSuperclass());
        for (Class<?> supertype : direct) {
            if (Modifier.isPublic(supertype.getModifiers())) found.add(Descriptors.name(supertype));
            collectSupertypes(supertype, found);
        }
    }

    private void recordCases(ClassPlan plan, Member member) {
        boolean fresh = options.cases >= 0;
        List<Rule> rules = plan.rulesFor(member);
        long weight = Math.max(1, rules.stream().mapToLong(rule -> rule.cases).sum());
        // Repeats are dropped from files only: remembering a fresh run's cases would make memory grow with them.
        Set<String> seen = new HashSet<>();
        // Any change to the stream's name, its arbitrary suffix included, changes every recorded file.
        Rng rng = new Rng(options.seed, member.key + "0");
        for (Rule rule : rules) {
            Inputs inputs = new Inputs(catalog, plan, rule, member);
            Consumer<Object[]> sink = given -> {
                String text = run(rule, member, given, rng);
                if (text != null && (fresh || seen.add(text))) line(text);
            };
            long edges = inputs.edges(rng, sink);
            long count = fresh
                    ? ceilDiv(ceilDiv(options.cases * rule.cases, weight), rule.liveDivisor)
                    : Math.max(rule.cases - edges, rule.cases / 3);
            boolean constant = member.inputs.isEmpty() && !rule.unpredictable && rule.sequel == null;
            if (constant) count = 1;
            for (long n = 0; n < count; n++) sink.accept(inputs.next(rng));
        }
    }

    /** Null for a case that another JDK than the reference cannot set up. */
    private String run(Rule rule, Member member, Object[] given, Rng rng) {
        try {
            Case recorded = new Case(catalog, values, member, given, rule.unpredictable);
            if (rule.sequel != null) rule.sequel.accept(rng, recorded);
            return recorded.toString();
        } catch (Catalog.AbsentMemberException | Values.FormException e) {
            if (IS_REFERENCE_JDK) throw e;
            return null;
        }
    }

    private static long ceilDiv(long a, long b) {
        return (a + b - 1) / b;
    }

    private void line(String text) {
        try {
            out.write(text);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Marks the file as whole. A run that failed never gets here. */
    void end() {
        line("end");
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
