package oracle.inputs;

import java.math.BigDecimal;
import oracle.Form;
import oracle.Rng;

/** Patterns of {@code DecimalFormat}, {@code ChoiceFormat} and {@code MessageFormat}, and numbers and texts for them. */
public final class Patterns {
    /** On older JDKs the empty pattern allows 2^31 decimals, which {@code toPattern} would all write out. */
    private static final String EMPTY = Runtime.version().feature() < 25 ? "#" : "";

    private Patterns() {}

    /** A pattern that {@code DecimalFormat} accepts. */
    public static String valid(Rng rng) {
        if (rng.oneIn(6)) return rng.oneOf("#,##0.00", "0.00", "#.##", "#,##0.###", "\u00a4#,##0.00", "0", "#", "0.###E0", "##0.##E0", EMPTY);
        boolean scaled = rng.oneIn(6);
        String positive = affix(rng) + number(rng) + (scaled ? rng.oneOf("%", "\u2030", " %") : "") + affix(rng);
        return rng.oneIn(5) ? positive + ";" + rng.oneOf("(", "-", "", affix(rng)) + "#" + rng.oneOf(")", "-", affix(rng)) : positive;
    }

    private static String affix(Rng rng) {
        return rng.oneIn(3) ? Texts.of(rng, 2, "\u00a4", "\u00a4\u00a4", "-", "+", " ", "x", "''", "'#'", "'%''0'", "$", "m") : "";
    }

    private static String number(Rng rng) {
        boolean scientific = rng.oneIn(4);
        String whole = "#".repeat(rng.below(4)) + "0".repeat(rng.oneOf(0, 1, 1, 1, 2, 5));
        if (whole.isEmpty()) whole = scientific ? "0" : rng.oneOf("#", "");
        if (!whole.isEmpty() && rng.oneIn(scientific ? 12 : 2)) {
            int at = rng.below(whole.length());
            whole = whole.substring(0, at) + "," + whole.substring(at);
        }
        int reach = rng.oneOf(3, 3, 3, 6, 12, 22);
        String fraction = rng.oneIn(5) && !whole.isEmpty() ? "" : "." + "0".repeat(rng.below(reach)) + "#".repeat(rng.below(reach));
        return whole + fraction + (scientific ? "E" + "0".repeat(rng.oneOf(1, 1, 2, 4)) : "");
    }

    /** Mostly faulty. */
    public static String any(Rng rng) {
        String pattern = careless(rng);
        return pattern.isEmpty() ? EMPTY : pattern;
    }

    private static String careless(Rng rng) {
        if (rng.oneIn(2)) return Texts.ofChars(rng, 9, "0000###,,..;E''%\u2030\u00a4-x");
        return rng.oneIn(2) ? valid(rng) : damaged(rng, valid(rng), "0#,.;E'%\u00a4-");
    }

    /** With one character added, dropped or replaced. */
    public static String damaged(Rng rng, String text, String alphabet) {
        int at = rng.below(text.length() + 1);
        String added = rng.oneIn(3) ? "" : "" + alphabet.charAt(rng.below(alphabet.length()));
        return text.substring(0, at) + added + text.substring(Math.min(text.length(), added.isEmpty() ? at + 1 : at + rng.below(2)));
    }

    /** Short decimals, often with a 5 or a run of nines where a pattern rounds. */
    public static String decimal(Rng rng) {
        String alphabet = rng.oneOf("0123456789", "0123456789", "99999954", "00000015");
        String digits = Texts.ofChars(rng, rng.oneOf(1, 3, 6, 10, 20), alphabet) + rng.oneOf("5", "5", "1", "0", "50", "9");
        return rng.oneOf("", "", "-") + digits + "e" + (rng.oneIn(10) ? rng.between(-40, 30) : rng.between(-8, 2));
    }

    public static double real(Rng rng) {
        switch (rng.below(8)) {
            case 0:
                return Numbers.DOUBLES.nextOrEdge(rng);
            case 1:
                return Math.scalb((double) rng.between(-4000, 4000), rng.oneIn(4) ? rng.between(-60, 90) : rng.between(-12, 2));
            case 2:
                return rng.uniform(-1, 1) * Double.parseDouble("1e" + rng.between(-6, 24));
            default:
                double near = Double.parseDouble(decimal(rng));
                return rng.oneIn(6) ? Math.nextAfter(near, rng.uniform(-1, 1) * Double.MAX_VALUE) : near;
        }
    }

    public static long whole(Rng rng) {
        return rng.oneIn(2) ? Numbers.LONGS.nextOrEdge(rng) : new BigDecimal(decimal(rng)).unscaledValue().longValue();
    }

    /** An object of any class of number. */
    public static Form.Made boxed(Rng rng) {
        switch (rng.below(8)) {
            case 0:
                return Boxes.DOUBLE.of(real(rng));
            case 1:
                return Boxes.LONG.of(whole(rng));
            case 2:
                return rng.oneOf(Boxes.FLOATS, Boxes.INTEGERS, Boxes.SHORTS, Boxes.BYTES).nextOrEdge(rng);
            case 3:
                return Formats.BIG_INTEGER.of(new BigDecimal(decimal(rng)).unscaledValue() + Texts.ofChars(rng, 25, "0005599"));
            default:
                return BigDecimals.FORM.of(rng.oneIn(30) ? rng.between(-99, 99) + "e" + rng.between(-400, 400) : decimal(rng));
        }
    }

    /** Pieces of numbers in any order. */
    public static String numeral(Rng rng) {
        return Texts.of(rng, 7, "0", "1", "5", "00", "123", "4567", ",", ",000", ".", ".", "-", "E", "E-", "E3", "%", "$", "x", " ",
                "\u0663", "\u221e", "NaN", "9223372036854775807", "9223372036854775808");
    }

    /** Choices in ascending order. */
    public static String choices(Rng rng, boolean nested) {
        StringBuilder pattern = new StringBuilder();
        double limit = rng.between(-2, 1);
        for (int n = rng.between(1, 4); n > 0; n--) {
            String written = pattern.length() == 0 && rng.oneIn(8) ? "-\u221e" : n == 1 && rng.oneIn(8) ? "\u221e" : "" + limit;
            pattern.append(written.replaceAll("\\.0$", rng.oneOf("", " ", ".0"))).append(rng.oneOf("#", "#", "<", "\u2264"))
                    .append(Texts.of(rng, 3, "a", "ab", " ", "''", "'|'", "#", "<", nested ? rng.oneOf("{0}", "{1,number,#.#}", "'{'") : "b"))
                    .append(n > 1 ? "|" : "");
            limit += rng.oneOf(1.0, 1.0, 0.5, 0.1, 1e8);
        }
        return pattern.toString();
    }

    /** A pattern that {@code MessageFormat} accepts. */
    public static String message(Rng rng) {
        StringBuilder pattern = new StringBuilder();
        for (int n = rng.below(4); n >= 0; n--) {
            pattern.append(Texts.of(rng, 2, "is ", ", ", "''", "'{'", "'{''}'", "}", "x", "'a'"));
            if (n == 0) break;
            String style = rng.oneOf("", "", "", ",number", ",number,integer", ", Number , PERCENT ", ",number,currency", ",", ",number,",
                    ",number," + valid(rng), ",number,{#}", ",choice," + choices(rng, true), ",choice," + choices(rng, true));
            pattern.append('{').append(rng.oneIn(20) ? "+3" : rng.below(3)).append(style).append('}');
        }
        return pattern.toString();
    }
}
