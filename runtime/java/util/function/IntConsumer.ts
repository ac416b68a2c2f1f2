import type { int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type IntConsumerLike = ((value: int) => void) | { accept(value: int): void };

/** An action on an `int`. */
export abstract class IntConsumer {
  static readonly className: string = "java.util.function.IntConsumer";

  /** Runs the action. */
  abstract accept(value: int): void;

  /** This action and then `after`, on the same arguments. */
  andThen(after: IntConsumerLike): IntConsumer {
    const next = asFunction(after, "accept");
    return lambda(IntConsumer, "accept", (value: int) => {
      this.accept(value);
      next(value);
    });
  }
}
