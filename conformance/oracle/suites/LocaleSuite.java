package oracle.suites;

import java.util.Locale;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.fixtures.Formatting;
import oracle.inputs.Boxes;
import oracle.inputs.Formats;
import oracle.inputs.Locales;
import oracle.inputs.Patterns;
import oracle.inputs.Texts;

/** {@code Locale}, {@code Currency} and {@code ResourceBundle}, and what a locale does to {@code String}'s methods. */
public final class LocaleSuite implements Suite {
    private static final String LOCALE = "java/util/Locale";
    private static final String SET_DEFAULT = LOCALE + ".setDefault(Ljava/util/Locale;)V";
    private static final String TEXT = "Ljava/lang/String;";
    private static final Form CATEGORY = new Form("Category", LOCALE + "$Category",
                    LOCALE + "$Category.valueOf(" + TEXT + ")Ljava/util/Locale$Category;")
            .readBy(LOCALE + "$Category.name()" + TEXT);
    private static final Domain<Form.Made> CATEGORIES = Domain.of("DISPLAY", "FORMAT").map(CATEGORY::of);

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(Locales.NAMED, Locales.CURRENCY, CATEGORY);
        locales(catalog);
        currencies(catalog);
        bundles(catalog);

        ClassPlan strings = catalog.type("java/lang/String");
        strings.rule("format(Ljava/util/Locale;").cases(500).tuples(rng -> {
            Object[] call = rng.oneIn(2) ? Formats.valid(rng) : new Object[] {
                "%" + rng.oneOf(",d %<09d", ",.2f %<e %<(,014.3G", "S %<H"), null
            };
            if (call[1] == null) {
                String format = (String) call[0];
                call[1] = new Object[] {format.startsWith("%S") ? "quiz"
                        : format.startsWith("%,d") ? Boxes.LONG.of(Patterns.whole(rng)) : Boxes.DOUBLE.of(Patterns.real(rng))};
            }
            Object locale = rng.oneIn(8) ? Locales.TAG.of(rng.oneOf("tr", "az", "tok", "en-US-POSIX")) : Locales.ANY.next(rng);
            return new Object[] {locale, call[0], call[1]};
        });
        strings.rule("toUpperCase(Ljava/util/Locale; toLowerCase(Ljava/util/Locale;").cases(80).inputs(
                Domain.random(rng -> Texts.ofChars(rng, 6, "iIjJ\u0130\u0131\u00cc\u00cd\u0128\u012e\u012f\u00df\u00e9A ")),
                Domain.of("tr", "az-AZ", "lt", "de", "el", "nl").map(Locales.TAG::of));
    }

    private static void locales(Catalog catalog) {
        Domain<Form.Made> odd = Domain.mix(Locales.ANY, Domain.random(rng -> Locales.TAG.of(Locales.oddTag(rng))),
                Domain.random(rng -> Locales.NAMED.of(Locales.CODES.next(rng), Locales.CODES.next(rng), Locales.CODES.next(rng))));
        ClassPlan plan = catalog.type(LOCALE).cases(20).receivers(odd)
                .omit("getDisplay* getISO*", "there is no data but that of numbers")
                .omit("filter* lookup* caseFoldLanguageTag", "matching of languages is not about numbers")
                .omit("availableLocales get*Keys getUnicodeLocaleAttributes", "use getAvailableLocales, or ask by key");
        Domain<String> codes = Locales.CODES.orNull();
        plan.rule("<init> of").cases(40).inputs(codes, codes, codes);
        plan.rule("forLanguageTag").cases(300).inputs(Domain.random(Locales::oddTag).orNull())
                .then((rng, c) -> c.call(LOCALE + ".toLanguageTag()" + TEXT, Ref.RESULT));
        plan.rule("toLanguageTag").cases(150);
        plan.rule("getExtension").cases(60).inputs(null, Domain.of('u', 'U', 'x', 'a', 't', 'b', '1', '-', '\u00e9'));
        plan.rule("getUnicodeLocaleType").cases(60).inputs(null, Domain.of("nu", "NU", "ca", "cu", "b2", "n", "n!", null));
        Domain<Form.Made> few = Domain.of(Formats.locale("US"), Locales.NAMED.of("EN", "us", ""), Locales.NAMED.of("en", "US", "x"),
                Locales.TAG.of("en-Latn-US"), Locales.TAG.of("en-US-u-nu-thai"));
        plan.rule("equals").cases(50).inputs(few, Domain.<Object>mix(few, odd, Domain.of("en_US", null)));
        plan.rule("getDefault(Ljava").cases(3).inputs(CATEGORIES.orNull());
        plan.rule("setDefault(Ljava/util/Locale;").cases(12).inputs(Locales.FEW.orNull()).then(LocaleSuite::useDefault);
        plan.rule("setDefault(Ljava/util/Locale$").cases(12).inputs(CATEGORIES.orNull(), Locales.FEW.orNull()).then(LocaleSuite::useDefault);
        available(plan);

        ClassPlan categories = catalog.type(LOCALE + "$Category").cases(4).receivers(CATEGORIES)
                .only("DISPLAY FORMAT values valueOf(Ljava/lang/String; name ordinal toString", "see java.lang.Enum");
        categories.rule("valueOf(Ljava/lang/String;").inputs(Domain.of("FORMAT", "format", null));
    }

    /** The JDK's order is that of a hash table, so only a digest of the sorted names is compared. */
    static void available(ClassPlan plan) {
        plan.rule("getAvailableLocales").cases(1).slow(10_000).unpredictable()
                .then((rng, c) -> c.call("fixtures/Formatting.digest([Ljava/util/Locale;)I", Ref.RESULT));
    }

    private static void useDefault(Rng rng, Case c) {
        c.call(LOCALE + ".getDefault()Ljava/util/Locale;");
        c.call(LOCALE + ".getDefault(Ljava/util/Locale$Category;)Ljava/util/Locale;", CATEGORIES.next(rng));
        c.call("java/lang/String.format(" + TEXT + "[Ljava/lang/Object;)" + TEXT, "%,.2f", new Object[] {Boxes.DOUBLE.of(-1234.5)});
        c.call("java/text/DecimalFormat.<init>()V");
        c.call("java/text/NumberFormat.getCurrencyInstance()Ljava/text/NumberFormat;");
        c.call("java/text/MessageFormat.format(" + TEXT + "[Ljava/lang/Object;)" + TEXT, "{0}", new Object[] {Boxes.DOUBLE.of(1234.5)});
        c.call("java/util/Currency.getSymbol()" + TEXT, Locales.CURRENCY.of("USD"));
        if (rng.oneIn(4)) {
            c.call(SET_DEFAULT, Locales.TAG.of("tr"));
            c.call("java/lang/String.toUpperCase()" + TEXT, "quiz");
        }
        c.call(SET_DEFAULT, Formats.locale("US"));
        Locale.setDefault(Locale.US);
    }

    private static void currencies(Catalog catalog) {
        Domain<Form.Made> known = Domain.random(rng -> {
            while (true) {
                String code = Locales.country(rng) + (char) rng.between('A', 'Z');
                if (Formatting.isCurrency(code)) return Locales.CURRENCY.of(code);
            }
        });
        ClassPlan plan = catalog.type("java/util/Currency").cases(30).receivers(known)
                .omit("getDisplayName", "there is no data but that of numbers")
                .omit("*vailableCurrencies", "ask by code or by locale");
        for (String name : new String[] {"getCurrencyCode", "getDefaultFractionDigits", "getNumeric*", "toString", "getSymbol()"}) {
            plan.rule(name).slow(10);
        }
        plan.rule("getSymbol(Ljava").cases(300).inputs(Locales.CURRENCY_CODES.map(Locales.CURRENCY::of), Locales.ANY.orNull());
        plan.rule("getSymbol(Ljava").cases(30).slow(10).inputs(known, Locales.ANY);
        plan.rule("getInstance(Ljava/lang").cases(40).inputs(Domain.mix(Domain.of(null, "", "US", "usd", "EURO"), Locales.CURRENCY_CODES,
                Domain.random(rng -> Locales.country(rng) + (char) rng.between('A', 'Z'))));
        plan.rule("getInstance(Ljava/util").cases(200).inputs(Locales.ANY.orNull().withEdges(java.util.List.of(Locales.TAG.of("en-AQ"))));
    }

    private static void bundles(Catalog catalog) {
        ClassPlan fixtures = catalog.type("fixtures/Formatting", Formatting.class).cases(1).only("digest bundle sweep", "for the oracle alone");
        fixtures.rule("digest").inputs(Domain.<Object>of((Object) new Object[] {Formats.locale("US")}));
        catalog.resultForms(new Form("AnyBundle", "java/util/ResourceBundle", null).readBy());
        Form bundle = new Form("Bundle", "java/util/ResourceBundle", "fixtures/Formatting.bundle()Ljava/util/ResourceBundle;");
        ClassPlan plan = catalog.type("java/util/ResourceBundle").cases(6).receivers(Domain.of(bundle.of())).only(
                "getBundle(" + TEXT + ") getBundle(" + TEXT + "Ljava/util/Locale;) getObject getString getLocale",
                "there is no class path, so no bundle is ever found");
        plan.rule("getBundle(" + TEXT + ") getBundle(" + TEXT + "Ljava/util/Locale;)").slow(100)
                .inputs(Domain.of("assets/Messages", "a.b", null), Locales.FEW.orNull());
        plan.rule("getObject getString").inputs(null, Domain.of("text", "number", "other"));
    }
}
