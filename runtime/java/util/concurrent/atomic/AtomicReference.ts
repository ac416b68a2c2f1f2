import { stringOf } from "../../../lang/objectMethods.js";
import type { BinaryOperatorLike } from "../../function/BinaryOperator.js";
import type { UnaryOperatorLike } from "../../function/UnaryOperator.js";
import { asApply } from "../../function/lambda.js";

/** A variable that holds a reference. There is one thread, so every operation is atomic. */
export class AtomicReference<V> {
  static readonly className: string = "java.util.concurrent.atomic.AtomicReference";

  declare private $value: V;

  /** It starts with null, unless it is given a value. */
  constructor(value: V = null as V) {
    this.$value = value;
  }

  /** The value. */
  get(): V {
    return this.$value;
  }

  /** Replaces the value. */
  set(value: V): void {
    this.$value = value;
  }

  /** Like `set`. */
  lazySet(value: V): void {
    this.set(value);
  }

  /** Sets, and returns the old value. */
  getAndSet(value: V): V {
    const old = this.get();
    this.set(value);
    return old;
  }

  /** Sets only if the value is `expected`, by `===`, and returns whether it did. */
  compareAndSet(expected: V, value: V): boolean {
    const matches = this.get() === expected;
    if (matches) this.set(value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(expected: V, value: V): V {
    const old = this.get();
    this.compareAndSet(expected, value);
    return old;
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(change: UnaryOperatorLike<V>): V {
    const old = this.get();
    return this.getAndSet(asApply<[V], V>(change)(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(change: UnaryOperatorLike<V>): V {
    this.getAndUpdate(change);
    return this.get();
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(operand: V, combine: BinaryOperatorLike<V>): V {
    return this.getAndUpdate((old: V) => asApply<[V, V], V>(combine)(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(operand: V, combine: BinaryOperatorLike<V>): V {
    this.getAndAccumulate(operand, combine);
    return this.get();
  }

  /** The value's text. */
  toString(): string {
    return stringOf(this.$value);
  }
}
