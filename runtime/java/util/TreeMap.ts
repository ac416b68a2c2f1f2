import { areEqual } from "../lang/objectMethods.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import { type MapLike, readMap } from "./maps/entries.js";
import { viewNames, type ViewNames } from "./maps/storedMap.js";
import { Range } from "./trees/range.js";
import { RangeMap } from "./trees/rangeMap.js";
import { isOrder, isSorted } from "./trees/sortedSources.js";
import { Node, Tree } from "./trees/tree.js";

function load<K, V>(tree: Tree<K, V>, source: MapLike<K, V>): Tree<K, V> {
  tree.load(Array.from(readMap(source).entries(), (entry) => new Node(entry.getKey(), entry.getValue())));
  return tree;
}

/** A map in the order of a comparator, or in its keys' natural order. */
export class TreeMap<K, V> extends RangeMap<K, V> {
  static override readonly className: string = "java.util.TreeMap";

  /** An empty map, or one of these entries. A copy of a sorted map has its comparator. */
  constructor(comparator?: ComparatorLike<K> | null);
  constructor(entries: MapLike<K, V>);
  constructor(source?: ComparatorLike<K> | MapLike<K, V> | null) {
    const order = isOrder<K>(source) ? source : isSorted<K>(source) ? source.comparator() : null;
    super(new Range(new Tree(order ?? null)));
    if (isSorted(source)) load(this.$store.tree, source as MapLike<K, V>);
    else if (!isOrder(source)) this.putAll(source as MapLike<K, V>);
  }

  override putAll(entries: MapLike<K, V>): void {
    const { tree } = this.$store;
    const isInOrder = isSorted(entries) && areEqual(entries.comparator(), tree.comparator);
    if (isInOrder && tree.count === 0 && readMap(entries).size > 0) load(tree, entries);
    else super.putAll(entries);
  }

  /** A new map of the same class, order and entries. */
  override clone(): this {
    return this.$copyWith(new Range(load(new Tree(this.$store.tree.comparator), this)));
  }

  protected override $viewNames(): ViewNames {
    return viewNames("java.util.TreeMap$");
  }
}

export { withoutOrder } from "./trees/sortedSources.js";
