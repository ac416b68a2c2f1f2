// The text of data streams: UTF-8 applied to each `char` by itself, with two bytes for U+0000, after a 16-bit length.
import type { char, int } from "../../../primitives/types.js";
import { unitsToString } from "../../lang/strings/conversions.js";
import { UTFDataFormatException } from "../UTFDataFormatException.js";

const MAX_SIZE = 0xffff;

function sizeOf(unit: char): int {
  return unit >= 0x800 ? 3 : unit >= 0x80 || unit === 0 ? 2 : 1;
}

/** With the length before it. */
export function encodeModified(text: string): Int8Array {
  let size = 0;
  for (let i = 0; i < text.length; i++) size += sizeOf(text.charCodeAt(i));
  if (size > MAX_SIZE) {
    throw new UTFDataFormatException(
      `encoded string (${text.slice(0, 8)}...${text.slice(-8)}) too long: ${size} bytes`,
    );
  }
  const bytes = new Int8Array(2 + size);
  bytes[0] = size >> 8;
  bytes[1] = size;
  for (let i = 0, at = 2; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    let following = sizeOf(unit) - 1;
    bytes[at++] = following === 0 ? unit : (-0x80 >> following) | (unit >> (6 * following));
    while (following-- > 0) bytes[at++] = 0x80 | ((unit >> (6 * following)) & 0x3f);
  }
  return bytes;
}

/** Overlong forms pass. */
export function decodeModified(bytes: Int8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] & 0xff;
    const following = lead < 0x80 ? 0 : lead >> 5 === 6 ? 1 : lead >> 4 === 14 ? 2 : malformedAt(at);
    const end = at + 1 + following;
    if (end > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
    let unit = following === 0 ? lead : lead & (0x3f >> following);
    const start = at;
    for (at++; at < end; at++) {
      if ((bytes[at] & 0xc0) !== 0x80) malformedAt(start + 2);
      unit = (unit << 6) | (bytes[at] & 0x3f);
    }
    units[count++] = unit;
  }
  return unitsToString(units, 0, count);
}

function malformedAt(at: int): never {
  throw new UTFDataFormatException(`malformed input around byte ${at}`);
}
