import type { Int64 } from "../../../primitives/Int64.js";
import { LongConsumer } from "../function/LongConsumer.js";
import type { LongStream } from "./LongStream.js";

/** Java's `LongStream.Builder`, which `LongStream.builder()` gives. After `build`, it throws `IllegalStateException`. */
export abstract class LongStreamBuilder extends LongConsumer {
  static override readonly className: string = "java.util.stream.LongStream$Builder";

  /** `accept`, for a chain of calls. */
  add(value: Int64): this {
    this.accept(value);
    return this;
  }

  /** The stream of all that was added. */
  abstract build(): LongStream;
}
