// `System.arraycopy` between arrays of references, which checks each element against the target's class.
import type { int } from "../../../primitives/types.js";
import { componentOf } from "../../lang/arrayClasses.js";
import { ArrayStoreException } from "../../lang/ArrayStoreException.js";
import { fitsType, type JavaType, typeName } from "../../lang/classNames.js";

/** Whether every `type` is an `above` too, as far as the two can tell by themselves. */
function isSubtype(type: JavaType, above: JavaType): boolean {
  const { isAssignableFrom, constructor } = above as {
    isAssignableFrom?(other: unknown): boolean;
    constructor: unknown;
  };
  if (isAssignableFrom) return isAssignableFrom.call(above, (constructor as { of(type: JavaType): unknown }).of(type));
  return above === Object || type.prototype instanceof (above as () => unknown);
}

function refuseElement(type: JavaType, wanted: JavaType): never {
  const [from, to] = [typeName(type), typeName(wanted)];
  const problem = isSubtype(wanted, type)
    ? `element type mismatch: can not cast one of the elements of ${from}[] to the type of the destination array, ${to}`
    : `type mismatch: can not copy ${from}[] into ${to}[]`;
  throw new ArrayStoreException(`arraycopy: ${problem}`);
}

/** The bounds are checked already. The elements before one that does not fit are copied. */
export function copyObjects(source: readonly unknown[], from: int, target: unknown[], to: int, length: int): void {
  const wanted = componentOf(target);
  if (wanted !== undefined && wanted !== componentOf(source) && source !== target) {
    for (let index = 0; index < length; index++) {
      if (!fitsType(source[from + index], wanted)) refuseElement(componentOf(source) ?? Object, wanted);
      target[to + index] = source[from + index];
    }
  } else if (from >= to) for (let index = 0; index < length; index++) target[to + index] = source[from + index];
  else for (let index = length - 1; index >= 0; index--) target[to + index] = source[from + index];
}
