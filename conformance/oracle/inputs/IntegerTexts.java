package oracle.inputs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oracle.Domain;
import oracle.Rng;

/** Text for the parsers of one integer type: the ends of its range in every radix, other scripts' digits, and damage. */
public final class IntegerTexts {
    public static final Domain<Integer> RADIXES = new Domain<>(
            List.of(10, 2, 16, 36, 1, 37, -1), rng -> rng.oneIn(3) ? rng.oneOf(2, 8, 10, 16) : rng.between(2, 36));

    private static final String STRAY_CHARACTERS = "09azAZ+-._ xL#/:@[`{\0\u00b2\u0660\u2167\uff21\uff5b\ud835";
    /** The zeros of Arabic, Devanagari, Thai and full-width digits. */
    private static final String ZEROS = "\u0660\u0966\u0e50\uff10";
    private static final List<String> SPELLINGS = List.of(
            "", "+", "-", "0", "-0", "+0", "-1", "+-1", "1-", " 1", "1 ", "1.0", "1L", "1_0", "0x1", "z", "0".repeat(70) + "1",
            "\u0661\u0662", "\uff11\uff41", "\u00b2", "\ud835\udfcf", "\u22121", "9".repeat(25) + "x");
    private static final List<String> PREFIXED = List.of(
            "0x", "-0x", "0X1f", "#", "#Ff", "-#1", "+0x1", "0x-1", "0x+1", "#-1", "0-1", "--1", "00", "08", "-08", "017", "-x",
            "0x0x1", "0b1", "0\n", "0\u0661", "\u06601");

    private final int bits;

    public IntegerTexts(int bits) {
        this.bits = bits;
    }

    public Domain<String> decimal() {
        List<String> edges = new ArrayList<>(SPELLINGS);
        for (BigInteger limit : limits()) edges.addAll(List.of(limit.toString(), limit + "x"));
        return new Domain<>(edges, rng -> next(rng, 10)).orNull();
    }

    /** For {@code decode}. */
    public Domain<String> prefixed() {
        List<String> edges = new ArrayList<>(decimal().edges());
        edges.addAll(PREFIXED);
        for (BigInteger limit : limits()) {
            edges.addAll(List.of(withPrefix(limit.toString(16), "0x"), withPrefix(limit.toString(8), "0")));
        }
        return new Domain<>(edges, rng -> {
            String prefix = rng.oneOf("", "0", "0x", "0X", "#");
            return withPrefix(next(rng, prefix.isEmpty() ? 10 : prefix.equals("0") ? 8 : 16), prefix);
        });
    }

    /** Text and the radix that it is written in. */
    public Object[] withRadix(Rng rng) {
        int radix = RADIXES.next(rng);
        return new Object[] {next(rng, radix), radix};
    }

    /** Text with more around it, a range, and a radix. Now and then the range or the radix is a bad one. */
    public Object[] inRange(Rng rng) {
        int radix = RADIXES.next(rng);
        String before = rng.oneOf("", "-", "1", "ab ");
        String number = rng.oneIn(8) ? rng.pick(SPELLINGS) : next(rng, radix);
        String text = before + number + rng.oneOf("", "0", " z");
        int begin = rng.oneIn(16) ? rng.between(-1, text.length() + 1) : before.length();
        int end = rng.oneIn(16) ? rng.between(-1, text.length() + 1) : before.length() + number.length();
        return new Object[] {text, begin, end, rng.oneIn(16) ? rng.pick(RADIXES.edges()) : radix};
    }

    /** Both sides of each end of the signed and the unsigned range. */
    private List<BigInteger> limits() {
        BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
        BigInteger whole = half.shiftLeft(1);
        BigInteger one = BigInteger.ONE;
        return List.of(half.subtract(one), half, half.negate(), half.add(one).negate(), whole.subtract(one), whole);
    }

    private String next(Rng rng, int radix) {
        BigInteger value = BigInteger.valueOf(Numbers.ofWidth(rng, bits));
        if (rng.oneIn(4)) value = rng.pick(limits()).add(BigInteger.valueOf(rng.between(-radix, radix)));
        else if (rng.oneIn(2)) value = value.abs().multiply(BigInteger.valueOf(rng.oneIn(4) ? rng.between(2, 99) : 1));
        String text = value.toString(radix);
        if (rng.oneIn(8)) text = withPrefix(text, "00");
        if (rng.oneIn(8) && value.signum() >= 0) text = "+" + text;
        if (rng.oneIn(4)) text = text.toUpperCase(Locale.ROOT);
        if (rng.oneIn(12)) text = inOtherScripts(rng, text);
        return rng.oneIn(8) ? FloatingTexts.damage(rng, text, STRAY_CHARACTERS) : text;
    }

    private static String withPrefix(String text, String prefix) {
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.substring(0, sign) + prefix + text.substring(sign);
    }

    private static String inOtherScripts(Rng rng, String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] < '0' || !rng.oneIn(3)) continue;
            chars[i] += chars[i] <= '9' ? ZEROS.charAt(rng.below(ZEROS.length())) - '0' : '\uff21' - 'A';
        }
        return new String(chars);
    }
}
