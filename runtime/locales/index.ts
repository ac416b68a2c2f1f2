// `strictfp/locales`: the recorded languages, and what loads them. Importing this loads nothing. The build makes the
// modules `strictfp/locales/de` and so on from it, and the manifest's templates call it.
import { loadedLanguages } from "../java/util/locales/lookup.js";
import type { Language } from "../java/util/locales/rows.js";
import { ALL_LANGUAGES } from "./languages.js";

export * from "./languages.js";
export type { Language };

/** Loads a language, and returns `value`. */
export function withLanguage<T = void>(language: Language, value?: T): T {
  if (!loadedLanguages.has(language.code)) loadedLanguages.set(language.code, language);
  return value as T;
}

/** Loads every language, and returns `value`. */
export function withAllLanguages<T = void>(value?: T): T {
  if (loadedLanguages.size < ALL_LANGUAGES.length) ALL_LANGUAGES.forEach((language) => withLanguage(language));
  return value as T;
}
