import { Consumer } from "../function/Consumer.js";
import type { Stream } from "./Stream.js";

/** Java's `Stream.Builder`, which `Stream.builder()` gives. After `build`, it throws `IllegalStateException`. */
export abstract class StreamBuilder<T> extends Consumer<T> {
  static override readonly className: string = "java.util.stream.Stream$Builder";

  /** `accept`, for a chain of calls. */
  add(value: T): this {
    this.accept(value);
    return this;
  }

  /** The stream of all that was added. */
  abstract build(): Stream<T>;
}
