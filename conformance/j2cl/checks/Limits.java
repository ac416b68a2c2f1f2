package checks;

/** Each line is a fault in the code that J2CL or Closure generates, so it must differ from the JVM's even with the drop-in. */
public final class Limits {
    private Limits() {}

    private static float tenth = 0.1f;
    private static double third = 1.0 / 3;
    private static double million = Double.parseDouble("1e6");
    private static double[] factors = {0.1, 0.2, 0.3};
    private static int odd = 16777217;

    private static void show(String limit, Object value) {
        System.out.println(limit + ": " + value);
    }

    private static boolean isChecked(int index) {
        try {
            third = factors[index];
            return false;
        } catch (IndexOutOfBoundsException e) {
            return true;
        }
    }

    public static void main(String[] args) {
        float sum = 0;
        for (int i = 0; i < 100; i++) sum += tenth;
        show("float arithmetic", sum);
        show("double to float", (double) (float) third);
        show("int to float", (double) (float) odd);
        show("double in a concatenation", "" + million);
        show("float in a concatenation", "" + tenth);
        show("sign of a zero", 0.0 - (million - million) * third);
        show("grouping of a product", factors[0] * (factors[1] * factors[2]));
        Double first = million;
        Double second = million;
        show("identity of a Double", first == second);
        show("index out of bounds", isChecked(factors.length));
    }
}
