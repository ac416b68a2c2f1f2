package oracle.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oracle.Domain;
import oracle.Rng;

/** Doubles drawn from a chosen range, or from close to chosen points. */
public final class Reals {
    public static final Domain<Double> BY_BITS = Domain.random(rng -> Double.longBitsToDouble(rng.nextLong()));

    private Reals() {}

    public static Domain<Double> uniform(double from, double to) {
        return Domain.random(rng -> rng.uniform(from, to));
    }

    /** Positive, with each binade from 2^least to 2^most equally likely. */
    public static Domain<Double> binades(int least, int most) {
        return Domain.random(rng -> Math.scalb(rng.uniform(1, 2), rng.between(least, most)));
    }

    public static Domain<Double> signed(Domain<Double> sizes) {
        return Domain.random(rng -> signed(rng, sizes.next(rng)));
    }

    public static double signed(Rng rng, double size) {
        return rng.oneIn(2) ? size : -size;
    }

    /** The doubles at which these high words begin. */
    public static double[] highWords(int... words) {
        return Arrays.stream(words).mapToDouble(word -> Double.longBitsToDouble((long) word << 32)).toArray();
    }

    /** The doubles at which these high words begin and end, since a test of one may be strict or not. */
    public static double[] highWordBounds(int... words) {
        return highWords(Arrays.stream(words).flatMap(word -> Arrays.stream(new int[] {word, word + 1})).toArray());
    }

    /** Up to 2^bits steps away from x, with each order of distance equally likely. */
    public static double nudge(Rng rng, double x, int bits) {
        long steps = rng.nextLong() >> (63 - rng.between(0, bits));
        return Math.copySign(Double.longBitsToDouble(Math.abs(Double.doubleToLongBits(Math.abs(x)) + steps)), x);
    }

    /** Both neighbours of each point as edges, in both signs, and random values close to them. */
    public static Domain<Double> near(double[]... groups) {
        List<Double> edges = new ArrayList<>();
        for (double[] points : groups) edges.addAll(Numbers.around(points));
        return new Domain<>(edges, rng -> nudge(rng, rng.pick(edges), 36));
    }

    /** In [1, 2), with at most {@code precision} bits, often in long runs: products of these are often ties. */
    public static double sparse(Rng rng, int precision) {
        long fraction = Numbers.ofWidth(rng, precision) << rng.below(precision);
        if (rng.oneIn(2)) fraction += rng.between(-2, 2);
        return 1 + Math.scalb((double) (fraction & ((1L << (precision - 1)) - 1)), 1 - precision);
    }
}
