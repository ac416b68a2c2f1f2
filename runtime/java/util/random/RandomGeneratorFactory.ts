import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { BigInteger } from "../../math/BigInteger.js";
import { streamOver } from "../stream/arraySources.js";
import type { Stream } from "../stream/Stream.js";
import { type Algorithm, algorithmNamed, allAlgorithms, DEFAULT_ALGORITHM, isOfKind } from "./algorithms.js";
import type { RandomGenerator } from "./RandomGenerator.js";
import type { LongValue } from "./streamRequests.js";

/** The factory of an algorithm such as `L64X128MixRandom` or `Xoshiro256PlusPlus`. */
export function of<T extends RandomGenerator = RandomGenerator>(name: string | null): RandomGeneratorFactory<T> {
  return new RandomGeneratorFactory(algorithmNamed(name));
}

/** The factory of `L32X64MixRandom`. */
export function getDefault(): RandomGeneratorFactory {
  return of(DEFAULT_ALGORITHM);
}

/** The factories of all algorithms, in a fixed order. The JVM's order changes from run to run. */
export function all(): Stream<RandomGeneratorFactory> {
  const factories = allAlgorithms().map((algorithm) => new RandomGeneratorFactory(algorithm));
  return streamOver(factories, 0, factories.length);
}

/** Makes generators of one algorithm, and describes it. */
export class RandomGeneratorFactory<T extends RandomGenerator = RandomGenerator> {
  static readonly className: string = "java.util.random.RandomGeneratorFactory";
  static readonly of = of;
  static readonly getDefault = getDefault;
  static readonly all = all;

  declare private readonly algorithm: Algorithm;

  /** Not for users, who call `of`. */
  constructor(algorithm: Algorithm) {
    this.algorithm = algorithm;
  }

  /** A generator seeded by a `long` or by bytes, or else one that differs from run to run. */
  create(seed?: LongValue | Int8Array | Uint8Array | null): T {
    if (seed === undefined) return this.algorithm.create() as T;
    const given = requireNonNull(seed, "seed must not be null");
    return this.algorithm.create(ArrayBuffer.isView(given) ? given : Int64.from(given)) as T;
  }

  /** The algorithm's name. */
  name(): string {
    return this.algorithm.name;
  }

  /** `LXM`, `Xoroshiro`, `Xoshiro` or `Legacy`. */
  group(): string {
    return this.algorithm.group;
  }

  /** The size of the state that changes. */
  stateBits(): int {
    return this.algorithm.cycleBits + this.algorithm.xorBits;
  }

  /** In how many dimensions its outputs are evenly spread over a period. */
  equidistribution(): int {
    return this.algorithm.equidistribution;
  }

  /** After how many values it repeats; 0 if that is unknown. */
  period(): BigInteger {
    const { cycleBits, xorBits } = this.algorithm;
    if (this.isStochastic()) return new BigInteger(0n);
    return new BigInteger((xorBits === 0 ? 1n : (1n << BigInt(xorBits)) - 1n) << BigInt(cycleBits));
  }

  /** Whether its values follow from its seed. */
  isStatistical(): boolean {
    return !this.isStochastic();
  }

  /** Whether it draws on entropy from outside. */
  isStochastic(): boolean {
    return this.algorithm.prototype === null;
  }

  /** False for every algorithm. */
  isHardware(): boolean {
    return false;
  }

  /** False for every algorithm. */
  isArbitrarilyJumpable(): boolean {
    return false;
  }

  /** False for every algorithm. */
  isDeprecated(): boolean {
    return false;
  }

  /** Whether its generators have `jump`. */
  isJumpable(): boolean {
    return isOfKind(this.algorithm, "Jumpable");
  }

  /** Whether its generators have `leap`. */
  isLeapable(): boolean {
    return isOfKind(this.algorithm, "Leapable");
  }

  /** Whether its generators have `split`. */
  isSplittable(): boolean {
    return isOfKind(this.algorithm, "Splittable");
  }

  /** Whether its generators have `rngs`. */
  isStreamable(): boolean {
    return isOfKind(this.algorithm, "Streamable");
  }
}
