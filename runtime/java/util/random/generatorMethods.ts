// The default methods of `RandomGenerator`. The generators extend this class and not that one, whose statics know
// every algorithm: so a bundle that has `Random` has no other.
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { double, float, int } from "../../../primitives/types.js";
import { lastHigh, shiftRightLow } from "../../../primitives/words.js";
import { declaresInterface, type JavaType, typeName } from "../../lang/classNames.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { DoubleStream } from "../stream/DoubleStream.js";
import { IntStream } from "../stream/IntStream.js";
import { LongStream } from "../stream/LongStream.js";
import { drawn } from "../stream/source.js";
import { nextLongWords, wordsOfNextLong } from "./draws.js";
import {
  checkBound,
  checkFiniteBound,
  checkFiniteRange,
  checkRange,
  doubleInRange,
  evenlySpaced,
  floatInRange,
  intInRange,
  longInRange,
  NO_ORIGIN,
  TWO_TO_MINUS_24,
  TWO_TO_MINUS_53,
} from "./ranges.js";
import {
  doubleRange,
  intRange,
  longRange,
  type LongValue,
  readRequest,
  type StreamArguments,
} from "./streamRequests.js";
import { exponential, gaussian } from "./ziggurat.js";

export abstract class GeneratorMethods {
  static readonly className: string = "java.util.random.RandomGenerator";
  static readonly interfaces: readonly string[] = ["java.util.random.RandomGenerator"];

  /** Makes `instanceof` work for the interfaces too. */
  static [Symbol.hasInstance](this: JavaType, value: unknown): boolean {
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) || declaresInterface(value, typeName(this))
    );
  }

  /** False for every algorithm. */
  isDeprecated(): boolean {
    return false;
  }

  /** Any `long`, or one from 0 or `origin` up to `bound`, which is excluded. */
  nextLong(): Int64;
  nextLong(bound: LongValue): Int64;
  nextLong(origin: LongValue, bound: LongValue): Int64;
  nextLong(first?: LongValue, second?: LongValue): Int64 {
    if (first === undefined) throw new UnsupportedOperationException("A RandomGenerator must implement nextLong()");
    const origin = second === undefined ? Int64.ZERO : Int64.from(first);
    const bound = Int64.from(second ?? first);
    (second === undefined ? checkBound : checkRange)(origin.lessThan(bound));
    return longInRange(this, origin, bound);
  }

  /**
   * `nextLong()` for generated code: returns the low word, and leaves the high one for `lastHigh()`. It allocates
   * nothing on the JDK's generators, and calls a subclass's `nextLong` if there is one.
   */
  nextLongWords(): int {
    return wordsOfNextLong(this);
  }

  /** Any `int`, or one from 0 or `origin` up to `bound`, which is excluded. */
  nextInt(): int;
  nextInt(bound: int): int;
  nextInt(origin: int, bound: int): int;
  nextInt(first?: int, second?: int): int {
    if (first === undefined) {
      nextLongWords(this);
      return lastHigh();
    }
    if (second === undefined) checkBound(first > 0);
    else checkRange(first < second);
    return second === undefined ? intInRange(this, 0, first) : intInRange(this, first, second);
  }

  /** True or false, equally often. */
  nextBoolean(): boolean {
    return this.nextInt() < 0;
  }

  /** Fills the array. */
  nextBytes(bytes: Int8Array | Uint8Array | null): void {
    bytes = requireNonNull(bytes);
    for (let at = 0, low = 0, high = 0; at < bytes.length; at++) {
      if (at % 8 === 0) {
        low = nextLongWords(this);
        high = lastHigh();
      }
      bytes[at] = shiftRightLow(low, high, 8 * at);
    }
  }

  /** A `float` from 0 or `origin` up to 1 or `bound`, which is excluded. */
  nextFloat(): float;
  nextFloat(bound: float): float;
  nextFloat(origin: float, bound: float): float;
  nextFloat(first?: float, second?: float): float {
    if (first === undefined) return (this.nextInt() >>> 8) * TWO_TO_MINUS_24;
    // Rounded, so that a literal such as 0.1 means what `0.1f` does.
    const origin = second === undefined ? NO_ORIGIN : Math.fround(first);
    const bound = Math.fround(second ?? first);
    if (second === undefined) checkFiniteBound(bound);
    else checkFiniteRange(origin, bound);
    return floatInRange(this, origin, bound);
  }

  /** A `double` from 0 or `origin` up to 1 or `bound`, which is excluded. */
  nextDouble(): double;
  nextDouble(bound: double): double;
  nextDouble(origin: double, bound: double): double;
  nextDouble(first?: double, second?: double): double {
    if (first === undefined) {
      const low = nextLongWords(this);
      return ((lastHigh() >>> 0) * 0x200000 + (low >>> 11)) * TWO_TO_MINUS_53;
    }
    if (second === undefined) checkFiniteBound(first);
    else checkFiniteRange(first, second);
    return second === undefined ? doubleInRange(this, NO_ORIGIN, first) : doubleInRange(this, first, second);
  }

  /** Normally distributed, by default with mean 0 and standard deviation 1. */
  nextGaussian(): double;
  nextGaussian(mean: double, stddev: double): double;
  nextGaussian(mean?: double, stddev: double = 1): double {
    if (stddev < 0) throw new IllegalArgumentException("standard deviation must be non-negative");
    return mean === undefined ? gaussian(this) : mean + stddev * gaussian(this);
  }

  /** Exponentially distributed, with mean 1. */
  nextExponential(): double {
    return exponential(this);
  }

  /** Takes `()`, `(size)`, `(origin, bound)` or `(size, origin, bound)`. Without a size, the stream is endless. */
  ints(...args: StreamArguments<int>): IntStream {
    const { size, range } = readRequest(args, intRange);
    if (size !== null) return this.ints(...range).limit(size);
    return new IntStream(drawn(() => (range.length === 0 ? this.nextInt() : this.nextInt(...range))));
  }

  /** Takes the same forms as `ints`. */
  longs(...args: StreamArguments<LongValue>): LongStream {
    const { size, range } = readRequest(args, longRange);
    if (size !== null) return this.longs(...range).limit(size);
    return new LongStream(drawn(() => (range.length === 0 ? this.nextLong() : this.nextLong(...range))));
  }

  /** Takes the same forms as `ints`. */
  doubles(...args: StreamArguments<double>): DoubleStream {
    const { size, range } = readRequest(args, doubleRange);
    if (size !== null) return this.doubles(...range).limit(size);
    return new DoubleStream(drawn(() => (range.length === 0 ? this.nextDouble() : this.nextDouble(...range))));
  }

  /** An endless stream, uniform over the largest evenly spaced set of doubles that spans the interval. */
  equiDoubles(left: double, right: double, isLeftIncluded: boolean, isRightIncluded: boolean): DoubleStream {
    return new DoubleStream(drawn(evenlySpaced(this, left, right, isLeftIncluded, isRightIncluded)));
  }
}
