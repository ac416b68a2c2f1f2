import type { int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type ObjIntConsumerLike<T> = ((a: T, b: int) => void) | { accept(a: T, b: int): void };

/** An action on an object and an `int`. */
export abstract class ObjIntConsumer<T> {
  static readonly className: string = "java.util.function.ObjIntConsumer";

  /** Runs the action. */
  abstract accept(a: T, b: int): void;
}
