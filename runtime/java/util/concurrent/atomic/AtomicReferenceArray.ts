import { checkIndex, checkLength } from "../../../../primitives/arrays.js";
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { stringOf } from "../../../lang/objectMethods.js";
import type { BinaryOperatorLike } from "../../function/BinaryOperator.js";
import type { UnaryOperatorLike } from "../../function/UnaryOperator.js";
import { asApply } from "../../function/lambda.js";

/** An array whose every element is a reference. There is one thread, so every operation is atomic. */
export class AtomicReferenceArray<V> {
  static readonly className: string = "java.util.concurrent.atomic.AtomicReferenceArray";

  declare private readonly $values: V[];

  /** So many nulls, or a copy of an array. */
  constructor(source: int | readonly V[]) {
    this.$values =
      typeof source === "number" ? new Array<V>(checkLength(source)).fill(null as V) : [...requireNonNull(source)];
  }

  /** How many elements there are. */
  length(): int {
    return this.$values.length;
  }

  /** The value. */
  get(index: int): V {
    return this.$values[checkIndex(index, this.$values.length)];
  }

  /** Replaces the value. */
  set(index: int, value: V): void {
    this.$values[checkIndex(index, this.$values.length)] = value;
  }

  /** Like `set`. */
  lazySet(index: int, value: V): void {
    this.set(index, value);
  }

  /** Sets, and returns the old value. */
  getAndSet(index: int, value: V): V {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  /** Sets only if the value is `expected`, by `===`, and returns whether it did. */
  compareAndSet(index: int, expected: V, value: V): boolean {
    const matches = this.get(index) === expected;
    if (matches) this.set(index, value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(index: int, expected: V, value: V): V {
    const old = this.get(index);
    this.compareAndSet(index, expected, value);
    return old;
  }

  /** Sets what `change` makes of the value, and returns the old one. */
  getAndUpdate(index: int, change: UnaryOperatorLike<V>): V {
    const old = this.get(index);
    return this.getAndSet(index, asApply<[V], V>(change)(old));
  }

  /** Sets what `change` makes of the value, and returns that. */
  updateAndGet(index: int, change: UnaryOperatorLike<V>): V {
    this.getAndUpdate(index, change);
    return this.get(index);
  }

  /** Sets what `combine` makes of the value and `operand`, and returns the old value. */
  getAndAccumulate(index: int, operand: V, combine: BinaryOperatorLike<V>): V {
    return this.getAndUpdate(index, (old: V) => asApply<[V, V], V>(combine)(old, operand));
  }

  /** Sets what `combine` makes of the value and `operand`, and returns that. */
  accumulateAndGet(index: int, operand: V, combine: BinaryOperatorLike<V>): V {
    this.getAndAccumulate(index, operand, combine);
    return this.get(index);
  }

  /** Like `[1, 2]`. */
  toString(): string {
    return `[${this.$values.map(stringOf).join(", ")}]`;
  }
}
