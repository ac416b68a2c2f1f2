import java.util.Arrays;
import java.util.function.Supplier;

/** Prints results. A double's text names it exactly. */
final class Out {
    private Out() {}

    static String text(Object value) {
        if (value instanceof double[] array) return Arrays.toString(array);
        if (value instanceof float[] array) return Arrays.toString(array);
        if (value instanceof long[] array) return Arrays.toString(array);
        if (value instanceof int[] array) return Arrays.toString(array);
        if (value instanceof short[] array) return Arrays.toString(array);
        if (value instanceof byte[] array) return Arrays.toString(array);
        if (value instanceof char[] array) return Arrays.toString(array);
        if (value instanceof boolean[] array) return Arrays.toString(array);
        return value instanceof Object[] array ? "[" + joined(array) + "]" : String.valueOf(value);
    }

    static String joined(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(line.length() == 0 ? "" : " ").append(text(value));
        return line.toString();
    }

    static void show(String label, Object... values) {
        System.out.println(label + ": " + joined(values));
    }

    /** Shows the value, or the exception with its message. */
    static void attempt(String label, Supplier<Object> work) {
        try {
            show(label, work.get());
        } catch (RuntimeException e) {
            show(label, e.getClass().getName(), e.getMessage());
        }
    }
}
