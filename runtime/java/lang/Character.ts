import type { char, int } from "../../primitives/types.js";
import { digit, forDigit, getNumericValue, isDigit, MAX_RADIX, MIN_RADIX } from "../../text/characters.js";
import { PlainBox, refuseComparison } from "./boxes.js";
import { codePointToString, isCodePoint, isHighSurrogate, isLowSurrogate } from "./strings/codePoints.js";
import {
  charCount,
  codePointAt,
  codePointBefore,
  highSurrogate,
  isBmpCodePoint,
  isISOControl,
  isSupplementaryCodePoint,
  isSurrogate,
  isSurrogatePair,
  lowSurrogate,
  toChars,
  toCodePoint,
} from "./strings/surrogates.js";

export const MIN_VALUE: char = 0;
export const MAX_VALUE: char = 0xffff;
export const MIN_HIGH_SURROGATE: char = 0xd800;
export const MAX_HIGH_SURROGATE: char = 0xdbff;
export const MIN_LOW_SURROGATE: char = 0xdc00;
export const MAX_LOW_SURROGATE: char = 0xdfff;
export const MIN_SURROGATE: char = 0xd800;
export const MAX_SURROGATE: char = 0xdfff;
export const MIN_CODE_POINT: int = 0;
export const MIN_SUPPLEMENTARY_CODE_POINT: int = 0x10000;
export const MAX_CODE_POINT: int = 0x10ffff;
export const SIZE: int = 16;
export const BYTES: int = 2;

const cache: (Character | undefined)[] = /* @__PURE__ */ new Array(128);

function toChar(value: char): char {
  // Masking alone would turn "a" into 0 and "7" into 7.
  if (typeof value !== "number") throw new TypeError('A char is a number: pass "a".charCodeAt(0), not "a"');
  return value & 0xffff;
}

/** The boxes from 0 to 127 are shared. */
export function valueOf(value: char): Character {
  const code = toChar(value);
  return code <= 127 ? (cache[code] ??= new Character(code)) : new Character(code);
}

/** One or two code units. Throws `IllegalArgumentException` for what is no code point. */
export function toString(codePoint: int): string {
  return codePointToString(codePoint);
}

export function toStringChar(value: char): string {
  return String.fromCharCode(value);
}

export function hashCode(value: char): int {
  return value;
}

/** The difference, not just its sign. */
export function compare(a: char, b: char): int {
  return a - b;
}

export function reverseBytes(value: char): char {
  return ((value & 0xff) << 8) | (value >> 8);
}

export {
  MIN_RADIX,
  MAX_RADIX,
  digit,
  digit as digitChar,
  forDigit,
  getNumericValue,
  getNumericValue as getNumericValueChar,
  isDigit,
  isDigit as isDigitChar,
  isCodePoint as isValidCodePoint,
  isHighSurrogate,
  isLowSurrogate,
  isISOControl as isISOControlChar,
  charCount,
  codePointAt,
  codePointBefore,
  highSurrogate,
  isBmpCodePoint,
  isISOControl,
  isSupplementaryCodePoint,
  isSurrogate,
  isSurrogatePair,
  lowSurrogate,
  toChars,
  toCodePoint,
};

/** A boxed `char`, with the statics for digits and surrogates. Letter classes and case are in `strictfp/support`. */
export class Character extends PlainBox {
  static readonly className: string = "java.lang.Character";

  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly MIN_HIGH_SURROGATE = MIN_HIGH_SURROGATE;
  static readonly MAX_HIGH_SURROGATE = MAX_HIGH_SURROGATE;
  static readonly MIN_LOW_SURROGATE = MIN_LOW_SURROGATE;
  static readonly MAX_LOW_SURROGATE = MAX_LOW_SURROGATE;
  static readonly MIN_SURROGATE = MIN_SURROGATE;
  static readonly MAX_SURROGATE = MAX_SURROGATE;
  static readonly MIN_CODE_POINT = MIN_CODE_POINT;
  static readonly MIN_SUPPLEMENTARY_CODE_POINT = MIN_SUPPLEMENTARY_CODE_POINT;
  static readonly MAX_CODE_POINT = MAX_CODE_POINT;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static readonly MIN_RADIX = MIN_RADIX;
  static readonly MAX_RADIX = MAX_RADIX;
  static readonly digit = digit;
  static readonly digitChar = digit;
  static readonly forDigit = forDigit;
  static readonly getNumericValue = getNumericValue;
  static readonly getNumericValueChar = getNumericValue;
  static readonly isDigit = isDigit;
  static readonly isDigitChar = isDigit;
  static override readonly valueOf = valueOf;
  static override readonly toString = toString;
  static readonly toStringChar = toStringChar;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly reverseBytes = reverseBytes;
  static readonly isValidCodePoint = isCodePoint;
  static readonly isISOControlChar = isISOControl;
  static readonly charCount = charCount;
  static readonly codePointAt = codePointAt;
  static readonly codePointBefore = codePointBefore;
  static readonly highSurrogate = highSurrogate;
  static readonly isBmpCodePoint = isBmpCodePoint;
  static readonly isISOControl = isISOControl;
  static readonly isSupplementaryCodePoint = isSupplementaryCodePoint;
  static readonly isSurrogate = isSurrogate;
  static readonly isSurrogatePair = isSurrogatePair;
  static readonly lowSurrogate = lowSurrogate;
  static readonly toChars = toChars;
  static readonly toCodePoint = toCodePoint;
  static readonly isHighSurrogate = isHighSurrogate;
  static readonly isLowSurrogate = isLowSurrogate;

  declare private readonly value: char;

  constructor(value: char) {
    super();
    this.value = toChar(value);
  }

  charValue(): char {
    return this.value;
  }

  /** False for a box of another class, whatever its value. */
  equals(other: unknown): boolean {
    return other instanceof Character && this.value === other.value;
  }

  hashCode(): int {
    return this.value;
  }

  compareTo(other: Character | null): int {
    return other instanceof Character ? compare(this.value, other.value) : refuseComparison(this, other);
  }

  override toString(): string {
    return toStringChar(this.value);
  }

  toJSON(): string {
    return this.toString();
  }

  /** `a < b` and `+a` see the value; `a + b` and templates see Java's text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.value : this.toString();
  }
}
