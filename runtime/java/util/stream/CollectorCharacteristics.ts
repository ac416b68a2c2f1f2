import { requireNonNull } from "../../../primitives/nulls.js";
import { Enum } from "../../lang/Enum.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";

/** Java's `Collector.Characteristics`. Only `IDENTITY_FINISH` matters to a sequential stream. */
export class CollectorCharacteristics extends Enum {
  static override readonly className: string = "java.util.stream.Collector$Characteristics";
  /** Several threads may add to one container. */
  static readonly CONCURRENT: CollectorCharacteristics = /* @__PURE__ */ new CollectorCharacteristics("CONCURRENT", 0);
  /** The result does not depend on the order of the elements. */
  static readonly UNORDERED: CollectorCharacteristics = /* @__PURE__ */ new CollectorCharacteristics("UNORDERED", 1);
  /** The container is the result, so the finisher is not called. */
  static readonly IDENTITY_FINISH: CollectorCharacteristics = /* @__PURE__ */ new CollectorCharacteristics(
    "IDENTITY_FINISH",
    2,
  );
  static readonly values = values;
  static override readonly valueOf = valueOf;
}

export const CONCURRENT: CollectorCharacteristics = /* @__PURE__ */ (() => CollectorCharacteristics.CONCURRENT)();
export const UNORDERED: CollectorCharacteristics = /* @__PURE__ */ (() => CollectorCharacteristics.UNORDERED)();
export const IDENTITY_FINISH: CollectorCharacteristics = /* @__PURE__ */ (() =>
  CollectorCharacteristics.IDENTITY_FINISH)();

/** The constants, in a new array. */
export function values(): CollectorCharacteristics[] {
  return [CONCURRENT, UNORDERED, IDENTITY_FINISH];
}

/** The constant with this name. */
export function valueOf(name: string | null): CollectorCharacteristics {
  requireNonNull(name, "Name is null");
  const found = values().find((each) => each.name() === name);
  if (found !== undefined) return found;
  throw new IllegalArgumentException(`No enum constant java.util.stream.Collector.Characteristics.${name}`);
}
