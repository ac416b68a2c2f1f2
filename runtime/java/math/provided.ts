// `BigDecimal`, for a class that makes one only on request and must not put it into every bundle. The class hands
// itself over as it is defined, which a bundle does if the program uses it anywhere.
import type { BigDecimal } from "./BigDecimal.js";

export const provided: { bigDecimal: typeof BigDecimal | undefined } = { bigDecimal: undefined };

/** Returns `value`. Marked as pure in a static's initializer, the call stays or goes with the class. */
export function provideBigDecimal<T>(type: typeof BigDecimal, value: T): T {
  provided.bigDecimal = type;
  return value;
}
