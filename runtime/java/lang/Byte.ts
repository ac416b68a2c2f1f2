import { Int64 } from "../../primitives/Int64.js";
import type { byte, double, float, int } from "../../primitives/types.js";
import { decodeNarrow, parseNarrow } from "../../text/parseInteger.js";
import { NumberBox, refuseComparison } from "./boxes.js";

/** -2^7 */
export const MIN_VALUE: byte = -128;
/** 2^7 - 1 */
export const MAX_VALUE: byte = 127;
/** The width in bits. */
export const SIZE: int = 8;
/** The width in bytes. */
export const BYTES: int = 1;

const cache: (Byte | undefined)[] = /* @__PURE__ */ new Array(256);

function toByte(value: byte | string | null, radix: int): byte {
  return typeof value === "number" ? (value << 24) >> 24 : parseByte(value, radix);
}

/** Boxes a value, or what the parser reads from a string. All these boxes are shared. */
export function valueOf(value: byte | string | null): Byte;
export function valueOf(text: string | null, radix: int): Byte;
export function valueOf(value: byte | string | null, radix: int = 10): Byte {
  const n = toByte(value, radix);
  return (cache[n + 128] ??= new Byte(n));
}

/** Like `valueOf`, with a radix prefix after the sign: "0x", "0X" or "#" for 16, and "0" for 8. */
export function decode(text: string | null): Byte {
  return valueOf(decodeNarrow(text, MAX_VALUE));
}

/** Reads an optional sign and digits of any script. Anything else, or an overflow, is a `NumberFormatException`. */
export function parseByte(text: string | null, radix: int = 10): byte {
  return parseNarrow(text, radix, MAX_VALUE);
}

/** Decimal digits, after a minus sign if it is negative. */
export function toString(value: byte): string {
  return `${value}`;
}

/** The value itself. */
export function hashCode(value: byte): int {
  return value;
}

/** The difference, not just its sign. */
export function compare(a: byte, b: byte): int {
  return a - b;
}

/** The difference, not just its sign. */
export function compareUnsigned(a: byte, b: byte): int {
  return toUnsignedInt(a) - toUnsignedInt(b);
}

/** The 8 bits, read without a sign. */
export function toUnsignedInt(value: byte): int {
  return value & 0xff;
}

/** The 8 bits, read without a sign. */
export function toUnsignedLong(value: byte): Int64 {
  return new Int64(toUnsignedInt(value), 0);
}

/** A boxed `byte`. As in Java, `===` compares identity: use `equals`. */
export class Byte extends NumberBox {
  static override readonly className: string = "java.lang.Byte";

  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseByte = parseByte;
  static override readonly toString = toString;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly compareUnsigned = compareUnsigned;
  static readonly toUnsignedInt = toUnsignedInt;
  static readonly toUnsignedLong = toUnsignedLong;

  declare private readonly value: byte;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: byte | string | null) {
    super();
    this.value = toByte(value, 10);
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
    return this.value === (other instanceof Byte ? other.value : other);
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return this.value;
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Byte | null): int {
    return other instanceof Byte ? compare(this.value, other.value) : refuseComparison(this, other);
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
