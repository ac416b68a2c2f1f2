import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { stringHashCode } from "../lang/objectMethods.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";

/** Language codes that Java replaces with their successors. */
const RENAMED_LANGUAGES = ["iw", "he", "ji", "yi", "in", "id"];

/** The two locales to which Java silently adds a Unicode extension. */
const EXTENDED_LOCALES = /^(ja_JP_JP|th_TH_TH)$/i;

function asciiLowerCase(code: string): string {
  return code.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/**
 * The name of a language and a region. `ROOT`, `US` and `ENGLISH` can format and change case. Any other can be named
 * and compared, and throws `UnsupportedOperationException` where it is used.
 */
export class Locale {
  static readonly className: string = "java.util.Locale";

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
  static readonly CHINA: Locale = /* @__PURE__ */ new Locale("zh", "CN");
  static readonly PRC: Locale = /* @__PURE__ */ new Locale("zh", "CN");
  static readonly TAIWAN: Locale = /* @__PURE__ */ new Locale("zh", "TW");

  static readonly of = of;
  static readonly getDefault = getDefault;

  declare private readonly language: string;
  declare private readonly country: string;
  declare private readonly variant: string;

  constructor(language: string, country: string = "", variant: string = "") {
    const code = asciiLowerCase(requireNonNull(language));
    const renamed = RENAMED_LANGUAGES.indexOf(code);
    this.language = renamed % 2 === 0 ? RENAMED_LANGUAGES[renamed + 1] : code;
    this.country = requireNonNull(country).replace(/[a-z]/g, (letter) => letter.toUpperCase());
    this.variant = requireNonNull(variant);
    if (variant === this.country && EXTENDED_LOCALES.test(this.toString())) {
      throw new UnsupportedOperationException(`Locale extensions are not supported, and ${this} implies one`);
    }
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  getVariant(): string {
    return this.variant;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Locale)) return false;
    return this.language === other.language && this.country === other.country && this.variant === other.variant;
  }

  hashCode(): int {
    return stringHashCode(this.language + asciiLowerCase(this.country) + this.variant);
  }

  /** Like `en_US`. `ROOT` is the empty string. */
  toString(): string {
    const { language, country, variant } = this;
    if (language === "" && country === "") return "";
    if (variant !== "") return `${language}_${country}_${variant}`;
    return country === "" ? language : `${language}_${country}`;
  }
}

/** Reads a static through a call, which unlike a property read can be marked as free of effects. */
function constant(name: ConstantName): Locale {
  return Locale[name];
}

type ConstantName = Exclude<keyof typeof Locale, "prototype" | "className" | "of" | "getDefault">;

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

export function of(language: string, country?: string, variant?: string): Locale {
  return new Locale(language, country, variant);
}

/** Always `US`, whatever the host's settings, so that results are the same everywhere. */
export function getDefault(): Locale {
  return US;
}
