package oracle.inputs;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import oracle.Case;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;

/** Number formats and their symbols, and the calls that change and use them. */
public final class DecimalFormats {
    public static final String NUMBER = "java/text/NumberFormat";
    public static final String DECIMAL = "java/text/DecimalFormat";
    public static final String SYMBOLS = "java/text/DecimalFormatSymbols";
    public static final String TEXT = "Ljava/lang/String;";
    public static final String FORMAT_DOUBLE = NUMBER + ".format(D)" + TEXT;
    public static final String FORMAT_OBJECT = "java/text/Format.format(Ljava/lang/Object;)" + TEXT;

    public static final Form PLAIN = new Form("Pattern", DECIMAL, DECIMAL + ".<init>(" + TEXT + ")V")
            .readBy(DECIMAL + ".toLocalizedPattern()" + TEXT, DECIMAL + ".getNegativePrefix()" + TEXT, DECIMAL + ".getNegativeSuffix()" + TEXT);
    public static final Form LOCALIZED = new Form("Localized", DECIMAL, DECIMAL + ".<init>(" + TEXT + "L" + SYMBOLS + ";)V");
    public static final Form OF_LOCALE = new Form("Symbols", SYMBOLS, SYMBOLS + ".<init>(Ljava/util/Locale;)V").readBy(
            SYMBOLS + ".getZeroDigit()C", SYMBOLS + ".getDecimalSeparator()C", SYMBOLS + ".getGroupingSeparator()C",
            SYMBOLS + ".getMonetaryDecimalSeparator()C", SYMBOLS + ".getMonetaryGroupingSeparator()C", SYMBOLS + ".getDigit()C",
            SYMBOLS + ".getPatternSeparator()C", SYMBOLS + ".getPercent()C", SYMBOLS + ".getPerMill()C", SYMBOLS + ".getMinusSign()C",
            SYMBOLS + ".getExponentSeparator()" + TEXT, SYMBOLS + ".getInfinity()" + TEXT, SYMBOLS + ".getNaN()" + TEXT,
            SYMBOLS + ".getCurrencySymbol()" + TEXT, SYMBOLS + ".getInternationalCurrencySymbol()" + TEXT,
            SYMBOLS + ".getCurrency()Ljava/util/Currency;");
    public static final Form POSITION = new Form("At", "java/text/ParsePosition", "java/text/ParsePosition.<init>(I)V")
            .readBy("java/text/ParsePosition.getIndex()I", "java/text/ParsePosition.getErrorIndex()I");

    public static final Domain<Form.Made> ANY = Domain.random(rng -> {
        if (rng.oneIn(8)) return instance(rng.oneOf("Number", "Integer", "Percent", "Currency")).of(Locales.FEW.next(rng));
        return rng.oneIn(4) ? LOCALIZED.of(Patterns.valid(rng), OF_LOCALE.of(Locales.FEW.next(rng))) : PLAIN.of(Patterns.valid(rng));
    });
    public static final Domain<Integer> COUNTS = Domain.of(-1, 0, 0, 1, 1, 2, 2, 3, 4, 7, 14, 15, 16, 17, 23);
    public static final Domain<Integer> MAXIMA = Domain.mix(COUNTS, COUNTS, COUNTS, Domain.of(308, 309, 310, 339, 340, 341));
    public static final Domain<Integer> MULTIPLIERS = Domain.of(0, 1, -1, 2, 3, 10, 100, -100, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE);
    public static final Domain<String> AFFIXES = Domain.of("", "", "-", "+", "a", "ab", "'", "#", "%", "\u00a4", "-a", "0", ",", "E");

    private DecimalFormats() {}

    public static Form instance(String kind) {
        return new Form(kind + "Instance", NUMBER, NUMBER + ".get" + kind + "Instance(Ljava/util/Locale;)L" + NUMBER + ";");
    }

    /** Calls a setter that concerns formatting. */
    public static void changeLayout(Rng rng, Case c, Ref format) {
        switch (rng.below(12)) {
            case 0:
                c.call(DECIMAL + ".setMinimum" + rng.oneOf("Integer", "Fraction") + "Digits(I)V", format, (rng.oneIn(20) ? MAXIMA : COUNTS).next(rng));
                break;
            case 1:
            case 2:
                c.call(DECIMAL + ".setMaximum" + rng.oneOf("Integer", "Fraction") + "Digits(I)V", format, MAXIMA.next(rng));
                break;
            case 3:
                c.call(DECIMAL + ".setMultiplier(I)V", format, MULTIPLIERS.next(rng));
                break;
            case 4:
                if (rng.oneIn(2)) c.call(DECIMAL + ".setGroupingSize(I)V", format, rng.below(5));
                else c.call(DECIMAL + rng.oneOf(".setGroupingUsed(Z)V", ".setDecimalSeparatorAlwaysShown(Z)V"), format, rng.oneIn(2));
                break;
            case 5:
                c.call(DECIMAL + ".set" + rng.oneOf("Positive", "Negative") + rng.oneOf("Prefix", "Suffix") + "(" + TEXT + ")V", format, AFFIXES.next(rng));
                break;
            case 6:
                if (rng.oneIn(2)) c.call(DECIMAL + ".setCurrency(Ljava/util/Currency;)V", format, Locales.CURRENCY.of(Locales.CURRENCY_CODES.next(rng)));
                else c.call(DECIMAL + ".setDecimalFormatSymbols(L" + SYMBOLS + ";)V", format, OF_LOCALE.of(Locales.FEW.next(rng)));
                break;
            default:
                c.call(DECIMAL + ".setRoundingMode(Ljava/math/RoundingMode;)V", format, BigDecimals.MODES.next(rng));
        }
    }

    /** Calls a setter that concerns parsing. */
    public static void changeParsing(Rng rng, Case c, Ref format) {
        if (rng.oneIn(3)) changeLayout(rng, c, format);
        else c.call(rng.oneOf(DECIMAL + ".setStrict(Z)V", DECIMAL + ".setParseBigDecimal(Z)V", NUMBER + ".setParseIntegerOnly(Z)V"), format, !rng.oneIn(6));
    }

    /** What the format makes of some number, often with a fault, or else pieces of numbers. */
    public static String textFor(Rng rng, Object format) {
        if (rng.oneIn(4)) return Patterns.numeral(rng);
        // A copy, so that nothing happens to the format that its case does not show.
        NumberFormat copy = (NumberFormat) ((NumberFormat) format).clone();
        if (copy instanceof DecimalFormat) copy.setRoundingMode(java.math.RoundingMode.DOWN);
        String text = rng.oneIn(4) ? copy.format(Patterns.whole(rng)) : copy.format(Patterns.real(rng));
        return rng.oneIn(3) ? Patterns.damaged(rng, text, "0019,,..-E x") : text;
    }

    /** One use of the format, of any kind. */
    public static void use(Rng rng, Case c, Ref format) {
        if (c.resolve(format) == null) return;
        switch (rng.below(6)) {
            case 0:
                c.call(DECIMAL + rng.oneOf(".toPattern()", ".toLocalizedPattern()") + TEXT, format);
                break;
            case 1:
                c.call(FORMAT_OBJECT, format, Patterns.boxed(rng));
                break;
            case 2:
                c.call(NUMBER + ".parse(" + TEXT + ")Ljava/lang/Number;", format, textFor(rng, c.resolve(format)));
                break;
            default:
                c.call(FORMAT_DOUBLE, format, Patterns.real(rng));
        }
    }
}
