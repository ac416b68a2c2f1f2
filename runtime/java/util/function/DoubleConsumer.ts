import type { double } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type DoubleConsumerLike = ((value: double) => void) | { accept(value: double): void };

/** An action on a `double`. */
export abstract class DoubleConsumer {
  static readonly className: string = "java.util.function.DoubleConsumer";

  /** Runs the action. */
  abstract accept(value: double): void;

  /** This action and then `after`, on the same arguments. */
  andThen(after: DoubleConsumerLike): DoubleConsumer {
    const next = asFunction(after, "accept");
    return lambda(DoubleConsumer, "accept", (value: double) => {
      this.accept(value);
      next(value);
    });
  }
}
