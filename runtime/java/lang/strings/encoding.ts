// Text as bytes. What a charset cannot hold becomes `?`.
import type { int } from "../../../primitives/types.js";
import { UnsupportedOperationException } from "../UnsupportedOperationException.js";
import { encodable, MAX_CHAR } from "./codePoints.js";

export function encode(text: string, charsetName: string): Int8Array {
  if (/^utf-?8$/i.test(charsetName)) return encodeUtf8(text);
  if (/^us-ascii$/i.test(charsetName)) return encodeNarrow(text, /[\x80-\u{10ffff}]/gu);
  if (/^iso-8859-1$/i.test(charsetName)) return encodeNarrow(text, /[\u0100-\u{10ffff}]/gu);
  throw new UnsupportedOperationException(`Charset ${charsetName} is not supported: use UTF-8, US-ASCII or ISO-8859-1`);
}

function encodeNarrow(text: string, unmappable: RegExp): Int8Array {
  const narrow = text.replace(unmappable, "?");
  return new Int8Array(narrow.length).map((_, index) => narrow.charCodeAt(index));
}

function encodeUtf8(original: string): Int8Array {
  const text = encodable(original);
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    // Each half of a surrogate pair accounts for two of its four bytes.
    if (unit >= 0x80) size += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2;
  }
  const bytes = new Int8Array(size);
  for (let i = 0, at = 0; at < size; i++) {
    const codePoint = text.codePointAt(i) as int;
    if (codePoint > MAX_CHAR) i++;
    let following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint <= MAX_CHAR ? 2 : 3;
    bytes[at++] = following === 0 ? codePoint : (-0x80 >> following) | (codePoint >> (6 * following));
    while (following-- > 0) bytes[at++] = 0x80 | ((codePoint >> (6 * following)) & 0x3f);
  }
  return bytes;
}
