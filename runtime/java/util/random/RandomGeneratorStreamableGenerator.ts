import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import type { Stream } from "../stream/Stream.js";
import { algorithmNamed } from "./algorithms.js";
import { GeneratorMethods } from "./generatorMethods.js";
import { checkStreamSize, type LongValue } from "./streamRequests.js";

/** An unseeded generator of the named algorithm, which must be of this kind. */
export function of(name: string | null): RandomGeneratorStreamableGenerator {
  return algorithmNamed(name, "Streamable").create() as RandomGeneratorStreamableGenerator;
}

/** Java's `RandomGenerator.StreamableGenerator`: one that can make independent generators. */
export abstract class RandomGeneratorStreamableGenerator extends GeneratorMethods {
  static override readonly className: string = "java.util.random.RandomGenerator$StreamableGenerator";
  static readonly of = of;

  /** New generators. Endless without a size: a class implements that form, and passes the other on to `super`. */
  rngs(streamSize?: LongValue): Stream<GeneratorMethods> {
    if (streamSize === undefined)
      throw new UnsupportedOperationException("A StreamableGenerator must implement rngs()");
    const size = checkStreamSize(streamSize);
    return this.rngs().limit(size);
  }
}
