// A tree as a sorted map or set sees it: whole or between bounds, and in either direction.
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { type Comparator, reverseOf } from "../Comparator.js";
import type { JavaIterator } from "../Iterator.js";
import { Pair } from "../maps/entries.js";
import { KEYS, type Part, type Sequence, Store, StoreIterator } from "../maps/store.js";
import { neighbour, outermost } from "./redBlack.js";
import type { Node, Tree } from "./tree.js";

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** `low` and `high` are in the tree's own order. The public methods speak in the range's direction. */
export class Range<K, V> extends Store<K, V> {
  declare readonly tree: Tree<K, V>;
  declare private readonly low: Bound<K> | null;
  declare private readonly high: Bound<K> | null;
  declare readonly descending: boolean;
  /** The size, and the tree's count of changes when it was counted. */
  declare private counted: readonly [size: int, changes: int] | null;

  constructor(tree: Tree<K, V>, low: Bound<K> | null = null, high: Bound<K> | null = null, descending = false) {
    super();
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.descending = descending;
    this.counted = null;
  }

  get isWhole(): boolean {
    return this.low === null && this.high === null;
  }

  comparator(): Comparator<K> | null {
    return this.descending ? reverseOf(this.tree.comparator) : this.tree.comparator;
  }

  reversed(): Range<K, V> {
    return this.between(this.low, this.high, !this.descending);
  }

  /** The part from one bound to another. Null leaves that end as it is. */
  narrowed(from: Bound<K> | null, to: Bound<K> | null): Range<K, V> {
    if (from !== null && !this.admits(from)) throw new IllegalArgumentException("fromKey out of range");
    if (to !== null && !this.admits(to)) throw new IllegalArgumentException("toKey out of range");
    const [low, high] = this.descending ? [to, from] : [from, to];
    return this.between(low ?? this.low, high ?? this.high, this.descending);
  }

  size(): int {
    if (this.isWhole) return this.tree.count;
    if (this.counted?.[1] !== this.changes()) {
      let size = 0;
      for (const keys = this.walk(KEYS); keys.hasNext(); keys.next()) size++;
      this.counted = [size, this.changes()];
    }
    return this.counted[0];
  }

  changes(): int {
    return this.tree.changeCount;
  }

  find(key: unknown): Node<K, V> | null {
    return this.contains(key as K) ? this.tree.find(key as K) : null;
  }

  /** An empty tree does not look at the key until there is a value for it. */
  override findToCompute(key: K): Node<K, V> | null {
    return this.tree.root === null ? null : this.find(key);
  }

  add(key: K, value: V): Node<K, V> | null {
    if (!this.contains(key)) throw new IllegalArgumentException("key out of range");
    return this.tree.add(key, value);
  }

  delete(key: unknown): Pair<K, V> | null {
    return this.take(this.find(key));
  }

  /** Removes a node, and returns the entry that it had. */
  take(node: Node<K, V> | null): Pair<K, V> | null {
    if (node === null) return null;
    const taken = new Pair(node.$key, node.$value);
    this.tree.remove(node);
    return taken;
  }

  clear(): void {
    if (this.isWhole && !this.descending) return this.tree.clear();
    for (const keys = this.walk(KEYS); keys.hasNext(); keys.remove()) keys.next();
  }

  end(isLast: boolean): Node<K, V> | null {
    return this.outermost(isLast !== this.descending);
  }

  /** The nearest node after `key`, or before it. */
  nearest(key: K, after: boolean, inclusive: boolean): Node<K, V> | null {
    const above = after !== this.descending;
    if (this.isBeyond(key, !above)) return this.outermost(!above);
    return this.unlessBeyond(this.tree.nearest(key, above, inclusive), above);
  }

  walk<T>(part: Part): JavaIterator<T> {
    const rising = !this.descending;
    const first = this.outermost(!rising);
    const bound = rising ? this.high : this.low;
    const fence = bound && this.tree.nearest(bound.key, rising, !bound.inclusive);
    return new TreeIterator(new Stretch(this.tree, rising, fence), first, part);
  }

  contains(key: K): boolean {
    return !this.isBeyond(key, false) && !this.isBeyond(key, true);
  }

  private between(low: Bound<K> | null, high: Bound<K> | null, descending: boolean): Range<K, V> {
    const [first, second] = [low ?? high, high ?? low];
    // A lone bound is compared with itself, so that one that cannot be compared fails now.
    if (first && second && this.tree.compare(first.key, second.key) > 0 && first !== second) {
      throw new IllegalArgumentException("fromKey > toKey");
    }
    return new Range(this.tree, low, high, descending);
  }

  /** A bound that excludes its key may lie on one of this range's that does so too. */
  private admits({ key, inclusive }: Bound<K>): boolean {
    const { low, high, tree } = this;
    if (inclusive) return this.contains(key);
    return (low === null || tree.compare(key, low.key) >= 0) && (high === null || tree.compare(high.key, key) >= 0);
  }

  private isBeyond(key: K, above: boolean): boolean {
    const bound = above ? this.high : this.low;
    if (bound === null) return false;
    const order = this.tree.compare(key, bound.key);
    return order === 0 ? !bound.inclusive : order > 0 === above;
  }

  private unlessBeyond(node: Node<K, V> | null, above: boolean): Node<K, V> | null {
    return node === null || this.isBeyond(node.$key, above) ? null : node;
  }

  private outermost(highest: boolean): Node<K, V> | null {
    const bound = highest ? this.high : this.low;
    const node = bound ? this.tree.nearest(bound.key, !highest, bound.inclusive) : outermost(this.tree.root, highest);
    return this.unlessBeyond(node, !highest);
  }
}

/** The nodes in one direction, up to the first that is out of range. */
class Stretch<K, V> implements Sequence<Node<K, V>> {
  declare private readonly tree: Tree<K, V>;
  declare private readonly rising: boolean;
  /** Its key, since a removal may move that to another node. Without a fence it is this object, which is no key. */
  declare private readonly fence: unknown;

  constructor(tree: Tree<K, V>, rising: boolean, fence: Node<K, V> | null) {
    this.tree = tree;
    this.rising = rising;
    this.fence = fence === null ? this : fence.$key;
  }

  changes(): int {
    return this.tree.changeCount;
  }

  after(node: Node<K, V>): Node<K, V> | null {
    const next = neighbour(node, this.rising);
    return next === null || next.$key === this.fence ? null : next;
  }

  discard(node: Node<K, V>, upcoming: Node<K, V> | null): Node<K, V> | null {
    const holdsSuccessor = this.tree.remove(node);
    return holdsSuccessor && this.rising && upcoming !== null ? node : upcoming;
  }
}

class TreeIterator<K, V, T> extends StoreIterator<Node<K, V>, T> {
  static override readonly className: string = "java.util.TreeMap$PrivateEntryIterator";

  protected override failsAtEnd(): boolean {
    return false;
  }
}
