package oracle.inputs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Decimals, rounding modes and contexts. */
public final class BigDecimals {
    // The text of a decimal gives both its unscaled value and its scale.
    public static final Form FORM =
            new Form("Dec", "java/math/BigDecimal", "java/math/BigDecimal.<init>(Ljava/lang/String;)V")
            .readBy("java/math/BigDecimal.toString()Ljava/lang/String;");
    public static final Form MODE = new Form(
                    "Mode", "java/math/RoundingMode",
                    "java/math/RoundingMode.valueOf(Ljava/lang/String;)Ljava/math/RoundingMode;")
            .readBy("java/math/RoundingMode.name()Ljava/lang/String;");
    public static final Form CONTEXT = new Form(
                    "Context", "java/math/MathContext", "java/math/MathContext.<init>(ILjava/math/RoundingMode;)V")
            .readBy("java/math/MathContext.getPrecision()I",
                    "java/math/MathContext.getRoundingMode()Ljava/math/RoundingMode;");

    public static final Domain<BigDecimal> VALUES = new Domain<>(edges(), BigDecimals::any);
    public static final Domain<Form.Made> INPUTS = VALUES.map(BigDecimals::of);
    public static final Domain<Form.Made> MODES = Domain.of(RoundingMode.values()).map(mode -> MODE.of(mode.name()));
    public static final Domain<Form.Made> CONTEXTS = new Domain<>(
            List.of(context(0, "HALF_UP"), context(1, "UP"), context(16, "HALF_EVEN"), context(34, "HALF_EVEN")),
            rng -> CONTEXT.of(rng.between(0, rng.oneOf(4, 20, 20, 45)), MODES.next(rng)));

    private BigDecimals() {}

    public static Form.Made of(BigDecimal value) {
        return FORM.of(value.toString());
    }

    public static Form.Made context(int precision, String mode) {
        return CONTEXT.of(precision, MODE.of(mode));
    }

    private static List<BigDecimal> edges() {
        String texts = "0 0.00 0E+3 0E-9 1 -1 1.0 10 1E+1 0.1 0.5 -0.5 2.5 3 9.99 0.000001 1E-7 2147483648 -2147483648"
                + " 9007199254740991 9007199254740992 -90071992547409.93 9223372036854775807 -9223372036854775808";
        List<BigDecimal> edges = new ArrayList<>();
        for (String text : texts.split(" ")) edges.add(new BigDecimal(text));
        return edges;
    }

    public static BigDecimal any(Rng rng) {
        return new BigDecimal(unscaled(rng), scale(rng));
    }

    public static int scale(Rng rng) {
        return rng.oneIn(40) ? rng.between(-600, 600) : rng.oneIn(3) ? rng.between(-25, 40) : rng.between(-1, 6);
    }

    /**
     * A scale close to a multiple of 2^30. Sums and differences of such scales are either small, or so large that the
     * JDK refuses them at once; between those it would work for hours.
     */
    public static int extremeScale(Rng rng) {
        int offset = rng.between(0, rng.oneOf(2, 40));
        return rng.oneOf(Integer.MAX_VALUE - offset, Integer.MIN_VALUE + offset, (1 << 30) + offset,
                -(1 << 30) - offset, offset - 2);
    }

    public static BigDecimal extreme(Rng rng) {
        return new BigDecimal(unscaled(rng), extremeScale(rng));
    }

    public static BigInteger unscaled(Rng rng) {
        return BigIntegers.signed(rng, magnitude(rng));
    }

    private static BigInteger magnitude(Rng rng) {
        BigInteger power = BigInteger.TEN.pow(rng.between(0, rng.oneOf(3, 24)));
        switch (rng.below(12)) {
            case 0:
                return BigInteger.valueOf(rng.below(4));
            case 1:
                return BigIntegers.nudged(rng, power);
            case 2:
                return BigIntegers.uniform(rng, rng.between(1, 40)).multiply(power);
            case 3: // A tie, or next to one, for some number of dropped digits.
                BigInteger odd = BigIntegers.uniform(rng, rng.between(1, 30)).setBit(0);
                return BigIntegers.nudged(rng, odd.multiply(BigInteger.valueOf(5)).multiply(power));
            case 4: // A divisor whose quotients end.
                return BigInteger.valueOf(5).pow(rng.below(12)).shiftLeft(rng.below(rng.oneOf(4, 40)));
            case 5: // Around the largest integers that a double or a long holds, alone, as a sum or as a product.
                return BigIntegers.magnitude(rng, rng.oneOf(26, 27, 52, 53, 54, 63, 64));
            case 6:
                return BigIntegers.any(rng).abs();
            default:
                return BigIntegers.uniform(rng, rng.between(1, 56));
        }
    }
}
