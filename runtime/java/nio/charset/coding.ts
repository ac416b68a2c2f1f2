// Between text and bytes, for `String` and the classes of `java.io`.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { UnsupportedEncodingException } from "../../io/UnsupportedEncodingException.js";
import { checkCount } from "../../lang/strings/bounds.js";
import type { Bytes } from "../buffers/ranges.js";
import { type Charset, forName, isLegalName, UTF_8 } from "./Charset.js";
import { decodeEach } from "./decoders.js";

/** What a charset parameter takes. Left out, it is UTF-8. */
export type CharsetLike = Charset | string | null | undefined;

/** A name that no charset could have throws `UnsupportedEncodingException`, as it does everywhere but in `forName`. */
export function toCharset(given: CharsetLike = UTF_8): Charset {
  if (typeof given !== "string") return requireNonNull(given);
  if (!isLegalName(given)) throw new UnsupportedEncodingException(given);
  return forName(given);
}

export function encode(text: string, charset?: CharsetLike): Int8Array {
  return toCharset(charset).codec.encode(text);
}

function unsignedRange(given: Bytes | null, offset: int, count: int): Uint8Array {
  const bytes = requireNonNull(given);
  checkCount(offset, count, bytes.length);
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, count);
}

export function decode(bytes: Bytes | null, offset: int, count: int, charset?: CharsetLike): string {
  return toCharset(charset).codec.decode(unsignedRange(bytes, offset, count));
}

/** Each byte is the low half of a `char`, and `highByte` the other half of all. */
export function decodeWithHighByte(bytes: Bytes | null, highByte: int, offset: int, count: int): string {
  return decodeEach(unsignedRange(bytes, offset, count), (byte) => ((highByte & 0xff) << 8) | byte);
}

export type ByteArguments =
  | [charset?: Charset | string | null]
  | [offset: int, length: int, charset?: Charset | string | null]
  | [highByte: int]
  | [highByte: int, offset: int, count: int];

/** Every constructor of `String` that takes bytes. */
export function stringFromBytes(bytes: Bytes | null, ...rest: ByteArguments): string {
  const [first, second, third] = rest;
  if (typeof third === "number") return decodeWithHighByte(bytes, first as int, second as int, third);
  if (second !== undefined) return decode(bytes, first as int, second, third);
  if (typeof first === "number") return decodeWithHighByte(bytes, first, 0, requireNonNull(bytes).length);
  const charset = toCharset(first);
  return decode(bytes, 0, requireNonNull(bytes).length, charset);
}
