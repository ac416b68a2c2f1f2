// A bigint as big-endian bytes or words. Hexadecimal text is the only way out of one that takes linear time.
import { allocate } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { NumberFormatException } from "../../lang/NumberFormatException.js";
import { withoutSign } from "./bits.js";
import { abs, bitLength, capped, requireBits, signum } from "./size.js";

/** Java's bytes are signed, but JavaScript's usually are not, and the bits are the same. */
export type Bytes = Int8Array | Uint8Array;

function slice(bytes: Bytes, offset: int, length: int): Bytes {
  if (offset < 0 || length < 0 || offset + length > bytes.length) {
    const range = `[${offset}, ${offset} + ${length})`;
    throw new IndexOutOfBoundsException(`Range ${range} out of bounds for length ${bytes.length}`);
  }
  return bytes.subarray(offset, offset + length);
}

/** Joining halves copies each byte a logarithmic number of times, where joining one by one would be quadratic. */
function join(bytes: Bytes, start: int, end: int, flip: int): bigint {
  if (end - start > 6) {
    const middle = (start + end) >>> 1;
    return (join(bytes, start, middle, flip) << BigInt(8 * (end - middle))) | join(bytes, middle, end, flip);
  }
  let value = 0;
  for (let i = start; i < end; i++) value = value * 256 + ((bytes[i] ^ flip) & 0xff);
  return BigInt(value);
}

/** With `flip` of -1, it reads every bit inverted. */
export function fromUnsignedBytes(bytes: Bytes, flip: int = 0): bigint {
  let start = 0;
  while (start < bytes.length && ((bytes[start] ^ flip) & 0xff) === 0) start++;
  requireBits(8 * (bytes.length - start - 1));
  return capped(join(bytes, start, bytes.length, flip));
}

export function fromTwosComplement(bytes: Bytes, offset: int = 0, length: int = bytes.length): bigint {
  if (bytes.length === 0) throw new NumberFormatException("Zero length BigInteger");
  const part = slice(bytes, offset, length);
  return length > 0 && part[0] & 0x80 ? capped(~fromUnsignedBytes(part, -1)) : fromUnsignedBytes(part);
}

export function fromSignAndMagnitude(sign: int, bytes: Bytes, offset: int, length: int): bigint {
  if (sign < -1 || sign > 1) throw new NumberFormatException("Invalid signum value");
  const magnitude = fromUnsignedBytes(slice(requireNonNull(bytes), offset, length));
  if (sign === 0 && magnitude !== 0n) throw new NumberFormatException("signum-magnitude mismatch");
  return sign < 0 ? -magnitude : magnitude;
}

/** Visits the hexadecimal digits of `x` >= 0 from the top, each with the count of digits after it. */
function forEachNibble(x: bigint, visit: (nibble: int, place: int) => void): void {
  const text = x.toString(16);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    visit(code <= 57 ? code - 48 : code - 87, text.length - 1 - i);
  }
}

/** The fewest bytes that hold `x` with its sign bit. */
export function toTwosComplement(x: bigint): Int8Array {
  const bits = withoutSign(x);
  const bytes = allocate(Int8Array, (bitLength(bits) >> 3) + 1).fill(x < 0n ? -1 : 0);
  forEachNibble(bits, (nibble, place) => {
    bytes[bytes.length - 1 - (place >> 1)] ^= nibble << (4 * (place & 1));
  });
  return bytes;
}

export function bitCount(x: bigint): int {
  let count = 0;
  forEachNibble(withoutSign(x), (nibble) => {
    count += nibble - (nibble >> 1) - (nibble >> 2) - (nibble >> 3);
  });
  return count;
}

/** The 32-bit words of the magnitude as a polynomial in 31, times the sign. */
export function hashCode(x: bigint): int {
  let hash = 0;
  forEachNibble(abs(x), (nibble, place) => {
    if ((place & 7) === 7) hash = Math.imul(hash, 31);
    hash = (hash + (nibble << (4 * (place & 7)))) | 0;
  });
  return Math.imul(hash, signum(x));
}
