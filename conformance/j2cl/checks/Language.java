package checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The places where Java rounds or prints a number without saying so, and the rewrites that Closure is known for. */
public final class Language {
    private Language() {}

    private static final float TENTHS = 0.1f + 0.2f;
    private static final float ODD = 16777217;
    private static final String LABEL = "at " + 1e6 + '/' + TENTHS + '/' + 1f / 0;
    private static int odd = Integer.parseInt("16777217");
    private static int calls;

    interface ToFloat {
        float of(int value);
    }

    enum Size {
        LARGE(odd);

        final float value;

        Size(float value) {
            this.value = value;
        }
    }

    static class Cell<T> {
        T item;
        float value;

        Cell(float value) {
            this.value = value;
        }

        double plus(float other) {
            return (double) value + other;
        }
    }

    @SuppressWarnings("strictfp")
    static final class Loose {
        static float sum(float a, float b) {
            return a + b;
        }
    }

    static double product(double a, double b, double c) { return a * (b * c); }
    static double factors(double x) { return x * 3 * 5; }
    static double terms(double x) { return x + 1 + 1; }
    static double plusZero(double x) { return x + 0.0; }
    static double fromZero(double x) { return 0.0 - x; }
    static float floatPlusZero(float x) { return x + 0; }
    static double wide(float x) { return x; }
    static float narrow(int x) { return x; }
    static int same(int x) { return x; }
    static double last(float... values) { return values[values.length - 1]; }
    static <T> String generic(T value) { return "<" + value + ">"; }
    static double number(String text) { return Double.parseDouble(text); }

    static <T> T counted(T value) {
        calls++;
        return value;
    }

    /** An opted-out class adds in double, which the JVM's side of this check imitates. */
    static boolean isLoose() {
        boolean isJvm = (Object) number("1e3") != (Object) number("1e3");
        return isJvm || Loose.sum(odd - 1, 1) == odd * 1.0;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static void closure() {
        show(product(number("0.1"), number("0.2"), number("0.3")), factors(number("0.7")), terms(number("9007199254740992")));
        show(plusZero(number("-0.0")), fromZero(number("0.0")), floatPlusZero((float) number("-0.0")));
        double x = number("9007199254740992");
        x++;
        x++;
        x += 1;
        show(x);
    }

    static void conversions() {
        float assigned = odd;
        float[] items = {odd, odd + 2};
        show((double) assigned, (double) items[1], wide(odd), (double) narrow(odd), last(1, odd), (double) ODD, (double) TENTHS);
        show(odd == assigned, odd > 16777216f, (double) (odd > 0 ? odd : 1f), (double) Size.LARGE.value);
        show((double) new Cell<String>(odd) {}.value, (double) (float) (Integer) odd);
        for (float each : new int[] {odd}) show((double) each);
        for (float each : List.of(odd)) show((double) each);
        for (float each : new long[] {(1L << 53) + (1L << 29) + 1}) show((double) each);
        ToFloat[] functions = {value -> value, value -> { return value; }, Language::same, Integer::valueOf};
        for (ToFloat function : functions) show((double) function.of(odd));
        IntToDoubleFunction[] references = {Language::wide, Language::last, counted(new Cell<>(1))::plus};
        for (IntToDoubleFunction reference : references) show(reference.applyAsDouble(odd), calls);
        IntFunction<Cell<String>> maker = Cell::new;
        show((double) maker.apply(odd).value);
    }

    static void updates() {
        float clock = 0;
        for (int i = 0; i < 60; i++) clock += 1f / 60;
        int whole = odd;
        whole += 0f;
        Float box = 16777216f;
        Float before = box++;
        box *= 0.1f;
        Cell<Float> cell = new Cell<>(0.1f);
        cell.item = 0.1f;
        counted(cell).value += counted(cell).value *= 3;
        counted(cell).item += 0.6f;
        float[] items = {0.1f, 0.2f};
        int at = 0;
        counted(items)[at++] += counted(items)[at]++;
        Runnable step = () -> items[0]--;
        step.run();
        show((double) clock, whole, before, (double) box, (double) cell.value, (double) cell.item, (double) items[0], (double) items[1], at, calls);
    }

    static void text() {
        Object object = number("1");
        Number boxed = number("1e7");
        String text = "" + number("1") + ' ' + (float) number("0.1") + object + boxed + (Double) null + (Float) 1e10f + generic(2.0);
        text += number("100");
        text += 0.1f;
        object += "!";
        show(text, object, LABEL);
        switch ((int) number("3")) {
            case (int) (TENTHS * 10):
                show("constant label");
                break;
            default:
                show("no label");
        }
    }

    public static void main(String[] args) {
        closure();
        conversions();
        updates();
        text();
        IntSupplier count = () -> calls;
        Supplier<Boolean> loose = Language::isLoose;
        show(count.getAsInt(), loose.get());
    }
}
