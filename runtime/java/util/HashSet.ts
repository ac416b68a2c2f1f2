import type { float, int } from "../../primitives/types.js";
import { shallowCopy } from "./collections/classes.js";
import { groupOf } from "./collections/elements.js";
import { capacityFor, HashTable } from "./maps/hashTable.js";
import { StoredSet } from "./maps/storedMap.js";

/** A copy has room for at least as many elements as a new set. */
const LEAST_ROOM = 12;

/** A set with room for so many elements before it must grow. */
export function newHashSet<E>(count: int): HashSet<E> {
  return new HashSet(capacityFor(count, "elements"));
}

/** A set that finds elements by their `hashCode` and `equals`, and iterates in the order that the JVM's does. */
export class HashSet<E> extends StoredSet<E, HashTable<E, unknown>> {
  static override readonly className: string = "java.util.HashSet";
  static readonly newHashSet = newHashSet;

  /** An empty set, or one of these elements. As on the JVM, the capacity affects the order of iteration. */
  constructor(initialCapacity?: int, loadFactor?: float);
  constructor(elements: Iterable<E>);
  constructor(source?: int | Iterable<E>, loadFactor?: float) {
    const elements = source === undefined || typeof source === "number" ? null : groupOf(source);
    const capacity = elements ? capacityFor(Math.max(elements.size(), LEAST_ROOM), "elements") : (source as int);
    super(new.target.$newTable(capacity, loadFactor));
    if (elements) this.addAll(elements);
  }

  protected static $newTable<E>(capacity?: int, loadFactor?: float): HashTable<E, unknown> {
    return new HashTable(capacity, loadFactor);
  }

  override add(element: E): boolean {
    return this.$store.add(element, null) === null;
  }

  override contains(value: unknown): boolean {
    return this.$store.find(value) !== null;
  }

  /** A new set of the same class and elements. Its table is no larger than they need, so its order may differ. */
  clone(): this {
    const table = (this.constructor as typeof HashSet).$newTable<E>(undefined, this.$store.loadFactor);
    return Object.assign(shallowCopy(this), { $store: this.$store.copyTo(table) });
  }
}
