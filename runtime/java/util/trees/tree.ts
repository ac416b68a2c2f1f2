// The sorted store behind TreeMap and TreeSet.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { type Compare, type ComparatorLike, requireComparable, toCompare } from "../arrays/ordering.js";
import { type Comparator, comparatorOf } from "../Comparator.js";
import { Pair } from "../maps/entries.js";
import { attach, detach, outermost, type TreeNode } from "./redBlack.js";

export class Node<K, V> extends Pair<K, V> implements TreeNode<Node<K, V>> {
  static readonly className: string = "java.util.TreeMap$Entry";

  declare left: Node<K, V> | null;
  declare right: Node<K, V> | null;
  declare parent: Node<K, V> | null;
  declare red: boolean;

  constructor(key: K, value: V) {
    super(key, value);
    this.left = null;
    this.right = null;
    this.parent = null;
    this.red = true;
  }
}

export class Tree<K, V> {
  declare root: Node<K, V> | null;
  declare count: int;
  declare changeCount: int;
  /** Null for the natural order. */
  declare readonly comparator: Comparator<K> | null;
  declare readonly compare: Compare<K>;

  constructor(comparator: ComparatorLike<K> | null) {
    this.root = null;
    this.count = 0;
    this.changeCount = 0;
    this.comparator = comparator && comparatorOf(comparator);
    this.compare = toCompare(comparator);
  }

  find(key: K): Node<K, V> | null {
    const { compare } = this;
    let node = this.root;
    if (node === null && this.comparator === null) requireComparable(requireNonNull(key as object));
    while (node !== null) {
      const order = compare(key, node.$key);
      if (order < 0) node = node.left;
      else if (order > 0) node = node.right;
      else break;
    }
    return node;
  }

  /** The nearest node above `key`, or below it. */
  nearest(key: K, above: boolean, inclusive: boolean): Node<K, V> | null {
    let best: Node<K, V> | null = null;
    for (let node = this.root; node !== null;) {
      const order = this.compare(key, node.$key);
      if (order === 0 && inclusive) return node;
      const qualifies: boolean = above ? order < 0 : order > 0;
      if (qualifies) best = node;
      node = qualifies === above ? node.left : node.right;
    }
    return best;
  }

  /** Returns the key's node as it is, or else adds one and returns null. */
  add(key: K, value: V): Node<K, V> | null {
    const { compare } = this;
    let parent: Node<K, V> | null = null;
    // Even the first key must be one that can be compared.
    let order = this.root === null ? compare(key, key) : 0;
    for (let node = this.root; node !== null; node = order < 0 ? node.left : node.right) {
      order = compare(key, node.$key);
      if (!(order < 0 || order > 0)) return node;
      parent = node;
    }
    attach<Node<K, V>>(this, new Node(key, value), parent, order > 0);
    this.count++;
    this.changeCount++;
    return null;
  }

  /** As on the JVM, a node with two children stays, and takes over its successor's entry. Returns whether it did. */
  remove(node: Node<K, V>): boolean {
    const leaving = node.left !== null && node.right !== null ? (outermost(node.right, false) as Node<K, V>) : node;
    node.$key = leaving.$key;
    node.$value = leaving.$value;
    detach<Node<K, V>>(this, leaving);
    this.count--;
    this.changeCount++;
    return leaving !== node;
  }

  clear(): void {
    this.root = null;
    this.count = 0;
    this.changeCount++;
  }

  /** Fills an empty tree with nodes that are in order, without comparing them. Only an unfilled last level is red. */
  load(nodes: readonly Node<K, V>[]): void {
    const redDepth = 31 - Math.clz32(nodes.length + 1);
    const build = (from: int, to: int, depth: int, parent: Node<K, V> | null): Node<K, V> | null => {
      if (from === to) return null;
      const middle = (from + to - 1) >>> 1;
      const node = nodes[middle];
      node.parent = parent;
      node.red = depth === redDepth;
      node.left = build(from, middle, depth + 1, node);
      node.right = build(middle + 1, to, depth + 1, node);
      return node;
    };
    this.root = build(0, nodes.length, 0, null);
    this.count = nodes.length;
    this.changeCount++;
  }
}
