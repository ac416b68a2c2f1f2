import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { stringHashCode } from "../../lang/objectMethods.js";
import { compareUnits } from "../../lang/strings/comparison.js";
import { uncatchable } from "../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { decodeEach, decodeUtf8, decodeWide, REPLACEMENT } from "./decoders.js";
import { encodeNarrow, encodeUtf8, encodeWide } from "./encoders.js";
import { IllegalCharsetNameException } from "./IllegalCharsetNameException.js";

export interface Codec {
  readonly name: string;
  /** Separated by spaces. */
  readonly aliases: string;
  encode(text: string): Int8Array;
  decode(bytes: Uint8Array): string;
}

export function isLegalName(name: string): boolean {
  return /^[a-z0-9][\w+:.-]*$/i.test(name);
}

/**
 * The standard charset that has this name or alias, in any case. The JDK has many more, so the error for any other
 * legal name is one that translated code cannot catch.
 */
export function forName(charsetName: string | null): Charset {
  if (charsetName === null) throw new IllegalArgumentException("Null charset name");
  if (!isLegalName(charsetName)) throw new IllegalCharsetNameException(charsetName);
  const wanted = new RegExp(`(^| )${charsetName.replace(/[+.]/g, "\\$&")}( |$)`, "i");
  const all = [UTF_8, US_ASCII, ISO_8859_1, UTF_16, UTF_16BE, UTF_16LE, UTF_32, UTF_32BE, UTF_32LE];
  const found = all.find(({ codec }) => wanted.test(`${codec.name} ${codec.aliases}`));
  if (found !== undefined) return found;
  const advice = "use UTF-8, UTF-16, UTF-32, US-ASCII or ISO-8859-1";
  throw uncatchable(new UnsupportedOperationException(`Charset ${charsetName} is not supported: ${advice}`));
}

/** UTF-8. */
export function defaultCharset(): Charset {
  return UTF_8;
}

/** An encoding, for `getBytes` and `new String`. The instances are in `StandardCharsets`. */
export abstract class Charset {
  static readonly className: string = "java.nio.charset.Charset";
  static readonly forName = forName;
  static readonly defaultCharset = defaultCharset;

  /** Not for users. */
  declare readonly codec: Codec;

  /** The canonical name, such as `UTF-8`. */
  abstract name(): string;

  /** The same as `name()`. */
  displayName(): string {
    return this.name();
  }

  /** Always true. */
  canEncode(): boolean {
    return true;
  }

  /** Whether IANA lists it, as it does every standard one. */
  isRegistered(): boolean {
    return true;
  }

  /** By name. */
  compareTo(that: Charset | null): int {
    return compareUnits(this.name(), requireNonNull(that).name());
  }

  /** By name. */
  equals(other: unknown): boolean {
    return other instanceof Charset && this.name() === other.name();
  }

  /** That of its name. */
  hashCode(): int {
    return stringHashCode(this.name());
  }

  /** The same as `name()`. */
  toString(): string {
    return this.name();
  }
}

function standard(name: string, aliases: string, encode: Codec["encode"], decode: Codec["decode"]): Charset {
  class Standard extends Charset {
    static override readonly className: string = `sun.nio.cs.${name.replaceAll("-", "_")}`;
    override readonly codec: Codec = { name, aliases, encode, decode };

    name(): string {
      return name;
    }
  }
  return new Standard();
}

/** UTF-16 or UTF-32. Without an order it writes big-endian, and UTF-16 says so with a mark. */
function wide(bits: 16 | 32, order: "BE" | "LE" | "", aliases: string): Charset {
  const width = bits === 16 ? 2 : 4;
  const mark = bits === 16 && order === "" ? "\ufeff" : "";
  return standard(
    `UTF-${bits}${order}`,
    `UTF_${bits}${order} ${aliases}`,
    (text) => encodeWide(text && mark + text, width, order === "LE"),
    (bytes) => decodeWide(bytes, width, order === "" ? undefined : order === "LE"),
  );
}

export const US_ASCII: Charset = /* @__PURE__ */ standard(
  "US-ASCII",
  "646 ANSI_X3.4-1968 ANSI_X3.4-1986 ASCII IBM367 ISO646-US ISO_646.irv:1991 ascii7 cp367 csASCII iso-ir-6 iso_646.irv:1983 us",
  (text) => encodeNarrow(text, /[\ud800-\udbff][\udc00-\udfff]|[\x80-\uffff]/g),
  (bytes) => decodeEach(bytes, (byte) => (byte < 0x80 ? byte : REPLACEMENT)),
);
export const ISO_8859_1: Charset = /* @__PURE__ */ standard(
  "ISO-8859-1",
  "819 8859_1 IBM-819 IBM819 ISO8859-1 ISO8859_1 ISO_8859-1 ISO_8859-1:1987 ISO_8859_1 cp819 csISOLatin1 iso-ir-100 l1 latin1",
  (text) => encodeNarrow(text, /[\ud800-\udbff][\udc00-\udfff]|[\u0100-\uffff]/g),
  (bytes) => decodeEach(bytes, (byte) => byte),
);
export const UTF_8: Charset = /* @__PURE__ */ standard("UTF-8", "UTF8 unicode-1-1-utf-8", encodeUtf8, decodeUtf8);
export const UTF_16: Charset = /* @__PURE__ */ wide(16, "", "UnicodeBig unicode utf16");
export const UTF_16BE: Charset = /* @__PURE__ */ wide(16, "BE", "ISO-10646-UCS-2 UnicodeBigUnmarked X-UTF-16BE");
export const UTF_16LE: Charset = /* @__PURE__ */ wide(16, "LE", "UnicodeLittleUnmarked X-UTF-16LE");
export const UTF_32: Charset = /* @__PURE__ */ wide(32, "", "UTF32");
export const UTF_32BE: Charset = /* @__PURE__ */ wide(32, "BE", "X-UTF-32BE");
export const UTF_32LE: Charset = /* @__PURE__ */ wide(32, "LE", "X-UTF-32LE");
