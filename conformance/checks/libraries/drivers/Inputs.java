import java.math.BigInteger;
import java.util.Random;

/** Seeded arguments for the generated calls: mostly ordinary values, and some at the edges. */
final class Inputs {
    private static final double[] EDGES = {
        0.0,
        -0.0,
        0.5,
        1,
        -1,
        2,
        90,
        -90,
        180,
        360,
        Math.PI,
        -Math.PI / 2,
        0x1p31,
        0x1p53,
        -0x1p63,
        1e-300,
        1e300,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN,
    };
    private static final long[] INTEGER_EDGES = {
        0, 1, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE
    };
    private static final String[] TEXTS = {"", "7", "-3 / 4", "1,024/6", "22/7", "1/0", "x", "2.5"};

    private final Random random;
    /** For methods whose time or memory grows with their arguments. */
    private final boolean isSmall;

    Inputs(long seed, boolean isSmall) {
        random = new Random(seed);
        this.isSmall = isSmall;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean nextBoolean() {
        return random.nextBoolean();
    }

    long nextLong() {
        if (isSmall || below(3) == 0) return below(20) - 3;
        return below(6) == 0 ? INTEGER_EDGES[below(INTEGER_EDGES.length)] : random.nextLong() >> below(64);
    }

    int nextInt() {
        return (int) nextLong();
    }

    double nextDouble() {
        return switch (below(isSmall ? 5 : 8)) {
            case 0, 1 -> random.nextDouble();
            case 2 -> below(41) / 2.0 - 5;
            case 3 -> random.nextDouble() * 12 - 2;
            case 4 -> random.nextDouble() * 180 - 90;
            case 5 -> Math.scalb(random.nextDouble() - 0.5, below(80) - 40);
            case 6 -> Math.scalb(random.nextDouble() - 0.5, below(2100) - 1070);
            default -> EDGES[below(EDGES.length)];
        };
    }

    String nextString() {
        return TEXTS[below(TEXTS.length)];
    }

    BigInteger nextBigInteger() {
        return BigInteger.valueOf(nextLong()).multiply(BigInteger.valueOf(nextLong()));
    }

    /** Arrays often have to be of one length. */
    int nextLength() {
        return below(4) > 0 ? 3 : below(7);
    }
}
