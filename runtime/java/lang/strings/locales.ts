// What a locale changes in `String`'s methods: the case of a few letters, and the signs of formatted numbers.
import { requireNonNull } from "../../../primitives/nulls.js";
import { DIGIT_ZERO, POINT } from "../../../text/characters.js";
import { checkLocalizedLength, mapUnits } from "../../../text/digits.js";
import { lowerCase, upperCase } from "../../../text/letterCase.js";
import type { Locale } from "../../util/Locale.js";
import { defaults } from "../../util/locales/defaults.js";
import type { Signs } from "../../util/locales/lookup.js";
import { refuse } from "../../util/locales/refuse.js";

const COMMA = 0x2c;

function languageOf(locale: Locale | null | undefined): string | undefined {
  return (locale === undefined ? defaults.general : requireNonNull(locale))?.getLanguage();
}

/** What these languages do with a dot above a letter depends on the classes of the marks around it. */
function refuseMarks(text: string, marks: RegExp): string {
  return marks.test(text) ? refuse("Turkish and Lithuanian case rules are not supported beside combining marks") : text;
}

/** Without a locale, it is in the default one. */
export function upperCaseIn(text: string, locale?: Locale | null): string {
  const language = languageOf(locale);
  if (language === "lt") return upperCase(refuseMarks(text, /\u0307/));
  return upperCase(language === "tr" || language === "az" ? text.replaceAll("i", "İ") : text);
}

/** Without a locale, it is in the default one. */
export function lowerCaseIn(text: string, locale?: Locale | null): string {
  const language = languageOf(locale);
  if (language === "tr" || language === "az") {
    return lowerCase(
      refuseMarks(text, /\u0307/)
        .replaceAll("I", "ı")
        .replaceAll("İ", "i"),
    );
  }
  if (language !== "lt") return lowerCase(text);
  const dotted = refuseMarks(text, /[IJĮ][^\0-\u02ff]/).replace(/[ÌÍĨ]/g, (letter) => {
    return `i\u0307${"\u0300\u0301\u0303"["ÌÍĨ".indexOf(letter)]}`;
  });
  return lowerCase(dotted);
}

/** Puts a locale's digits and separators into a number that was formatted without one. */
export function localizeNumber(text: string, { zero, decimal, grouping }: Signs): string {
  if (zero === "0" && decimal === "." && grouping === ",") return text;
  checkLocalizedLength(text.length);
  return mapUnits(text, (unit) => {
    if (unit === POINT || unit === COMMA) return (unit === POINT ? decimal : grouping).charCodeAt(0);
    return (unit - DIGIT_ZERO) >>> 0 < 10 ? unit - DIGIT_ZERO + zero.charCodeAt(0) : unit;
  });
}
