// Integers from digits.
import type { int } from "../../../primitives/types.js";
import { digit, isRadix } from "../../../text/characters.js";
import { NumberFormatException } from "../../lang/NumberFormatException.js";
import { uncheckedPow } from "./arithmetic.js";
import { capped, log2, requireBits } from "./size.js";

/** Up to this many digits go to the engine at once. Some engines take quadratic time, or refuse a length that fits. */
const NATIVE_DIGITS = 2000;
/** A double holds this many digits of any radix. */
const DOUBLE_DIGITS = 10;

/** The value of one or more ASCII digits. */
export function fromDigits(digits: string, radix: int): bigint {
  const prefix = radix === 10 ? "" : radix === 16 ? "0x" : radix === 8 ? "0o" : radix === 2 ? "0b" : null;
  if (prefix !== null && digits.length <= NATIVE_DIGITS) return BigInt(prefix + digits);
  const first = digits.search(/[^0]/);
  if (first < 0) return 0n;
  const base = BigInt(radix);
  requireBits((digits.length - first - 1) * log2(base));

  // Halves are joined with one large product, so parsing costs what the engine's multiplication does.
  const leaf = prefix === null ? DOUBLE_DIGITS : NATIVE_DIGITS;
  const powers = [uncheckedPow(base, leaf)];
  const read = (start: int, end: int): bigint => {
    if (end - start <= leaf) {
      const part = digits.slice(start, end);
      return BigInt(prefix === null ? parseInt(part, radix) : prefix + part);
    }
    const level = 31 - Math.clz32((end - start - 1) / leaf);
    for (let i = powers.length - 1; i < level; i++) powers.push(powers[i] * powers[i]);
    const middle = end - (leaf << level);
    return read(start, middle) * powers[level] + read(middle, end);
  };
  return capped(read(first, digits.length));
}

/** Rewrites the digits of other scripts in ASCII. Every character must be a digit. */
export function toAsciiDigits(digits: string): string {
  return digits.replace(/[\x80-\uffff]/g, (character) => digit(character.charCodeAt(0), 36).toString(36));
}

/** The JDK reads as many digits at a time as surely fit an `int`, and its message quotes only that group. */
function badDigit(text: string, start: int, index: int, radix: int): never {
  let groupLength = 0;
  for (let power = radix; power <= 0x7fffffff; power *= radix) groupLength++;
  while (digit(text.charCodeAt(start), radix) === 0) start++;
  const end = index + 1 + ((text.length - 1 - index) % groupLength);
  const group = text.slice(Math.max(start, end - groupLength), end);
  throw new NumberFormatException(`For input string: "${group}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

export function parseInteger(text: string, radix: int): bigint {
  if (!isRadix(radix)) throw new NumberFormatException("Radix out of range");
  const negative = text.startsWith("-");
  const start = negative || text.startsWith("+") ? 1 : 0;
  if (start === text.length) throw new NumberFormatException("Zero length BigInteger");
  let digits = text.slice(start);
  if (radix !== 10 || /[^0-9]/.test(digits)) {
    if (/[+-]/.test(digits)) throw new NumberFormatException("Illegal embedded sign character");
    for (let i = start; i < text.length; i++) if (digit(text.charCodeAt(i), radix) < 0) badDigit(text, start, i, radix);
    digits = toAsciiDigits(digits);
  }
  const magnitude = fromDigits(digits, radix);
  return negative ? -magnitude : magnitude;
}
