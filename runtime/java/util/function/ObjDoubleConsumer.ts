import type { double } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type ObjDoubleConsumerLike<T> = ((a: T, b: double) => void) | { accept(a: T, b: double): void };

/** An action on an object and a `double`. */
export abstract class ObjDoubleConsumer<T> {
  static readonly className: string = "java.util.function.ObjDoubleConsumer";

  /** Runs the action. */
  abstract accept(a: T, b: double): void;
}
