package oracle.inputs;

import java.util.List;
import java.util.regex.Pattern;
import oracle.Rng;

/** Regular expressions, well formed and not, and texts that they often match. None is of a kind that is refused. */
public final class Regexes {
    /** Patterns of the kinds that programs have, with a text for each. */
    public static final List<String[]> REAL = List.of(
            new String[] {"([-+]?\\d*\\.?\\d+)(?:[eE]([-+]?\\d+))?", "x = -1.5e-3, y = .25"},
            new String[] {"^\\s*(\\w+)\\s*=\\s*(.*?)\\s*$", "  key = a value \n"},
            new String[] {"\\(([^()]*)\\)", "POLYGON ((0 0, 1 1), (2 2))"},
            new String[] {"(?<=\\d)(?=(\\d{3})+$)", "1234567"},
            new String[] {"(?<year>\\d{4})-(?<month>\\d\\d)", "2024-05 and 1999-12"},
            new String[] {"(?<!^)(?=[A-Z])", "camelCaseName"},
            new String[] {"(?i)\\b(nan|inf(?:inity)?)\\b", "NaN, -Infinity, info"},
            new String[] {",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", "a,\"b,c\",d"},
            new String[] {"(?x) (\\d+) # digits\n \\s* (?: px | em )", "12 px 3em"},
            new String[] {"\\p{L}+", "d\u00e9j\u00e0 vu \u4e2d\u6587"},
            new String[] {"(?<=\\G..)", "aabbc"},
            new String[] {"0+$|(?<=a*)b", "1.500ab"});

    private static final String[] COMMON = {"a", "a", "b", "b", "c", ".", "[ab]", "[^a]", "\\w", "\\d", "\\s", " ", "1", "A"};
    private static final String[] RARE = {
        "\\W", "\\S", "\\D", "\\h", "\\H", "\\v", "\\V", "\\R", "\\n", "\\r", "\\t", "\\e", "\\a", "\\f", "\\.", "\\\\", "\\x61",
        "\\x{1F600}", "\\u0061", "\\ud83d\\ude00", "\\ud83d", "\\0141", "\\012", "\\cJ", "\\Qa.\\E", "\\Q1\\E", "\\Q\\E", "]", "}",
        "-", "_", "k", "S", "\u00e9", "\u00c9", "\u00df", "\u017f", "\u212a", "\u0301", "\ud83d\ude00", "\ude00", "\ud801\udc00",
        "#a\n", "\\ ",
    };
    private static final String[] PROPERTIES = {
        "L", "Lu", "Ll", "Lt", "LC", "M", "Mn", "N", "Nd", "P", "S", "So", "Z", "C", "Cs", "IsL", "IsLu", "gc=Ll", "Alpha", "Alnum",
        "ASCII", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Upper", "Print", "Punct", "Space", "XDigit", "IsAlphabetic",
        "IsLetter", "IsDigit", "IsLowercase", "IsUppercase", "IsPunctuation", "javaLowerCase", "javaUpperCase", "javaLetter",
        "javaDigit", "javaLetterOrDigit", "javaWhitespace", "javaAlphabetic",
    };
    private static final String[] MEMBERS = {
        "a", "b", "A", "a-c", "B-Z", "0-9", "\\d", "\\W", "\\s", "\\v", "\\v-\\r", "\\n", " ", "-", "^", ".", "\\]", "\\-", "a&b", "k",
        "\u00e9", "\u00df", "\u00e0-\u017f", "\\x{10000}-\\x{1ffff}", "\\ud800-\\udfff", "\ud83d\ude00", "\\Q^]\\E", "\\x00-\\uffff",
    };
    private static final String[] ANCHORS = {"^", "$", "^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G"};
    private static final String[] BOUNDED = {"?", "?", "{2}", "{0,1}", "{1,2}", "{0,3}", "{0}", "{1}"};
    private static final String[] OPEN = {"*", "*", "+", "+", "{2,}"};
    private static final String[] LETTERS = {
        "a", "b", "c", "A", "B", "1", " ", "_", ".", "-", "\n", "\r", "\r\n", "\t", "\013", "\u0085", "\u2028", "\u00a0", "k", "s",
        "\u00e9", "\u00c9", "\u00df", "\u1e9e", "\u017f", "\u212a", "\u01c5", "\u00aa", "\u0301", "\u0663", "\ud83d\ude00",
        "\ud83d", "\ude00", "\ud801\udc28", "\ud801\udc00",
    };
    private static final String[] NOISE = {
        "a", "b", "1", "0", "(", ")", "(?", "[", "]", "[^", "{", "}", ",", "*", "+", "?", "|", "\\", "^", "$", "-", "<", ">", "=", "!",
        ":", "i", "x", "k", "\\k", "\\x", "\\u", "\\0", "\\Q", "\\E", "\\c", "\\p{L}", "{1", "{2,1}", "{99999999999}", "(?<a>", " ", "#",
        "\t", "@", "g",
    };
    private static final int[] FLAGS = {
        Pattern.UNIX_LINES, Pattern.CASE_INSENSITIVE, Pattern.COMMENTS, Pattern.MULTILINE, Pattern.DOTALL, Pattern.UNICODE_CASE,
    };

    private final Rng rng;
    private final boolean isPlain;
    private int groups;

    private Regexes(Rng rng) {
        this.rng = rng;
        isPlain = rng.oneIn(2);
    }

    /** A pattern that compiles with these flags. */
    public static String valid(Rng rng, int flags) {
        for (;;) {
            String regex = new Regexes(rng).choice(2, false);
            try {
                Pattern.compile(regex, flags);
                return regex;
            } catch (IllegalArgumentException malformed) {
                // Pieces can run into each other. Another draw follows.
            }
        }
    }

    /** Mostly malformed. */
    public static String noise(Rng rng) {
        for (;;) {
            String regex = Texts.of(rng, 7, NOISE) + (rng.oneIn(20) ? rng.oneOf("\\p{", "\\p{}", "\\p{L") : "");
            if (!regex.matches("(?s).*(<\\s*[=!].*[*+{]|b\\s*\\{g).*")) return regex;
        }
    }

    public static int flags(Rng rng) {
        int flags = rng.oneIn(40) ? Pattern.LITERAL : 0;
        if (rng.oneIn(2)) for (int flag : FLAGS) flags |= rng.oneIn(3) ? flag : 0;
        return flags;
    }

    public static String text(Rng rng) {
        if (rng.oneIn(2)) return Texts.of(rng, 8, "a", "a", "b", "b", "c");
        return Texts.of(rng, 8, "a", "b", rng.oneOf(LETTERS), rng.oneOf(LETTERS), rng.oneOf(LETTERS));
    }

    public static String replacement(Rng rng) {
        if (rng.oneIn(20)) return null;
        return rng.oneIn(4) ? Texts.of(rng, 4, "$", "\\", "{", "}", "g", "1", "2", "-", "${")
                : Texts.of(rng, 3, "-", "<$0>", "$1", "$10", "\\$", "\\\\", "${g1}", "&");
    }

    private String choice(int depth, boolean isBehind) {
        StringBuilder regex = new StringBuilder();
        for (int n = rng.oneOf(0, 1, 1, 1, 2, 2, 2, 3, 3, 4); n > 0; n--) {
            String item = item(depth, isBehind);
            regex.append(item);
            boolean takesCount = !item.matches("(?s)\\(\\?[-a-z]*\\)|#.*| |\\\\Q\\\\E");
            if (takesCount && rng.oneIn(item.startsWith("(") ? 2 : 3)) {
                regex.append(rng.oneOf(isBehind || rng.oneIn(2) ? BOUNDED : OPEN)).append(rng.oneOf("", "", "", "?", "+"));
            }
            if (rng.oneIn(6)) regex.append('|');
        }
        return regex.toString();
    }

    private String item(int depth, boolean isBehind) {
        int kind = rng.below(isPlain ? 12 : 20);
        if (kind < 4 && depth > 0) {
            String open = rng.oneIn(2) ? "(" : rng.oneOf("(?:", "(?:", "(?:", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?<g", "(?i:");
            if (open.equals("(")) groups++;
            if (open.equals("(?<g")) open += ++groups + ">";
            return open + choice(depth - 1, isBehind || open.matches("\\(\\?<[=!]")) + ")";
        }
        if (kind == 4 && rng.oneIn(2)) return rng.oneOf(ANCHORS);
        if (kind == 5 && groups > 0 && !isBehind) return rng.oneIn(8) ? "\\k<g1>" : "\\" + rng.between(1, groups + 1);
        if (kind < 12) return rng.oneOf(COMMON);
        if (kind < 16) return rng.oneOf(RARE);
        if (kind == 16) return rng.oneOf("(?i)", "(?iu)", "(?-i)", "(?m)", "(?s)", "(?d)", "(?x)", "(?m-sx)");
        return kind == 17 ? property() : characterClass(1);
    }

    private String property() {
        return rng.oneOf("\\p", "\\P") + (rng.oneIn(10) ? "L" : "{" + rng.oneOf(PROPERTIES) + "}");
    }

    private String characterClass(int depth) {
        StringBuilder set = new StringBuilder(rng.oneOf("[", "[", "[^"));
        for (int n = rng.between(1, 3); n > 0; n--) {
            set.append(depth > 0 && rng.oneIn(6) ? characterClass(0) : rng.oneIn(8) ? property() : rng.oneOf(MEMBERS));
        }
        // A class of nothing but a caret or ignored spaces would reach into what follows it.
        if (set.toString().matches(".*[ ^-]")) set.append('z');
        for (int n = rng.oneOf(0, 0, 0, 0, 1, 2); n > 0; n--) set.append("&&").append(rng.oneOf("[^b]", "a-k", "\\w", "[a][^c]"));
        return set.append(']').toString();
    }
}
