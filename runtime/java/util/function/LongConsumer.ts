import type { Int64 } from "../../../primitives/Int64.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `accept`. */
export type LongConsumerLike = ((value: Int64) => void) | { accept(value: Int64): void };

/** An action on a `long`. */
export abstract class LongConsumer {
  static readonly className: string = "java.util.function.LongConsumer";

  /** Runs the action. */
  abstract accept(value: Int64): void;

  /** This action and then `after`, on the same arguments. */
  andThen(after: LongConsumerLike): LongConsumer {
    const next = asFunction(after, "accept");
    return lambda(LongConsumer, "accept", (value: Int64) => {
      this.accept(value);
      next(value);
    });
  }
}
