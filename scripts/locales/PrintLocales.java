import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Prints what this JDK knows of numbers and currencies in each locale, as tab-separated lines for generate.ts. */
public final class PrintLocales {
    /** A script and a region that no language has. */
    private static final String OTHER_SCRIPT = "Zzzz";
    private static final String OTHER_REGION = "QQ";

    private static final Set<String> systems = new TreeSet<>();
    private static final List<Currency> currencies = new ArrayList<>();
    /** Those whose parent is not the usual one. Some, such as pt-FR, are not available and yet differ from their language. */
    private static final List<Locale> adopted = new ArrayList<>();

    private PrintLocales() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        var rootBundle = (ResourceBundle) Class.forName("sun.text.resources.cldr.FormatData").getConstructor().newInstance();
        for (String key : rootBundle.keySet()) {
            if (key.endsWith(".NumberElements")) systems.add(key.substring(0, key.indexOf('.')));
        }
        Class<?> index = Class.forName("sun.util.cldr.CLDRBaseLocaleDataMetaInfo");
        for (Object tags : ((Map<?, ?>) index.getMethod("parentLocales").invoke(index.getConstructor().newInstance())).values()) {
            for (String tag : (String[]) tags) adopted.add(Locale.forLanguageTag(tag));
        }
        printCurrencies();
        printRow("root", "", Locale.ROOT);
        // Private use alone makes a locale that is not the root, and yet has no language.
        printRow("nameless", "", Locale.forLanguageTag("x-any"));
        Map<String, List<Locale>> languages = new TreeMap<>();
        for (Locale locale : Locale.getAvailableLocales()) {
            languages.computeIfAbsent(locale.getLanguage(), _ -> new ArrayList<>()).add(locale);
        }
        languages.remove("");
        languages.forEach(PrintLocales::printLanguage);
    }

    private static void printCurrencies() {
        for (int i = 0; i < 26 * 26 * 26; i++) {
            String code = "" + (char) ('A' + i / 676) + (char) ('A' + i / 26 % 26) + (char) ('A' + i % 26);
            try {
                Currency currency = Currency.getInstance(code);
                currencies.add(currency);
                print("currency", code, currency.getDefaultFractionDigits(), currency.getNumericCode());
            } catch (IllegalArgumentException noSuchCurrency) {
                // Most codes are none.
            }
            try {
                if (i < 676) print("country", code.substring(1), Currency.getInstance(Locale.of("", code.substring(1))));
            } catch (IllegalArgumentException noSuchCountry) {
                // Nor are most a country's.
            }
        }
    }

    /** Every script of the language with every region of it, since a program may put them together. */
    private static void printLanguage(String language, List<Locale> available) {
        Set<String> scripts = new TreeSet<>(Set.of("", OTHER_SCRIPT));
        Set<String> regions = new TreeSet<>(Set.of(""));
        Set<String> variants = new TreeSet<>(Set.of(""));
        for (Locale locale : available) {
            print("available", language, locale.getScript(), locale.getCountry(), locale.getVariant());
            scripts.add(locale.getScript());
            regions.add(locale.getCountry());
            variants.add(locale.getVariant());
        }
        for (Locale locale : adopted) {
            if (locale.getLanguage().equals(language)) regions.add(locale.getCountry());
        }
        regions.add(OTHER_REGION);
        for (String script : scripts) {
            for (String region : regions) {
                for (String variant : variants) {
                    boolean isKnown = available.stream().anyMatch(
                            locale -> locale.getVariant().equals(variant) && locale.getCountry().equals(region));
                    if (!variant.isEmpty() && !isKnown) continue;
                    String tag = String.join("-", language, script, region).replaceAll("-+", "-").replaceAll("-$", "");
                    String key = (script.equals(OTHER_SCRIPT) ? "*" : script) + "_"
                            + (region.equals(OTHER_REGION) ? "*" : region) + (variant.isEmpty() ? "" : "_" + variant);
                    printRow(language, key, Locale.forLanguageTag(variant.isEmpty() ? tag : tag + "-x-lvariant-" + variant));
                }
            }
        }
    }

    private static void printRow(String language, String key, Locale locale) {
        List<String> fields = new ArrayList<>(List.of("row", language, key, "", numbers(locale, "none")));
        for (String system : systems) fields.addAll(List.of(system, numbers(locale, system)));
        for (Currency currency : currencies) {
            String symbol = currency.getSymbol(locale);
            if (!symbol.equals(currency.getCurrencyCode())) fields.addAll(List.of(currency.getCurrencyCode(), symbol));
        }
        print(fields.toArray());
    }

    /** In the order that runtime/java/util/locales/numbers.ts reads. */
    private static String numbers(Locale base, String system) {
        // The currency XXX has no digits of its own, so it leaves a pattern as it is.
        Locale locale = extended(base, "cu-xxx-nu-" + system);
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(locale);
        char[] characters = {
            symbols.getZeroDigit(), symbols.getDecimalSeparator(), symbols.getGroupingSeparator(),
            symbols.getMonetaryDecimalSeparator(), symbols.getMonetaryGroupingSeparator(), symbols.getPatternSeparator(),
            symbols.getPercent(), symbols.getPerMill(), symbols.getMinusSign(),
        };
        return String.join("|", new String(characters), textOf("%", symbols), textOf("\u2030", symbols), textOf("-", symbols),
                symbols.getExponentSeparator(), symbols.getInfinity(), symbols.getNaN(),
                patternOf(NumberFormat.getNumberInstance(locale)), patternOf(NumberFormat.getPercentInstance(locale)),
                patternOf(NumberFormat.getCurrencyInstance(locale)),
                patternOf(NumberFormat.getCurrencyInstance(extended(base, "cf-account-cu-xxx-nu-" + system))));
    }

    private static Locale extended(Locale base, String keywords) {
        String tag = String.join("-", base.getLanguage().isEmpty() ? "und" : base.getLanguage(), base.getScript(), base.getCountry());
        // The root with an extension is no longer the root, but with a region that has no data it is as good.
        if (base.equals(Locale.ROOT)) tag = "und-" + OTHER_REGION;
        String variant = base.getVariant().isEmpty() ? "" : "-x-lvariant-" + base.getVariant();
        return Locale.forLanguageTag((tag + "-u-" + keywords + variant).replaceAll("-+", "-"));
    }

    /** A sign with the direction marks around it, which no getter shows. */
    private static String textOf(String sign, DecimalFormatSymbols symbols) {
        return new DecimalFormat("0" + sign, symbols).getPositiveSuffix();
    }

    private static String patternOf(NumberFormat format) {
        return ((DecimalFormat) format).toPattern();
    }

    private static void print(Object... fields) {
        List<String> texts = new ArrayList<>();
        for (Object field : fields) texts.add(String.valueOf(field));
        System.out.println(String.join("\t", texts));
    }
}
