// Sorts a `long[]` on its words, so that no element becomes an object.
import { allocate } from "../../../primitives/arrays.js";
import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { int } from "../../../primitives/types.js";
import { lessThan } from "../../../primitives/words.js";

/** Below this length, insertion costs less than the eight tables of counts. */
const SHORTEST_RADIX_SORT = 96;

export function sortLongs(array: Int64Array, from: int, to: int): void {
  if (to - from < SHORTEST_RADIX_SORT) insertionSort(array.words, from * 2, to * 2);
  else radixSort(array.words.subarray(from * 2, to * 2));
}

function insertionSort(words: Int32Array, start: int, end: int): void {
  for (let next = start + 2; next < end; next += 2) {
    const low = words[next];
    const high = words[next + 1];
    let at = next;
    for (; at > start && lessThan(low, high, words[at - 2], words[at - 1]); at -= 2) {
      words[at] = words[at - 2];
      words[at + 1] = words[at - 1];
    }
    words[at] = low;
    words[at + 1] = high;
  }
}

/** One stable counting pass for each byte, lowest first: linear on every input. */
function radixSort(words: Int32Array): void {
  let source = words;
  let target: Int32Array = allocate(Int32Array, words.length);
  const places = new Uint32Array(256);
  for (let byte = 0; byte < 8; byte++) {
    if (distribute(source, target, places, byte)) [source, target] = [target, source];
  }
  if (source !== words) words.set(source);
}

/** Orders `source` into `target` by one byte. Returns false, and moves nothing, if that byte is the same in all. */
function distribute(source: Int32Array, target: Int32Array, places: Uint32Array, byte: int): boolean {
  const word = byte >> 2;
  const shift = (byte & 3) * 8;
  // With the sign bit flipped, negative values come first.
  const flip = byte === 7 ? 0x80 : 0;
  places.fill(0);
  for (let at = word; at < source.length; at += 2) places[((source[at] >> shift) & 0xff) ^ flip] += 2;
  for (let digit = 0, place = 0; digit < 256; digit++) {
    const size = places[digit];
    if (size === source.length) return false;
    places[digit] = place;
    place += size;
  }
  for (let at = 0; at < source.length; at += 2) {
    const digit = ((source[at + word] >> shift) & 0xff) ^ flip;
    const place = places[digit];
    places[digit] = place + 2;
    target[place] = source[at];
    target[place + 1] = source[at + 1];
  }
  return true;
}
