package oracle;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;

/** One line of a vector file: a call, and any further calls on the objects that it involves. */
public final class Case {
    private final Catalog catalog;
    private final Values values;
    private final StringBuilder line = new StringBuilder(96);
    public final Member member;
    private final Object[] inputs;
    /** The text of each input that is an array, as last written, so that a change in place shows. */
    private final String[] arrays;
    private final Object result;
    private boolean threw;

    Case(Catalog catalog, Values values, Member member, Object[] given, boolean unpredictable) {
        this.catalog = catalog;
        this.values = values;
        this.member = member;
        inputs = new Object[given.length];
        arrays = new String[given.length];
        build(member, given, inputs);
        for (int i = 0; i < inputs.length; i++) {
            if (given[i] != null && given[i].getClass().isArray()) arrays[i] = show(i);
        }
        result = run(member, inputs, unpredictable);
    }

    /** The object that a reference stands for; null for the result of a call that threw. */
    public Object resolve(Ref ref) {
        return ref.index < 0 ? result : inputs[ref.index];
    }

    /** Records a further call, receiver first. One that needs the first call's result is skipped if there is none. */
    public Case call(String key, Object... given) {
        return further(key, given, false);
    }

    /** Like {@link #call}, where the result differs from run to run. */
    public Case callUnpredictable(String key, Object... given) {
        return further(key, given, true);
    }

    private Case further(String key, Object[] given, boolean unpredictable) {
        if (threw && Arrays.asList(given).contains(Ref.RESULT)) return this;
        Member next = catalog.member(key);
        line.append(" ; ").append(next.kind).append(' ').append(key).append(' ');
        Object[] built = new Object[given.length];
        build(next, given, built);
        boolean firstThrew = threw;
        run(next, built, unpredictable);
        threw = firstThrew;
        return this;
    }

    private void build(Member callee, Object[] given, Object[] built) {
        if (given.length != callee.inputs.size()) {
            throw new IllegalStateException(callee.key + " takes " + callee.inputs.size() + " inputs, not " + given.length);
        }
        for (int i = 0; i < given.length; i++) {
            built[i] = values.input(line, callee.inputs.get(i), given[i], this);
            line.append(' ');
        }
    }

    private Object run(Member callee, Object[] built, boolean unpredictable) {
        line.append("-> ");
        Object returned = null;
        try {
            returned = callee.call(built);
            if (unpredictable) line.append('*');
            else values.result(line, callee.result, returned);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Catalog.AbsentMemberException) throw (RuntimeException) e.getCause();
            threw = true;
            writeThrown(e.getCause());
        }
        for (int i = 0; i < arrays.length; i++) {
            String now = arrays[i] == null ? null : show(i);
            if (now != null && !now.equals(arrays[i])) line.append(" $").append(i).append('=').append(now);
            arrays[i] = now;
        }
        return returned;
    }

    private void writeThrown(Throwable thrown) {
        line.append("throws ").append(Descriptors.name(thrown.getClass())).append(' ');
        if (thrown.getMessage() != null) Values.quote(line, thrown.getMessage());
        // The oracle runs with the JVM's generated null-pointer messages turned off, and they are no part of a result.
        else line.append(thrown instanceof NullPointerException ? "*" : "null");
    }

    private String show(int input) {
        StringBuilder text = new StringBuilder();
        values.result(text, Object.class, inputs[input]);
        return text.toString();
    }

    @Override
    public String toString() {
        return line.toString();
    }
}
