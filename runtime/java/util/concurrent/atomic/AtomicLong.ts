import { Int64 } from "../../../../primitives/Int64.js";
import type { double, float, int } from "../../../../primitives/types.js";
import { JavaNumber } from "../../../lang/Number.js";
import { asFunction } from "../../../lang/objectMethods.js";
import type { LongBinaryOperatorLike } from "../../function/LongBinaryOperator.js";
import type { LongUnaryOperatorLike } from "../../function/LongUnaryOperator.js";

/** A variable that holds a `long`. There is one thread, so every operation is atomic. */
export class AtomicLong extends JavaNumber {
  static override readonly className: string = "java.util.concurrent.atomic.AtomicLong";

  declare private $value: Int64;

  /** It starts with 0, unless it is given a value. */
  constructor(value: Int64 = Int64.ZERO) {
    super();
    this.$value = value;
  }

  /** The value. */
  get(): Int64 {
    return this.$value;
  }

  /** Replaces the value. */
  set(value: Int64): void {
    this.$value = value;
  }

  /** Like `set`. */
  lazySet(value: Int64): void {
    this.set(value);
  }

  /** Sets, and returns the old value. */
  getAndSet(value: Int64): Int64 {
    const old = this.get();
    this.set(value);
    return old;
  }

  /** Sets only if the value is `expected`, and returns whether it did. */
  compareAndSet(expected: Int64, value: Int64): boolean {
    const matches = this.get().equals(expected);
    if (matches) this.set(value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(expected: Int64, value: Int64): Int64 {
    const old = this.get();
    this.compareAndSet(expected, value);
    return old;
  }

  /** Adds, wrapping round, and returns the old value. */
  getAndAdd(delta: Int64): Int64 {
    return this.getAndSet(this.get().add(delta));
  }

  /** Adds, wrapping round, and returns the new value. */
  addAndGet(delta: Int64): Int64 {
    this.getAndAdd(delta);
    return this.get();
  }

  /** Adds 1, and returns the old value. */
  getAndIncrement(): Int64 {
    return this.getAndAdd(Int64.ONE);
  }

  /** Adds 1, and returns the new value. */
  incrementAndGet(): Int64 {
    return this.addAndGet(Int64.ONE);
  }

  /** Subtracts 1, and returns the old value. */
  getAndDecrement(): Int64 {
    return this.getAndAdd(Int64.fromInt(-1));
  }

  /** Subtracts 1, and returns the new value. */
  decrementAndGet(): Int64 {
    return this.addAndGet(Int64.fromInt(-1));
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(change: LongUnaryOperatorLike): Int64 {
    const old = this.get();
    return this.getAndSet(asFunction(change, "applyAsLong")(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(change: LongUnaryOperatorLike): Int64 {
    this.getAndUpdate(change);
    return this.get();
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(operand: Int64, combine: LongBinaryOperatorLike): Int64 {
    return this.getAndUpdate((old: Int64) => asFunction(combine, "applyAsLong")(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(operand: Int64, combine: LongBinaryOperatorLike): Int64 {
    this.getAndAccumulate(operand, combine);
    return this.get();
  }

  /** The value, cast to `int`. */
  intValue(): int {
    return this.$value.low;
  }

  /** The value, cast to `long`. */
  longValue(): Int64 {
    return this.$value;
  }

  /** The value, cast to `float`. */
  floatValue(): float {
    return this.$value.toFloat();
  }

  /** The value, cast to `double`. */
  doubleValue(): double {
    return this.$value.toDouble();
  }

  /** The value's text. */
  override toString(): string {
    return `${this.$value}`;
  }
}
