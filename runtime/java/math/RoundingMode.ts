import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { Enum } from "../lang/Enum.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";

/** Java's enum of the ways to round. Each constant is one object, so `===` and `switch` work. */
export class RoundingMode extends Enum {
  static override readonly className: string = "java.math.RoundingMode";

  /** Away from zero. */
  static readonly UP: RoundingMode = /* @__PURE__ */ new RoundingMode("UP", 0);
  /** Toward zero. */
  static readonly DOWN: RoundingMode = /* @__PURE__ */ new RoundingMode("DOWN", 1);
  /** Toward positive infinity. */
  static readonly CEILING: RoundingMode = /* @__PURE__ */ new RoundingMode("CEILING", 2);
  /** Toward negative infinity. */
  static readonly FLOOR: RoundingMode = /* @__PURE__ */ new RoundingMode("FLOOR", 3);
  /** To the nearest, with ties away from zero. Unlike `Math.round`, it takes -2.5 to -3. */
  static readonly HALF_UP: RoundingMode = /* @__PURE__ */ new RoundingMode("HALF_UP", 4);
  /** To the nearest, with ties toward zero. */
  static readonly HALF_DOWN: RoundingMode = /* @__PURE__ */ new RoundingMode("HALF_DOWN", 5);
  /** To the nearest, with ties to the even neighbour. */
  static readonly HALF_EVEN: RoundingMode = /* @__PURE__ */ new RoundingMode("HALF_EVEN", 6);
  /** Throws `ArithmeticException` unless the result is exact. */
  static readonly UNNECESSARY: RoundingMode = /* @__PURE__ */ new RoundingMode("UNNECESSARY", 7);

  static readonly values = values;
  static override readonly valueOf = valueOf;

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** The ordinal. On the JVM it is an identity hash, which can change from run to run. */
  hashCode(): int {
    return this.ordinal();
  }

  /** The name, which `valueOf` reads back. */
  toJSON(): string {
    return this.name();
  }
}

/** `RoundingMode.UP` */
export const UP: RoundingMode = /* @__PURE__ */ (() => RoundingMode.UP)();
/** `RoundingMode.DOWN` */
export const DOWN: RoundingMode = /* @__PURE__ */ (() => RoundingMode.DOWN)();
/** `RoundingMode.CEILING` */
export const CEILING: RoundingMode = /* @__PURE__ */ (() => RoundingMode.CEILING)();
/** `RoundingMode.FLOOR` */
export const FLOOR: RoundingMode = /* @__PURE__ */ (() => RoundingMode.FLOOR)();
/** `RoundingMode.HALF_UP` */
export const HALF_UP: RoundingMode = /* @__PURE__ */ (() => RoundingMode.HALF_UP)();
/** `RoundingMode.HALF_DOWN` */
export const HALF_DOWN: RoundingMode = /* @__PURE__ */ (() => RoundingMode.HALF_DOWN)();
/** `RoundingMode.HALF_EVEN` */
export const HALF_EVEN: RoundingMode = /* @__PURE__ */ (() => RoundingMode.HALF_EVEN)();
/** `RoundingMode.UNNECESSARY` */
export const UNNECESSARY: RoundingMode = /* @__PURE__ */ (() => RoundingMode.UNNECESSARY)();

/** A new array of the constants, in order. */
export function values(): RoundingMode[] {
  return [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY];
}

/** The constant with this name, or the one for a `BigDecimal.ROUND_` value. */
export function valueOf(key: string | int): RoundingMode {
  requireNonNull(key, "Name is null");
  const found = values().find((mode) => mode.name() === key || mode.ordinal() === key);
  if (found !== undefined) return found;
  throw new IllegalArgumentException(
    typeof key === "number" ? "argument out of range" : `No enum constant java.math.RoundingMode.${key}`,
  );
}
