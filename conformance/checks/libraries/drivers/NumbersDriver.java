import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.fraction.ContinuedFraction;
import org.apache.commons.numbers.fraction.Fraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;

/** The parts of Commons Numbers that a caller extends or passes functions to. */
public final class NumbersDriver {
    private NumbersDriver() {}

    /** The terms of the continued fraction of e. */
    private static Supplier<Coefficient> euler() {
        int[] n = {0};
        return () -> Coefficient.of(1, n[0]++ == 0 ? 2 : n[0] % 3 == 0 ? 2 * n[0] / 3 : 1);
    }

    public static void main(String[] args) {
        ContinuedFraction tangent = new ContinuedFraction() {
            @Override
            protected double getA(int n, double x) {
                return n == 1 ? x : -x * x;
            }

            @Override
            protected double getB(int n, double x) {
                return n == 0 ? 0 : 2 * n - 1;
            }
        };
        Out.show("tan", tangent.evaluate(0.5, 1e-15), tangent.evaluate(1.5, 1e-9, 100));
        Out.attempt("too few terms", () -> tangent.evaluate(1.5, 1e-15, 2));
        Out.show(
                "e",
                GeneralizedContinuedFraction.value(euler()),
                GeneralizedContinuedFraction.value(euler(), 1e-6),
                GeneralizedContinuedFraction.value(euler(), 1e-9, 50));
        Out.show(
                "e",
                GeneralizedContinuedFraction.value(1, euler()),
                GeneralizedContinuedFraction.value(1, euler(), 1e-6),
                GeneralizedContinuedFraction.value(1, euler(), 1e-9, 50));

        BigFraction harmonic = BigFraction.ZERO;
        DD close = DD.ZERO;
        Sum sum = Sum.create();
        for (int i = 1; i <= 200; i++) {
            harmonic = harmonic.add(BigFraction.of(1, i));
            close = close.add(DD.fromQuotient(1, i));
            sum.accept(1.0 / i);
        }
        Number[] numbers = {harmonic, close, Fraction.from(Math.PI, 1000)};
        for (Number each : numbers)
            Out.show(
                    "number",
                    each,
                    each.doubleValue(),
                    each.floatValue(),
                    each.longValue(),
                    each.byteValue(),
                    each.hashCode());
        Out.show("sum", sum.getAsDouble());
    }
}
