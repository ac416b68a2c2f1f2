import { checkIndex, checkLength } from "../../../../primitives/arrays.js";
import { Int64 } from "../../../../primitives/Int64.js";
import type { Int64Array } from "../../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { asFunction } from "../../../lang/objectMethods.js";
import type { LongBinaryOperatorLike } from "../../function/LongBinaryOperator.js";
import type { LongUnaryOperatorLike } from "../../function/LongUnaryOperator.js";

/** An array whose every element is a `long`. There is one thread, so every operation is atomic. */
export class AtomicLongArray {
  static readonly className: string = "java.util.concurrent.atomic.AtomicLongArray";

  declare private readonly $values: Int64[];

  /** So many zeros, or a copy of an array. */
  constructor(source: int | Int64Array) {
    this.$values =
      typeof source === "number" ? new Array<Int64>(checkLength(source)).fill(Int64.ZERO) : [...requireNonNull(source)];
  }

  /** How many elements there are. */
  length(): int {
    return this.$values.length;
  }

  /** The value. */
  get(index: int): Int64 {
    return this.$values[checkIndex(index, this.$values.length)];
  }

  /** Replaces the value. */
  set(index: int, value: Int64): void {
    this.$values[checkIndex(index, this.$values.length)] = value;
  }

  /** Like `set`. */
  lazySet(index: int, value: Int64): void {
    this.set(index, value);
  }

  /** Sets, and returns the old value. */
  getAndSet(index: int, value: Int64): Int64 {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  /** Sets only if the value is `expected`, and returns whether it did. */
  compareAndSet(index: int, expected: Int64, value: Int64): boolean {
    const matches = this.get(index).equals(expected);
    if (matches) this.set(index, value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(index: int, expected: Int64, value: Int64): Int64 {
    const old = this.get(index);
    this.compareAndSet(index, expected, value);
    return old;
  }

  /** Adds, wrapping round, and returns the old value. */
  getAndAdd(index: int, delta: Int64): Int64 {
    return this.getAndSet(index, this.get(index).add(delta));
  }

  /** Adds, wrapping round, and returns the new value. */
  addAndGet(index: int, delta: Int64): Int64 {
    this.getAndAdd(index, delta);
    return this.get(index);
  }

  /** Adds 1, and returns the old value. */
  getAndIncrement(index: int): Int64 {
    return this.getAndAdd(index, Int64.ONE);
  }

  /** Adds 1, and returns the new value. */
  incrementAndGet(index: int): Int64 {
    return this.addAndGet(index, Int64.ONE);
  }

  /** Subtracts 1, and returns the old value. */
  getAndDecrement(index: int): Int64 {
    return this.getAndAdd(index, Int64.fromInt(-1));
  }

  /** Subtracts 1, and returns the new value. */
  decrementAndGet(index: int): Int64 {
    return this.addAndGet(index, Int64.fromInt(-1));
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(index: int, change: LongUnaryOperatorLike): Int64 {
    const old = this.get(index);
    return this.getAndSet(index, asFunction(change, "applyAsLong")(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(index: int, change: LongUnaryOperatorLike): Int64 {
    this.getAndUpdate(index, change);
    return this.get(index);
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(index: int, operand: Int64, combine: LongBinaryOperatorLike): Int64 {
    return this.getAndUpdate(index, (old: Int64) => asFunction(combine, "applyAsLong")(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(index: int, operand: Int64, combine: LongBinaryOperatorLike): Int64 {
    this.getAndAccumulate(index, operand, combine);
    return this.get(index);
  }

  /** Like `[1, 2]`. */
  toString(): string {
    return `[${this.$values.join(", ")}]`;
  }
}
