package oracle.inputs;

import java.util.ArrayList;
import java.util.List;
import oracle.Domain;
import oracle.Rng;

/** The default inputs of the primitive types, and the means to build more pointed ones. */
public final class Numbers {
    public static final Domain<Boolean> BOOLEANS = Domain.of(false, true);

    public static final Domain<Byte> BYTES = new Domain<>(
            List.of(0, 1, -1, 127, -128), Rng::nextInt).map(Integer::byteValue);

    public static final Domain<Short> SHORTS = new Domain<>(
            List.of(0, 1, -1, 127, 128, -128, -129, 255, 256, 32767, -32768), Rng::nextInt).map(Integer::shortValue);

    public static final Domain<Character> CHARS = new Domain<>(
            List.of(0, 48, 97, 127, 128, 255, 256, 0x7fff, 0x8000, 0xd800, 0xffff),
            rng -> rng.oneIn(2) ? rng.between(32, 126) : rng.nextInt()).map(code -> (char) (int) code);

    public static final Domain<Integer> INTS = new Domain<>(
            List.of(0, 1, -1, 2, -2, 7, -7, 128, -129, 32768, 46341, 65536, -65536, 0x1000001, 0x40000000,
                    Integer.MAX_VALUE, Integer.MIN_VALUE + 1, Integer.MIN_VALUE),
            rng -> rng.oneIn(3) ? rng.nextInt() : (int) ofWidth(rng, 32));

    public static final Domain<Long> LONGS = new Domain<>(
            List.of(0L, 1L, -1L, 2L, -7L, 0x7fffffffL, 0x80000000L, -0x80000000L, -0x80000001L, 0xffffffffL,
                    1L << 32, -(1L << 32), 3037000500L, 1L << 53, (1L << 53) + 1, -(1L << 53) - 1, 1L << 62,
                    Long.MAX_VALUE, Long.MIN_VALUE + 1, Long.MIN_VALUE),
            rng -> rng.oneIn(3) ? rng.nextLong() : ofWidth(rng, 64));

    public static final Domain<Double> DOUBLES = new Domain<>(
            List.of(0.0, -0.0, 1.0, -1.0, 0.5, -0.5, 2.0, 2.5, -3.0, 0.1, Double.MIN_VALUE, -Double.MIN_VALUE,
                    Double.MIN_NORMAL, Math.nextDown(Double.MIN_NORMAL), 0x1p31, 0x1p53, -0x1p63, Double.MAX_VALUE,
                    -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN),
            rng -> rng.oneIn(3) ? Double.longBitsToDouble(rng.nextLong()) : ordinary(rng));

    public static final Domain<Float> FLOATS = new Domain<>(
            List.of(0f, -0f, 1f, -1f, 0.5f, -0.5f, 2f, 2.5f, -3f, 0.1f, Float.MIN_VALUE, -Float.MIN_VALUE,
                    Float.MIN_NORMAL, Math.nextDown(Float.MIN_NORMAL), 0x1p24f, 0x1p31f, -0x1p63f, Float.MAX_VALUE,
                    -Float.MAX_VALUE, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NaN),
            rng -> rng.oneIn(3) ? Float.intBitsToFloat(rng.nextInt()) : (float) ordinary(rng));

    public static final Domain<Integer> SHIFT_COUNTS = new Domain<>(
            List.of(0, 1, 31, 32, 33, 63, 64, 65, -1, -32, Integer.MIN_VALUE),
            rng -> rng.oneIn(4) ? rng.nextInt() : rng.between(0, 63));

    private Numbers() {}

    /** A signed value of random length. Some are long runs of zeros and ones, which carries and borrows cross. */
    public static long ofWidth(Rng rng, int bits) {
        if (rng.oneIn(4)) return (1L << rng.below(bits)) - (1L << rng.below(bits)) + rng.between(-2, 2);
        return rng.nextLong() >> (64 - rng.between(1, bits));
    }

    /** The kind of value that programs hold: a modest magnitude, often with few digits. */
    public static double ordinary(Rng rng) {
        switch (rng.below(4)) {
            case 0: return rng.uniform(-10, 10);
            case 1: return rng.between(-10_000_000, 10_000_000) / rng.oneOf(1.0, 2.0, 8.0, 10.0, 100.0, 1000.0);
            default: return Math.scalb(rng.uniform(-2, 2), rng.between(-40, 70));
        }
    }

    public static Domain<Integer> between(int least, int most) {
        return new Domain<>(List.of(least, most), rng -> rng.between(least, most));
    }

    /** Each value with both its neighbours, in both signs. */
    public static List<Double> around(double... thresholds) {
        List<Double> values = new ArrayList<>();
        for (double threshold : thresholds) {
            for (double value : new double[] {Math.nextDown(threshold), threshold, Math.nextUp(threshold)}) {
                values.addAll(List.of(value, -value));
            }
        }
        return values;
    }

    /** Each value with both its neighbours, in both signs. */
    public static List<Float> aroundFloats(float... thresholds) {
        List<Float> values = new ArrayList<>();
        for (float threshold : thresholds) {
            for (float value : new float[] {Math.nextDown(threshold), threshold, Math.nextUp(threshold)}) {
                values.addAll(List.of(value, -value));
            }
        }
        return values;
    }

    /** Each value with both its neighbours, in both signs. */
    public static List<Long> aroundLongs(long... thresholds) {
        List<Long> values = new ArrayList<>();
        for (long threshold : thresholds) {
            for (int step = -1; step <= 1; step++) values.addAll(List.of(threshold + step, -(threshold + step)));
        }
        return values;
    }
}
