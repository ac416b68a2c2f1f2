// What `Locale.setDefault` has set. It stands apart so that `String.format` can read it without the class.
import type { Locale } from "../Locale.js";

/** Undefined stands for `Locale.US`. */
export const defaults: Record<"general" | "display" | "format", Locale | undefined> = {
  general: undefined,
  display: undefined,
  format: undefined,
};
