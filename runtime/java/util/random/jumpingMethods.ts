// The default methods of the generators that jump and leap. See generatorMethods.ts for why they stand apart.
import type { double } from "../../../primitives/types.js";
import { drawn } from "../stream/source.js";
import { Stream } from "../stream/Stream.js";
import { GeneratorMethods } from "./generatorMethods.js";
import type { LongValue } from "./streamRequests.js";

export abstract class JumpingMethods extends GeneratorMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$JumpableGenerator";
  static override readonly interfaces: readonly string[] = [
    "java.util.random.RandomGenerator$JumpableGenerator",
    "java.util.random.RandomGenerator$StreamableGenerator",
  ];

  /** A generator in the same state. */
  abstract copy(): JumpingMethods;

  /** Skips `jumpDistance()` values. */
  abstract jump(): void;

  /** How many values a jump skips. */
  abstract jumpDistance(): double;

  /** Jumps, and returns a copy of the state before. */
  copyAndJump(): GeneratorMethods {
    const copy = this.copy();
    this.jump();
    return copy;
  }

  /** The results of `copyAndJump`. Endless without a size. */
  jumps(streamSize?: LongValue): Stream<GeneratorMethods> {
    return streamSize === undefined ? new Stream(drawn(() => this.copyAndJump())) : this.jumps().limit(streamSize);
  }

  /** The same as `jumps`. */
  rngs(streamSize?: LongValue): Stream<GeneratorMethods> {
    return streamSize === undefined ? this.jumps() : this.jumps(streamSize);
  }
}

export abstract class LeapingMethods extends JumpingMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$LeapableGenerator";
  static override readonly interfaces: readonly string[] = ["java.util.random.RandomGenerator$LeapableGenerator"];

  /** A generator in the same state. */
  abstract override copy(): LeapingMethods;

  /** Skips `leapDistance()` values, which leaves room for many jumps. */
  abstract leap(): void;

  /** How many values a leap skips. */
  abstract leapDistance(): double;

  /** Leaps, and returns a copy of the state before. */
  copyAndLeap(): JumpingMethods {
    const copy = this.copy();
    this.leap();
    return copy;
  }

  /** The results of `copyAndLeap`. Endless without a size. */
  leaps(streamSize?: LongValue): Stream<JumpingMethods> {
    return streamSize === undefined ? new Stream(drawn(() => this.copyAndLeap())) : this.leaps().limit(streamSize);
  }
}
