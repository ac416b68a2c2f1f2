// The table of HashMap and HashSet. It iterates in the JVM's order, which follows from when the table grows, and from
// where an entry joins its bin: last in a chain, but first if it was computed, and in a tree after its parent.
import { INT_MAX } from "../../../primitives/int.js";
import type { float, int } from "../../../primitives/types.js";
import { toString as floatToString } from "../../lang/Float.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { areEqual, hashOf } from "../../lang/objectMethods.js";
import { allocateLike } from "../arrays/elementTypes.js";
import type { JavaIterator } from "../Iterator.js";
import { BinTree, LEAST_BINS_FOR_TREES, Link, LONGEST_CHAIN, SHORT_CHAIN } from "./binTree.js";
import type { Pair } from "./entries.js";
import { type Part, type Sequence, Store, StoreIterator } from "./store.js";

export const USUAL_BINS = 16;
export const USUAL_LOAD = 0.75;
const MOST_BINS = 0x40000000;

/** The least power of two that is no smaller. */
export function binsFor(capacity: number): int {
  return capacity <= 1 ? 1 : capacity >= MOST_BINS ? MOST_BINS : 1 << (32 - Math.clz32(capacity - 1));
}

export function emptyBins<T>(count: int): (T | null)[] {
  return allocateLike<(T | null)[]>([], count);
}

/** Lets the high bits take part in the choice of a bin. */
export function spread(key: unknown): int {
  const hash = hashOf(key);
  return hash ^ (hash >>> 16);
}

/** The capacity at which `count` entries fit without the table growing. */
export function capacityFor(count: int, what: string): int {
  if (count < 0) throw new IllegalArgumentException(`Negative number of ${what}: ${count}`);
  return Math.min(Math.ceil(count / USUAL_LOAD), INT_MAX);
}

export class HashTable<K, V> extends Store<K, V> implements Sequence<Link<K, V>> {
  /** Empty until the first entry comes. */
  declare protected bins: (Link<K, V> | null)[];
  /** By the index of their bin. */
  declare private trees: Map<int, BinTree<K, V>> | null;
  declare protected count: int;
  declare protected changeCount: int;
  /** The table grows when it has more entries. Before there are bins, it is how many there will be, or 0. */
  declare private limit: int;
  declare readonly loadFactor: float;

  constructor(capacity?: int, loadFactor: float = USUAL_LOAD) {
    super();
    if ((capacity ?? 0) < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${floatToString(loadFactor)}`);
    this.bins = [];
    this.trees = null;
    this.count = 0;
    this.changeCount = 0;
    this.limit = capacity === undefined ? 0 : binsFor(capacity);
    this.loadFactor = loadFactor;
  }

  size(): int {
    return this.count;
  }

  changes(): int {
    return this.changeCount;
  }

  find(key: unknown): Link<K, V> | null {
    const { bins } = this;
    if (bins.length === 0) return null;
    const hash = spread(key);
    const index = hash & (bins.length - 1);
    const tree = this.trees?.get(index);
    if (tree !== undefined) return tree.find(hash, key);
    let link = bins[index];
    while (link !== null && !(link.hash === hash && (link.$key === key || areEqual(key, link.$key)))) link = link.next;
    return link;
  }

  add(key: K, value: V): Link<K, V> | null {
    const hash = spread(key);
    if (this.bins.length === 0) this.grow();
    const { bins } = this;
    const index = hash & (bins.length - 1);
    const tree = this.trees?.get(index);
    if (tree !== undefined) {
      const found = tree.find(hash, key);
      if (found !== null) return found;
      this.addToTree(tree, index, this.newLink(hash, key, value));
    } else {
      let last: Link<K, V> | null = null;
      let length = 0;
      for (let link = bins[index]; link !== null; last = link, link = link.next, length++) {
        if (link.hash === hash && (link.$key === key || areEqual(key, link.$key))) return link;
      }
      if (last === null) bins[index] = this.newLink(hash, key, value);
      else last.next = this.newLink(hash, key, value);
      if (length >= LONGEST_CHAIN) this.relieve(index);
    }
    this.changeCount++;
    if (++this.count > this.limit) this.grow();
    this.added();
    return null;
  }

  /** These grow the table before they look, and not after they add. */
  override findToCompute(key: K): Link<K, V> | null {
    if (this.count > this.limit || this.bins.length === 0) this.grow();
    return this.find(key);
  }

  override addComputed(key: K, value: V): void {
    const link = this.newLink(spread(key), key, value);
    const index = link.hash & (this.bins.length - 1);
    const tree = this.trees?.get(index);
    if (tree !== undefined) {
      this.addToTree(tree, index, link);
    } else {
      link.next = this.bins[index];
      this.bins[index] = link;
      if (chainLength(link) >= LONGEST_CHAIN) this.relieve(index);
    }
    this.changeCount++;
    this.count++;
    this.added();
  }

  delete(key: unknown): Link<K, V> | null {
    const link = this.find(key);
    if (link !== null) this.unlink(link, true);
    return link;
  }

  clear(): void {
    this.changeCount++;
    if (this.count > 0) this.bins.fill(null);
    this.trees = null;
    this.count = 0;
  }

  /** Makes room for `putAll` of so many entries. */
  reserve(count: int): void {
    if (count === 0) return;
    if (this.bins.length > 0) while (count > this.limit && this.bins.length < MOST_BINS) this.grow();
    else if (Math.ceil(count / this.loadFactor) > this.limit) this.limit = binsFor(Math.ceil(count / this.loadFactor));
  }

  /** Adds every entry to an empty table, and returns that. */
  copyTo<T extends HashTable<K, V>>(copy: T): T {
    copy.reserve(this.count);
    this.each((pair) => copy.add(pair.$key, pair.$value));
    return copy;
  }

  walk<T>(part: Part): JavaIterator<T> {
    return new StoreIterator(this, this.first(), part);
  }

  first(): Link<K, V> | null {
    return this.count === 0 ? null : this.firstFrom(0);
  }

  after(link: Link<K, V>): Link<K, V> | null {
    return link.next ?? this.firstFrom((link.hash & (this.bins.length - 1)) + 1);
  }

  discard(link: Link<K, V>, upcoming: Link<K, V> | null): Link<K, V> | null {
    this.unlink(link, false);
    return upcoming;
  }

  /** It goes on through a change, and fails only at the end. */
  override each(action: (pair: Pair<K, V>) => void): void {
    const known = this.changeCount;
    for (const first of this.bins) for (let link = first; link !== null; link = link.next) action(link);
    this.check(known);
  }

  protected newLink(hash: int, key: K, value: V): Link<K, V> {
    return new Link(hash, key, value, null);
  }

  /** Runs once an entry is in. */
  protected added(): void {}

  /** An iterator's removal must leave the other entries in their order, which is not `mayReorder`. */
  protected unlink(link: Link<K, V>, mayReorder: boolean): void {
    const { bins } = this;
    const index = link.hash & (bins.length - 1);
    const tree = this.trees?.get(index);
    this.changeCount++;
    this.count--;
    if (tree !== undefined) {
      tree.unchain(bins, index, link);
      if (bins[index] === null || (mayReorder && tree.isSparse())) return void this.trees?.delete(index);
      tree.remove(link);
      if (mayReorder) this.putTopFirst(tree, index);
    } else if (bins[index] === link) {
      bins[index] = link.next;
    } else {
      let previous = bins[index] as Link<K, V>;
      while (previous.next !== link) previous = previous.next as Link<K, V>;
      previous.next = link.next;
    }
  }

  private firstFrom(start: int): Link<K, V> | null {
    const { bins } = this;
    for (let index = start; index < bins.length; index++) if (bins[index] !== null) return bins[index];
    return null;
  }

  /** Deals with a chain that has become too long. */
  private relieve(index: int): void {
    if (this.bins.length < LEAST_BINS_FOR_TREES) this.grow();
    else this.plant(index);
  }

  private plant(index: int): void {
    const tree = new BinTree(this.bins[index]);
    (this.trees ??= new Map()).set(index, tree);
    this.putTopFirst(tree, index);
  }

  private addToTree(tree: BinTree<K, V>, index: int, link: Link<K, V>): void {
    tree.chain(this.bins, index, link, tree.add(link));
    this.putTopFirst(tree, index);
  }

  private putTopFirst(tree: BinTree<K, V>, index: int): void {
    tree.unchain(this.bins, index, tree.top);
    tree.chain(this.bins, index, tree.top, null);
  }

  /** Doubles the table. Each bin splits into two, in which its entries keep their order. */
  private grow(): void {
    const { bins: old, trees } = this;
    const half = old.length;
    const bins = emptyBins<Link<K, V>>(half * 2 || this.limit || USUAL_BINS);
    const fitting = Math.fround(bins.length * this.loadFactor);
    this.limit = (half >= USUAL_BINS && this.limit * 2) || (fitting < MOST_BINS ? Math.trunc(fitting) : INT_MAX);
    this.bins = bins;
    this.trees = null;
    for (let index = 0; index < half; index++) {
      let lastLow: Link<K, V> | null = null;
      let lastHigh: Link<K, V> | null = null;
      for (let link = old[index]; link !== null; link = link.next) {
        const isHigh = (link.hash & half) !== 0;
        const last = isHigh ? lastHigh : lastLow;
        if (last === null) bins[isHigh ? index + half : index] = link;
        else last.next = link;
        if (isHigh) lastHigh = link;
        else lastLow = link;
      }
      old[index] = null;
      if (lastLow !== null) lastLow.next = null;
      if (lastHigh !== null) lastHigh.next = null;
    }
    trees?.forEach((tree, index) => {
      const isWhole = bins[index] === null || bins[index + half] === null;
      for (const at of [index, index + half]) {
        if (chainLength(bins[at]) <= SHORT_CHAIN) continue;
        if (isWhole) (this.trees ??= new Map()).set(at, tree);
        else this.plant(at);
      }
    });
  }
}

export function chainLength(first: Link<unknown, unknown> | null): int {
  let length = 0;
  for (let link = first; link !== null; link = link.next) length++;
  return length;
}
