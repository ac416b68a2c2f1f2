import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { Enum } from "../lang/Enum.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";

/** `Locale.Category`: what a default locale is the default for. */
export class LocaleCategory extends Enum {
  static override readonly className: string = "java.util.Locale$Category";

  /** For `Currency.getSymbol()`. */
  static readonly DISPLAY: LocaleCategory = /* @__PURE__ */ new LocaleCategory("DISPLAY", 0);
  /** For every format that is given no locale. */
  static readonly FORMAT: LocaleCategory = /* @__PURE__ */ new LocaleCategory("FORMAT", 1);

  static readonly values = values;
  static override readonly valueOf = valueOf;

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}

export const DISPLAY: LocaleCategory = /* @__PURE__ */ (() => LocaleCategory.DISPLAY)();
export const FORMAT: LocaleCategory = /* @__PURE__ */ (() => LocaleCategory.FORMAT)();

/** A new array of the constants, in order. */
export function values(): LocaleCategory[] {
  return [DISPLAY, FORMAT];
}

/** The constant with this name. */
export function valueOf(name: string): LocaleCategory {
  requireNonNull(name, "Name is null");
  const found = values().find((category) => category.name() === name);
  if (found === undefined) throw new IllegalArgumentException(`No enum constant java.util.Locale.Category.${name}`);
  return found;
}
