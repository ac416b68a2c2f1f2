package oracle.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Rng;

/** Format strings, drawn from their grammar or damaged, and arguments of every class. */
public final class Formats {
    public static final Form CAPTURE =
            new Form("Capture", "java/io/PrintStream", "fixtures/Printing.capture()Ljava/io/PrintStream;")
                    .readBy("fixtures/Printing.printed(Ljava/io/PrintStream;)Ljava/lang/String;");
    public static final Form BIG_INTEGER = big("BigInteger");
    public static final Form BIG_DECIMAL = big("BigDecimal");
    public static final Domain<Form.Made> LOCALES =
            Domain.of(locale("ROOT"), locale("US"), locale("ENGLISH"), null);

    private static final String CONVERSIONS = "bBhHsScCddoxXeEfffgGaAn%";
    private static final String FLAGS = "-#+ 0,(<";
    /** What may be a well-formed date conversion, which the runtime refuses. */
    private static final Pattern DATE = Pattern.compile("%(\\d+\\$)?[-<]*\\d*[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]");
    /** A width or precision that would fill the file, unless it is too large to be accepted. */
    private static final Pattern HUGE = Pattern.compile("(?<![1-9]0{0,12})[1-9]\\d{2,9}(?![\\d$])");

    private Formats() {}

    private static Form big(String name) {
        return new Form(name, "java/math/" + name, "java/math/" + name + ".<init>(Ljava/lang/String;)V");
    }

    public static Form.Made locale(String name) {
        return new Form(name, "java/util/Locale", "java/util/Locale." + name + ":Ljava/util/Locale;").of();
    }

    /** Puts a stream and a locale before a format string and its arguments, where the member takes them. */
    public static Object[] complete(Rng rng, Member member, Object[] call) {
        int leading = member.inputs.size() - call.length;
        Object[] inputs = Arrays.copyOf(Texts.forTypes(rng, member.inputs.subList(0, leading)), member.inputs.size());
        System.arraycopy(call, 0, inputs, leading, call.length);
        return inputs;
    }

    /** One specifier, with flags that its conversion takes and an argument that suits it. */
    public static Object[] valid(Rng rng) {
        char conversion = pick(rng, CONVERSIONS);
        return new Object[] {"%" + validSpecifier(rng, conversion), new Object[] {suitable(rng, conversion)}};
    }

    /** Several specifiers and plain text, with every form of index and now and then the wrong arguments. */
    public static Object[] sentence(Rng rng) {
        StringBuilder format = new StringBuilder();
        List<Object> arguments = new ArrayList<>();
        for (int n = rng.between(0, 4); n > 0; n--) {
            format.append(Texts.of(rng, 2, "x", " ", "=", "\u20ac", "%%", "%n", "\ud83d")).append('%');
            if (rng.oneIn(3)) {
                format.append(rng.oneOf("1$", "2$", "3$", "<", "<", "2$<"))
                        .append(rng.oneOf("s", "s", "4S", "b", "h", "d"));
            } else {
                char conversion = pick(rng, "sScdxfeb");
                format.append(validSpecifier(rng, conversion));
                arguments.add(rng.oneIn(12) ? any(rng) : suitable(rng, conversion));
            }
        }
        if (rng.oneIn(8)) arguments.add(any(rng));
        else if (rng.oneIn(8) && !arguments.isEmpty()) arguments.remove(arguments.size() - 1);
        return new Object[] {format + Texts.of(rng, 1, ".", "%n"), rng.oneIn(30) ? null : arguments.toArray()};
    }

    /** The grammar with no regard for what goes together, so that one specifier often has several faults. */
    public static Object[] careless(Rng rng) {
        char conversion = pick(rng, rng.oneIn(8) ? "DFNOqzi!tT" : CONVERSIONS);
        String format = "%" + rarely(rng, 6, rng.oneOf("0$", "1$", "01$", "2$", "2147483647$", "21474836480$", "$"))
                + Texts.ofChars(rng, rng.oneOf(1, 2, 3), FLAGS)
                + rarely(rng, 2, rng.oneIn(20) ? "99999999999" : "" + rng.between(1, 12))
                + rarely(rng, 4, "." + (rng.oneIn(10) ? rng.oneOf("", "99999999999", "-1", "03") : rng.below(4)))
                + rarely(rng, 10, rng.oneOf("t", "T")) + conversion + rarely(rng, 8, rng.oneOf("%", "%s", "%q", "x"));
        if (!isSupported(format)) return careless(rng);
        if (rng.oneIn(15)) return new Object[] {format, new Object[0]};
        return new Object[] {format, new Object[] {rng.oneIn(2) ? any(rng) : suitable(rng, conversion)}};
    }

    /** The grammar's characters in any order. */
    public static Object[] noise(Rng rng) {
        String format = "%" + Texts.ofChars(rng, 6, "%%%012$.-#+ ,(<tTsdfnY\u0661\u00e9\n");
        return isSupported(format) ? new Object[] {format, new Object[] {any(rng), any(rng)}} : noise(rng);
    }

    /** A decimal that ends in a 5 just past the precision, or a neighbour of it. */
    public static Object[] halfway(Rng rng) {
        int places = rng.between(0, 11);
        String text = rng.oneOf("", "-") + digits(rng, rng.oneOf(1, 1, 3, 6, 12)) + "." + digits(rng, places) + "5";
        long bits = Double.doubleToLongBits(Double.parseDouble(text)) + rng.oneOf(0, 0, 0, -1, 1, -5, 5, -9, 9);
        Object value = rng.oneIn(8) ? BIG_DECIMAL.of(text) : Boxes.DOUBLE.of(Double.longBitsToDouble(bits));
        return new Object[] {"%" + rarely(rng, 4, ",") + "." + places + "f", new Object[] {value}};
    }

    /** A {@code BigDecimal} whose length, scale and precision lie close together, in every relation. */
    public static Object[] nearlyWhole(Rng rng) {
        int length = rng.between(1, 14);
        String text = rng.oneOf("", "-") + digits(rng, length) + "e" + rng.between(-4, 2);
        String format = "%" + rng.oneOf("", "#", "(020") + "." + Math.max(0, length + rng.between(-5, 1))
                + pick(rng, "eefg");
        return new Object[] {format, new Object[] {BIG_DECIMAL.of(text)}};
    }

    private static boolean isSupported(String format) {
        return !DATE.matcher(format).find() && !HUGE.matcher(format).find();
    }

    private static String validSpecifier(Rng rng, char conversion) {
        char kind = (char) (conversion | 0x20);
        if (kind == 'n') return "n";
        boolean numeric = "doxefga".indexOf(kind) >= 0;
        boolean hasWidth = rng.oneIn(2);
        String padding = hasWidth ? rng.oneOf("", "-", numeric ? "0" : "") : "";
        // In octal and hexadecimal, only a BigInteger takes flags about signs.
        int signs = "ox".indexOf(kind) >= 0 ? 8 : 3;
        String flags = !numeric ? "" : rarely(rng, signs, rng.oneOf("+", " "))
                + rarely(rng, signs, kind == 'a' ? "" : "(")
                + rarely(rng, 3, "dfg".indexOf(kind) >= 0 ? "," : "")
                + rarely(rng, 3, "dg".indexOf(kind) >= 0 ? "" : "#");
        String precision = "cdox%".indexOf(kind) >= 0 || rng.oneIn(3) ? "" : "." + rng.below(rng.oneOf(3, 8, 16, 24));
        return (rng.oneIn(2) ? padding + flags : flags + padding)
                + (hasWidth ? rng.between(1, 28) : "") + precision + conversion;
    }

    private static Object suitable(Rng rng, char conversion) {
        if (rng.oneIn(40)) return null;
        switch (conversion | 0x20) {
            case 'd':
            case 'o':
            case 'x':
                return integer(rng);
            case 'e':
            case 'f':
            case 'g':
                return rng.oneIn(3) ? bigDecimal(rng) : floating(rng);
            case 'a':
                // Few bits make ties.
                long bits = rng.nextLong() >> rng.oneOf(0, 0, 12, 30) & -1L << rng.below(52);
                return rng.oneIn(2) ? floating(rng) : Boxes.DOUBLE.of(Double.longBitsToDouble(bits));
            case 'c':
                if (rng.oneIn(3)) return Boxes.INTEGER.of(Texts.CODE_POINTS.next(rng));
                if (rng.oneIn(3)) return integer(rng);
                return Boxes.CHARACTER.of(rng.oneOf('a', '\u00df', (char) rng.below(0x600)));
            default:
                return any(rng);
        }
    }

    private static Object any(Rng rng) {
        switch (rng.below(7)) {
            case 0:
            case 1:
                return integer(rng);
            case 2:
                return floating(rng);
            case 3:
                return bigDecimal(rng);
            case 4:
                return rng.oneOf(Boxes.BOOLEANS, Boxes.CHARACTERS).next(rng);
            default:
                return rng.oneIn(8) ? null : rng.oneOf(Texts.PLAIN, Texts.CASES).next(rng);
        }
    }

    private static Object integer(Rng rng) {
        if (rng.oneIn(4)) return BIG_INTEGER.of(rng.oneOf("", "-") + digits(rng, rng.between(1, rng.oneOf(3, 30))));
        return rng.oneOf(Boxes.BYTES, Boxes.SHORTS, Boxes.INTEGERS, Boxes.LONGS).nextOrEdge(rng);
    }

    private static Object floating(Rng rng) {
        if (rng.oneIn(2)) return Boxes.DOUBLE.of(Double.parseDouble(decimal(rng)));
        return rng.oneOf(Boxes.FLOATS, Boxes.DOUBLES).nextOrEdge(rng);
    }

    private static Object bigDecimal(Rng rng) {
        return BIG_DECIMAL.of(decimal(rng));
    }

    private static String decimal(Rng rng) {
        int reach = rng.oneOf(3, 8, 8, 25, 110);
        return rng.oneOf("", "-") + digits(rng, rng.between(1, rng.oneOf(2, 8, 24))) + "e"
                + rng.between(-reach, reach / 2);
    }

    /** Often runs of nines or zeros, which carry when rounded. */
    private static String digits(Rng rng, int count) {
        String alphabet = rng.oneOf("0123456789", "0123456789", "99999954", "00000015");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) text.append(pick(rng, alphabet));
        return text.toString();
    }

    private static char pick(Rng rng, String choices) {
        return choices.charAt(rng.below(choices.length()));
    }

    private static String rarely(Rng rng, int times, String text) {
        return rng.oneIn(times) ? text : "";
    }
}
