import { algorithmNamed } from "./algorithms.js";
import { JumpingMethods } from "./jumpingMethods.js";

/** An unseeded generator of the named algorithm, which must be of this kind. */
export function of(name: string | null): RandomGeneratorJumpableGenerator {
  return algorithmNamed(name, "Jumpable").create() as RandomGeneratorJumpableGenerator;
}

/** Java's `RandomGenerator.JumpableGenerator`: one that can skip a great many values at once. */
export abstract class RandomGeneratorJumpableGenerator extends JumpingMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$JumpableGenerator";
  static readonly of = of;
}
