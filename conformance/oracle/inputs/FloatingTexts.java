package oracle.inputs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import oracle.Domain;
import oracle.Rng;

/** Text for the parser of one floating-point type: ties and their neighbours, hex floats, and damaged numbers. */
public final class FloatingTexts {
    public static final FloatingTexts DOUBLE = new FloatingTexts(53, -1074, 971);
    public static final FloatingTexts FLOAT = new FloatingTexts(24, -149, 104);

    private static final String STRAY_CHARACTERS = "0159..+-eEpPxXdDfFaN_, \t\n\0\u007f\u00a0\u0661\uff11";
    private static final List<String> SPELLINGS = List.of(
            "", " ", "\0", "+", "-", ".", "-.", "..", "1..2", "1.2.3x", "x1.2.3", "1.2e1.2", "0", "-0", "+0.0", "00.00",
            ".5", "5.", "-.5e1", "5.e-1", ".e1", "e5", "1e", "1e+", "1e-", "1e+-1", "1E5", "1e05", "1f", "1F", "1d", "1.D",
            "1e1f", "1ef", "1ff", "1L", "f", "1 f", "- 1", "--1", " 1 ", "\t\n1\r\0", " 1x ", "\u00a01", "1\u2003", "\ufeff1",
            "1_000", "1,5", "\u0661", "\uff11.5", "NaN", "+NaN", "-NaN", " NaN ", "nan", "NaNd", "Na", ".NaN", "Infinity",
            "+Infinity", "-Infinity", "infinity", "Inf", "Infinityf", "Infinity1", "0x", "0X", "0x1", "0x10", "0x1f", "0x1.8",
            "0xp1", "0x.p1", "0x1p", "0x1p+", "0x1pf", "0x1p1", "0X1P1", "0x1p1f", "0x1p1D", "0x1p1e", "0x1p1.0", "0x.8p1",
            "0x1.p1", "-0x0p0", "0x1.2.3p1", "0x..p1", "0xgp1", "0x-1p1", "00x1p1", "1x1p1", ".0x1p1", "0.x1p1", " 0x1p1 ",
            "0x\uff11p1", "0b1", "010", "1e22", "1e23", "8.41e21", "9007199254740993", "2.2250738585072011e-308",
            "2.2250738585072012e-308", "2.4703282292062327e-324", "2.4703282292062328e-324", "1.7976931348623158e308",
            "1.7976931348623159e308", "7.038531e-26", "1.00000017881393432617187499", "3.4028235677973366e38",
            "7.006492321624085e-46", "7.006492321624086e-46", "0." + "0".repeat(400) + "1e401", "1" + "0".repeat(400) + "e-400",
            "0x0." + "0".repeat(300) + "1p1204", "0x1" + "0".repeat(300) + "p-1200", "1e" + "0".repeat(30) + "1");
    private static final List<String> HUGE_EXPONENTS =
            List.of("400", "2147483647", "2147483648", "4294967297", "9223372036854775808", "9".repeat(30));

    private final int precision;
    private final int minUnit;
    private final int maxUnit;

    private FloatingTexts(int precision, int minUnit, int maxUnit) {
        this.precision = precision;
        this.minUnit = minUnit;
        this.maxUnit = maxUnit;
    }

    /** Every kind of text, with the long edge cases. */
    public Domain<String> all() {
        List<String> edges = new ArrayList<>(SPELLINGS);
        for (String exponent : HUGE_EXPONENTS) {
            for (String head : List.of("1e", "-1e-", "0e", "0.01e", "100e-", "0x1p", "-0x1p-", "0x0p", "0x.01p", "0x100p-")) {
                edges.add(head + exponent);
            }
        }
        // A message quotes at most 1,000 characters.
        for (int length : new int[] {1000, 1001}) edges.add("0123456789".repeat(101).substring(0, length - 1) + "x");
        long least = 1L << (precision - 1);
        long[][] lowerNeighbours = {{0, minUnit}, {least - 1, minUnit}, {2 * least - 2, minUnit}, {least, 0}, {2 * least - 1, maxUnit}};
        for (long[] below : lowerNeighbours) {
            BigDecimal tie = tieAbove(below[0], (int) below[1]);
            BigDecimal hair = tie.ulp().movePointLeft(40);
            for (BigDecimal value : List.of(tie, tie.add(hair), tie.subtract(hair))) edges.add(value.toString());
            for (int step = -1; step <= 1; step++) edges.add(hexNearTie(below[0], (int) below[1], 80, step));
        }
        return new Domain<>(edges, this::next).orNull();
    }

    /** For the members that only pass their text on to the parser. */
    public Domain<String> few() {
        return new Domain<>(List.of("", "1..2", " -0 ", "NaN", "0x1p1f", "1.00000017881393432617187499"), this::next).orNull();
    }

    private String next(Rng rng) {
        switch (rng.below(8)) {
            case 0: return damage(rng, dress(rng, rng.oneIn(3) ? hex(rng) : decimal(rng)), STRAY_CHARACTERS);
            case 1: return dress(rng, hex(rng));
            case 2: return dress(rng, hexNearTie(significand(rng), unit(rng), rng.between(0, 70), rng.between(-1, 1)));
            case 3:
            case 4: return dress(rng, decimalNearTie(rng));
            default: return dress(rng, decimal(rng));
        }
    }

    private long significand(Rng rng) {
        long top = 1L << (precision - 1);
        return rng.oneIn(8) ? top | Numbers.ofWidth(rng, precision) & (top - 1) : top | rng.nextLong() & (top - 1);
    }

    private int unit(Rng rng) {
        if (rng.oneIn(8)) return rng.oneIn(4) ? maxUnit - rng.below(2) : minUnit - rng.below(precision + 2);
        return rng.oneIn(2) ? rng.between(-precision - 10, 30) : rng.between(minUnit, maxUnit);
    }

    /** Halfway from significand * 2^unit to the next value, exactly. */
    private BigDecimal tieAbove(long significand, int unit) {
        if (unit < minUnit) return tieAbove(significand >> (minUnit - unit), minUnit);
        BigDecimal odd = BigDecimal.valueOf(2 * significand + 1);
        BigDecimal scale = BigDecimal.valueOf(2).pow(Math.abs(unit - 1));
        return unit >= 1 ? odd.multiply(scale) : odd.divide(scale);
    }

    private String decimalNearTie(Rng rng) {
        int digits = rng.oneIn(60) ? rng.between(40, 800) : rng.between(precision / 4, 40);
        RoundingMode side = rng.oneOf(RoundingMode.DOWN, RoundingMode.UP);
        BigDecimal near = tieAbove(significand(rng), unit(rng)).round(new MathContext(digits, side));
        if (rng.oneIn(4)) near = near.add(near.ulp().movePointLeft(rng.between(1, 20)).multiply(BigDecimal.valueOf(rng.oneOf(1, -1))));
        return near.toString();
    }

    private String hexNearTie(long significand, int unit, int extraBits, int step) {
        if (unit < minUnit) return hexNearTie(significand >> (minUnit - unit), minUnit, extraBits, step);
        BigInteger digits = BigInteger.valueOf(2 * significand + 1).shiftLeft(extraBits).add(BigInteger.valueOf(step));
        return "0x" + digits.toString(16) + "p" + (unit - 1 - extraBits);
    }

    private String decimal(Rng rng) {
        String digits = digits(rng, "0123456789", rng.oneIn(8) ? 40 : 19);
        if (rng.oneIn(3)) return digits;
        int exponent = rng.oneIn(2) ? rng.between(-30, 30) : rng.between(minUnit / 3 - 10, maxUnit / 3 + 10);
        return digits + rng.oneOf("e", "E") + (exponent >= 0 && rng.oneIn(3) ? "+" : "") + exponent;
    }

    private String hex(Rng rng) {
        return rng.oneOf("0x", "0X") + digits(rng, "0123456789abcdefABCDEF", 22) + rng.oneOf("p", "P") + unit(rng);
    }

    /** Digits with runs of one digit among them, and mostly a point. */
    private static String digits(Rng rng, String alphabet, int most) {
        StringBuilder text = new StringBuilder(rng.oneIn(8) ? "000" : "");
        boolean runs = rng.oneIn(4);
        char digit = '0';
        for (int count = rng.between(1, most); count > 0; count--) {
            if (!runs || rng.oneIn(6)) digit = runs && rng.oneIn(2) ? '0' : alphabet.charAt(rng.below(alphabet.length()));
            text.append(digit);
        }
        if (!rng.oneIn(4)) text.insert(rng.between(0, text.length()), '.');
        return text.toString();
    }

    private static String dress(Rng rng, String number) {
        String text = rng.oneOf("", "", "", "-", "-", "+") + number + (rng.oneIn(8) ? rng.oneOf("f", "F", "d", "D") : "");
        return rng.oneIn(20) ? rng.oneOf("", " ", "\t\0") + text + rng.oneOf("", " ", "\r\n") : text;
    }

    /** Inserts, replaces or deletes a character or two. */
    static String damage(Rng rng, String text, String strays) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = rng.between(1, 2); edits > 0; edits--) {
            int at = rng.between(0, damaged.length());
            String stray = rng.oneIn(4) ? "" : String.valueOf(strays.charAt(rng.below(strays.length())));
            damaged.replace(at, at + rng.below(2), stray);
        }
        return damaged.toString();
    }
}
