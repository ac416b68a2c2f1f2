import { requireNonNull } from "../../primitives/nulls.js";
import type { float, int } from "../../primitives/types.js";
import { toString as floatToString } from "../lang/Float.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { hashOf } from "../lang/objectMethods.js";
import { EmptyIterator, StepsEnumeration } from "./collections/iterators.js";
import type { Dictionary } from "./Dictionary.js";
import type { Enumeration } from "./Enumeration.js";
import { asApply } from "./function/lambda.js";
import type { JavaIterator } from "./Iterator.js";
import { Link } from "./maps/binTree.js";
import { type MapLike, readMap } from "./maps/entries.js";
import { USUAL_LOAD } from "./maps/hashTable.js";
import type { Remapping } from "./maps/mapMethods.js";
import { StackedIterator, StackedTable } from "./maps/stackedTable.js";
import { KEYS, type Part, VALUES } from "./maps/store.js";
import { DirectMap, type ViewNames } from "./maps/storedMap.js";

const FIRST_BINS = 11;
const LABEL = "Hashtable Enumerator";

class NonNullLink<K, V> extends Link<K, V> {
  static override readonly className: string = "java.util.Hashtable$Entry";

  override setValue(value: V): V {
    return super.setValue(requireNonNull(value));
  }
}

/** It has an odd number of bins once it has grown, which it does before it takes an entry. */
class OddTable<K, V> extends StackedTable<K, V> {
  protected hash(key: unknown): int {
    return hashOf(requireNonNull(key)) & 0x7fffffff;
  }

  add(key: K, value: V): Link<K, V> | null {
    requireNonNull(value);
    const present = this.find(key);
    if (present !== null) return present;
    if (this.count >= this.limit) this.rebuild([...this.bins].reverse(), this.bins.length * 2 + 1);
    this.push(new NonNullLink(this.hash(key), key, value, null));
    return null;
  }

  override walk<T>(part: Part): JavaIterator<T> {
    return this.count === 0 ? new EmptyIterator() : new StackedIterator(this, part, LABEL);
  }

  enumerate<T>(part: Part): Enumeration<T> {
    const walk = new StackedIterator<K, V, T>(this, part, this.count === 0 ? null : LABEL);
    return new StepsEnumeration({ hasNext: () => walk.hasNext(), next: () => walk.nextRegardless() });
  }

  /** It has the same bins, in the same order. */
  copy(): OddTable<K, V> {
    const copy = new OddTable<K, V>(this.bins.length, this.loadFactor);
    const links: Link<K, V>[] = [];
    this.each((pair) => links.push(new NonNullLink((pair as Link<K, V>).hash, pair.$key, pair.$value, null)));
    for (const link of links.reverse()) copy.push(link);
    return copy;
  }
}

/** The older form of `HashMap`, which holds no null and has an order of its own: the JVM's. */
export class Hashtable<K, V> extends DirectMap<K, V, OddTable<K, V>> implements Dictionary<K, V> {
  static override readonly className: string = "java.util.Hashtable";
  static override readonly interfaces: readonly string[] = ["java.util.Dictionary"];

  /** An empty table, or one of these entries. As on the JVM, the capacity affects the order of iteration. */
  constructor(initialCapacity?: int, loadFactor?: float);
  constructor(entries: MapLike<K, V>);
  constructor(source: int | MapLike<K, V> = FIRST_BINS, loadFactor: float = USUAL_LOAD) {
    const given = typeof source === "number" ? null : readMap(source);
    const capacity = given ? Math.max(given.size * 2, FIRST_BINS) : (source as int);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal Load: ${floatToString(loadFactor)}`);
    super(new OddTable(capacity || 1, loadFactor));
    for (const entry of given?.entries() ?? []) this.put(entry.getKey(), entry.getValue());
  }

  keys(): Enumeration<K> {
    return this.$store.enumerate(KEYS);
  }

  elements(): Enumeration<V> {
    return this.$store.enumerate(VALUES);
  }

  /** Like `containsValue`. */
  contains(value: unknown): boolean {
    return super.containsValue(requireNonNull(value));
  }

  override containsValue(value: unknown): boolean {
    return this.contains(value);
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    requireNonNull(first);
    return second === undefined ? super.replace(key, first) : super.replace(key, first, requireNonNull(second));
  }

  /** Unlike other maps, it takes null for the value. */
  override merge(key: K, value: V, combine: Remapping<V, V, V>): V | null {
    if (value !== null) return super.merge(key, value, combine);
    const apply = asApply<[V, V], V | null>(combine);
    return this.computeIfPresent(key, (_, present) => apply(present, value));
  }

  /** A new table of the same class, entries and order. */
  override clone(): this {
    return this.$copyWith(this.$store.copy());
  }

  protected override $removeEntry(key: unknown, value: unknown): boolean {
    return super.$removeEntry(key, requireNonNull(value));
  }

  protected override $viewNames(): ViewNames {
    const prefix = "java.util.Collections$Synchronized";
    return [`${prefix}Set`, `${prefix}Collection`, `${prefix}Set`];
  }
}
