package bench;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;

/** HotSpot's side of the rows that name a method here. Equal results show that the inputs are the same. */
public class Peers {
    private static final int COUNT = 65536;
    private static final IntSupplier WORDS = randomWords(2);
    private static final double[] ANGLES = uniform(-10, 10);
    private static final double[] UNITS = uniform(-1, 1);
    private static final double[] REALS = uniform(-10, 10);
    private static final double[] OTHERS = uniform(-10, 10);
    private static final double[] POSITIVES = uniform(0, 100);

    private static final IntSupplier AMOUNT_WORDS = randomWords(1);
    private static final double[] AMOUNTS =
            DoubleStream.generate(() -> AMOUNT_WORDS.getAsInt() / 21_474.83648).limit(1024).toArray();
    private static final double[] MILLS = DoubleStream.of(AMOUNTS).map(x -> Math.round(x * 1000) / 1000.0).toArray();

    /** As in inputs.ts. */
    private static IntSupplier randomWords(int seed) {
        int[] state = {seed * 0x9e3779b9 | 1};
        return () -> {
            state[0] ^= state[0] << 13;
            state[0] ^= state[0] >>> 17;
            return state[0] ^= state[0] << 5;
        };
    }

    private static double[] uniform(double from, double to) {
        return DoubleStream.generate(() -> from + (to - from) * (Integer.toUnsignedLong(WORDS.getAsInt()) / 0x1p32))
                .limit(COUNT)
                .toArray();
    }

    private static int formatAll(double[] values) {
        int sum = 0;
        for (double value : values) {
            String text = String.format("%.2f", value);
            sum += text.charAt(text.length() >> 1);
        }
        return sum;
    }

    private static final DecimalFormat MONEY = new DecimalFormat("#,##0.00", new DecimalFormatSymbols(Locale.US));
    private static final DecimalFormat ALL_DIGITS = new DecimalFormat("0.####################", new DecimalFormatSymbols(Locale.US));

    private static int formatAll(DecimalFormat format, double[] values) {
        int sum = 0;
        for (double value : values) {
            String text = format.format(value);
            sum += text.charAt(text.length() >> 1);
        }
        return sum;
    }

    @Benchmark public double sin() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.sin(ANGLES[i]); return sum; }
    @Benchmark public double cos() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.cos(ANGLES[i]); return sum; }
    @Benchmark public double tan() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.tan(ANGLES[i]); return sum; }
    @Benchmark public double asin() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.asin(UNITS[i]); return sum; }
    @Benchmark public double acos() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.acos(UNITS[i]); return sum; }
    @Benchmark public double atan() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.atan(REALS[i]); return sum; }
    @Benchmark public double atan2() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.atan2(REALS[i], OTHERS[i]); return sum; }
    @Benchmark public double exp() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.exp(REALS[i]); return sum; }
    @Benchmark public double expm1() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.expm1(REALS[i]); return sum; }
    @Benchmark public double log() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.log(POSITIVES[i]); return sum; }
    @Benchmark public double log10() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.log10(POSITIVES[i]); return sum; }
    @Benchmark public double log1p() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.log1p(POSITIVES[i]); return sum; }
    @Benchmark public double pow() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.pow(POSITIVES[i], REALS[i]); return sum; }
    @Benchmark public double cbrt() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.cbrt(POSITIVES[i]); return sum; }
    @Benchmark public double hypot() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.hypot(REALS[i], OTHERS[i]); return sum; }
    @Benchmark public double sinh() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.sinh(REALS[i]); return sum; }
    @Benchmark public double cosh() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.cosh(REALS[i]); return sum; }
    @Benchmark public double tanh() { double sum = 0; for (int i = 0; i < COUNT; i++) sum += StrictMath.tanh(REALS[i]); return sum; }

    @Benchmark public int formatAmounts() { return formatAll(AMOUNTS); }
    @Benchmark public int formatMills() { return formatAll(MILLS); }
    @Benchmark public int patternAmounts() { return formatAll(MONEY, AMOUNTS); }
    @Benchmark public int patternMills() { return formatAll(MONEY, MILLS); }
    @Benchmark public int patternAllDigits() { return formatAll(ALL_DIGITS, AMOUNTS); }

    private static final String PROGRAM = System.getProperty("program");

    @Benchmark public String program() throws Exception { return Programs.run(PROGRAM); }
}
