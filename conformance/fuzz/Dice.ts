import { SplittableRandom } from "../../runtime/java/util/SplittableRandom.js";
import { Int64 } from "../../runtime/primitives/Int64.js";

/** A weight, and what to make if it is drawn. */
export type Option<T> = readonly [weight: number, make: () => T];

/** Every random choice of one case. */
export class Dice {
  private readonly random: SplittableRandom;

  /** Each case has a stream of its own, so any one can be made again without those before it. */
  constructor(seed: number, index: number) {
    this.random = new SplittableRandom(new Int64(index, seed)).split();
  }

  below(bound: number): number {
    return this.random.nextInt(bound);
  }

  chance(probability: number): boolean {
    return this.random.nextDouble() < probability;
  }

  bits(count: number): bigint {
    return BigInt.asUintN(count, this.random.nextLong().toBigInt());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** `count` of the items, in random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(this.below(left.length), 1)[0]);
  }

  choose<T>(...options: readonly Option<T>[]): T {
    let draw = this.below(options.reduce((sum, [weight]) => sum + weight, 0));
    return (options.find(([weight]) => (draw -= weight) < 0) as Option<T>)[1]();
  }
}
