import { allocate } from "../../primitives/arrays.js";
import { bitCount, numberOfTrailingZeros } from "../../primitives/intBits.js";
import { Int64Array } from "../../primitives/Int64Array.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { productHigh } from "../../primitives/words.js";
import { checkFormattedLength } from "../../text/format/layout.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { NegativeArraySizeException } from "../lang/NegativeArraySizeException.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import type { ByteBuffer } from "../nio/ByteBuffer.js";
import type { LongBuffer } from "../nio/LongBuffer.js";
import { intStreamOfBits } from "./stream/arraySources.js";
import type { IntStream } from "./stream/IntStream.js";

const INDEXES_PER_PIECE = 4096;

function checkBit(name: string, index: int, least: int = 0): void {
  if (index < least) throw new IndexOutOfBoundsException(`${name} < ${least}: ${index}`);
}

function checkBits(from: int, to: int): void {
  checkBit("fromIndex", from);
  checkBit("toIndex", to);
  if (from > to) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
}

/** Java holds the bits in `long`s, and `size()` shows it, so words come in pairs. */
function wholePairs(words: number): number {
  return words + (words & 1);
}

function wordsOf(source: Bytes | Int64Array | ByteBuffer | LongBuffer): Int32Array {
  if (source instanceof Int64Array) return source.words;
  if (ArrayBuffer.isView(source)) {
    const words = allocate(Int32Array, Math.ceil(source.length / 4));
    for (let i = 0; i < source.length; i++) words[i >> 2] |= (source[i] & 0xff) << (8 * i);
    return words;
  }
  const count = source.remaining();
  const array = "getLong" in source ? allocate(Int8Array, count) : new Int64Array(count);
  source.get(source.position(), array as never);
  return wordsOf(array);
}

/** A copy of the bits, little-endian: bit 0 is the lowest of the first element. A buffer keeps its position. */
export function valueOf(bits: Bytes | Int64Array | ByteBuffer | LongBuffer | null): BitSet {
  const words = wordsOf(requireNonNull(bits));
  const set = new BitSet();
  set["adopt"](words, words.length);
  return set;
}

/** A set of non-negative `int`s, one bit each, which grows as needed. `for...of` gives them in ascending order. */
export class BitSet implements Iterable<int> {
  static readonly className: string = "java.util.BitSet";
  static readonly valueOf = valueOf;

  declare private bitWords: Int32Array;
  /** The last of so many words is not zero, and all after it are. */
  declare private usedWords: int;
  /** The room is what the constructor was asked for, so `clone` leaves it. */
  declare private keepsRoom: boolean;

  /** `nbits` is only the room that it starts with. */
  constructor(nbits?: int) {
    if (nbits !== undefined && nbits < 0) throw new NegativeArraySizeException(`nbits < 0: ${nbits}`);
    this.bitWords = allocate(Int32Array, 2 * Math.ceil((nbits ?? 64) / 64));
    this.usedWords = 0;
    this.keepsRoom = nbits !== undefined;
  }

  /** Takes a copy of the first `count` words, with no room to spare. */
  private adopt(words: Int32Array, count: int): void {
    this.bitWords = words;
    this.useUpTo(count);
    this.resize(wholePairs(this.usedWords));
  }

  private resize(count: int): void {
    const words = allocate(Int32Array, count);
    words.set(this.bitWords.subarray(0, this.usedWords));
    this.bitWords = words;
  }

  private makeRoom(count: int): void {
    if (count <= this.bitWords.length) return;
    this.resize(Math.max(2 * this.bitWords.length, wholePairs(count)));
    this.keepsRoom = false;
  }

  /** No word after the first `count` has a bit. */
  private useUpTo(count: int): void {
    while (count > 0 && this.bitWords[count - 1] === 0) count--;
    this.usedWords = count;
  }

  /** Clears the range if `clears`, and then flips it if `flips`. */
  private changeRange(from: int, to: int, clears: boolean, flips: boolean): void {
    checkBits(from, to);
    if (!flips) to = Math.min(to, 32 * this.usedWords);
    if (from >= to) return;
    const first = from >> 5;
    const last = (to - 1) >> 5;
    this.makeRoom(last + 1);
    const words = this.bitWords;
    for (let i = first; i <= last; i++) {
      const mask = (i === first ? -1 << from : -1) & (i === last ? -1 >>> -to : -1);
      words[i] = (clears ? words[i] & ~mask : words[i]) ^ (flips ? mask : 0);
    }
    this.useUpTo(Math.max(this.usedWords, last + 1));
  }

  /** Whether one bit is set, or else a new set of the bits from `fromIndex` up to `toIndex`, moved down to 0. */
  get(bitIndex: int): boolean;
  get(fromIndex: int, toIndex: int): BitSet;
  get(from: int, to?: int): boolean | BitSet {
    if (to !== undefined) return this.copyRange(from, to);
    checkBit("bitIndex", from);
    return from >> 5 < this.usedWords && (this.bitWords[from >> 5] & (1 << from)) !== 0;
  }

  private copyRange(from: int, to: int): BitSet {
    checkBits(from, to);
    const count = Math.max(Math.min(to, this.length() >>> 0) - from, 0);
    const part = new BitSet(count);
    const size = Math.ceil(count / 32);
    for (let i = 0, at = from >> 5; i < size; i++, at++) {
      const next = at + 1 < this.usedWords ? this.bitWords[at + 1] : 0;
      part.bitWords[i] = (this.bitWords[at] >>> from) | ((next << 1) << ~from);
    }
    if (size > 0) part.bitWords[size - 1] &= -1 >>> -count;
    part.useUpTo(size);
    return part;
  }

  /** Sets one bit, or those from `fromIndex` up to `toIndex`, to true or to `value`. */
  set(bitIndex: int, value?: boolean): void;
  set(fromIndex: int, toIndex: int, value?: boolean): void;
  set(from: int, second?: int | boolean, value?: boolean): void {
    if (typeof second === "boolean") return this.setBoolean(from, second);
    if (value !== undefined) return value ? this.set(from, second as int) : this.clear(from, second as int);
    if (second !== undefined) return this.changeRange(from, second, true, true);
    checkBit("bitIndex", from);
    const at = from >> 5;
    if (at >= this.usedWords) {
      this.makeRoom(at + 1);
      this.usedWords = at + 1;
    }
    this.bitWords[at] |= 1 << from;
  }

  /** The same as `set(bitIndex, value)`. */
  setBoolean(bitIndex: int, value: boolean): void {
    if (value) this.set(bitIndex);
    else this.clear(bitIndex);
  }

  /** Clears all bits, or one, or those from `fromIndex` up to `toIndex`. */
  clear(bitIndex?: int): void;
  clear(fromIndex: int, toIndex: int): void;
  clear(from?: int, to?: int): void {
    if (from === undefined) return this.changeRange(0, 32 * this.usedWords, true, false);
    if (to !== undefined) return this.changeRange(from, to, true, false);
    checkBit("bitIndex", from);
    if (from >> 5 >= this.usedWords) return;
    this.bitWords[from >> 5] &= ~(1 << from);
    this.useUpTo(this.usedWords);
  }

  /** Inverts one bit, or those from `fromIndex` up to `toIndex`. */
  flip(bitIndex: int): void;
  flip(fromIndex: int, toIndex: int): void;
  flip(from: int, to?: int): void {
    if (to === undefined) checkBit("bitIndex", from);
    this.changeRange(from, to ?? from + 1, false, true);
  }

  /** The first bit from `from` on that is set, once the words are inverted by `inversion`; -1 within none in use. */
  private searchUp(from: int, inversion: int): int {
    checkBit("fromIndex", from);
    for (let i = from >> 5, mask = -1 << from; i < this.usedWords; i++, mask = -1) {
      const word = (this.bitWords[i] ^ inversion) & mask;
      if (word !== 0) return 32 * i + numberOfTrailingZeros(word);
    }
    return -1;
  }

  private searchDown(from: int, inversion: int): int {
    checkBit("fromIndex", from, -1);
    if (from >> 5 >= this.usedWords) return inversion === 0 ? (this.length() - 1) | 0 : from;
    for (let i = from >> 5, mask = -1 >>> ~from; i >= 0; i--, mask = -1) {
      const word = (this.bitWords[i] ^ inversion) & mask;
      if (word !== 0) return 32 * i + 31 - Math.clz32(word);
    }
    return -1;
  }

  /** The first set bit from `fromIndex` on, or -1. */
  nextSetBit(fromIndex: int): int {
    return this.searchUp(fromIndex, 0);
  }

  /** The first clear bit from `fromIndex` on. */
  nextClearBit(fromIndex: int): int {
    const found = this.searchUp(fromIndex, -1);
    return found >= 0 ? found : Math.max(fromIndex, 32 * this.usedWords) | 0;
  }

  /** The last set bit up to and including `fromIndex`, or -1. */
  previousSetBit(fromIndex: int): int {
    return this.searchDown(fromIndex, 0);
  }

  /** The last clear bit up to and including `fromIndex`, or -1. */
  previousClearBit(fromIndex: int): int {
    return this.searchDown(fromIndex, -1);
  }

  /** One more than the highest set bit. */
  length(): int {
    return this.usedWords === 0 ? 0 : (32 * this.usedWords - Math.clz32(this.bitWords[this.usedWords - 1])) | 0;
  }

  /** How many bits it has room for. For how many are set, see `cardinality`. */
  size(): int {
    return this.bitWords.length << 5;
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.usedWords === 0;
  }

  /** How many bits are set. */
  cardinality(): int {
    let count = 0;
    for (let i = 0; i < this.usedWords; i++) count = (count + bitCount(this.bitWords[i])) | 0;
    return count;
  }

  /** Whether some bit is set in both. */
  intersects(set: BitSet | null): boolean {
    const { bitWords, usedWords } = requireNonNull(set);
    for (let i = Math.min(this.usedWords, usedWords) - 1; i >= 0; i--) if (this.bitWords[i] & bitWords[i]) return true;
    return false;
  }

  /** Keeps only the bits that `set` has too. */
  and(set: BitSet | null): void {
    const { bitWords, usedWords } = requireNonNull(set);
    for (let i = 0; i < this.usedWords; i++) this.bitWords[i] &= i < usedWords ? bitWords[i] : 0;
    this.useUpTo(this.usedWords);
  }

  /** Clears the bits that `set` has. */
  andNot(set: BitSet | null): void {
    const { bitWords, usedWords } = requireNonNull(set);
    for (let i = Math.min(this.usedWords, usedWords) - 1; i >= 0; i--) this.bitWords[i] &= ~bitWords[i];
    this.useUpTo(this.usedWords);
  }

  /** Sets the bits that `set` has. */
  or(set: BitSet | null): void {
    const { bitWords, usedWords } = requireNonNull(set);
    this.makeRoom(usedWords);
    for (let i = 0; i < usedWords; i++) this.bitWords[i] |= bitWords[i];
    this.usedWords = Math.max(this.usedWords, usedWords);
  }

  /** Flips the bits that `set` has. */
  xor(set: BitSet | null): void {
    const { bitWords, usedWords } = requireNonNull(set);
    this.makeRoom(usedWords);
    for (let i = 0; i < usedWords; i++) this.bitWords[i] ^= bitWords[i];
    this.useUpTo(Math.max(this.usedWords, usedWords));
  }

  /** Little-endian, up to the last byte that has a bit. */
  toByteArray(): Int8Array {
    const bytes = allocate(Int8Array, Math.ceil((this.length() >>> 0) / 8));
    for (let i = 0; i < bytes.length; i++) bytes[i] = this.bitWords[i >> 2] >> (8 * i);
    return bytes;
  }

  /** Little-endian, up to the last `long` that has a bit. */
  toLongArray(): Int64Array {
    const longs = new Int64Array(wholePairs(this.usedWords) / 2);
    longs.words.set(this.bitWords.subarray(0, this.usedWords));
    return longs;
  }

  /** The set bits in ascending order, as they are when the stream is traversed. */
  stream(): IntStream {
    return intStreamOfBits(this);
  }

  *[Symbol.iterator](): Iterator<int> {
    for (let bit = this.searchUp(0, 0); bit >= 0; bit = this.searchUp(bit + 1, 0)) {
      yield bit;
      if (bit === 0x7fffffff) return;
    }
  }

  /** A copy. As in Java, both give up their spare room, unless the constructor was asked for it. */
  clone(): this {
    if (!this.keepsRoom) this.adopt(this.bitWords, this.usedWords);
    const copy: this = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    copy.resize(this.bitWords.length);
    return copy;
  }

  /** Whether the same bits are set. */
  equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || this.usedWords !== other.usedWords) return false;
    for (let i = 0; i < this.usedWords; i++) if (this.bitWords[i] !== other.bitWords[i]) return false;
    return true;
  }

  /** Of the set bits alone. */
  hashCode(): int {
    // Java folds a `long` into which each `long` of bits, times its number from 1, is joined by exclusive or.
    let hash = 1234;
    for (let i = 0, number = 1; i < this.usedWords; i += 2, number++) {
      const low = this.bitWords[i];
      hash ^= Math.imul(low, number) ^ productHigh(low, this.bitWords[i + 1], number, 0);
    }
    return hash;
  }

  /** Like `{1, 4, 5}`. */
  toString(): string {
    checkFormattedLength((this.cardinality() >>> 0) * `${this.length() >>> 0}, `.length);
    let text = "";
    const piece: int[] = [];
    for (const bit of this) {
      if (piece.length === INDEXES_PER_PIECE) text += `${piece.splice(0).join(", ")}, `;
      piece.push(bit);
    }
    return `{${text}${piece.join(", ")}}`;
  }
}
