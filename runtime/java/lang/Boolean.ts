import type { int } from "../../primitives/types.js";
import { PlainBox, refuseComparison } from "./boxes.js";

/** `TRUE` or `FALSE`, for a value or for what `parseBoolean` reads from a string. */
export function valueOf(value: boolean | string | null): JavaBoolean {
  return toBoolean(value) ? JavaBoolean.TRUE : JavaBoolean.FALSE;
}

function toBoolean(value: boolean | string | null): boolean {
  return typeof value === "boolean" ? value : parseBoolean(value);
}

/** True for "true" in any case, and false for all else, null included. */
export function parseBoolean(text: string | null): boolean {
  return text != null && /^true$/i.test(text);
}

/** "true" or "false". */
export function toString(value: boolean): string {
  return `${value}`;
}

/** 1231 for true, and 1237 for false. */
export function hashCode(value: boolean): int {
  return value ? 1231 : 1237;
}

/** False comes before true. */
export function compare(a: boolean, b: boolean): int {
  return +a - +b;
}

/** `a && b` */
export function logicalAnd(a: boolean, b: boolean): boolean {
  return a && b;
}

/** `a || b` */
export function logicalOr(a: boolean, b: boolean): boolean {
  return a || b;
}

/** Whether exactly one is true. */
export function logicalXor(a: boolean, b: boolean): boolean {
  return a !== b;
}

/** A boxed `boolean`. Like every object it is truthy, even `FALSE`: test `booleanValue()`. */
export class JavaBoolean extends PlainBox {
  static readonly className: string = "java.lang.Boolean";

  /** The shared box of `true`. */
  static readonly TRUE: JavaBoolean = /* @__PURE__ */ new JavaBoolean(true);
  /** The shared box of `false`. It is an object, and so truthy. */
  static readonly FALSE: JavaBoolean = /* @__PURE__ */ new JavaBoolean(false);
  static override readonly valueOf = valueOf;
  static readonly parseBoolean = parseBoolean;
  static override readonly toString = toString;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly logicalAnd = logicalAnd;
  static readonly logicalOr = logicalOr;
  static readonly logicalXor = logicalXor;

  declare private readonly value: boolean;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: boolean | string | null) {
    super();
    this.value = toBoolean(value);
  }

  /** The value. Test this, since every box is truthy. */
  booleanValue(): boolean {
    return this.value;
  }

  /** False for a box of another class, whatever its value. */
  equals(other: unknown): boolean {
    return other instanceof JavaBoolean && this.value === other.value;
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return hashCode(this.value);
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: JavaBoolean | null): int {
    return other instanceof JavaBoolean ? compare(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return toString(this.value);
  }

  /** A JSON boolean. */
  toJSON(): boolean {
    return this.value;
  }

  /** `a < b` and `+a` see the value; `a + b` and templates see Java's text. */
  [Symbol.toPrimitive](hint: string): boolean | string {
    return hint === "number" ? this.value : this.toString();
  }
}

/** The shared box of `true`. */
export const TRUE: JavaBoolean = /* @__PURE__ */ valueOf(true);
/** The shared box of `false`. It is an object, and so truthy. */
export const FALSE: JavaBoolean = /* @__PURE__ */ valueOf(false);

export { JavaBoolean as Boolean };
