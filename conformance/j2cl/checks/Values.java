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
        return element.equals("B") ? new byte[length] : element.equals("C") ? new char[length] : new Object[length];
    }

    public static boolean isArray(String element, Object value) {
        return element.equals("B")
                ? value instanceof byte[]
                : element.equals("C") ? value instanceof char[] : value instanceof Object[];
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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes));
        try {
            action.run();
        } catch (Throwable e) {
            System.out.println("uncaught " + e);
        }
        return bytes.toString();
    }
}
