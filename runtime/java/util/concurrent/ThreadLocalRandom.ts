import type { int } from "../../../primitives/types.js";
import { addHigh, lastHigh } from "../../../primitives/words.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { Random } from "../Random.js";
import { freshSeed } from "../random/freshSeed.js";
import { GOLDEN_RATIO, staffordWords } from "../random/mixers.js";
import type { LongValue } from "../random/streamRequests.js";

let instance: ThreadLocalRandom | undefined;

/** The one instance, since there is one thread. */
export function current(): ThreadLocalRandom {
  return (instance ??= new ThreadLocalRandom());
}

/** A generator that cannot be seeded, so that its values differ from run to run. They come from SplitMix64. */
export class ThreadLocalRandom extends Random {
  static override readonly className: string = "java.util.concurrent.ThreadLocalRandom";
  static readonly current = current;

  /** Absent while `Random`'s constructor runs. */
  declare private readonly counter: Int32Array;

  /** Not for users, who call `current`. */
  constructor() {
    super();
    const { low, high } = freshSeed();
    this.counter = Int32Array.of(low, high);
  }

  /** Throws `UnsupportedOperationException`. */
  override setSeed(seed: LongValue): void;
  override setSeed(): void {
    if (this.counter !== undefined) throw new UnsupportedOperationException();
  }

  protected override next(bits: int): int {
    const { counter } = this;
    counter[1] = addHigh(counter[0], counter[1], GOLDEN_RATIO.low, GOLDEN_RATIO.high);
    counter[0] += GOLDEN_RATIO.low;
    staffordWords(counter[0], counter[1]);
    return (lastHigh() >>> -bits) | 0;
  }
}
