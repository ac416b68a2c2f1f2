import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import type { Stream } from "../stream/Stream.js";
import { algorithmNamed } from "./algorithms.js";
import { GeneratorMethods } from "./generatorMethods.js";
import type { LongValue } from "./streamRequests.js";

/** An unseeded generator of the named algorithm, which must be of this kind. */
export function of(name: string | null): RandomGeneratorSplittableGenerator {
  return algorithmNamed(name, "Splittable").create() as RandomGeneratorSplittableGenerator;
}

/** Java's `RandomGenerator.SplittableGenerator`: one that can split off independent generators. */
export abstract class RandomGeneratorSplittableGenerator extends GeneratorMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$SplittableGenerator";
  static override readonly interfaces: readonly string[] = ["java.util.random.RandomGenerator$StreamableGenerator"];
  static readonly of = of;

  /** A new generator, seeded from `source` or else from this one. */
  abstract split(source?: RandomGeneratorSplittableGenerator | null): RandomGeneratorSplittableGenerator;

  /** New generators. Endless without a size. A class implements the forms that have arguments. */
  splits(source?: RandomGeneratorSplittableGenerator | null): Stream<RandomGeneratorSplittableGenerator>;
  splits(
    streamSize: LongValue,
    source?: RandomGeneratorSplittableGenerator | null,
  ): Stream<RandomGeneratorSplittableGenerator>;
  splits(first?: unknown): Stream<RandomGeneratorSplittableGenerator> {
    if (first === undefined) return this.splits(this);
    throw new UnsupportedOperationException("A SplittableGenerator must implement splits with a size or a source");
  }

  /** The same as `splits`. */
  rngs(streamSize?: LongValue): Stream<GeneratorMethods> {
    return streamSize === undefined ? this.splits() : this.splits(streamSize);
  }
}
