import type { int } from "../../../primitives/types.js";
import { IntConsumer } from "../function/IntConsumer.js";
import type { IntStream } from "./IntStream.js";

/** Java's `IntStream.Builder`, which `IntStream.builder()` gives. After `build`, it throws `IllegalStateException`. */
export abstract class IntStreamBuilder extends IntConsumer {
  static override readonly className: string = "java.util.stream.IntStream$Builder";

  /** `accept`, for a chain of calls. */
  add(value: int): this {
    this.accept(value);
    return this;
  }

  /** The stream of all that was added. */
  abstract build(): IntStream;
}
