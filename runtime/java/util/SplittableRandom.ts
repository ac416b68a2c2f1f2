import { bitCount } from "../../primitives/intBits.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { addHigh, lastHigh, productHigh, returnWords } from "../../primitives/words.js";
import { freshSeed } from "./random/freshSeed.js";
import { RandomGenerator } from "./random/RandomGenerator.js";
import { SizedStreamGenerator } from "./random/sizedStreamGenerator.js";
import { checkStreamSize, type LongValue } from "./random/streamRequests.js";
import { ENDLESS, indexed } from "./stream/source.js";
import { Stream } from "./stream/Stream.js";

// SplitMix: Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators". The state advances by an odd
// constant, gamma, and each output is a hash of the state. The constants below are written as two signed words.

/** Stafford's variant 13 of MurmurHash3's finalizer, with 0xbf58476d1ce4e5b9 and 0x94d049bb133111eb. */
function mixToWords(low: int, high: int): int {
  low ^= (low >>> 30) | (high << 2);
  high = productHigh(low, high ^ (high >>> 30), 0x1ce4e5b9, -0x40a7b893);
  low = Math.imul(low, 0x1ce4e5b9);
  low ^= (low >>> 27) | (high << 5);
  high = productHigh(low, high ^ (high >>> 27), 0x133111eb, -0x6b2fb645);
  low = Math.imul(low, 0x133111eb);
  return returnWords(low ^ ((low >>> 31) | (high << 1)), high ^ (high >>> 31));
}

/** The high word of Stafford's variant 4, with 0x62a9d9ed799705f5 and 0xcb24d0a5c88c35b3. */
function mixToInt(low: int, high: int): int {
  low ^= high >>> 1;
  high = productHigh(low, high, 0x799705f5, 0x62a9d9ed);
  low = Math.imul(low, 0x799705f5);
  return productHigh(low ^ ((low >>> 28) | (high << 4)), high ^ (high >>> 28), -0x3773ca4d, -0x34db2f5b);
}

const MIN_BIT_CHANGES = 24;
const ALTERNATE_BITS = 0xaaaaaaaa;

/** MurmurHash3's finalizer, made odd. A gamma with long runs of equal bits mixes poorly, so those are broken up. */
function mixToGamma(value: Int64): Int64 {
  const fold = (z: Int64): Int64 => z.xor(z.shiftRightUnsigned(33));
  const once = fold(value).multiply(new Int64(0xed558ccd, 0xff51afd7));
  const gamma = fold(fold(once).multiply(new Int64(0x1a85ec53, 0xc4ceb9fe))).or(Int64.ONE);
  const changes = gamma.xor(gamma.shiftRightUnsigned(1));
  const regular = bitCount(changes.low) + bitCount(changes.high) < MIN_BIT_CHANGES;
  return regular ? gamma.xor(new Int64(ALTERNATE_BITS, ALTERNATE_BITS)) : gamma;
}

/** Java's SplitMix64 generator, which can split off independent generators. It is final in Java: do not extend it. */
export class SplittableRandom extends SizedStreamGenerator {
  declare private stateLow: int;
  declare private stateHigh: int;
  declare private gammaLow: int;
  declare private gammaHigh: int;

  constructor(seed: LongValue = freshSeed()) {
    super();
    const { low, high } = Int64.from(seed);
    this.stateLow = low;
    this.stateHigh = high;
    // 0x9e3779b97f4a7c15: 2^64 divided by the golden ratio.
    this.gammaLow = 0x7f4a7c15;
    this.gammaHigh = -0x61c88647;
  }

  private advance(): void {
    this.stateHigh = addHigh(this.stateLow, this.stateHigh, this.gammaLow, this.gammaHigh);
    this.stateLow = (this.stateLow + this.gammaLow) | 0;
  }

  override nextLongWords(): int {
    this.advance();
    return mixToWords(this.stateLow, this.stateHigh);
  }

  override nextLong(): Int64;
  override nextLong(bound: LongValue): Int64;
  override nextLong(origin: LongValue, bound: LongValue): Int64;
  override nextLong(first?: LongValue, second?: LongValue): Int64 {
    if (first !== undefined) return super.nextLong(first, second as LongValue);
    return new Int64(this.nextLongWords(), lastHigh());
  }

  override nextInt(): int;
  override nextInt(bound: int): int;
  override nextInt(origin: int, bound: int): int;
  override nextInt(first?: int, second?: int): int {
    if (first !== undefined) return super.nextInt(first, second as int);
    this.advance();
    return mixToInt(this.stateLow, this.stateHigh);
  }

  /** A new generator, seeded from `source` or else from this one. As in Java, `r.split(r)` differs from `r.split()`. */
  split(source?: RandomGenerator | null): SplittableRandom {
    const child = new SplittableRandom((source === undefined ? this : requireNonNull(source)).nextLong());
    if (!source) this.advance();
    const gamma = mixToGamma(source ? source.nextLong() : new Int64(this.stateLow, this.stateHigh));
    child.gammaLow = gamma.low;
    child.gammaHigh = gamma.high;
    return child;
  }

  /** The results of `split(source)`, with this generator as the default source. Endless without a size. */
  splits(source?: RandomGenerator | null): Stream<SplittableRandom>;
  splits(streamSize: LongValue, source?: RandomGenerator | null): Stream<SplittableRandom>;
  splits(
    first: LongValue | RandomGenerator | null = this,
    source: RandomGenerator | null = this,
  ): Stream<SplittableRandom> {
    if (first === null || first instanceof RandomGenerator) return this.splits(ENDLESS, first);
    const size = checkStreamSize(first);
    requireNonNull(source, "source should be non-null");
    return new Stream(indexed(size, () => this.split(source)));
  }

  /** The same as `splits`. */
  rngs(streamSize: LongValue = ENDLESS): Stream<SplittableRandom> {
    return this.splits(streamSize);
  }
}
