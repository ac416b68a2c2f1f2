import type { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { type Long, valueOf } from "../lang/Long.js";
import { asFunction } from "../lang/objectMethods.js";
import type { ConsumerLike } from "./function/Consumer.js";
import type { LongConsumerLike } from "./function/LongConsumer.js";
import { JavaIterator } from "./Iterator.js";
import type { Draining } from "./stream/lookahead.js";

/** Java's `forEachRemaining(LongConsumer)`. The method of that name is the overload that gives boxes. */
export function forEachRemaining(iterator: PrimitiveIteratorOfLong | null, action: LongConsumerLike | null): void {
  const steps: PrimitiveIteratorOfLong & Partial<Draining<Int64>> = requireNonNull(iterator);
  const accept = asFunction(action, "accept");
  if (steps.drainStream !== undefined) return steps.drainStream(accept);
  while (steps.hasNext()) accept(steps.nextLong());
}

/** Java's `PrimitiveIterator.OfLong`. Only `nextLong` gives an element without a box. */
export abstract class PrimitiveIteratorOfLong extends JavaIterator<Long> {
  static override readonly className: string = "java.util.PrimitiveIterator$OfLong";
  static readonly forEachRemaining = forEachRemaining;

  /** Throws `NoSuchElementException` at the end. */
  abstract nextLong(): Int64;

  /** The next element, boxed. */
  next(): Long {
    return valueOf(this.nextLong());
  }

  /** Gives `action` each element that is left, boxed. */
  override forEachRemaining(action: ConsumerLike<Long>): void {
    const accept = asFunction(action, "accept");
    forEachRemaining(this, (value) => accept(valueOf(value)));
  }
}
