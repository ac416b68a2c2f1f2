import { bitCount } from "../../primitives/intBits.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { addHigh, productHigh } from "../../primitives/words.js";
import { freshSeed } from "./random/freshSeed.js";
import { GOLDEN_RATIO, murmur64, staffordWords } from "./random/mixers.js";
import type { RandomGenerator } from "./random/RandomGenerator.js";
import { SplittingGenerator } from "./random/splittingGenerator.js";
import type { LongValue } from "./random/streamRequests.js";

// SplitMix: Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators". The state advances by an odd
// constant, gamma, and each output is a hash of the state. The constants below are written as two signed words.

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
  const gamma = murmur64(value).or(Int64.ONE);
  const changes = gamma.xor(gamma.shiftRightUnsigned(1));
  const regular = bitCount(changes.low) + bitCount(changes.high) < MIN_BIT_CHANGES;
  return regular ? gamma.xor(new Int64(ALTERNATE_BITS, ALTERNATE_BITS)) : gamma;
}

/** Java's SplitMix64 generator, which can split off independent generators. It is final in Java: do not extend it. */
export class SplittableRandom extends SplittingGenerator<SplittableRandom> {
  static override readonly className: string = "java.util.SplittableRandom";

  declare private stateLow: int;
  declare private stateHigh: int;
  declare private gammaLow: int;
  declare private gammaHigh: int;

  /** Without a seed, it differs from run to run. */
  constructor(seed: LongValue = freshSeed()) {
    super();
    const { low, high } = Int64.from(seed);
    this.stateLow = low;
    this.stateHigh = high;
    this.gammaLow = GOLDEN_RATIO.low;
    this.gammaHigh = GOLDEN_RATIO.high;
  }

  private advance(): void {
    this.stateHigh = addHigh(this.stateLow, this.stateHigh, this.gammaLow, this.gammaHigh);
    this.stateLow = (this.stateLow + this.gammaLow) | 0;
  }

  /** `nextLong()` for generated code: returns the low word, and leaves the high one for `lastHigh()`. */
  override nextLongWords(): int {
    this.advance();
    return staffordWords(this.stateLow, this.stateHigh);
  }

  /** Any `int`, or one from 0 or `origin` up to `bound`, which is excluded. */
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
}
