import { isHighSurrogate } from "../../lang/strings/codePoints.js";
import { type Charset, UTF_16, UTF_16BE } from "../../nio/charset/Charset.js";

/** What `getEncoding` calls the charsets that have an older name. */
const HISTORICAL_NAMES: Readonly<Record<string, string | undefined>> = {
  "UTF-8": "UTF8",
  "US-ASCII": "ASCII",
  "ISO-8859-1": "ISO8859_1",
  "UTF-16BE": "UnicodeBigUnmarked",
  "UTF-16LE": "UnicodeLittleUnmarked",
};

export function historicalName(charset: Charset): string {
  return HISTORICAL_NAMES[charset.name()] ?? charset.name();
}

/** Encodes a text that comes in pieces, which may part the halves of a surrogate pair. */
export class Encoder {
  /** A high surrogate that waits for its partner. */
  private pending: string = "";
  private hasBegun: boolean = false;

  constructor(readonly charset: Charset) {}

  /** The text that is ready to be encoded once this piece has come. */
  take(piece: string): string {
    // Only the first bytes carry a byte-order mark.
    const mark = !this.hasBegun && piece !== "" && this.charset === UTF_16 ? "\ufeff" : "";
    this.hasBegun ||= piece !== "";
    const text = mark + this.pending + piece;
    const end = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    this.pending = text.slice(end);
    return text.slice(0, end);
  }

  /** What is left when no more text will come. */
  takeRest(): string {
    const rest = this.pending;
    this.pending = "";
    return rest;
  }

  /** For what `take` or `takeRest` gave. */
  encode(text: string): Int8Array {
    return (this.charset === UTF_16 ? UTF_16BE : this.charset).codec.encode(text);
  }
}
