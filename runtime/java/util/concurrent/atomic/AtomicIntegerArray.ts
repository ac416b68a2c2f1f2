import { checkIndex, checkLength } from "../../../../primitives/arrays.js";
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { asFunction } from "../../../lang/objectMethods.js";
import type { IntBinaryOperatorLike } from "../../function/IntBinaryOperator.js";
import type { IntUnaryOperatorLike } from "../../function/IntUnaryOperator.js";

/** An array whose every element is an `int`. There is one thread, so every operation is atomic. */
export class AtomicIntegerArray {
  static readonly className: string = "java.util.concurrent.atomic.AtomicIntegerArray";

  declare private readonly $values: int[];

  /** So many zeros, or a copy of an array. */
  constructor(source: int | Int32Array) {
    this.$values =
      typeof source === "number" ? new Array<int>(checkLength(source)).fill(0) : [...requireNonNull(source)];
  }

  /** How many elements there are. */
  length(): int {
    return this.$values.length;
  }

  /** The value. */
  get(index: int): int {
    return this.$values[checkIndex(index, this.$values.length)];
  }

  /** Replaces the value. */
  set(index: int, value: int): void {
    this.$values[checkIndex(index, this.$values.length)] = value;
  }

  /** Like `set`. */
  lazySet(index: int, value: int): void {
    this.set(index, value);
  }

  /** Sets, and returns the old value. */
  getAndSet(index: int, value: int): int {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  /** Sets only if the value is `expected`, and returns whether it did. */
  compareAndSet(index: int, expected: int, value: int): boolean {
    const matches = this.get(index) === expected;
    if (matches) this.set(index, value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(index: int, expected: int, value: int): int {
    const old = this.get(index);
    this.compareAndSet(index, expected, value);
    return old;
  }

  /** Adds, wrapping round, and returns the old value. */
  getAndAdd(index: int, delta: int): int {
    return this.getAndSet(index, (this.get(index) + delta) | 0);
  }

  /** Adds, wrapping round, and returns the new value. */
  addAndGet(index: int, delta: int): int {
    this.getAndAdd(index, delta);
    return this.get(index);
  }

  /** Adds 1, and returns the old value. */
  getAndIncrement(index: int): int {
    return this.getAndAdd(index, 1);
  }

  /** Adds 1, and returns the new value. */
  incrementAndGet(index: int): int {
    return this.addAndGet(index, 1);
  }

  /** Subtracts 1, and returns the old value. */
  getAndDecrement(index: int): int {
    return this.getAndAdd(index, -1);
  }

  /** Subtracts 1, and returns the new value. */
  decrementAndGet(index: int): int {
    return this.addAndGet(index, -1);
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(index: int, change: IntUnaryOperatorLike): int {
    const old = this.get(index);
    return this.getAndSet(index, asFunction(change, "applyAsInt")(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(index: int, change: IntUnaryOperatorLike): int {
    this.getAndUpdate(index, change);
    return this.get(index);
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(index: int, operand: int, combine: IntBinaryOperatorLike): int {
    return this.getAndUpdate(index, (old: int) => asFunction(combine, "applyAsInt")(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(index: int, operand: int, combine: IntBinaryOperatorLike): int {
    this.getAndAccumulate(index, operand, combine);
    return this.get(index);
  }

  /** Like `[1, 2]`. */
  toString(): string {
    return `[${this.$values.join(", ")}]`;
  }
}
