package oracle.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Strings, and what is searched for in them. Alphabets are small, so that searches and comparisons often hit. */
public final class Texts {
    public static final Form BUILDER =
            new Form("StringBuilder", "java/lang/StringBuilder", "java/lang/StringBuilder.<init>(Ljava/lang/String;)V")
                    .readBy("java/lang/StringBuilder.toString()Ljava/lang/String;");
    public static final Form BUFFER =
            new Form("StringBuffer", "java/lang/StringBuffer", "java/lang/StringBuffer.<init>(Ljava/lang/String;)V")
                    .readBy("java/lang/StringBuffer.toString()Ljava/lang/String;");
    /** A {@code CharSequence} of a program's own class. */
    public static final Form OWN_SEQUENCE = new Form("Sequence", "java/lang/CharSequence",
            "fixtures/Language.sequence(Ljava/lang/String;)Ljava/lang/CharSequence;");

    private static final String[] UNICODE = {
        "a", "b", "\u00e9", "\u20ac", "\ud83d\ude00", "\ud83d", "\ude00", "\udbff\udfff", "\u07ff", "\u0800", "\0", "$&"
    };
    /** Letters that fold together in surprising ways, in and beyond the basic plane. */
    private static final String[] CASED = {
        "i", "I", "\u0130", "\u0131", "k", "\u212a", "s", "\u017f", "\u00df", "\u1e9e", "\u00b5", "\u039c", "\u00ff",
        "\u0178", "\u01c5", "\u01c6", "\ud801\udc00", "\ud801\udc28", "\ud801\udc01", "\ud83a\udd00", "\uff21", "_",
        "\ud801", "\udc00"
    };
    private static final String SPACES = "\0\b\t\n\013\f\r\016\033\034\037 !\u0085\u00a0\u1680\u180e\u2000\u2006\u2007"
            + "\u2008\u200a\u200b\u2028\u2029\u202f\u205f\u3000\ufeff";
    /** Every block that holds a letter with a case mapping, as pairs of a start and an end. */
    private static final int[] CASED_BLOCKS = {
        0x0, 0x2a0, 0x340, 0x590, 0x10a0, 0x1100, 0x13a0, 0x1400, 0x1c80, 0x1cc0, 0x1d70, 0x1d90, 0x1e00, 0x2000,
        0x2120, 0x2190, 0x24b0, 0x24f0, 0x2c00, 0x2d30, 0xa640, 0xa6a0, 0xa720, 0xa800, 0xab50, 0xabc0, 0xfb00, 0xfb20,
        0xff20, 0xff60, 0x10400, 0x10500, 0x10570, 0x105c0, 0x10c80, 0x10d90, 0x118a0, 0x118e0, 0x16e40, 0x16ee0,
        0x1e900, 0x1e950
    };

    public static final Domain<String> PLAIN =
            new Domain<>(List.of("", "a"), rng -> rng.oneIn(3) ? of(rng, 6, UNICODE) : of(rng, 8, "a", "b", "c"));
    public static final Domain<String> PARTS =
            new Domain<>(Arrays.asList(null, ""), rng -> rng.oneIn(4) ? of(rng, 1, UNICODE) : of(rng, 2, "a", "b"));
    public static final Domain<Object> SEQUENCES =
            Domain.mix(PARTS, PLAIN, Domain.random(rng -> BUILDER.of(PARTS.next(rng))));
    public static final Domain<Object> OBJECTS = Domain.mix(
            SEQUENCES, Domain.random(rng -> rng.oneOf(Boxes.DOUBLES, Boxes.LONGS, Boxes.CHARACTERS).next(rng)));
    public static final Domain<Character> CHARS = Domain.of('a', 'b', '$', '\0', '\u20ac', '\ud83d', '\ude00');
    public static final Domain<Integer> CODE_POINTS =
            Domain.of(97, 98, 99, 0, 0xe9, 0xd83d, 0xde00, 0xffff, 0x1f600, 0x10ffff, 0x110000, 0x10061, -1);
    public static final Domain<Integer> INDEXES = new Domain<>(
            List.of(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE), rng -> rng.between(0, rng.oneIn(2) ? 2 : 8));
    /** Never null: JavaScript cannot tell that from the null of another overload. */
    public static final Domain<char[]> CHAR_ARRAYS = PLAIN.map(String::toCharArray);
    public static final Domain<String> SPACED =
            Domain.random(rng -> ofChars(rng, 2, SPACES) + of(rng, 1, "a", "a b") + ofChars(rng, 2, SPACES));
    public static final Domain<String> CASES = Domain.random(rng -> of(rng, 3, CASED));

    private Texts() {}

    /** Up to {@code most} pieces. */
    public static String of(Rng rng, int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int n = rng.between(0, most); n > 0; n--) text.append(rng.oneOf(pieces));
        return text.toString();
    }

    public static String ofChars(Rng rng, int most, String alphabet) {
        return of(rng, most, alphabet.split(""));
    }

    /** Two strings that differ, if at all, in neighbours from the list of cased letters. */
    public static Object[] similarPair(Rng rng) {
        StringBuilder first = new StringBuilder();
        StringBuilder second = new StringBuilder();
        for (int n = rng.between(1, 3); n > 0; n--) {
            int index = rng.below(CASED.length);
            first.append(CASED[index]);
            second.append(CASED[rng.oneIn(2) ? index : index ^ 1]);
        }
        return new Object[] {first.toString(), second.toString()};
    }

    public static List<String> spacesAroundText() {
        List<String> texts = new ArrayList<>();
        for (char space : SPACES.toCharArray()) texts.add(space + "a" + space);
        return texts;
    }

    /** Each code point of the blocks with cased letters, once. */
    public static List<String> casedBlocks() {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < CASED_BLOCKS.length; i += 2) {
            for (int start = CASED_BLOCKS[i]; start < CASED_BLOCKS[i + 1]; start += 16) rows.add(row(start));
        }
        return rows;
    }

    /** Sixteen consecutive code points. */
    public static String row(int start) {
        StringBuilder text = new StringBuilder();
        for (int codePoint = start; codePoint < start + 16; codePoint++) text.appendCodePoint(codePoint);
        return text.toString();
    }

    /** Capital sigmas among letters, white space and ASCII punctuation. */
    public static String withSigmas(Rng rng) {
        String marks = " \t\n\r!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
        StringBuilder text = new StringBuilder();
        for (int n = rng.between(1, 6); n > 0; n--) {
            int letter = rng.oneOf(0x3a3, 0x3a3, 0x41, 0x7a, 0xe9, 0x391, 0x3c2, 0x416, 0x130, 0x1c5);
            text.append(rng.oneIn(3) ? marks.charAt(rng.below(marks.length())) : (char) letter);
        }
        return text.toString();
    }

    /** A text and a regular expression of the kind that the runtime supports. */
    public static Object[] withPattern(Rng rng) {
        boolean surrogates = rng.oneIn(5);
        List<String> items = new ArrayList<>(List.of(
                ",", ",", " ", "a", "b", "\\.", "\\|", "\\\\", "\\t", "\\n", "\\s", "\\d", "\\w", "[,;]", "[ ,]",
                "[a-b1]", "[\\s,]", "[.|]", "[-,]", "[,-]", "[\\d-]", "[\\]\\\\]", "[+-.]", "]",
                "}", "-", "\u00e9", "\ud83d\ude00"));
        if (!surrogates) items.addAll(List.of(".", "\\S", "\\D", "\\W", "[^a]", "[^\\w,]", "[^-a]"));
        StringBuilder regex = new StringBuilder();
        for (int n = rng.oneOf(0, 1, 1, 1, 1, 2, 2, 3); n > 0; n--) {
            regex.append(rng.pick(items)).append(rng.oneOf("", "", "", "+", "*", "?", "{2}", "{1,2}", "{0,}"));
            if (rng.oneIn(n > 1 ? 3 : 20)) regex.append('|');
        }
        String text = rng.oneIn(3)
                ? ofChars(rng, 8, "ab1,; .|-\\]}\t\n\013\r\u0085\u00a0\u00e9") : ofChars(rng, 6, "a, 1");
        if (surrogates) text += of(rng, 3, "\ud83d\ude00", "\ud83d", "\ude00", ",");
        return new Object[] {text, rng.oneIn(50) ? null : regex.toString()};
    }

    /** Inputs for a method's parameters of these types, where an {@code int} is an index. */
    public static Object[] forTypes(Rng rng, List<Class<?>> types) {
        Object[] inputs = new Object[types.size()];
        for (int i = 0; i < inputs.length; i++) inputs[i] = domainOf(types.get(i), i).nextOrEdge(rng);
        return inputs;
    }

    private static Domain<?> domainOf(Class<?> type, int position) {
        if (type == String.class) return position == 0 ? PLAIN : PARTS;
        if (type == StringBuilder.class) return PLAIN.map(BUILDER::of);
        if (type == StringBuffer.class) return PLAIN.map(BUFFER::of);
        if (type == CharSequence.class) return SEQUENCES;
        if (type == Object.class) return OBJECTS;
        if (type == char[].class) return CHAR_ARRAYS;
        if (type == int[].class) return CODE_POINTS.arrays(int.class, 5);
        if (type == char.class) return CHARS;
        if (type == int.class) return INDEXES;
        if (type == long.class) return Numbers.LONGS;
        if (type == float.class) return Numbers.FLOATS;
        if (type == double.class) return Numbers.DOUBLES;
        if (type == boolean.class) return Numbers.BOOLEANS;
        if (type == java.util.Locale.class) return Formats.LOCALES;
        if (type == java.io.PrintStream.class) return Domain.of(Formats.CAPTURE.of());
        throw new IllegalArgumentException("No inputs of " + type);
    }
}
