import type { Int64 } from "../../../primitives/Int64.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type ObjLongConsumerLike<T> = ((a: T, b: Int64) => void) | { accept(a: T, b: Int64): void };

/** An action on an object and a `long`. */
export abstract class ObjLongConsumer<T> {
  static readonly className: string = "java.util.function.ObjLongConsumer";

  /** Runs the action. */
  abstract accept(a: T, b: Int64): void;
}
