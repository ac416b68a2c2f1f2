import { compareFloating } from "../../primitives/canonicalBits.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { areEqual, asFunction, hashOf } from "../lang/objectMethods.js";
import { type Compare, compareNaturally, type ComparatorLike } from "./arrays/ordering.js";
import type { FunctionLike } from "./function/Function.js";
import { asApply, lambda } from "./function/lambda.js";
import type { ToDoubleFunctionLike } from "./function/ToDoubleFunction.js";
import type { ToIntFunctionLike } from "./function/ToIntFunction.js";
import type { ToLongFunctionLike } from "./function/ToLongFunction.js";

let natural: Comparator<unknown> | undefined;
let reverse: Comparator<unknown> | undefined;

/** A function as a `Comparator`. An object stays the one that it is. */
export function comparatorOf<T>(given: ComparatorLike<T>): Comparator<T> {
  return typeof given === "function" ? lambda(Comparator, "compare", given) : (requireNonNull(given) as Comparator<T>);
}

/** The order of the elements' own `compareTo`. */
export function naturalOrder<T>(): Comparator<T> {
  return (natural ??= new NaturalOrder());
}

/** The reverse of the natural order. */
export function reverseOrder<T>(): Comparator<T> {
  return (reverse ??= new ReverseNaturalOrder());
}

/** `Collections.reverseOrder(comparator)` */
export function reverseOf<T>(comparator: ComparatorLike<T> | null | undefined): Comparator<T> {
  if (comparator == null || comparator === natural) return reverseOrder();
  if (comparator === reverse) return naturalOrder();
  return comparator instanceof ReverseOrder ? comparator.forward : new ReverseOrder(comparatorOf(comparator));
}

function byKey<T, K>(key: (value: T) => K, compare: Compare<K>): Comparator<T> {
  return comparatorOf((a: T, b: T) => compare(key(a), key(b)));
}

/** Orders by a key, which has a natural order unless `keyOrder` is given. For a bare number, see `comparingDouble`. */
export function comparing<T, K>(key: FunctionLike<T, K>, keyOrder?: ComparatorLike<K>): Comparator<T> {
  return byKey(asApply<[T], K>(key), keyOrder === undefined ? compareNaturally : asFunction(keyOrder, "compare"));
}

/** Orders by an `int` key. */
export function comparingInt<T>(key: ToIntFunctionLike<T>): Comparator<T> {
  return byKey(asFunction(key, "applyAsInt"), (a, b) => (a < b ? -1 : a > b ? 1 : 0));
}

/** Orders by a `long` key. */
export function comparingLong<T>(key: ToLongFunctionLike<T>): Comparator<T> {
  return byKey(asFunction(key, "applyAsLong"), (a, b) => a.compareTo(b));
}

/** Orders by a `double` key, with `-0.0` before `0.0` and NaN last. */
export function comparingDouble<T>(key: ToDoubleFunctionLike<T>): Comparator<T> {
  return byKey(asFunction(key, "applyAsDouble"), compareFloating);
}

/** Puts null before all else. If `comparator` is null, all else is equal. */
export function nullsFirst<T>(comparator: ComparatorLike<T> | null): Comparator<T | null> {
  return new NullOrder(-1, comparator && comparatorOf(comparator));
}

/** Puts null after all else. If `comparator` is null, all else is equal. */
export function nullsLast<T>(comparator: ComparatorLike<T> | null): Comparator<T | null> {
  return new NullOrder(1, comparator && comparatorOf(comparator));
}

/** The arguments of `thenComparing`, as one order. */
function tieBreaker<T>(given: ComparatorLike<T> | FunctionLike<T, unknown>, keyOrder: unknown): ComparatorLike<T> {
  const isOrder = typeof given === "function" ? given.length > 1 : "compare" in requireNonNull(given);
  if (isOrder && keyOrder === undefined) return given as ComparatorLike<T>;
  return comparing(given as FunctionLike<T, unknown>, keyOrder as ComparatorLike<unknown> | undefined);
}

/** An order. Wherever Java takes a `Comparator`, a function `(a, b) => number` will do as well. */
export abstract class Comparator<T> {
  static readonly className: string = "java.util.Comparator";
  static readonly naturalOrder = naturalOrder;
  static readonly reverseOrder = reverseOrder;
  static readonly comparing = comparing;
  static readonly comparingInt = comparingInt;
  static readonly comparingLong = comparingLong;
  static readonly comparingDouble = comparingDouble;
  static readonly nullsFirst = nullsFirst;
  static readonly nullsLast = nullsLast;

  /** Negative if `a` comes first, positive if `b` does, and otherwise 0. */
  abstract compare(a: T, b: T): int;

  /** The opposite order. */
  reversed(): Comparator<T> {
    return reverseOf(this);
  }

  /** Breaks ties by another order, or by a key. A function is an order if it declares two parameters. */
  thenComparing(order: ComparatorLike<T>): Comparator<T>;
  thenComparing<K>(key: FunctionLike<T, K>, keyOrder?: ComparatorLike<K>): Comparator<T>;
  thenComparing(given: ComparatorLike<T> | FunctionLike<T, unknown>, keyOrder?: unknown): Comparator<T> {
    const next = asFunction(tieBreaker(given, keyOrder), "compare");
    return comparatorOf((a: T, b: T) => this.compare(a, b) || next(a, b));
  }

  /** Breaks ties by an `int` key. */
  thenComparingInt(key: ToIntFunctionLike<T>): Comparator<T> {
    return this.thenComparing(comparingInt(key));
  }

  /** Breaks ties by a `long` key. */
  thenComparingLong(key: ToLongFunctionLike<T>): Comparator<T> {
    return this.thenComparing(comparingLong(key));
  }

  /** Breaks ties by a `double` key. */
  thenComparingDouble(key: ToDoubleFunctionLike<T>): Comparator<T> {
    return this.thenComparing(comparingDouble(key));
  }

  /** Identity, unless a class knows better. */
  equals(other: unknown): boolean {
    return this === other;
  }
}

class NaturalOrder extends Comparator<unknown> {
  static override readonly className: string = "java.util.Comparators$NaturalOrderComparator";

  compare(a: unknown, b: unknown): int {
    return compareNaturally(a, b);
  }
}

class ReverseNaturalOrder extends Comparator<unknown> {
  static override readonly className: string = "java.util.Collections$ReverseComparator";
  static readonly interfaces: readonly string[] = ["java.io.Serializable"];

  compare(a: unknown, b: unknown): int {
    return compareNaturally(b, a);
  }
}

class ReverseOrder<T> extends Comparator<T> {
  static override readonly className: string = "java.util.Collections$ReverseComparator2";
  static readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare readonly forward: Comparator<T>;

  constructor(forward: Comparator<T>) {
    super();
    this.forward = forward;
  }

  compare(a: T, b: T): int {
    return this.forward.compare(b, a);
  }

  override equals(other: unknown): boolean {
    return other instanceof ReverseOrder && areEqual(this.forward, other.forward);
  }

  hashCode(): int {
    return hashOf(this.forward) ^ (1 << 31);
  }
}

class NullOrder<T> extends Comparator<T | null> {
  static override readonly className: string = "java.util.Comparators$NullComparator";
  static readonly interfaces: readonly string[] = ["java.io.Serializable"];

  /** How null compares with anything else. */
  declare private readonly sign: int;
  declare private readonly others: Comparator<T> | null;

  constructor(sign: int, others: Comparator<T> | null) {
    super();
    this.sign = sign;
    this.others = others;
  }

  compare(a: T | null, b: T | null): int {
    if (a == null) return b == null ? 0 : this.sign;
    return b == null ? -this.sign : (this.others?.compare(a, b) ?? 0);
  }

  override reversed(): Comparator<T | null> {
    return new NullOrder(-this.sign, this.others && reverseOf(this.others));
  }

  /** The tie-breaker never sees a null. */
  override thenComparing(given: ComparatorLike<T> | FunctionLike<T, unknown>, keyOrder?: unknown): NullOrder<T> {
    const next = comparatorOf(tieBreaker(given, keyOrder));
    const { others } = this;
    return new NullOrder(this.sign, others ? comparatorOf((a, b) => others.compare(a, b) || next.compare(a, b)) : next);
  }
}
