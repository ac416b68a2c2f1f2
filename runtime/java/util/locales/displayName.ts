import type { Locale } from "../Locale.js";
import { defaults } from "./defaults.js";
import { refuse } from "./refuse.js";

function englishName(locale: Locale): string | undefined {
  const index = ["und", "en", "en-US"].indexOf(locale.toLanguageTag());
  return ["", "English", "English (United States)"][locale.toString().length > 0 && index === 0 ? -1 : index];
}

/** `Locale.getDisplayName()`, for the locales that are always loaded. The formats print it in their `toString`. */
export function displayNameOf(locale: Locale): string {
  const isInEnglish = (defaults.display?.getLanguage() ?? "en") === "en";
  return (isInEnglish ? englishName(locale) : undefined) ?? refuse(`The display name of ${locale} is not supported`);
}
