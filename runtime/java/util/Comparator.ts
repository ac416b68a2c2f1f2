import type { int } from "../../primitives/types.js";
import { compareNaturally } from "./arrays/ordering.js";

let natural: Comparator<unknown> | undefined;
let reverse: Comparator<unknown> | undefined;

/** The order of the elements' own `compareTo`. */
export function naturalOrder<T>(): Comparator<T> {
  return (natural ??= new NaturalOrder());
}

export function reverseOrder<T>(): Comparator<T> {
  return naturalOrder<T>().reversed();
}

/** An order. Wherever Java takes a `Comparator`, a function `(a, b) => number` will do as well. */
export abstract class Comparator<T> {
  static readonly naturalOrder = naturalOrder;
  static readonly reverseOrder = reverseOrder;

  abstract compare(a: T, b: T): int;

  reversed(): Comparator<T> {
    return new ReverseOrder(this);
  }

  equals(other: unknown): boolean {
    return this === other;
  }
}

class NaturalOrder extends Comparator<unknown> {
  compare(a: unknown, b: unknown): int {
    return compareNaturally(a, b);
  }

  override reversed(): Comparator<unknown> {
    return (reverse ??= super.reversed());
  }
}

class ReverseOrder<T> extends Comparator<T> {
  declare private readonly forward: Comparator<T>;

  constructor(forward: Comparator<T>) {
    super();
    this.forward = forward;
  }

  compare(a: T, b: T): int {
    return this.forward.compare(b, a);
  }

  override reversed(): Comparator<T> {
    return this.forward;
  }

  override equals(other: unknown): boolean {
    return other instanceof ReverseOrder && this.forward.equals(other.forward);
  }
}
