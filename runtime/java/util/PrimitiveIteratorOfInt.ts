import type { int } from "../../primitives/types.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { type Integer, valueOf } from "../lang/Integer.js";
import { asFunction } from "../lang/objectMethods.js";
import type { ConsumerLike } from "./function/Consumer.js";
import type { IntConsumerLike } from "./function/IntConsumer.js";
import { JavaIterator } from "./Iterator.js";
import type { Draining } from "./stream/lookahead.js";

/** Java's `forEachRemaining(IntConsumer)`. The method of that name is the overload that gives boxes. */
export function forEachRemaining(iterator: PrimitiveIteratorOfInt | null, action: IntConsumerLike | null): void {
  const steps: PrimitiveIteratorOfInt & Partial<Draining<int>> = requireNonNull(iterator);
  const accept = asFunction(action, "accept");
  if (steps.drainStream !== undefined) return steps.drainStream(accept);
  while (steps.hasNext()) accept(steps.nextInt());
}

/** Java's `PrimitiveIterator.OfInt`. Only `nextInt` gives an element without a box. */
export abstract class PrimitiveIteratorOfInt extends JavaIterator<Integer> {
  static override readonly className: string = "java.util.PrimitiveIterator$OfInt";
  static readonly forEachRemaining = forEachRemaining;

  /** Throws `NoSuchElementException` at the end. */
  abstract nextInt(): int;

  /** The next element, boxed. */
  next(): Integer {
    return valueOf(this.nextInt());
  }

  /** Gives `action` each element that is left, boxed. */
  override forEachRemaining(action: ConsumerLike<Integer>): void {
    const accept = asFunction(action, "accept");
    forEachRemaining(this, (value) => accept(valueOf(value)));
  }
}
