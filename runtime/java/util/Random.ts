import { log } from "../../fdlibm/log.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { double, float, int } from "../../primitives/types.js";
import { returnWords, shiftRightUnsignedLow } from "../../primitives/words.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { freshSeed } from "./random/freshSeed.js";
import type { RandomGenerator } from "./random/RandomGenerator.js";
import { checkBound, isBiased, TWO_TO_MINUS_24, TWO_TO_MINUS_53 } from "./random/ranges.js";
import { SizedStreamGenerator } from "./random/sizedStreamGenerator.js";
import type { LongValue } from "./random/streamRequests.js";

// The state steps to `(state * 0x5DEECE66D + 11) mod 2^48`. It is kept in two 24-bit halves: those are small integers
// on every engine, and a product of two is exact in a double.
const MULTIPLIER_LOW = 0xece66d;
const MULTIPLIER_HIGH = 0x5de;
const INCREMENT = 11;
const HALF_MASK = 0xffffff;

function unsupported(): never {
  throw new UnsupportedOperationException();
}

/** A `Random` that passes every call to `generator`, or `generator` itself if it is one. It refuses `setSeed`. */
export function from(generator: RandomGenerator | null): Random {
  const target = requireNonNull(generator);
  if (target instanceof Random) return target;
  return Object.assign(new RandomWrapper(0), {
    setSeed: unsupported,
    next: unsupported,
    isDeprecated: target.isDeprecated.bind(target),
    nextBytes: target.nextBytes.bind(target),
    nextBoolean: target.nextBoolean.bind(target),
    nextInt: target.nextInt.bind(target),
    nextLong: target.nextLong.bind(target),
    nextFloat: target.nextFloat.bind(target),
    nextDouble: target.nextDouble.bind(target),
    nextGaussian: target.nextGaussian.bind(target),
    nextExponential: target.nextExponential.bind(target),
    ints: target.ints.bind(target),
    longs: target.longs.bind(target),
    doubles: target.doubles.bind(target),
  }) as Random;
}

/**
 * Java's 48-bit linear congruential generator. Every value comes from `next(bits)`, which a subclass may override.
 * Overloads share one method here, so an override of `nextInt` or the like passes the forms it leaves alone to `super`.
 */
export class Random extends SizedStreamGenerator {
  static override readonly className: string = "java.util.Random";
  static readonly from = from;

  // Named so that the fields of a subclass, typically `seed` or `state`, do not collide with them.
  declare private lcgLow: int;
  declare private lcgHigh: int;
  declare private hasSpareGaussian: boolean;
  declare private spareGaussian: double;

  /** Calls `setSeed`, as Java does: an override runs before the subclass's own fields are initialized. */
  constructor(seed: LongValue = freshSeed()) {
    super();
    this.lcgLow = 0;
    this.lcgHigh = 0;
    this.hasSpareGaussian = false;
    this.spareGaussian = NaN;
    this.setSeed(Int64.from(seed));
  }

  /** Only the low 48 bits of the seed count. */
  setSeed(seed: LongValue): void {
    const { low, high } = Int64.from(seed);
    this.lcgLow = (low ^ MULTIPLIER_LOW) & HALF_MASK;
    this.lcgHigh = (((high << 8) | (low >>> 24)) ^ MULTIPLIER_HIGH) & HALF_MASK;
    this.hasSpareGaussian = false;
  }

  /** Steps the state, and returns its top `bits` bits. */
  protected next(bits: int): int {
    const before = this.lcgLow;
    const carry = ((before * MULTIPLIER_LOW + INCREMENT) * TWO_TO_MINUS_24) | 0;
    const low = (Math.imul(before, MULTIPLIER_LOW) + INCREMENT) & HALF_MASK;
    const high = (Math.imul(this.lcgHigh, MULTIPLIER_LOW) + Math.imul(before, MULTIPLIER_HIGH) + carry) & HALF_MASK;
    this.lcgLow = low;
    this.lcgHigh = high;
    return shiftRightUnsignedLow((high << 24) | low, high >> 8, 48 - bits);
  }

  /** Any `int`, or one from 0 or `origin` up to `bound`, which is excluded. */
  override nextInt(): int;
  override nextInt(bound: int): int;
  override nextInt(origin: int, bound: int): int;
  override nextInt(first?: int, second?: int): int {
    if (first === undefined) return this.next(32);
    if (second !== undefined) return super.nextInt(first, second);
    checkBound(first > 0);
    for (;;) {
      const draw = this.next(31);
      // A power of two takes the top bits, since the low bits of such a generator have short periods.
      if ((first & (first - 1)) === 0) return draw >> Math.clz32(first);
      const remainder = (draw % first) | 0;
      if (!isBiased(draw, remainder, first)) return remainder;
    }
  }

  /** Any `long`, or one from 0 or `origin` up to `bound`, which is excluded. */
  override nextLong(): Int64;
  override nextLong(bound: LongValue): Int64;
  override nextLong(origin: LongValue, bound: LongValue): Int64;
  override nextLong(first?: LongValue, second?: LongValue): Int64 {
    if (first !== undefined) return super.nextLong(first, second as LongValue);
    const high = this.next(32);
    const low = this.next(32);
    // The second draw is added with its sign.
    return new Int64(low, high + (low >> 31));
  }

  /** `nextLong()` for generated code: returns the low word, and leaves the high one for `lastHigh()`. */
  override nextLongWords(): int {
    if (this.nextLong !== Random.prototype.nextLong) return super.nextLongWords();
    const high = this.next(32);
    const low = this.next(32);
    return returnWords(low, high + (low >> 31));
  }

  /** True or false, equally often. */
  override nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  /** Fills the array. */
  override nextBytes(bytes: Int8Array | Uint8Array | null): void {
    bytes = requireNonNull(bytes);
    for (let at = 0, word = 0; at < bytes.length; at++) {
      word = at % 4 === 0 ? this.nextInt() : word >> 8;
      bytes[at] = word;
    }
  }

  /** A `float` from 0 or `origin` up to 1 or `bound`, which is excluded. */
  override nextFloat(): float;
  override nextFloat(bound: float): float;
  override nextFloat(origin: float, bound: float): float;
  override nextFloat(first?: float, second?: float): float {
    if (first !== undefined) return super.nextFloat(first, second as float);
    // An override of `next` may return more bits than it was asked for, and Java then rounds them.
    return Math.fround(this.next(24)) * TWO_TO_MINUS_24;
  }

  /** A `double` from 0 or `origin` up to 1 or `bound`, which is excluded. */
  override nextDouble(): double;
  override nextDouble(bound: double): double;
  override nextDouble(origin: double, bound: double): double;
  override nextDouble(first?: double, second?: double): double {
    if (first !== undefined) return super.nextDouble(first, second as double);
    return (this.next(26) * 0x8000000 + this.next(27)) * TWO_TO_MINUS_53;
  }

  /** As in Java, the form with arguments uses another algorithm: it is not `mean + stddev * nextGaussian()`. */
  override nextGaussian(): double;
  override nextGaussian(mean: double, stddev: double): double;
  override nextGaussian(mean?: double, stddev?: double): double {
    if (mean !== undefined) return super.nextGaussian(mean, stddev as double);
    if (this.hasSpareGaussian) {
      this.hasSpareGaussian = false;
      return this.spareGaussian;
    }
    // Marsaglia's polar method turns a point of the unit disc into two values (Knuth, volume 2, 3.4.1 C).
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const radiusSquared = x * x + y * y;
      if (radiusSquared >= 1 || radiusSquared === 0) continue;
      const stretch = Math.sqrt((-2 * log(radiusSquared)) / radiusSquared);
      this.spareGaussian = y * stretch;
      this.hasSpareGaussian = true;
      return x * stretch;
    }
  }
}

class RandomWrapper extends Random {
  static override readonly className: string = "java.util.Random$RandomWrapper";
}
