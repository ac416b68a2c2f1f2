import type { int } from "../../../primitives/types.js";
import type { Bytes } from "../../nio/buffers/ranges.js";
import { decodeUtf8 } from "../../nio/charset/decoders.js";

const LONGEST_SEQUENCE = 4;

/** Where a sequence starts that the bytes may not hold whole, or else their length. */
function endOfWholeSequences(bytes: Uint8Array): int {
  for (let have = 1; have < LONGEST_SEQUENCE && have <= bytes.length; have++) {
    const byte = bytes[bytes.length - have];
    if (byte >> 6 === 2) continue;
    // A lead byte starts with as many ones as its sequence has bytes.
    return have < Math.clz32(~(byte << 24)) ? bytes.length - have : bytes.length;
  }
  return bytes.length;
}

/** Decodes UTF-8 that comes in pieces, which may part the bytes of a character. */
export class Utf8Decoder {
  private pending: Uint8Array = new Uint8Array(0);

  /** The text that is complete once this piece has come. */
  take(piece: Bytes): string {
    const bytes = new Uint8Array(this.pending.length + piece.length);
    bytes.set(this.pending);
    bytes.set(piece, this.pending.length);
    const end = endOfWholeSequences(bytes);
    this.pending = bytes.slice(end);
    return decodeUtf8(bytes.subarray(0, end));
  }

  /** What is left when no more bytes will come. */
  takeRest(): string {
    if (this.pending.length === 0) return "";
    const rest = decodeUtf8(this.pending);
    this.pending = new Uint8Array(0);
    return rest;
  }
}
