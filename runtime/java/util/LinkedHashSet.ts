import type { float, int } from "../../primitives/types.js";
import { HashSet } from "./HashSet.js";
import { requireKey } from "./maps/ends.js";
import { capacityFor, type HashTable } from "./maps/hashTable.js";
import { type Line, LinkedTable } from "./maps/linkedTable.js";
import { StoredSet } from "./maps/storedMap.js";
import type { SequencedSet } from "./SequencedSet.js";

/** A set with room for so many elements before it must grow. */
export function newLinkedHashSet<E>(count: int): LinkedHashSet<E> {
  return new LinkedHashSet(capacityFor(count, "elements"));
}

/** A hash set that iterates in the order in which its elements were first added. */
export class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E> {
  static override readonly className: string = "java.util.LinkedHashSet";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedSet", "java.util.SequencedCollection"];
  static readonly newLinkedHashSet = newLinkedHashSet;

  declare protected $store: LinkedTable<E, unknown>;

  protected static override $newTable<E>(capacity?: int, loadFactor?: float): HashTable<E, unknown> {
    return new LinkedTable(capacity, loadFactor);
  }

  reversed(): SequencedSet<E> {
    return new ReversedSet(this, this.$store.reversed());
  }

  /** An element that is present moves to the front. */
  addFirst(element: E): void {
    this.$place(false, element);
  }

  /** An element that is present moves to the end. */
  addLast(element: E): void {
    this.$place(true, element);
  }

  getFirst(): E {
    return requireKey(this.$store.end(false));
  }

  getLast(): E {
    return requireKey(this.$store.end(true));
  }

  removeFirst(): E {
    return requireKey(this.$store.delete(requireKey(this.$store.end(false))));
  }

  removeLast(): E {
    return requireKey(this.$store.delete(requireKey(this.$store.end(true))));
  }

  private $place(isLast: boolean, element: E): void {
    const table = this.$store;
    table.placing(isLast, () => {
      const present = table.add(element, null);
      if (present !== null) table.touch(present);
    });
  }
}

class ReversedSet<E> extends StoredSet<E> implements SequencedSet<E> {
  static override readonly className: string = "java.util.LinkedHashSet$1ReverseLinkedHashSetView";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedSet", "java.util.SequencedCollection"];

  declare private readonly forward: LinkedHashSet<E>;

  constructor(forward: LinkedHashSet<E>, line: Line<E, unknown>) {
    super(line);
    this.forward = forward;
  }

  override add(element: E): boolean {
    return this.forward.add(element);
  }

  reversed(): SequencedSet<E> {
    return this.forward;
  }

  addFirst(element: E): void {
    this.forward.addLast(element);
  }

  addLast(element: E): void {
    this.forward.addFirst(element);
  }

  getFirst(): E {
    return this.forward.getLast();
  }

  getLast(): E {
    return this.forward.getFirst();
  }

  removeFirst(): E {
    return this.forward.removeLast();
  }

  removeLast(): E {
    return this.forward.removeFirst();
  }
}
