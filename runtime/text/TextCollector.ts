import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";

/** V8's limit, the lowest among the engines. */
const MAX_STRING_LENGTH = 536_870_888;
const PIECES_PER_CHUNK = 4096;

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new OutOfMemoryError("Required length exceeds implementation limit");
}

/**
 * Builds a string from many pieces in little more memory than the result needs. Both `+=` and one array of all the
 * pieces cost tens of bytes for each piece, so the pieces are joined into flat chunks as they come.
 */
export class TextCollector {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private length: number = 0;

  add(piece: string): void {
    if (piece === "") return;
    checkStringLength((this.length += piece.length));
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  toString(): string {
    const last = this.pieces.join("");
    return this.chunks.length === 0 ? last : [...this.chunks, last].join("");
  }
}

/** Replaces each code point whose first unit the global pattern `wanted` finds. `replace` would hold all matches at once. */
export function replaceCodePoints(
  text: string,
  wanted: RegExp,
  change: (codePoint: number, index: number) => string,
): string {
  let match = wanted.exec(text);
  if (match === null) return text;
  const result = new TextCollector();
  let done = 0;
  for (; match !== null; match = wanted.exec(text)) {
    result.add(text.slice(done, match.index));
    const codePoint = text.codePointAt(match.index) as number;
    result.add(change(codePoint, match.index));
    wanted.lastIndex = done = match.index + (codePoint > 0xffff ? 2 : 1);
  }
  result.add(text.slice(done));
  return result.toString();
}
