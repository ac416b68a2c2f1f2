import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type ConsumerLike<T> = ((value: T) => void) | { accept(value: T): void };

/** An action on one object. */
export abstract class Consumer<T> {
  static readonly className: string = "java.util.function.Consumer";

  /** Runs the action. */
  abstract accept(value: T): void;

  /** This action and then `after`, on the same arguments. */
  andThen(after: ConsumerLike<T>): Consumer<T> {
    const next = asFunction(after, "accept");
    return lambda(Consumer, "accept", (value: T) => {
      this.accept(value);
      next(value);
    });
  }
}
