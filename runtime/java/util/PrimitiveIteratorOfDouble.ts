import type { double } from "../../primitives/types.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { type Double, valueOf } from "../lang/Double.js";
import { asFunction } from "../lang/objectMethods.js";
import type { ConsumerLike } from "./function/Consumer.js";
import type { DoubleConsumerLike } from "./function/DoubleConsumer.js";
import { JavaIterator } from "./Iterator.js";
import type { Draining } from "./stream/lookahead.js";

/** Java's `forEachRemaining(DoubleConsumer)`. The method of that name is the overload that gives boxes. */
export function forEachRemaining(iterator: PrimitiveIteratorOfDouble | null, action: DoubleConsumerLike | null): void {
  const steps: PrimitiveIteratorOfDouble & Partial<Draining<double>> = requireNonNull(iterator);
  const accept = asFunction(action, "accept");
  if (steps.drainStream !== undefined) return steps.drainStream(accept);
  while (steps.hasNext()) accept(steps.nextDouble());
}

/** Java's `PrimitiveIterator.OfDouble`. Only `nextDouble` gives an element without a box. */
export abstract class PrimitiveIteratorOfDouble extends JavaIterator<Double> {
  static override readonly className: string = "java.util.PrimitiveIterator$OfDouble";
  static readonly forEachRemaining = forEachRemaining;

  /** Throws `NoSuchElementException` at the end. */
  abstract nextDouble(): double;

  /** The next element, boxed. */
  next(): Double {
    return valueOf(this.nextDouble());
  }

  /** Gives `action` each element that is left, boxed. */
  override forEachRemaining(action: ConsumerLike<Double>): void {
    const accept = asFunction(action, "accept");
    forEachRemaining(this, (value) => accept(valueOf(value)));
  }
}
