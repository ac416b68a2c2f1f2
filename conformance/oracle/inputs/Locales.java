package oracle.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Locales: those that the JDK lists, and what programs make of their parts. */
public final class Locales {
    private static final String LOCALE = "java/util/Locale";

    public static final Form TAG = new Form("Tag", LOCALE, LOCALE + ".forLanguageTag(Ljava/lang/String;)Ljava/util/Locale;");
    public static final Form NAMED =
            new Form("Locale", LOCALE, LOCALE + ".<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V")
                    .readBy(LOCALE + ".toString()Ljava/lang/String;", LOCALE + ".hashCode()I");
    public static final Form CURRENCY = new Form("Currency", "java/util/Currency",
                    "java/util/Currency.getInstance(Ljava/lang/String;)Ljava/util/Currency;")
            .readBy("java/util/Currency.getCurrencyCode()Ljava/lang/String;");

    public static final Domain<String> CODES = Domain.of("", "", "en", "US", "De", "iw", "JI", "in", "he", "\u00c9\u00e9", "ja",
            "JP", "th", "TH", "no", "NO", "NY", "und", "419", "POSIX", "a_bcdef", "abcde_f_!", "en_US");
    public static final Domain<String> CURRENCY_CODES = Domain.of("USD", "EUR", "JPY", "GBP", "CHF", "KWD", "XAU", "XXX", "DEM",
            "CNY", "INR", "AUD", "CAD", "RUB", "XOF", "BRL");
    /** Few, with unlike symbols. */
    public static final Domain<Form.Made> FEW = Domain.of("en-US", "en-US", "de-DE", "de-CH", "de-AT", "fr-FR", "ar-EG", "fa-IR",
            "he-IL", "sv-SE", "mr-IN", "ja-JP", "und").map(TAG::of);
    public static final Domain<Form.Made> ANY = Domain.random(rng -> rng.oneIn(8)
            ? NAMED.of(CODES.next(rng), CODES.next(rng), CODES.next(rng))
            : TAG.of(rng.oneIn(2) ? rng.pick(available()) : assembled(rng)));

    private static List<String> available;

    private Locales() {}

    /** The tags of the JDK's locales. It takes a while to list them, so it is done only on demand. */
    public static List<String> available() {
        if (available == null) {
            available = Arrays.stream(Locale.getAvailableLocales()).map(Locale::toLanguageTag).sorted().collect(Collectors.toList());
        }
        return available;
    }

    /** A language with another's script or region, and keywords that concern numbers. */
    private static String assembled(Rng rng) {
        String[] own = rng.pick(available()).replace("und", "xx").split("-");
        String language = rng.oneIn(12)
                ? rng.oneOf("adp", "cnr", "drh", "drw", "jw", "mo", "prp", "scc", "scr", "sh", "tl", "tnf", "iw", "in", "ji", "zz")
                : own[0];
        String region = rng.oneOf(own[own.length - 1], own[own.length - 1], country(rng), rng.oneOf("001", "150", "419", "TW", "CN"));
        return language + sometimes(rng, 4, "-" + rng.oneOf("Latn", "Cyrl", "Arab", "Hans", "Hant", "Deva", "Adlm", "Grek"))
                + (region.matches("[A-Z]{2}|\\d{3}") && !rng.oneIn(4) ? "-" + region : "")
                + sometimes(rng, 12, "-" + rng.oneOf("POSIX", "VALENCIA", "TARASK", "POLYTON", "1901", "POSIX-other"))
                + sometimes(rng, 3, "-u" + Texts.of(rng, 1, "-ca-japanese") + rng.oneOf("-cf-account", "-cf-standard",
                        "-cu-" + CURRENCY_CODES.next(rng), "-cu-abc", "-rg-" + country(rng) + "zzzz", "-rg-gbsct",
                        "-nu-" + rng.oneOf("latn", "arab", "arabext", "deva", "thai", "fullwide", "mymr", "adlm", "roman"),
                        "-nu-latn-cf-account", "-cu-usd-rg-chzzzz"));
    }

    public static String country(Rng rng) {
        return "" + (char) rng.between('A', 'Z') + (char) rng.between('A', 'Z');
    }

    /** Subtags of every kind in nearly the right order, so that tags fail at every point. */
    public static String oddTag(Rng rng) {
        if (rng.oneIn(12)) {
            return rng.oneOf("art-lojban", "cel-gaulish", "en-GB-oed", "i-ami", "i-bnn", "i-default", "i-enochian", "i-hak",
                    "I-Klingon", "i-lux", "i-mingo", "i-navajo", "i-pwn", "i-tao", "i-tay", "i-tsu", "no-bok", "no-nyn", "sgn-BE-FR",
                    "sgn-BE-NL", "sgn-CH-DE", "zh-guoyu", "zh-hakka", "zh-min", "zh-min-nan", "zh-xiang", "ja-JP-x-lvariant-JP",
                    "th-TH-x-lvariant-TH", "th-Thai-TH-x-lvariant-TH", "no-NO-x-lvariant-NY", "jbo", "lb");
        }
        return rng.oneOf("en", "DE", "und", "UND", "iw", "english", "x", "e", "", "en_US") + Texts.of(rng, 1, "-yue", "-abc-def", "-lATn")
                + Texts.of(rng, 1, "-us", "-419", "-Latn-CH") + Texts.of(rng, 6, "-POSIX", "-1901", "-u", "-U-nu", "-a", "-t-en", "-1",
                        "-x", "-x-lvariant", "-LVariant", "-nu", "-ca", "-thai", "-Abc", "-zzz", "-", "-toolongtag", "-\u00e9", "-b2");
    }

    private static String sometimes(Rng rng, int times, String text) {
        return rng.oneIn(times) ? text : "";
    }
}
