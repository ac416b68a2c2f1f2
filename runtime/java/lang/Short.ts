import { Int64 } from "../../primitives/Int64.js";
import type { double, float, int, short } from "../../primitives/types.js";
import { decodeNarrow, parseNarrow } from "../../text/parseInteger.js";
import { NumberBox, refuseComparison } from "./boxes.js";

/** -2^15 */
export const MIN_VALUE: short = -32768;
/** 2^15 - 1 */
export const MAX_VALUE: short = 32767;
/** The width in bits. */
export const SIZE: int = 16;
/** The width in bytes. */
export const BYTES: int = 2;

const cache: (Short | undefined)[] = /* @__PURE__ */ new Array(256);

function toShort(value: short | string | null, radix: int): short {
  return typeof value === "number" ? (value << 16) >> 16 : parseShort(value, radix);
}

/** Boxes a value, or what the parser reads from a string. The boxes from -128 to 127 are shared. */
export function valueOf(value: short | string | null): Short;
export function valueOf(text: string | null, radix: int): Short;
export function valueOf(value: short | string | null, radix: int = 10): Short {
  const n = toShort(value, radix);
  return n >= -128 && n <= 127 ? (cache[n + 128] ??= new Short(n)) : new Short(n);
}

/** Like `valueOf`, with a radix prefix after the sign: "0x", "0X" or "#" for 16, and "0" for 8. */
export function decode(text: string | null): Short {
  return valueOf(decodeNarrow(text, MAX_VALUE));
}

/** Reads an optional sign and digits of any script. Anything else, or an overflow, is a `NumberFormatException`. */
export function parseShort(text: string | null, radix: int = 10): short {
  return parseNarrow(text, radix, MAX_VALUE);
}

/** Decimal digits, after a minus sign if it is negative. */
export function toString(value: short): string {
  return `${value}`;
}

/** The value itself. */
export function hashCode(value: short): int {
  return value;
}

/** The difference, not just its sign. */
export function compare(a: short, b: short): int {
  return a - b;
}

/** The difference, not just its sign. */
export function compareUnsigned(a: short, b: short): int {
  return toUnsignedInt(a) - toUnsignedInt(b);
}

/** The 16 bits, read without a sign. */
export function toUnsignedInt(value: short): int {
  return value & 0xffff;
}

/** The 16 bits, read without a sign. */
export function toUnsignedLong(value: short): Int64 {
  return new Int64(toUnsignedInt(value), 0);
}

/** The bytes in the opposite order. */
export function reverseBytes(value: short): short {
  return ((value << 24) >> 16) | ((value >> 8) & 0xff);
}

/** A boxed `short`. As in Java, `===` compares identity: use `equals`. */
export class Short extends NumberBox {
  static override readonly className: string = "java.lang.Short";

  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseShort = parseShort;
  static override readonly toString = toString;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly compareUnsigned = compareUnsigned;
  static readonly toUnsignedInt = toUnsignedInt;
  static readonly toUnsignedLong = toUnsignedLong;
  static readonly reverseBytes = reverseBytes;

  declare private readonly value: short;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: short | string | null) {
    super();
    this.value = toShort(value, 10);
  }

  /** The value, as by a cast to `int`. */
  intValue(): int {
    return this.value;
  }

  /** The value, as by a cast to `long`. */
  longValue(): Int64 {
    return Int64.fromInt(this.value);
  }

  /** The nearest `float`. */
  floatValue(): float {
    return this.value;
  }

  /** The nearest `double`. */
  doubleValue(): double {
    return this.value;
  }

  /** False for a box of another class, whatever its value. A bare value counts as boxed in this class. */
  equals(other: unknown): boolean {
    return this.value === (other instanceof Short ? other.value : other);
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return this.value;
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Short | null): int {
    return other instanceof Short ? compare(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return toString(this.value);
  }

  /** A JSON number. */
  toJSON(): number {
    return this.value;
  }

  /** Operators see the value, as they do in Java. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? this.toString() : this.value;
  }
}
