package checks;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsType;

/** What the replay needs in order to make and read Java's values from JavaScript. */
@JsType
@SuppressWarnings("unusable-by-js")
public final class Values {
    private Values() {}

    @JsFunction
    public interface Action {
        void run();
    }

    public static long toLong(int low, int high) {
        return (long) high << 32 | low & 0xffffffffL;
    }

    public static int[] words(long value) {
        return new int[] {(int) value, (int) (value >> 32)};
    }

    public static Object newArray(String element, int length) {
        switch (element) {
            case "B": return new byte[length];
            case "C": return new char[length];
            case "S": return new short[length];
            case "I": return new int[length];
            case "J": return new long[length];
            case "F": return new float[length];
            case "D": return new double[length];
            case "Ljava/lang/String;": return new String[length];
            default: return new Object[length];
        }
    }

    public static boolean isArray(String element, Object value) {
        return element.length() == 1 ? value != null && value.getClass() == newArray(element, 0).getClass() : value instanceof Object[];
    }

    /** The class and message of what a Java {@code catch} receives, or null if nothing is thrown. */
    public static String[] caught(Action action) {
        try {
            action.run();
            return null;
        } catch (Throwable e) {
            return new String[] {e.getClass().getName(), e.getMessage()};
        }
    }

    public static String printedBy(Action action) {
        StringBuilder printed = new StringBuilder();
        // J2CL's stream sends all text through this method, and takes seconds to decode a long output again.
        System.setOut(new PrintStream(new ByteArrayOutputStream()) {
            @Override
            public void print(String text) {
                printed.append(text);
            }
        });
        try {
            action.run();
        } catch (Throwable e) {
            if (!"System.exit(0)".equals(e.getMessage())) System.out.println("uncaught " + e);
        }
        return printed.toString();
    }
}
