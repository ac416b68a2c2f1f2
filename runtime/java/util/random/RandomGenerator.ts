import { algorithmNamed, DEFAULT_ALGORITHM } from "./algorithms.js";
import { GeneratorMethods } from "./generatorMethods.js";

/** An unseeded generator of the named algorithm. For a seeded one, see `RandomGeneratorFactory`. */
export function of(name: string | null): RandomGenerator {
  return algorithmNamed(name).create();
}

/** An unseeded `L32X64MixRandom`. */
export function getDefault(): RandomGenerator {
  return of(DEFAULT_ALGORITHM);
}

/**
 * Java's interface of that name. To implement it, override `nextLong`, and pass calls that have arguments on to
 * `super`: overloads share one method here. An origin is always included, and a bound excluded.
 */
export abstract class RandomGenerator extends GeneratorMethods {
  static override readonly className: string = "java.util.random.RandomGenerator";
  static readonly of = of;
  static readonly getDefault = getDefault;
}
