package oracle.suites;

import static oracle.inputs.DecimalFormats.ANY;
import static oracle.inputs.DecimalFormats.DECIMAL;
import static oracle.inputs.DecimalFormats.FORMAT_DOUBLE;
import static oracle.inputs.DecimalFormats.FORMAT_OBJECT;
import static oracle.inputs.DecimalFormats.NUMBER;
import static oracle.inputs.DecimalFormats.OF_LOCALE;
import static oracle.inputs.DecimalFormats.PLAIN;
import static oracle.inputs.DecimalFormats.POSITION;
import static oracle.inputs.DecimalFormats.SYMBOLS;
import static oracle.inputs.DecimalFormats.TEXT;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.AbstractList;
import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Rule;
import oracle.Suite;
import oracle.inputs.BigDecimals;
import oracle.inputs.DecimalFormats;
import oracle.inputs.Locales;
import oracle.inputs.Patterns;
import oracle.inputs.Texts;

/** {@code Format}, {@code NumberFormat}, {@code DecimalFormat} and their symbols. */
public final class DecimalFormatSuite implements Suite {
    private static final String APPENDING = "Ljava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;";
    private static final String PARSE_AT = DECIMAL + ".parse(" + TEXT + "Ljava/text/ParsePosition;)Ljava/lang/Number;";
    private static final String ITERATORS = "attributed text is not supported: use a FieldPosition";
    private static final Domain<Double> REALS = Domain.random(Patterns::real);
    private static final Domain<Long> WHOLES = Domain.random(Patterns::whole);
    private static final Domain<Object> OBJECTS = Domain.<Object>random(Patterns::boxed).withEdges(java.util.Arrays.asList("1", null));
    private static final Domain<Form.Made> BUFFERS = Domain.of("", "ab").map(Texts.BUFFER::of);
    private static final Domain<Form.Made> SOME_SYMBOLS = Locales.FEW.map(OF_LOCALE::of);
    /** Those of any class that this runtime has. */
    private static final Domain<Form.Made> FORMATS = Domain.random(rng -> (rng.oneIn(5) ? MessageFormatSuite.CHOICES : ANY).next(rng));

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(PLAIN, OF_LOCALE, POSITION);
        formats(catalog.type("java/text/Format").declaredOnly().cases(20).receivers(FORMATS));
        numberFormats(catalog.type(NUMBER).declaredOnly().cases(8).receivers(FORMATS));
        decimalFormats(catalog.type(DECIMAL).declaredOnly().cases(7).receivers(ANY));
        // Two sweeps of 100 values each, the second after three setters.
        catalog.type("fixtures/Formatting").rule("sweep").cases(100).inputs(ANY, Domain.random(Rng::nextInt)).then((rng, c) -> {
            DecimalFormats.changeLayout(rng, c, Ref.input(0));
            for (int n = 0; n < 2; n++) DecimalFormats.changeParsing(rng, c, Ref.input(0));
            c.call(c.member.key, Ref.input(0), rng.nextInt());
        });
        symbols(catalog.type(SYMBOLS).cases(4).receivers(SOME_SYMBOLS));
    }

    private static void formats(ClassPlan plan) {
        plan.omit("formatToCharacterIterator", ITERATORS);
        plan.rule("format(Ljava/lang/Object;)").cases(150).inputs(ANY, OBJECTS).then((rng, c) -> {
            for (int n = 0; n < 2; n++) {
                DecimalFormats.changeLayout(rng, c, Ref.RECEIVER);
                c.call(FORMAT_OBJECT, Ref.RECEIVER, Patterns.boxed(rng));
            }
        });
        plan.rule("format(Ljava/lang/Object;L").inputs(null, OBJECTS, BUFFERS, PositionsSuite.FIELDS);
        plan.rule("parseObject").inputs(null, Domain.random(Patterns::numeral), Domain.of(POSITION.of(0)));
    }

    private static void numberFormats(ClassPlan plan) {
        plan.omit("getCompactNumberInstance", "compact formats are not supported");
        // Each case has five pairs of a format and a value, and parses what each one prints.
        plan.rule("format(D)").cases(100).inputs(ANY, REALS).then((rng, c) -> {
            parseBack(c, c.resolve(Ref.RESULT));
            for (int n = 0; n < 4; n++) {
                if (rng.oneIn(2)) DecimalFormats.changeParsing(rng, c, Ref.RECEIVER);
                else DecimalFormats.changeLayout(rng, c, Ref.RECEIVER);
                double value = Patterns.real(rng);
                c.call(FORMAT_DOUBLE, Ref.RECEIVER, value);
                NumberFormat copy = (NumberFormat) ((NumberFormat) c.resolve(Ref.RECEIVER)).clone();
                if (copy.getRoundingMode() == java.math.RoundingMode.UNNECESSARY) copy.setRoundingMode(java.math.RoundingMode.DOWN);
                parseBack(c, copy.format(value));
            }
        });
        Rule known = plan.rule("format(D)").cases(0);
        for (double value : new double[] {7.39665664814494E16, 2e23, 1e23, 0.005, 0.015, 1.005, 0.125, -0.001, 4.9E-324, 0x1p63, 0x1p-44}) {
            known.always(PLAIN.of("0.00"), value).always(PLAIN.of("0.####################E0"), value);
        }
        for (int places = 1; places < 30; places++) known.always(PLAIN.of("0." + "0".repeat(places)), Double.parseDouble("5e-" + (places + 1)));
        known.always(PLAIN.of("0E0"), 25.0).always(PLAIN.of("0E0"), 2.5);
        plan.rule("format(J)").cases(100).inputs(ANY, WHOLES).then((rng, c) -> {
            DecimalFormats.changeLayout(rng, c, Ref.RECEIVER);
            c.call(NUMBER + ".format(J)" + TEXT, Ref.RECEIVER, Patterns.whole(rng));
        });
        appending(plan, 10, NUMBER);
        plan.rule("parse parseObject").cases(40).inputs(null, Domain.random(Patterns::numeral).orNull(), Domain.of(POSITION.of(0)));
        plan.rule("setM*Digits").inputs(null, DecimalFormats.MAXIMA).then((rng, c) -> limits(c));
        plan.rule("setCurrency").inputs(null, Locales.CURRENCY_CODES.map(Locales.CURRENCY::of).orNull());
        plan.rule("setRoundingMode").inputs(null, BigDecimals.MODES.orNull());
        plan.rule("equals").inputs(null, Domain.mix(FORMATS, Domain.of(Ref.RECEIVER, null)));
        LocaleSuite.available(plan);

        // The list is asked for only when these members are recorded.
        List<Form.Made> every = new AbstractList<>() {
            @Override
            public Form.Made get(int index) {
                return Locales.TAG.of(Locales.available().get(index));
            }

            @Override
            public int size() {
                return Locales.available().size();
            }
        };
        plan.rule("getCurrencyInstance(L getPercentInstance(L getNumberInstance(L").cases(1).inputs(new Domain<>(every, Locales.ANY::next));
        Rule unlisted = plan.rule("getCurrencyInstance(L").cases(0);
        for (String tag : "adp cnr drh drw jw mo prp scc scr sh tl tnf sh-BA hy-arevmda pt-FR es-JP ff-u-rg-gszzzz x-any yue-Hans-1901 pa-Arab-1901 yue-Hant-1901".split(" ")) {
            unlisted.always(Locales.TAG.of(tag));
        }
        plan.rule("get*Instance(Ljava/util/Locale;)").cases(40).inputs(Locales.ANY.orNull()).then((rng, c) -> {
            c.call(FORMAT_DOUBLE, Ref.RESULT, -rng.uniform(0, 1e8));
            DecimalFormats.use(rng, c, Ref.RESULT);
        });
    }

    private static void parseBack(Case c, Object text) {
        c.call(NUMBER + ".parse(" + TEXT + ")Ljava/lang/Number;", Ref.RECEIVER, text);
    }

    private static void limits(Case c) {
        for (String name : List.of("MinimumInteger", "MaximumInteger", "MinimumFraction", "MaximumFraction")) {
            c.call(NUMBER + ".get" + name + "Digits()I", Ref.RECEIVER);
        }
    }

    private static void appending(ClassPlan plan, int cases, String owner) {
        String[] types = {"D", "J", "Ljava/lang/Object;"};
        Domain<?>[] values = {REALS, WHOLES, OBJECTS};
        for (int i = 0; i < types.length; i++) {
            String member = "format(" + types[i] + APPENDING;
            Domain<?> domain = values[i];
            plan.rule(member).cases(cases).inputs(null, domain, BUFFERS, PositionsSuite.FIELDS).then((rng, c) -> {
                c.call(PositionsSuite.SHOW_FIELD, Ref.input(3));
                if (!(c.resolve(Ref.RECEIVER) instanceof DecimalFormat)) return;
                DecimalFormats.changeLayout(rng, c, Ref.RECEIVER);
                c.call(owner + "." + member, Ref.RECEIVER, domain.next(rng), Ref.input(2), Ref.input(3));
                c.call(PositionsSuite.SHOW_FIELD, Ref.input(3));
            });
        }
    }

    private static void decimalFormats(ClassPlan plan) {
        plan.omit("formatToCharacterIterator", ITERATORS);
        Domain<String> patterns = Domain.random(Patterns::any).orNull();
        plan.rule("<init>(" + TEXT + ")").cases(300).inputs(patterns);
        plan.rule("<init>(" + TEXT + "L").cases(40).inputs(patterns, SOME_SYMBOLS.orNull()).then((rng, c) -> DecimalFormats.use(rng, c, Ref.RESULT));
        plan.rule("applyPattern").cases(60).inputs(null, patterns).then(DecimalFormatSuite::describe);
        plan.rule("applyLocalizedPattern").cases(40).inputs(null, patterns).then((rng, c) -> {
            describe(rng, c);
            if (c.toString().contains("throws")) return;
            String own = ((DecimalFormat) c.resolve(Ref.RECEIVER)).toLocalizedPattern();
            c.call(DECIMAL + ".applyLocalizedPattern(" + TEXT + ")V", Ref.RECEIVER, own);
            describe(rng, c);
        });
        appending(plan, 25, DECIMAL);
        plan.rule("parse").cases(100).inputs(null, Domain.random(Patterns::numeral), Domain.random(rng -> POSITION.of(rng.oneIn(6) ? rng.between(-1, 4) : 0)))
                .then((rng, c) -> {
                    for (int n = 0; n < 2; n++) {
                        c.call(PositionsSuite.SHOW_INDEXES, Ref.input(2));
                        DecimalFormats.changeParsing(rng, c, Ref.RECEIVER);
                        c.call("java/text/ParsePosition.setIndex(I)V", Ref.input(2), 0);
                        c.call(PARSE_AT, Ref.RECEIVER, DecimalFormats.textFor(rng, c.resolve(Ref.RECEIVER)), Ref.input(2));
                    }
                    c.call(PositionsSuite.SHOW_INDEXES, Ref.input(2));
                });
        plan.rule("parse").cases(0).always(PLAIN.of("abc#,##0.#"), "", POSITION.of(0)).then((rng, c) -> {
            c.call(DECIMAL + ".setStrict(Z)V", Ref.RECEIVER, true);
            for (String text : List.of("abc,123", "abc1.2,3", "abc1,234.5,", "abc1,234E2", "abc1E1234", "abc1,23")) {
                c.call(PARSE_AT, Ref.RECEIVER, text, Ref.input(2)).call(PositionsSuite.SHOW_INDEXES, Ref.input(2));
            }
        });
        plan.rule("parse").cases(0).always(PLAIN.of("#,##0.#"), "", POSITION.of(0)).then((rng, c) -> {
            c.call(DECIMAL + ".setStrict(Z)V", Ref.RECEIVER, true).call(NUMBER + ".setParseIntegerOnly(Z)V", Ref.RECEIVER, true);
            c.call(PARSE_AT, Ref.RECEIVER, ".00,", Ref.input(2)).call(PositionsSuite.SHOW_INDEXES, Ref.input(2));
        });
        plan.rule("format(D" + APPENDING).cases(0).always(PLAIN.of("0"), -1.0, Texts.BUFFER.of(""), PositionsSuite.SIGN).then((rng, c) -> {
            c.call(DECIMAL + ".setNegativePrefix(" + TEXT + ")V", Ref.RECEIVER, "minus ");
            c.call(c.member.key, Ref.RECEIVER, -2.0, Ref.input(2), Ref.input(3)).call(PositionsSuite.SHOW_FIELD, Ref.input(3));
        });
        plan.rule("toLocalizedPattern").cases(0).always(DecimalFormats.LOCALIZED.of("'-'0", OF_LOCALE.of(Locales.TAG.of("he"))));
        setter(plan, "set*Prefix set*Suffix", DecimalFormats.AFFIXES.orNull());
        setter(plan, "setM*Digits", DecimalFormats.MAXIMA);
        setter(plan, "setMultiplier", DecimalFormats.MULTIPLIERS);
        setter(plan, "setGroupingSize", Domain.of(-1, 0, 1, 2, 4, 127, 128));
        setter(plan, "setGroupingUsed setDecimalSeparatorAlwaysShown setStrict setParseBigDecimal", null);
        setter(plan, "setCurrency", Locales.CURRENCY_CODES.map(Locales.CURRENCY::of).orNull());
        setter(plan, "setRoundingMode", BigDecimals.MODES.orNull());
        setter(plan, "setDecimalFormatSymbols", SOME_SYMBOLS.orNull());
        plan.rule("toPattern toLocalizedPattern hashCode").cases(40).then((rng, c) -> {
            DecimalFormats.changeLayout(rng, c, Ref.RECEIVER);
            c.call(c.member.key, Ref.RECEIVER);
        });
        plan.rule("toString").inputs(Domain.random(rng -> PLAIN.of(Patterns.valid(rng))));
        plan.rule("clone").cases(30).then((rng, c) -> {
            for (Ref side : List.of(Ref.RESULT, Ref.RECEIVER)) {
                DecimalFormats.changeParsing(rng, c, side);
                c.call(DECIMAL + ".equals(Ljava/lang/Object;)Z", Ref.RECEIVER, Ref.RESULT);
            }
        });
        Domain<Form.Made> alike = Domain.of("0", "#0", "0;-0", "0.0", "#,0", "0E0", "0E00", "\u00a40", "$0").map(PLAIN::of);
        plan.rule("equals").cases(60).inputs(alike, Domain.mix(alike, Domain.of("0", null)));
    }

    private static void setter(ClassPlan plan, String members, Domain<?> values) {
        plan.rule(members).inputs(null, values).then(DecimalFormatSuite::describe);
    }

    private static void describe(Rng rng, Case c) {
        if (Runtime.version().feature() < 25 && c.resolve(Ref.input(1)) == null) return;
        // A faulty pattern can leave an exponent beside 2^31 integer digits, which toPattern would all write out.
        if (c.toString().contains("throws")) {
            c.call(FORMAT_DOUBLE, Ref.RECEIVER, Patterns.real(rng));
            return;
        }
        c.call(DECIMAL + ".toPattern()" + TEXT, Ref.RECEIVER);
        DecimalFormats.use(rng, c, Ref.RECEIVER);
    }

    private static void symbols(ClassPlan plan) {
        plan.rule("<init>(L getInstance(L").cases(40).inputs(Locales.ANY.orNull());
        plan.rule("set*(C)").inputs(null, Domain.of('0', 'a', '.', ',', '\'', '#', '-', '\u0660')).then(DecimalFormatSuite::tryOut);
        plan.rule("set*(" + TEXT + ")").inputs(null, Domain.of("", "e", "x10^", "EUR", "ABC", "1", null)).then(DecimalFormatSuite::tryOut);
        plan.rule("setCurrency").inputs(null, Locales.CURRENCY_CODES.map(Locales.CURRENCY::of).orNull()).then(DecimalFormatSuite::tryOut);
        plan.rule("equals").cases(30).inputs(null, Domain.mix(SOME_SYMBOLS, Domain.of(Ref.RECEIVER, null)));
        plan.rule("hashCode").unpredictable();
        LocaleSuite.available(plan);
    }

    private static void tryOut(Rng rng, Case c) {
        // Older JDKs take a null text, and then fail wherever it is used.
        if (Runtime.version().feature() < 25 && c.resolve(Ref.input(1)) == null) return;
        c.call(SYMBOLS + ".clone()Ljava/lang/Object;", Ref.RECEIVER);
        String pattern = rng.oneOf("\u00a4#,##0.0%", "0.0E0\u2030 \u00a4\u00a4", "#,##0.##");
        Form.Made format = DecimalFormats.LOCALIZED.of(pattern, Ref.RECEIVER);
        c.call(FORMAT_DOUBLE, format, Patterns.real(rng));
        c.call(DECIMAL + ".toLocalizedPattern()" + TEXT, format);
        Object same = new DecimalFormat(pattern, (java.text.DecimalFormatSymbols) c.resolve(Ref.RECEIVER));
        c.call(NUMBER + ".parse(" + TEXT + ")Ljava/lang/Number;", format, DecimalFormats.textFor(rng, same));
    }
}
