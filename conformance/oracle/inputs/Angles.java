package oracle.inputs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oracle.Rng;

/** The angles that are hardest to reduce: those closest to a multiple of pi/2. */
public final class Angles {
    /** The closest of all doubles. */
    public static final double WORST = Math.scalb(6381956970095103.0, 797);

    private static final int BITS = 1300;
    private static final BigInteger PI = arcCotangent(5).shiftLeft(4).subtract(arcCotangent(239).shiftLeft(2));
    private static final BigInteger TWO_OVER_PI = BigInteger.ONE.shiftLeft(2 * BITS + 1).divide(PI);
    private static final Map<Integer, List<Long>> CONVERGENTS = new HashMap<>();

    private Angles() {}

    /** Times 2^BITS, for Machin's formula. */
    private static BigInteger arcCotangent(int n) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE.shiftLeft(BITS).divide(BigInteger.valueOf(n));
        for (int k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.divide(BigInteger.valueOf(-n * n));
        }
        return sum;
    }

    /** The double nearest to n * pi/2. */
    public static double quarterTurns(long n) {
        return Math.scalb(PI.multiply(BigInteger.valueOf(n)).shiftRight(BITS - 200).doubleValue(), -201);
    }

    /** m * 2^exponent, for an m below 2^53 that brings it extremely close to a multiple of pi/2. */
    public static double nearMultiple(Rng rng, int exponent) {
        List<Long> best = CONVERGENTS.computeIfAbsent(exponent, Angles::convergents);
        long m = best.get(Math.max(0, best.size() - 1 - rng.below(rng.oneIn(2) ? 2 : 20)));
        return Math.scalb((double) (m * Math.min(rng.between(1, 3), (1L << 53) / m)), exponent);
    }

    /** The denominators below 2^53 of the continued fraction of 2^exponent * 2/pi. */
    private static List<Long> convergents(int exponent) {
        BigInteger whole = BigInteger.ONE.shiftLeft(BITS - exponent);
        BigInteger rest = TWO_OVER_PI.mod(whole);
        List<Long> found = new ArrayList<>();
        BigInteger previous = BigInteger.ZERO;
        for (BigInteger current = BigInteger.ONE; current.bitLength() <= 53; ) {
            found.add(current.longValue());
            BigInteger[] step = whole.divideAndRemainder(rest);
            BigInteger next = step[0].multiply(current).add(previous);
            whole = rest;
            rest = step[1];
            previous = current;
            current = next;
        }
        return found;
    }
}
