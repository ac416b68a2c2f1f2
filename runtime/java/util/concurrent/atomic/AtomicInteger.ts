import { Int64 } from "../../../../primitives/Int64.js";
import type { double, float, int } from "../../../../primitives/types.js";
import { JavaNumber } from "../../../lang/Number.js";
import { asFunction } from "../../../lang/objectMethods.js";
import type { IntBinaryOperatorLike } from "../../function/IntBinaryOperator.js";
import type { IntUnaryOperatorLike } from "../../function/IntUnaryOperator.js";

/** A variable that holds an `int`. There is one thread, so every operation is atomic. */
export class AtomicInteger extends JavaNumber {
  static override readonly className: string = "java.util.concurrent.atomic.AtomicInteger";

  declare private $value: int;

  /** It starts with 0, unless it is given a value. */
  constructor(value: int = 0) {
    super();
    this.$value = value;
  }

  /** The value. */
  get(): int {
    return this.$value;
  }

  /** Replaces the value. */
  set(value: int): void {
    this.$value = value;
  }

  /** Like `set`. */
  lazySet(value: int): void {
    this.set(value);
  }

  /** Sets, and returns the old value. */
  getAndSet(value: int): int {
    const old = this.get();
    this.set(value);
    return old;
  }

  /** Sets only if the value is `expected`, and returns whether it did. */
  compareAndSet(expected: int, value: int): boolean {
    const matches = this.get() === expected;
    if (matches) this.set(value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(expected: int, value: int): int {
    const old = this.get();
    this.compareAndSet(expected, value);
    return old;
  }

  /** Adds, wrapping round, and returns the old value. */
  getAndAdd(delta: int): int {
    return this.getAndSet((this.get() + delta) | 0);
  }

  /** Adds, wrapping round, and returns the new value. */
  addAndGet(delta: int): int {
    this.getAndAdd(delta);
    return this.get();
  }

  /** Adds 1, and returns the old value. */
  getAndIncrement(): int {
    return this.getAndAdd(1);
  }

  /** Adds 1, and returns the new value. */
  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  /** Subtracts 1, and returns the old value. */
  getAndDecrement(): int {
    return this.getAndAdd(-1);
  }

  /** Subtracts 1, and returns the new value. */
  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(change: IntUnaryOperatorLike): int {
    const old = this.get();
    return this.getAndSet(asFunction(change, "applyAsInt")(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(change: IntUnaryOperatorLike): int {
    this.getAndUpdate(change);
    return this.get();
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(operand: int, combine: IntBinaryOperatorLike): int {
    return this.getAndUpdate((old: int) => asFunction(combine, "applyAsInt")(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(operand: int, combine: IntBinaryOperatorLike): int {
    this.getAndAccumulate(operand, combine);
    return this.get();
  }

  /** The value, cast to `int`. */
  intValue(): int {
    return this.$value;
  }

  /** The value, cast to `long`. */
  longValue(): Int64 {
    return Int64.fromInt(this.$value);
  }

  /** The value, cast to `float`. */
  floatValue(): float {
    return Math.fround(this.$value);
  }

  /** The value, cast to `double`. */
  doubleValue(): double {
    return this.$value;
  }

  /** The value's text. */
  override toString(): string {
    return `${this.$value}`;
  }
}
