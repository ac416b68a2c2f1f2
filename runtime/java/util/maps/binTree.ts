// A crowded bin of a hash table. Its entries stay in their chain, and a tree over them finds one quickly.
import type { int } from "../../../primitives/types.js";
import { classNameOf } from "../../lang/classNames.js";
import { areEqual, unwrapBoolean } from "../../lang/objectMethods.js";
import { compareNaturally } from "../arrays/ordering.js";
import { attach, detach, outermost, type TreeNode } from "../trees/redBlack.js";
import { Pair } from "./entries.js";

/** A chain of more entries becomes a tree, once the table has `LEAST_BINS_FOR_TREES` bins. */
export const LONGEST_CHAIN = 8;
export const LEAST_BINS_FOR_TREES = 64;
/** When the table grows, a part of a tree with no more entries becomes a chain again. */
export const SHORT_CHAIN = 6;

export class Link<K, V> extends Pair<K, V> {
  static readonly className: string = "java.util.HashMap$Node";

  declare readonly hash: int;
  declare next: Link<K, V> | null;

  constructor(hash: int, key: K, value: V, next: Link<K, V> | null) {
    super(key, value);
    this.hash = hash;
    this.next = next;
  }
}

interface Cell<K, V> extends TreeNode<Cell<K, V>> {
  link: Link<K, V>;
}

/** Whether the key's very class is declared to be comparable, which is when the JVM trusts its order. */
function hasOwnOrder(key: NonNullable<unknown>): boolean {
  if (typeof key !== "object") return true;
  if (!("compareTo" in key)) return false;
  const type = key.constructor as { interfaces?: readonly string[] };
  const listed = Object.hasOwn(type, "interfaces") && type.interfaces?.includes("java.lang.Comparable");
  return listed === true || classNameOf(key).startsWith("java.");
}

/** The order of two keys of one hash, or 0 if they have none. */
function ownOrder(a: unknown, b: unknown): int {
  if (a == null || b == null || classNameOf(a) !== classNameOf(b) || !hasOwnOrder(a)) return 0;
  return compareNaturally(unwrapBoolean(a), unwrapBoolean(b));
}

/** Whether `a` goes to the right of `b`. Where the JVM would draw lots by their identity hashes, it does. */
function comesAfter(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a != null;
  const [first, second] = [classNameOf(a), classNameOf(b)];
  return first === second ? ownOrder(a, b) >= 0 : first > second;
}

function search<K, V>(start: Cell<K, V> | null, hash: int, key: unknown): Cell<K, V> | null {
  for (let cell = start; cell !== null;) {
    const { link } = cell;
    if (link.hash === hash && areEqual(key, link.$key)) return cell;
    const order = hash - link.hash || ownOrder(key, link.$key);
    const found = order === 0 ? search(cell.right, hash, key) : null;
    if (found !== null) return found;
    cell = order > 0 ? cell.right : cell.left;
  }
  return null;
}

export class BinTree<K, V> {
  declare root: Cell<K, V> | null;
  /** The entry before each in the chain, which has no such pointer, since most bins need none. */
  declare private readonly before: Map<Link<K, V>, Link<K, V> | null>;

  constructor(first: Link<K, V> | null) {
    this.root = null;
    this.before = new Map();
    for (let link = first, previous = null; link !== null; previous = link, link = link.next) {
      this.before.set(link, previous);
      this.add(link);
    }
  }

  get top(): Link<K, V> {
    return (this.root as Cell<K, V>).link;
  }

  find(hash: int, key: unknown): Link<K, V> | null {
    return search(this.root, hash, key)?.link ?? null;
  }

  /** Adds to the tree alone, and returns the entry that it was hung below. */
  add(link: Link<K, V>): Link<K, V> | null {
    let parent: Cell<K, V> | null = null;
    let onRight = false;
    for (let cell = this.root; cell !== null; cell = onRight ? cell.right : cell.left) {
      parent = cell;
      onRight = link.hash === cell.link.hash ? comesAfter(link.$key, cell.link.$key) : link.hash > cell.link.hash;
    }
    attach<Cell<K, V>>(this, { link, left: null, right: null, parent: null, red: true }, parent, onRight);
    return parent?.link ?? null;
  }

  /** Removes from the tree alone. */
  remove(link: Link<K, V>): void {
    const cell = search(this.root, link.hash, link.$key) as Cell<K, V>;
    const leaving = cell.left !== null && cell.right !== null ? (outermost(cell.right, false) as Cell<K, V>) : cell;
    cell.link = leaving.link;
    detach<Cell<K, V>>(this, leaving);
  }

  /** Whether a removal turns the bin into a chain again. The JVM judges that by the shape, not by a count. */
  isSparse(): boolean {
    return this.root?.right == null || this.root.left?.left == null;
  }

  /** Puts an entry into the chain of `bins[index]`, after `previous` or else first. */
  chain(bins: (Link<K, V> | null)[], index: int, link: Link<K, V>, previous: Link<K, V> | null): void {
    link.next = previous === null ? bins[index] : previous.next;
    if (previous === null) bins[index] = link;
    else previous.next = link;
    this.before.set(link, previous);
    if (link.next !== null) this.before.set(link.next, link);
  }

  unchain(bins: (Link<K, V> | null)[], index: int, link: Link<K, V>): void {
    const previous = this.before.get(link) ?? null;
    if (previous === null) bins[index] = link.next;
    else previous.next = link.next;
    this.before.delete(link);
    if (link.next !== null) this.before.set(link.next, previous);
  }
}
