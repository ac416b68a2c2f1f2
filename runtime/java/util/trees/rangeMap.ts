// The entries of a range, as a navigable map.
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { AbstractMapSimpleImmutableEntry } from "../AbstractMapSimpleImmutableEntry.js";
import { refuse } from "../collections/classes.js";
import type { Comparator } from "../Comparator.js";
import type { FunctionLike } from "../function/Function.js";
import { asApply } from "../function/lambda.js";
import type { MapEntry } from "../MapEntry.js";
import { requireKey } from "../maps/ends.js";
import type { Pair } from "../maps/entries.js";
import { MapMethods, type Remapping } from "../maps/mapMethods.js";
import { DirectMap, type ViewNames } from "../maps/storedMap.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Range } from "./range.js";
import { boundsOf, keyOrNull, type Limits, RangeSet } from "./rangeSet.js";

function snapshot<K, V>(pair: Pair<K, V> | null): MapEntry<K, V> | null {
  return pair && new AbstractMapSimpleImmutableEntry(pair.$key, pair.$value);
}

export abstract class RangeMap<K, V> extends DirectMap<K, V, Range<K, V>> implements NavigableMap<K, V> {
  static override readonly interfaces: readonly string[] = [
    "java.util.NavigableMap",
    "java.util.SortedMap",
    "java.util.SequencedMap",
  ];

  comparator(): Comparator<K> | null {
    return this.$store.comparator();
  }

  firstKey(): K {
    return requireKey(this.$store.end(false));
  }

  lastKey(): K {
    return requireKey(this.$store.end(true));
  }

  firstEntry(): MapEntry<K, V> | null {
    return snapshot(this.$store.end(false));
  }

  lastEntry(): MapEntry<K, V> | null {
    return snapshot(this.$store.end(true));
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    return snapshot(this.$store.take(this.$store.end(false)));
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return snapshot(this.$store.take(this.$store.end(true)));
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$store.nearest(key, false, false));
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$store.nearest(key, false, true));
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$store.nearest(key, true, true));
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$store.nearest(key, true, false));
  }

  lowerKey(key: K): K | null {
    return keyOrNull(this.$store.nearest(key, false, false));
  }

  floorKey(key: K): K | null {
    return keyOrNull(this.$store.nearest(key, false, true));
  }

  ceilingKey(key: K): K | null {
    return keyOrNull(this.$store.nearest(key, true, true));
  }

  higherKey(key: K): K | null {
    return keyOrNull(this.$store.nearest(key, true, false));
  }

  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return (this.$keys ??= new RangeSet<K>(this.$store)) as NavigableSet<K>;
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  descendingMap(): NavigableMap<K, V> {
    return viewOf(this.$store.reversed());
  }

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }

  subMap(from: K, to: K): NavigableMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  subMap(...limits: Limits<K>): NavigableMap<K, V> {
    return viewOf(this.$store.narrowed(...boundsOf(limits)));
  }

  headMap(to: K, inclusive: boolean = false): NavigableMap<K, V> {
    return viewOf(this.$store.narrowed(null, { key: to, inclusive }));
  }

  tailMap(from: K, inclusive: boolean = true): NavigableMap<K, V> {
    return viewOf(this.$store.narrowed({ key: from, inclusive }, null));
  }

  putFirst(key: K, value: V): V | null;
  putFirst(): V | null {
    return refuse();
  }

  putLast(key: K, value: V): V | null;
  putLast(): V | null {
    return refuse();
  }

  protected override $removeEntry(key: unknown, value: unknown): boolean {
    return MapMethods.prototype.remove.call(this, key, value);
  }
}

function viewOf<K, V>(range: Range<K, V>): NavigableMap<K, V> {
  return new (range.descending ? DescendingSubMap : SubMap)(range);
}

/** A function may be asked about a key out of range, as long as it has no value for it. */
function refuseValue(value: unknown): null {
  if (value != null) throw new IllegalArgumentException("key out of range");
  return null;
}

class SubMap<K, V> extends RangeMap<K, V> {
  static override readonly className: string = "java.util.TreeMap$AscendingSubMap";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  override isEmpty(): boolean {
    return this.$store.end(false) === null;
  }

  override computeIfAbsent(key: K, make: FunctionLike<K, V>): V {
    return this.$store.contains(key) ? super.computeIfAbsent(key, make) : (refuseValue(asApply(make)(key)) as V);
  }

  override compute(key: K, change: Remapping<K, V | null, V>): V | null {
    return this.$store.contains(key) ? super.compute(key, change) : refuseValue(asApply(change)(key, null));
  }

  override computeIfPresent(key: K, change: Remapping<K, V, V>): V | null {
    return this.$store.contains(key) ? super.computeIfPresent(key, change) : null;
  }

  override merge(key: K, value: V, combine: Remapping<V, V, V>): V | null {
    return this.$store.contains(key) ? super.merge(key, value, combine) : refuseValue(true);
  }

  protected override $viewNames(): ViewNames {
    const name = this.$store.descending ? "Descending" : "Ascending";
    return ["", "java.util.AbstractMap$2", `java.util.TreeMap$${name}SubMap$${name}EntrySetView`];
  }
}

class DescendingSubMap<K, V> extends SubMap<K, V> {
  static override readonly className: string = "java.util.TreeMap$DescendingSubMap";
}
