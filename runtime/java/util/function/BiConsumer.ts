import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type BiConsumerLike<T, U> = ((a: T, b: U) => void) | { accept(a: T, b: U): void };

/** An action on two objects. */
export abstract class BiConsumer<T, U> {
  static readonly className: string = "java.util.function.BiConsumer";

  /** Runs the action. */
  abstract accept(a: T, b: U): void;

  /** This action and then `after`, on the same arguments. */
  andThen(after: BiConsumerLike<T, U>): BiConsumer<T, U> {
    const next = asFunction(after, "accept");
    return lambda(BiConsumer, "accept", (a: T, b: U) => {
      this.accept(a, b);
      next(a, b);
    });
  }
}
