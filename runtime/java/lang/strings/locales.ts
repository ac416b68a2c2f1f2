import { requireNonNull } from "../../../primitives/nulls.js";
import type { Locale } from "../../util/Locale.js";
import { UnsupportedOperationException } from "../UnsupportedOperationException.js";

/** Passes the locales whose digits, separators and letter case are the root locale's, and refuses the rest. */
export function checkLocale(locale: Locale | null): void {
  const known = requireNonNull(locale);
  if (typeof known.getLanguage !== "function") throw new TypeError("Expected a format string or a Locale");
  const language = known.getLanguage();
  const country = known.getCountry();
  const isSupported = language === "en" ? country === "" || country === "US" : language === "" && country === "";
  if (!isSupported || known.getVariant() !== "") {
    throw new UnsupportedOperationException(`Locale ${locale} is not supported: use Locale.ROOT, US or ENGLISH`);
  }
}
