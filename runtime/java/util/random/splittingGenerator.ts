import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import { lastHigh } from "../../../primitives/words.js";
import { ENDLESS, drawn } from "../stream/source.js";
import { Stream } from "../stream/Stream.js";
import type { GeneratorMethods } from "./generatorMethods.js";
import { SizedStreamGenerator } from "./sizedStreamGenerator.js";
import { checkStreamSize, isGenerator, type LongValue } from "./streamRequests.js";

/** What `SplittableRandom` and the LXM generators share. Each has a `nextLongWords` of its own. */
export abstract class SplittingGenerator<Child> extends SizedStreamGenerator {
  static override readonly interfaces: readonly string[] = [
    "java.util.random.RandomGenerator$SplittableGenerator",
    "java.util.random.RandomGenerator$StreamableGenerator",
  ];

  override nextLong(): Int64;
  override nextLong(bound: LongValue): Int64;
  override nextLong(origin: LongValue, bound: LongValue): Int64;
  override nextLong(first?: LongValue, second?: LongValue): Int64 {
    if (first !== undefined) return super.nextLong(first, second as LongValue);
    return new Int64(this.nextLongWords(), lastHigh());
  }

  /** A new generator, seeded from `source` or else from this one. */
  abstract split(source?: GeneratorMethods | null): Child;

  /** What makes the elements of one call of `splits`. */
  protected splitter(source: GeneratorMethods): () => Child {
    return () => this.split(source);
  }

  /** New generators, seeded from `source` or else from this one. Endless without a size. */
  splits(source?: GeneratorMethods | null): Stream<Child>;
  splits(streamSize: LongValue, source?: GeneratorMethods | null): Stream<Child>;
  splits(first: LongValue | GeneratorMethods | null = this, source: GeneratorMethods | null = this): Stream<Child> {
    const [size, parent] = isGenerator(first) ? [ENDLESS, first] : [checkStreamSize(first), source];
    return new Stream(drawn(this.splitter(requireNonNull(parent, "source should be non-null")), size));
  }

  /** The same as `splits`. */
  rngs(streamSize: LongValue = ENDLESS): Stream<Child> {
    return this.splits(streamSize);
  }
}
