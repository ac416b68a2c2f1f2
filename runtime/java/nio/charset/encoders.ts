// Text as bytes. What a charset cannot hold becomes `?`, or U+FFFD in UTF-16 and UTF-32.
import type { int } from "../../../primitives/types.js";
import { encodable, MAX_CHAR } from "../../lang/strings/codePoints.js";

export function encodeNarrow(text: string, unmappable: RegExp): Int8Array {
  const narrow = text.replace(unmappable, "?");
  return new Int8Array(narrow.length).map((_, index) => narrow.charCodeAt(index));
}

export function encodeUtf8(original: string): Int8Array {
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

/** UTF-16 or UTF-32, by `width`. */
export function encodeWide(original: string, width: 2 | 4, isLittleEndian: boolean): Int8Array {
  // Without the flag `u`, under which JavaScriptCore mishandles some unpaired surrogates.
  const surrogates = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;
  const text = original.replace(surrogates, (found) => (found.length === 2 ? found : "\ufffd"));
  const view = new DataView(new ArrayBuffer(width * text.length));
  let size = 0;
  for (let i = 0; i < text.length; i++, size += width) {
    const codePoint = text.codePointAt(i) as int;
    if (width === 2) view.setUint16(size, text.charCodeAt(i), isLittleEndian);
    else view.setInt32(size, codePoint, isLittleEndian);
    if (width === 4 && codePoint > MAX_CHAR) i++;
  }
  return new Int8Array(view.buffer.slice(0, size));
}
