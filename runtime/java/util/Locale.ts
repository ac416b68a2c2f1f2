import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { stringHashCode } from "../lang/objectMethods.js";
import { haveSameFields } from "./locales/fields.js";
import type { LocaleCategory } from "./LocaleCategory.js";
import { defaults } from "./locales/defaults.js";
import { findData, loadedLanguages, type LocaleData } from "./locales/lookup.js";
import {
  asciiLowerCase,
  asciiUpperCase,
  extensionOf,
  keywordOf,
  type LocaleParts,
  parseTag,
  tagOf,
} from "./locales/tags.js";

/** Language codes that Java replaces with their successors. */
const RENAMED_LANGUAGES = ["iw", "he", "ji", "yi", "in", "id"];

/** The key of the extension for private use: `x`. */
export const PRIVATE_USE_EXTENSION: char = 0x78;
/** The key of Unicode's extension: `u`. */
export const UNICODE_LOCALE_EXTENSION: char = 0x75;

/**
 * The name of a language and a region. `ROOT`, `US` and `ENGLISH` can always format. Any other language has to be
 * loaded first, as by `import "strictfp/locales/de"`.
 */
export class Locale {
  static readonly className: string = "java.util.Locale";
  static readonly interfaces: readonly string[] = ["java.lang.Cloneable", "java.io.Serializable"];

  static readonly ROOT: Locale = /* @__PURE__ */ new Locale("");
  static readonly ENGLISH: Locale = /* @__PURE__ */ new Locale("en");
  static readonly US: Locale = /* @__PURE__ */ new Locale("en", "US");
  static readonly UK: Locale = /* @__PURE__ */ new Locale("en", "GB");
  static readonly CANADA: Locale = /* @__PURE__ */ new Locale("en", "CA");
  static readonly CANADA_FRENCH: Locale = /* @__PURE__ */ new Locale("fr", "CA");
  static readonly FRENCH: Locale = /* @__PURE__ */ new Locale("fr");
  static readonly FRANCE: Locale = /* @__PURE__ */ new Locale("fr", "FR");
  static readonly GERMAN: Locale = /* @__PURE__ */ new Locale("de");
  static readonly GERMANY: Locale = /* @__PURE__ */ new Locale("de", "DE");
  static readonly ITALIAN: Locale = /* @__PURE__ */ new Locale("it");
  static readonly ITALY: Locale = /* @__PURE__ */ new Locale("it", "IT");
  static readonly JAPANESE: Locale = /* @__PURE__ */ new Locale("ja");
  static readonly JAPAN: Locale = /* @__PURE__ */ new Locale("ja", "JP");
  static readonly KOREAN: Locale = /* @__PURE__ */ new Locale("ko");
  static readonly KOREA: Locale = /* @__PURE__ */ new Locale("ko", "KR");
  static readonly CHINESE: Locale = /* @__PURE__ */ new Locale("zh");
  static readonly SIMPLIFIED_CHINESE: Locale = /* @__PURE__ */ new Locale("zh", "CN");
  static readonly TRADITIONAL_CHINESE: Locale = /* @__PURE__ */ new Locale("zh", "TW");
  static readonly CHINA: Locale = /* @__PURE__ */ (() => Locale.SIMPLIFIED_CHINESE)();
  static readonly PRC: Locale = /* @__PURE__ */ (() => Locale.SIMPLIFIED_CHINESE)();
  static readonly TAIWAN: Locale = /* @__PURE__ */ (() => Locale.TRADITIONAL_CHINESE)();

  static readonly PRIVATE_USE_EXTENSION = PRIVATE_USE_EXTENSION;
  static readonly UNICODE_LOCALE_EXTENSION = UNICODE_LOCALE_EXTENSION;

  static readonly of = of;
  static readonly forLanguageTag = forLanguageTag;
  static readonly getDefault = getDefault;
  static readonly setDefault = setDefault;
  static readonly getAvailableLocales = getAvailableLocales;

  /** For the runtime's own use. */
  declare readonly parts: LocaleParts;
  declare private found: LocaleData | undefined;

  /** The language is put in lower case and the country in upper case. Nothing else is checked. */
  constructor(language: string, country: string = "", variant: string = "") {
    const code = asciiLowerCase(requireNonNull(language));
    const renamed = RENAMED_LANGUAGES.indexOf(code);
    const region = asciiUpperCase(requireNonNull(country));
    const name = `${code}_${region}_${requireNonNull(variant)}`;
    this.parts = {
      language: renamed % 2 === 0 ? RENAMED_LANGUAGES[renamed + 1] : code,
      script: "",
      country: region,
      variant,
      // These two are older than extensions, and stand for one.
      extensions: name === "ja_JP_JP" ? "u-ca-japanese" : name === "th_TH_TH" ? "u-nu-thai" : "",
    };
    this.found = undefined;
  }

  /** For the runtime's own use. It is a method so that only bundles with this class hold the means to find it. */
  numberData(): LocaleData {
    return (this.found ??= findData(this.parts));
  }

  /** Like `de`, or empty. */
  getLanguage(): string {
    return this.parts.language;
  }

  /** Like `Latn`, or empty. */
  getScript(): string {
    return this.parts.script;
  }

  /** Like `CH` or `419`, or empty. */
  getCountry(): string {
    return this.parts.country;
  }

  /** Like `POSIX`, or empty. */
  getVariant(): string {
    return this.parts.variant;
  }

  /** Whether it has any, such as `u-nu-thai`. */
  hasExtensions(): boolean {
    return this.parts.extensions !== "";
  }

  /** The same locale without extensions. */
  stripExtensions(): Locale {
    return this.hasExtensions() ? withParts({ ...this.parts, extensions: "" }) : this;
  }

  /** The extension under a letter or digit, or null. */
  getExtension(key: char): string | null {
    const letter = String.fromCharCode(key);
    if (!/[a-z]/i.test(letter)) throw new IllegalArgumentException(`Ill-formed extension key: ${letter}`);
    return extensionOf(this.parts, letter.toLowerCase()) ?? null;
  }

  /** The value of a keyword such as `nu`, or null. */
  getUnicodeLocaleType(key: string): string | null {
    if (!/^[a-z\d]{2}$/i.test(requireNonNull(key))) {
      throw new IllegalArgumentException(`Ill-formed Unicode locale key: ${key}`);
    }
    return keywordOf(this.parts, key.toLowerCase()) ?? null;
  }

  /** Like `en-US`. `ROOT` is `und`. */
  toLanguageTag(): string {
    return tagOf(this.parts);
  }

  /** An equal locale. */
  clone(): Locale {
    return withParts(this.parts);
  }

  /** Whether all the parts are the same. */
  equals(other: unknown): boolean {
    return other instanceof Locale && haveSameFields(this.parts, other.parts);
  }

  /** The JVM's. */
  hashCode(): int {
    const { language, script, country, variant, extensions } = this.parts;
    return stringHashCode(asciiLowerCase(language + script + country) + variant) ^ stringHashCode(extensions);
  }

  /** Like `en_US`. `ROOT` is the empty string. */
  toString(): string {
    const { language, script, country, variant, extensions } = this.parts;
    if (language === "" && country === "") return "";
    const modern = [script, extensions].filter(Boolean).join("_");
    const rest = (variant && `_${variant}`) + (modern && `_#${modern}`);
    return country === "" && rest === "" ? language : `${language}_${country}${rest}`;
  }
}

function withParts(parts: LocaleParts): Locale {
  return Object.assign(new Locale(""), { parts });
}

/** Reads a static through a call, which unlike a property read can be marked as free of effects. */
function constant(name: ConstantName): Locale {
  return Locale[name];
}

type ConstantName = Exclude<Extract<keyof typeof Locale, Uppercase<string>>, `${string}_EXTENSION`>;

export const ROOT: Locale = /* @__PURE__ */ constant("ROOT");
export const ENGLISH: Locale = /* @__PURE__ */ constant("ENGLISH");
export const US: Locale = /* @__PURE__ */ constant("US");
export const UK: Locale = /* @__PURE__ */ constant("UK");
export const CANADA: Locale = /* @__PURE__ */ constant("CANADA");
export const CANADA_FRENCH: Locale = /* @__PURE__ */ constant("CANADA_FRENCH");
export const FRENCH: Locale = /* @__PURE__ */ constant("FRENCH");
export const FRANCE: Locale = /* @__PURE__ */ constant("FRANCE");
export const GERMAN: Locale = /* @__PURE__ */ constant("GERMAN");
export const GERMANY: Locale = /* @__PURE__ */ constant("GERMANY");
export const ITALIAN: Locale = /* @__PURE__ */ constant("ITALIAN");
export const ITALY: Locale = /* @__PURE__ */ constant("ITALY");
export const JAPANESE: Locale = /* @__PURE__ */ constant("JAPANESE");
export const JAPAN: Locale = /* @__PURE__ */ constant("JAPAN");
export const KOREAN: Locale = /* @__PURE__ */ constant("KOREAN");
export const KOREA: Locale = /* @__PURE__ */ constant("KOREA");
export const CHINESE: Locale = /* @__PURE__ */ constant("CHINESE");
export const SIMPLIFIED_CHINESE: Locale = /* @__PURE__ */ constant("SIMPLIFIED_CHINESE");
export const TRADITIONAL_CHINESE: Locale = /* @__PURE__ */ constant("TRADITIONAL_CHINESE");
export const CHINA: Locale = /* @__PURE__ */ constant("CHINA");
export const PRC: Locale = /* @__PURE__ */ constant("PRC");
export const TAIWAN: Locale = /* @__PURE__ */ constant("TAIWAN");

/** The same as the constructor. */
export function of(language: string, country?: string, variant?: string): Locale {
  return new Locale(language, country, variant);
}

/** Reads a BCP 47 tag such as `de-CH` or `ar-u-nu-latn`, as far as it is well-formed. */
export function forLanguageTag(tag: string): Locale {
  const { language, script, country, variant, extensions } = parseTag(requireNonNull(tag));
  const { parts } = new Locale(language, country, variant);
  return withParts({ ...parts, script, extensions: extensions || (script === "" ? parts.extensions : "") });
}

function slotOf(category: LocaleCategory, message?: string): "display" | "format" {
  return requireNonNull(category, message).ordinal() === 0 ? "display" : "format";
}

/** `US` until `setDefault` is called, whatever the host's settings, so that results are the same everywhere. */
export function getDefault(category?: LocaleCategory): Locale {
  return defaults[category === undefined ? "general" : slotOf(category)] ?? US;
}

/** Sets the default for one category, or for everything. */
export function setDefault(locale: Locale): void;
export function setDefault(category: LocaleCategory, locale: Locale): void;
export function setDefault(first: Locale | LocaleCategory, second?: Locale): void {
  const slot = second === undefined ? undefined : slotOf(first as LocaleCategory, "Category cannot be NULL");
  const locale = requireNonNull(slot === undefined ? first : second, "Can't set default locale to NULL") as Locale;
  if (slot === undefined) defaults.general = defaults.display = defaults.format = locale;
  else defaults[slot] = locale;
}

/** Those of the JDK's locales that are loaded, in the order of their names. */
export function getAvailableLocales(): Locale[] {
  const found = [...loadedLanguages.values()].flatMap(({ code, available }) =>
    (available.match(/\S+/g) as string[]).map((key) => {
      const [script, country, variant] = key.split("_");
      return withParts({ ...new Locale(code, country, variant).parts, script });
    }),
  );
  if (!loadedLanguages.has("en")) found.push(ENGLISH, US);
  return [ROOT, ...found.sort((a, b) => (`${a}` < `${b}` ? -1 : 1))];
}
