import { componentOf } from "./arrayClasses.js";
import { ArrayStoreException } from "./ArrayStoreException.js";
import { classNameOf, fitsType } from "./classNames.js";

/** Throws `ArrayStoreException` unless `array` may hold `value`. */
export function checkStore(array: object, value: unknown): void {
  const component = componentOf(array);
  if (component !== undefined && !fitsType(value, component)) {
    throw new ArrayStoreException(classNameOf(value as object));
  }
}
