import { requireNonNull } from "../../primitives/nulls.js";
import { classNameOf } from "../lang/classNames.js";
import { refuseCast } from "../lang/refuseCast.js";
import type { Locale } from "./Locale.js";
import { defaults } from "./locales/defaults.js";
import { MissingResourceException } from "./MissingResourceException.js";

/**
 * Values by key. There is no class path to find a bundle on, so a library that asks for its translations falls back
 * on its own texts, as on a JVM without them. A subclass defines `handleGetObject`.
 */
export abstract class ResourceBundle {
  static readonly className: string = "java.util.ResourceBundle";

  static readonly getBundle = getBundle;

  /** The value, or null. */
  protected abstract handleGetObject(key: string): unknown;

  /** The value, or `MissingResourceException`. */
  getObject(key: string): unknown {
    const value = this.handleGetObject(key);
    if (value != null) return value;
    const name = classNameOf(this);
    throw new MissingResourceException(`Can't find resource for bundle ${name}, key ${key}`, name, key);
  }

  /** Like `getObject`, for a value that must be a string. */
  getString(key: string): string {
    const value = this.getObject(key);
    return typeof value === "string" ? value : refuseCast(value as object, "java.lang.String");
  }

  /** Null, since only a bundle that `getBundle` has found has a locale. */
  getLocale(): Locale | null {
    return null;
  }
}

/** It always throws `MissingResourceException`. */
export function getBundle(name: string, locale?: Locale): ResourceBundle {
  requireNonNull(name);
  const suffix = locale === undefined ? `${defaults.general ?? "en_US"}` : `${requireNonNull(locale)}`;
  const message = `Can't find bundle for base name ${name}, locale ${suffix}`;
  throw new MissingResourceException(message, `${name}_${suffix}`, "");
}
