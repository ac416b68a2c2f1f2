package oracle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that the suites define: classes, result forms, and the default inputs of each type. */
public final class Catalog {
    private final Map<String, ClassPlan> plans = new TreeMap<>();
    private final Map<String, Class<?>> aliases = new HashMap<>();
    private final Map<Class<?>, Domain<?>> defaults = new HashMap<>();
    private final List<Form> forms = new ArrayList<>();
    private final Map<Class<?>, List<Form>> formsByClass = new HashMap<>();
    private final Map<String, Member> members = new HashMap<>();

    /** Records the class of this name, such as {@code java/lang/Integer}. */
    public ClassPlan type(String className) {
        return plans.computeIfAbsent(className, ClassPlan::new);
    }

    /** Records one of the oracle's own classes under another name. */
    public ClassPlan type(String className, Class<?> implementation) {
        aliases.put(className, implementation);
        return type(className);
    }

    public void resultForms(Form... added) {
        for (Form form : added) {
            if (!form.readsResults) throw new IllegalArgumentException("The form " + form.name + " has no readBy()");
            forms.add(form);
        }
    }

    /** The inputs for a receiver or parameter of this type, wherever no rule gives others. */
    public void defaultInputs(Class<?> type, Domain<?> domain) {
        if (defaults.put(type, domain) != null) throw new IllegalStateException("Two default domains for " + type);
    }

    Collection<ClassPlan> plans() {
        return plans.values();
    }

    Domain<?> inputs(Class<?> type, Member user) {
        Domain<?> domain = defaults.get(type);
        if (domain == null) throw new IllegalStateException("No inputs of " + type + " for " + user.key);
        return domain;
    }

    /** Null if this JDK, or the class path, lacks it. */
    Class<?> find(String className) {
        if (aliases.containsKey(className)) return aliases.get(className);
        try {
            return Class.forName(className.replace('/', '.'));
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    Member member(String key) {
        if (!members.containsKey(key)) {
            String className = key.substring(0, key.indexOf('.'));
            Class<?> type = find(className);
            if (type != null) Member.of(className, type).forEach(member -> members.put(member.key, member));
            members.putIfAbsent(key, null);
        }
        Member member = members.get(key);
        if (member == null) throw new AbsentMemberException(key);
        return member;
    }

    /** The form of the most specific class that applies. */
    Form formOf(Object result) {
        Form best = null;
        for (Form form : formsByClass.computeIfAbsent(result.getClass(), this::formsOfSupertypes)) {
            if (!form.applies.test(result)) continue;
            if (best == null || find(best.className).isAssignableFrom(find(form.className))) best = form;
        }
        if (best == null) throw new IllegalStateException("No form for a result of " + result.getClass());
        return best;
    }

    private List<Form> formsOfSupertypes(Class<?> type) {
        List<Form> found = new ArrayList<>(forms);
        found.removeIf(form -> find(form.className) == null || !find(form.className).isAssignableFrom(type));
        return found;
    }

    /** A suite names a member that this JDK lacks: a slip on the reference JDK, and expected on older ones. */
    static final class AbsentMemberException extends RuntimeException {
        private static final long serialVersionUID = 1;

        AbsentMemberException(String what) {
            super("No such member: " + what);
        }
    }
}
