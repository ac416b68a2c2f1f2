import type { double } from "../../../primitives/types.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import type { DoubleStream } from "./DoubleStream.js";

/** Java's `DoubleStream.Builder`, which `DoubleStream.builder()` gives. After `build`, it throws `IllegalStateException`. */
export abstract class DoubleStreamBuilder extends DoubleConsumer {
  static override readonly className: string = "java.util.stream.DoubleStream$Builder";

  /** `accept`, for a chain of calls. */
  add(value: double): this {
    this.accept(value);
    return this;
  }

  /** The stream of all that was added. */
  abstract build(): DoubleStream;
}
