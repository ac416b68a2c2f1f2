import { areEqual } from "../lang/objectMethods.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import { shallowCopy } from "./collections/classes.js";
import { iterate } from "./collections/elements.js";
import type { NavigableSet } from "./NavigableSet.js";
import { Range } from "./trees/range.js";
import { RangeSet } from "./trees/rangeSet.js";
import { isOrder, isSorted } from "./trees/sortedSources.js";
import { Node, Tree } from "./trees/tree.js";

function load<E>(tree: Tree<E, unknown>, elements: Iterable<E>): Tree<E, unknown> {
  tree.load(Array.from(iterate(elements), (element) => new Node<E, unknown>(element, null)));
  return tree;
}

/** A set in the order of a comparator, or in its elements' natural order. */
export class TreeSet<E> extends RangeSet<E> {
  static override readonly className: string = "java.util.TreeSet";

  /** An empty set, or one of these elements. A copy of a sorted set has its comparator. */
  constructor(comparator?: ComparatorLike<E> | null);
  constructor(elements: Iterable<E>);
  constructor(source?: ComparatorLike<E> | Iterable<E> | null) {
    const order = isOrder<E>(source) ? source : isSorted<E>(source) ? source.comparator() : null;
    super(new Range(new Tree(order ?? null)));
    if (!isOrder(source)) this.addAll(source as Iterable<E>);
  }

  override add(element: E): boolean {
    return this.$store.add(element, null) === null;
  }

  override addAll(elements: Iterable<E>): boolean {
    const { tree, isWhole, descending } = this.$store;
    const isInOrder = isSorted(elements) && areEqual(elements.comparator(), tree.comparator);
    if (!isInOrder || tree.count > 0 || !isWhole || descending) return super.addAll(elements);
    return load(tree, elements).count > 0;
  }

  /** A new set of the same class, order and elements. */
  clone(): this {
    return Object.assign(shallowCopy(this), { $store: new Range(load(new Tree(this.$store.comparator()), this)) });
  }

  protected override $viewOf(range: Range<E, unknown>): NavigableSet<E> {
    return Object.assign(new TreeSet<E>(), { $store: range });
  }
}

export { withoutOrder } from "./trees/sortedSources.js";
