// What the readers and writers have in common.
import { allocate } from "../../../primitives/arrays.js";
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { addSuppressed } from "../../../support/throwables.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { stringOf } from "../../lang/objectMethods.js";
import { checkRange } from "../../lang/strings/bounds.js";
import { type CharSequence, copyUnits } from "../../lang/strings/conversions.js";
import { Throwable } from "../../lang/Throwable.js";
import { checkSpan } from "../../nio/buffers/ranges.js";
import { IOException } from "../IOException.js";

/** A `char[]` parameter. */
export type Chars = Uint16Array | null;

/** Returns what a stream lets go of when it is closed. */
export function checkOpen<T>(held: T | null): T {
  if (held === null) throw new IOException("Stream closed");
  return held;
}

/** The range of an array that a call means, after Java's checks. Without an offset it is the whole array. */
export function spanOf(given: Chars, offset: int = 0, length?: int): Uint16Array {
  const chars = requireNonNull(given);
  const count = length ?? chars.length;
  checkSpan(offset, count, chars.length);
  return chars.subarray(offset, offset + count);
}

/** As `spanOf`, with the exception of the classes that convert to and from bytes, which has no message. */
export function bareSpanOf(chars: Chars, offset: int, length: int): Uint16Array {
  if (offset < 0 || length < 0 || offset + length > requireNonNull(chars).length) throw new IndexOutOfBoundsException();
  return spanOf(chars, offset, length);
}

export function charsOf(text: string): Uint16Array {
  const chars = allocate(Uint16Array, text.length);
  copyUnits(text, 0, text.length, chars, 0);
  return chars;
}

/** The text that `append` adds: null stands for "null", and a range is checked by the sequence itself. */
export function partOf(given: CharSequence | null, start?: int, end: int = 0): string {
  const text = given ?? "null";
  if (start === undefined) return stringOf(text);
  if (typeof text !== "string" && "subSequence" in text) {
    return stringOf((text as { subSequence(start: int, end: int): unknown }).subSequence(start, end));
  }
  const whole = stringOf(text);
  checkRange(start, end, whole.length);
  return whole.slice(start, end);
}

/** How much `skip` is asked to skip. No text is so long that the rounding could matter. */
export function skipCount(n: Int64Like, problemIfNegative?: string): number {
  const count = Int64.from(n).toDouble();
  if (count < 0 && problemIfNegative !== undefined) throw new IllegalArgumentException(problemIfNegative);
  return count;
}

/** try-with-resources */
export function closeAfter(resource: { close(): void }, action: () => void): void {
  try {
    action();
  } catch (failure) {
    try {
      resource.close();
    } catch (closing) {
      if (failure instanceof Throwable && closing instanceof Throwable && closing !== failure)
        addSuppressed(failure, closing);
    }
    throw failure;
  }
  resource.close();
}
