// The table of ConcurrentHashMap, as one thread sees it. Its order differs from HashMap's: it grows sooner, growing
// reverses a part of each chain, and a tree takes new entries at the front. Growing copies entries rather than moving
// them, so that an iterator can go on through any change.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { areEqual } from "../../lang/objectMethods.js";
import { JavaIterator } from "../Iterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { BinTree, LEAST_BINS_FOR_TREES, Link, LONGEST_CHAIN, SHORT_CHAIN } from "./binTree.js";
import { Pair } from "./entries.js";
import { binsFor, emptyBins, spread, USUAL_BINS } from "./hashTable.js";
import { ENTRIES, type Part, partOf, Store } from "./store.js";

interface Generation<K, V> {
  readonly bins: (Link<K, V> | null)[];
  readonly trees: Map<int, BinTree<K, V>>;
  /** The table of twice the size that has taken over. */
  successor: Generation<K, V> | null;
}

function hashFor(key: unknown): int {
  return spread(requireNonNull(key)) & 0x7fffffff;
}

function linksFrom<K, V>(first: Link<K, V> | null): Link<K, V>[] {
  const links: Link<K, V>[] = [];
  for (let link = first; link !== null; link = link.next) links.push(link);
  return links;
}

/** Puts copies of these at the front of a bin, one after the other. */
function stackCopies<K, V>({ bins }: Generation<K, V>, links: readonly Link<K, V>[]): void {
  for (const { hash, $key, $value } of links) {
    const index = hash & (bins.length - 1);
    bins[index] = new Link(hash, $key, $value, bins[index]);
  }
}

/** A bin that becomes a tree, or a chain again, gets new entries, and an iterator inside it goes on with the old. */
function renew<K, V>(table: Generation<K, V>, index: int): Link<K, V> | null {
  const links = linksFrom(table.bins[index]);
  table.bins[index] = null;
  table.trees.delete(index);
  stackCopies(table, links.reverse());
  return table.bins[index];
}

function recursion(): IllegalStateException {
  return new IllegalStateException("Recursive update");
}

export class ConcurrentTable<K, V> extends Store<K, V> {
  declare table: Generation<K, V> | null;
  declare private count: int;
  /** The table grows when it has this many entries. Before there is one, it is how many bins it will have. */
  declare private limit: int;
  /** The empty bins for which a function is computing the first entry. */
  declare private readonly reserved: int[];

  constructor(bins: int = USUAL_BINS) {
    super();
    this.table = null;
    this.count = 0;
    this.limit = bins;
    this.reserved = [];
  }

  size(): int {
    return this.count;
  }

  /** Its iterators never fail. */
  changes(): int {
    return 0;
  }

  find(key: unknown): Link<K, V> | null {
    const hash = hashFor(key);
    if (this.table === null) return null;
    const { bins, trees } = this.table;
    const index = hash & (bins.length - 1);
    if (trees.size > 0 && trees.has(index)) return (trees.get(index) as BinTree<K, V>).find(hash, key);
    let link = bins[index];
    while (link !== null && !(link.hash === hash && areEqual(key, link.$key))) link = link.next;
    return link;
  }

  add(key: K, value: V): Pair<K, V> | null {
    requireNonNull(value);
    const present = this.find(key);
    this.update(key, (old) => old ?? value);
    return present === null ? null : this.find(key);
  }

  /** Gives the key what `change` makes of its value, where null stands for none, and returns that. */
  update(key: K, change: (present: V | null) => V | null, mayTreeify: boolean = true): V | null {
    const hash = hashFor(key);
    const table = (this.table ??= this.newGeneration(this.limit));
    const index = this.writable(hash);
    const tree = table.trees.get(index);
    const present = this.find(key);
    // The entry itself, or else the last of its chain, and which one that is.
    let last = tree === undefined ? table.bins[index] : null;
    let depth = 1;
    for (; last !== null && last !== present && last.next !== null; last = last.next) depth++;
    const value =
      table.bins[index] === null ? this.reserving(index, change) : (change(present?.$value ?? null) ?? null);
    const isOutdated = table !== this.table || tree !== table.trees.get(index);
    if (isOutdated) return this.update(key, () => value, mayTreeify);
    if (present !== null) {
      if (value === null) this.delete(key);
      else present.$value = value;
    } else if (value !== null) {
      if (last?.next != null) throw recursion();
      const link = new Link(hash, key, value, null);
      tree?.add(link);
      if (tree !== undefined) tree.chain(table.bins, index, link, null);
      else if (last === null) table.bins[index] = link;
      else last.next = link;
      this.count++;
    }
    if (depth >= LONGEST_CHAIN && mayTreeify) this.relieve(table, index);
    while (this.count >= this.limit) this.grow();
    return value;
  }

  delete(key: unknown): Pair<K, V> | null {
    const link = this.find(key);
    const { table } = this;
    if (table === null) return null;
    const index = this.writable(hashFor(key));
    if (link === null) return null;
    const tree = table.trees.get(index);
    this.count--;
    if (tree !== undefined) {
      tree.unchain(table.bins, index, link);
      if (tree.isSparse()) renew(table, index);
      else tree.remove(link);
    } else {
      const previous = linksFrom(table.bins[index]).find(({ next }) => next === link);
      if (previous === undefined) table.bins[index] = link.next;
      else previous.next = link.next;
    }
    return link;
  }

  clear(): void {
    this.table?.bins.fill(null);
    this.table?.trees.clear();
    this.count = 0;
  }

  /** Makes room for so many entries, and half as many again. */
  reserve(count: int): void {
    if (this.table !== null) while (binsFor(count + (count >>> 1) + 1) > this.limit) this.grow();
  }

  walk<T>(part: Part): JavaIterator<T> {
    return new ConcurrentIterator(this, part);
  }

  override each(action: (pair: Pair<K, V>) => void): void {
    new ConcurrentIterator(this, ENTRIES).drain(action);
  }

  private writable(hash: int): int {
    const index = hash & ((this.table as Generation<K, V>).bins.length - 1);
    if (this.reserved.includes(index)) throw recursion();
    return index;
  }

  private reserving(index: int, change: (present: null) => V | null): V | null {
    this.reserved.push(index);
    try {
      return change(null) ?? null;
    } finally {
      this.reserved.pop();
    }
  }

  private newGeneration(bins: int): Generation<K, V> {
    this.limit = bins - (bins >>> 2);
    return { bins: emptyBins(bins), trees: new Map(), successor: null };
  }

  /** Deals with a chain that has become too long. */
  private relieve(table: Generation<K, V>, index: int): void {
    const { bins, trees } = table;
    if (bins.length < LEAST_BINS_FOR_TREES) this.reserve(bins.length * 2);
    else if (bins[index] !== null) trees.set(index, new BinTree(renew(table, index)));
  }

  private grow(): void {
    if (this.reserved.length > 0) throw recursion();
    const old = this.table as Generation<K, V>;
    const half = old.bins.length;
    const table = (this.table = old.successor = this.newGeneration(half * 2));
    old.bins.forEach((first, index) => {
      const links = linksFrom(first);
      const tree = old.trees.get(index);
      // The last entries that all go to one new bin stay as they are.
      let run = links.length - 1;
      while (run > 0 && ((links[run - 1].hash ^ links[run].hash) & half) === 0) run--;
      if (run < 0) return;
      if (tree !== undefined && run > 0) {
        stackCopies(table, links.reverse());
      } else {
        table.bins[index + (links[run].hash & half)] = links[run];
        stackCopies(table, links.slice(0, run));
      }
      for (const at of tree === undefined ? [] : [index, index + half]) {
        if (linksFrom(table.bins[at]).length <= SHORT_CHAIN) renew(table, at);
        else table.trees.set(at, run > 0 ? new BinTree(table.bins[at]) : (tree as BinTree<K, V>));
      }
    });
  }
}

/** A copy of an entry, which writes through to the map. */
class WrittenPair<K, V> extends Pair<K, V> {
  static readonly className: string = "java.util.concurrent.ConcurrentHashMap$MapEntry";

  declare private readonly store: ConcurrentTable<K, V>;

  constructor(store: ConcurrentTable<K, V>, { $key, $value }: Pair<K, V>) {
    super($key, $value);
    this.store = store;
  }

  override setValue(value: V): V {
    const previous = super.setValue(requireNonNull(value));
    this.store.update(this.$key, () => value);
    return previous;
  }
}

class ConcurrentIterator<K, V, T> extends JavaIterator<T> {
  static override readonly className: string = "java.util.concurrent.ConcurrentHashMap$BaseIterator";

  declare private readonly store: ConcurrentTable<K, V>;
  declare private readonly part: Part;
  declare private readonly table: Generation<K, V> | null;
  declare private index: int;
  /** The bins of later tables that the current bin has split into, last first. */
  declare private readonly waiting: [Generation<K, V>, int][];
  declare private upcoming: Link<K, V> | null;
  declare private current: Link<K, V> | null;

  constructor(store: ConcurrentTable<K, V>, part: Part) {
    super();
    this.store = store;
    this.part = part;
    this.table = store.table;
    this.index = 0;
    this.waiting = [];
    this.current = null;
    this.upcoming = this.nextBin();
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): T {
    const link = this.upcoming;
    if (link === null) throw new NoSuchElementException();
    this.current = link;
    this.upcoming = link.next ?? this.nextBin();
    return partOf(this.part === ENTRIES ? new WrittenPair(this.store, link) : link, this.part);
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.store.delete(this.current.$key);
    this.current = null;
  }

  /** Unlike `next`, it looks for an entry only once it is done with the one before. */
  drain(action: (pair: Pair<K, V>) => void): void {
    for (let link = this.upcoming; link !== null; link = link.next ?? this.nextBin()) action(link);
  }

  private nextBin(): Link<K, V> | null {
    const { table: first, waiting } = this;
    while (first !== null && (waiting.length > 0 || this.index < first.bins.length)) {
      const [{ bins, successor }, index] = waiting.pop() ?? [first, this.index++];
      if (successor !== null) waiting.push([successor, index + bins.length], [successor, index]);
      else if (bins[index] !== null) return bins[index];
    }
    return null;
  }
}
