import type { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";
import { returnWords } from "../../../primitives/words.js";

/** A translated class has only Java's methods. */
export interface LongSource {
  nextLong(): Int64;
  nextLongWords?(): int;
}

export function wordsOfNextLong(generator: LongSource): int {
  const value = generator.nextLong();
  return returnWords(value.low, value.high);
}

/** `nextLong()` of any generator: returns the low word, and leaves the high one for `lastHigh()`. */
export function nextLongWords(generator: LongSource): int {
  return generator.nextLongWords === undefined ? wordsOfNextLong(generator) : generator.nextLongWords();
}
