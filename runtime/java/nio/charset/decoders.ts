// Bytes as text. Each malformed sequence becomes one U+FFFD, and where one ends is as the JDK has it.
import type { char, int } from "../../../primitives/types.js";
import { isCodePoint, isHighSurrogate, isLowSurrogate, MAX_CHAR } from "../../lang/strings/codePoints.js";
import { unitsToString } from "../../lang/strings/conversions.js";
import { checkDecodedLength } from "./limits.js";

export const REPLACEMENT = 0xfffd;
export const BYTE_ORDER_MARK = 0xfeff;

const UNITS_PER_PIECE = 4096;

/** Collects code points. */
class TextOutput {
  declare private readonly units: Uint16Array;
  declare private count: int;
  declare private text: string;

  constructor(byteCount: int) {
    // One more, so that a pair always fits.
    this.units = new Uint16Array(Math.min(byteCount, UNITS_PER_PIECE) + 1);
    this.count = 0;
    this.text = "";
  }

  add(codePoint: int): void {
    if (codePoint > MAX_CHAR) this.units[this.count++] = 0xd7c0 + (codePoint >> 10);
    this.units[this.count++] = codePoint > MAX_CHAR ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
    if (this.count >= UNITS_PER_PIECE) this.finish();
  }

  finish(): string {
    checkDecodedLength(this.text.length + this.count);
    this.text += unitsToString(this.units, 0, this.count);
    this.count = 0;
    return this.text;
  }
}

/** One `char` for each byte. */
export function decodeEach(bytes: Uint8Array, charOf: (byte: int) => char): string {
  const output = new TextOutput(checkDecodedLength(bytes.length));
  for (let at = 0; at < bytes.length; at++) output.add(charOf(bytes[at]));
  return output.finish();
}

/**
 * A malformed sequence is the longest start of a well-formed one, as Unicode recommends. Unlike `TextDecoder`, Java
 * takes the three bytes of a surrogate for one such sequence, and keeps a byte-order mark.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  const output = new TextOutput(bytes.length);
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++];
    if (lead < 0xc2 || lead > 0xf4) {
      output.add(lead < 0x80 ? lead : REPLACEMENT);
      continue;
    }
    let missing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let codePoint = lead & (0x3f >> missing);
    // The second byte's range shuts out overlong forms, and what lies beyond U+10FFFF.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xf4 ? 0x8f : 0xbf;
    for (; missing > 0 && at < bytes.length && bytes[at] >= least && bytes[at] <= most; missing--) {
      codePoint = (codePoint << 6) | (bytes[at++] & 0x3f);
      least = 0x80;
      most = 0xbf;
    }
    output.add(missing > 0 || isHighSurrogate(codePoint) || isLowSurrogate(codePoint) ? REPLACEMENT : codePoint);
  }
  return output.finish();
}

function unitAt(bytes: Uint8Array, at: int, width: int, isLittleEndian: boolean): int {
  let unit = 0;
  for (let i = 0; i < width; i++) unit = (unit << 8) | bytes[isLittleEndian ? at + width - 1 - i : at + i];
  return unit;
}

/** UTF-16 or UTF-32, by `width`. Without an order, a mark gives it, or else it is big-endian. */
export function decodeWide(bytes: Uint8Array, width: 2 | 4, statedLittleEndian?: boolean): string {
  const startsWithMark = (isLittleEndian: boolean): boolean =>
    bytes.length >= width && unitAt(bytes, 0, width, isLittleEndian) === BYTE_ORDER_MARK;
  const isLittleEndian = statedLittleEndian ?? startsWithMark(true);
  // UTF-16BE and UTF-16LE alone keep a mark as a character.
  const dropsMark = (statedLittleEndian === undefined || width === 4) && startsWithMark(isLittleEndian);
  const output = new TextOutput(bytes.length);
  let at = dropsMark ? width : 0;
  for (; at + width <= bytes.length; at += width) {
    const unit = unitAt(bytes, at, width, isLittleEndian);
    if (width === 2 && isHighSurrogate(unit)) {
      if (at + 4 > bytes.length) break;
      const partner = unitAt(bytes, (at += 2), 2, isLittleEndian);
      output.add(isLowSurrogate(partner) ? ((unit - 0xd7c0) << 10) | (partner & 0x3ff) : REPLACEMENT);
    } else {
      output.add((width === 2 ? isLowSurrogate(unit) : !isCodePoint(unit)) ? REPLACEMENT : unit);
    }
  }
  if (at < bytes.length) output.add(REPLACEMENT);
  return output.finish();
}
