package oracle.inputs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Big integers: mostly short, and dense where a word, a {@code long} or a double's significand ends. */
public final class BigIntegers {
    public static final Form FORM =
            new Form("Big", "java/math/BigInteger", "java/math/BigInteger.<init>(Ljava/lang/String;)V")
            .readBy("java/math/BigInteger.toString()Ljava/lang/String;");

    public static final Domain<BigInteger> VALUES = new Domain<>(edges(), BigIntegers::any);
    public static final Domain<Form.Made> INPUTS = VALUES.map(BigIntegers::of);

    private BigIntegers() {}

    public static Form.Made of(BigInteger value) {
        return FORM.of(value.toString());
    }

    private static List<BigInteger> edges() {
        List<BigInteger> edges = new ArrayList<>(List.of(BigInteger.TWO, BigInteger.TEN));
        for (int bits : new int[] {0, 7, 15, 31, 32, 53, 63, 64}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            edges.addAll(List.of(power, power.subtract(BigInteger.ONE), power.negate(), power.not()));
        }
        return edges;
    }

    public static BigInteger any(Rng rng) {
        int bits = rng.oneIn(100) ? rng.between(300, 1200) : rng.between(0, rng.oneOf(12, 40, 70, 140));
        return signed(rng, magnitude(rng, bits));
    }

    public static BigInteger signed(Rng rng, BigInteger magnitude) {
        return rng.oneIn(3) ? magnitude.negate() : magnitude;
    }

    /** Of about this many bits. Some have the long runs of zeros or ones that carries and rounding depend on. */
    public static BigInteger magnitude(Rng rng, int bits) {
        switch (rng.below(8)) {
            case 0:
                return nudged(rng, BigInteger.ONE.shiftLeft(bits)).abs();
            case 1:
                int zeros = rng.between(0, bits);
                return uniform(rng, bits - zeros).shiftLeft(zeros);
            default:
                return uniform(rng, bits);
        }
    }

    public static BigInteger uniform(Rng rng, int bits) {
        byte[] bytes = new byte[(bits + 7) / 8];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) rng.nextInt();
        return new BigInteger(1, bytes).shiftRight(8 * bytes.length - bits);
    }

    /** The value, or one of its two neighbours. */
    public static BigInteger nudged(Rng rng, BigInteger value) {
        return value.add(BigInteger.valueOf(rng.between(-1, 1)));
    }

    /** Text with up to two faults, or with digits of other scripts, which are none. */
    public static String damaged(Rng rng, String text) {
        String strays = "+-..eE _0009azx,\u0000\u00e9\u0660\u0663\u0967\uff15\uff21\uff45\ud835\udfce";
        StringBuilder result = new StringBuilder(text);
        for (int faults = rng.between(1, 2); faults > 0; faults--) {
            int at = rng.between(0, result.length());
            if (rng.oneIn(5)) result.setLength(at);
            else result.insert(at, strays.charAt(rng.below(strays.length())));
        }
        return result.toString();
    }
}
