import { algorithmNamed } from "./algorithms.js";
import { LeapingMethods } from "./jumpingMethods.js";

/** An unseeded generator of the named algorithm, which must be of this kind. */
export function of(name: string | null): RandomGeneratorLeapableGenerator {
  return algorithmNamed(name, "Leapable").create() as RandomGeneratorLeapableGenerator;
}

/** Java's `RandomGenerator.LeapableGenerator`: one that can skip even more than a jump does. */
export abstract class RandomGeneratorLeapableGenerator extends LeapingMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$LeapableGenerator";
  static readonly of = of;
}
