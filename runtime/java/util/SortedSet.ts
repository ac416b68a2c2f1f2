import { uncatchable } from "../lang/unsupported.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import type { Comparator } from "./Comparator.js";
import { SequencedSet } from "./SequencedSet.js";

/** The default `reversed` of a sorted set or map that is not navigable. */
export function refuseReversal(): never {
  throw uncatchable(new UnsupportedOperationException("strictfp reverses only navigable sets and maps"));
}

/** A set in the order of a comparator, which also decides which elements are the same. */
export abstract class SortedSet<E> extends SequencedSet<E> {
  static override readonly className: string = "java.util.SortedSet";
  static override readonly interfaces: readonly string[] = ["java.util.SortedSet"];

  /** Null stands for the natural order. */
  abstract comparator(): Comparator<E> | null;

  /** The least element. Throws `NoSuchElementException` if there is none. */
  abstract first(): E;

  /** The greatest element. Throws `NoSuchElementException` if there is none. */
  abstract last(): E;

  /** A live view of the elements from `from` up to, but not including, `to`. */
  abstract subSet(from: E, to: E): SortedSet<E>;

  /** A live view of the elements below `to`. */
  abstract headSet(to: E): SortedSet<E>;

  /** A live view of the elements from `from` on. */
  abstract tailSet(from: E): SortedSet<E>;

  reversed(): SortedSet<E> {
    return refuseReversal();
  }

  override getFirst(): E {
    return this.first();
  }

  override getLast(): E {
    return this.last();
  }

  override removeFirst(): E {
    const first = this.first();
    this.remove(first);
    return first;
  }

  override removeLast(): E {
    const last = this.last();
    this.remove(last);
    return last;
  }
}
