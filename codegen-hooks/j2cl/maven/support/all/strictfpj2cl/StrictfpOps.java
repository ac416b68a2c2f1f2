package strictfpj2cl;

import java.util.Arrays;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** What Java source calls once strictfp has edited it. No field has an initializer, so no call checks for one. */
public final class StrictfpOps {
    private StrictfpOps() {}

    /** The object or array, and the index, of the variable that is being updated. */
    public static Object held;
    public static int index;
    /** The local variables as the body of a switch expression left them. */
    public static Object[] cells;
    private static Throwable failure;
    private static int selector;
    private static Object objectSelector;

    @JsMethod(namespace = JsPackage.GLOBAL, name = "Math.fround")
    public static native float round(double value);

    public static String text(float value) {
        return Float.toString(value);
    }

    public static String text(double value) {
        return Double.toString(value);
    }

    public static String objectText(Object value) {
        return String.valueOf(value);
    }

    public static <T> T hold(T owner) {
        held = owner;
        return owner;
    }

    public static <T> T holdElement(T array, int position) {
        held = array;
        index = position;
        return array;
    }

    public static float first(float value, float ignored) {
        return value;
    }

    public static double first(double value, double ignored) {
        return value;
    }

    public static <T> T first(T value, T ignored) {
        return value;
    }

    public static <T> T nonNull(T value) {
        if (value == null) throw new NullPointerException();
        return value;
    }

    public static Object storeInNull(Object receiver, Object value) {
        throw new NullPointerException();
    }

    public static int length(int value) {
        if (value < 0) throw new NegativeArraySizeException("" + value);
        return value;
    }

    public static boolean[] copy(boolean[] array) { return Arrays.copyOf(array, array.length); }
    public static byte[] copy(byte[] array) { return Arrays.copyOf(array, array.length); }
    public static short[] copy(short[] array) { return Arrays.copyOf(array, array.length); }
    public static char[] copy(char[] array) { return Arrays.copyOf(array, array.length); }
    public static int[] copy(int[] array) { return Arrays.copyOf(array, array.length); }
    public static long[] copy(long[] array) { return Arrays.copyOf(array, array.length); }
    public static float[] copy(float[] array) { return Arrays.copyOf(array, array.length); }
    public static double[] copy(double[] array) { return Arrays.copyOf(array, array.length); }
    public static <T> T[] copy(T[] array) { return Arrays.copyOf(array, array.length); }

    @JsFunction
    public interface Binder<R, F> {
        F bind(R receiver);
    }

    public static <R, F> F bind(R receiver, Binder<R, F> binder) {
        return binder.bind(nonNull(receiver));
    }

    public static boolean select(int value) {
        selector = value;
        return true;
    }

    public static boolean selectObject(Object value) {
        objectSelector = nonNull(value);
        return true;
    }

    public static boolean selects(int label) {
        return selector == label;
    }

    /** In JavaScript, equal strings are identical. */
    public static boolean selects(Object label) {
        return objectSelector == label;
    }

    public static <E extends Throwable> Object raise(E exception) throws E {
        throw exception;
    }

    @JsFunction
    public interface Body {
        Object run(Object[] variables) throws Throwable;
    }

    /** An exception waits for `leave`, so that the variables are copied back in between. */
    public static Object enter(Object[] variables, Body body) {
        try {
            return body.run(variables);
        } catch (Throwable e) {
            failure = e;
            return null;
        } finally {
            cells = variables;
        }
    }

    public static Object leave(Object result, Object... ignored) {
        Throwable thrown = failure;
        failure = null;
        return thrown == null ? result : StrictfpOps.<RuntimeException>raiseUnchecked(thrown);
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> Object raiseUnchecked(Throwable exception) throws E {
        throw (E) exception;
    }
}
