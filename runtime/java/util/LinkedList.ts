import type { int } from "../../primitives/types.js";
import { areEqual } from "../lang/objectMethods.js";
import { AbstractSequentialList } from "./AbstractSequentialList.js";
import { shallowCopy } from "./collections/classes.js";
import { ReversedDeque } from "./collections/deques.js";
import { elementsOf } from "./collections/elements.js";
import { BackwardIterator } from "./collections/iterators.js";
import type { Deque } from "./Deque.js";
import type { JavaIterator } from "./Iterator.js";
import type { ListIterator } from "./ListIterator.js";
import { checkBelow, checkPosition } from "./lists/bounds.js";
import { Chain, ChainCursor, type ChainLink } from "./lists/chain.js";
import { ReversedList } from "./lists/listMethods.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

const LIST_METHODS =
  "size get set add addAll clear contains indexOf lastIndexOf iterator listIterator subList sort replaceAll removeIf toArray";
const DEQUE_METHODS =
  "addFirst addLast getFirst getLast removeFirst removeLast peekFirst peekLast pollFirst pollLast " +
  "removeFirstOccurrence removeLastOccurrence descendingIterator";

/** A doubly linked list, which is also a deque. Unlike `ArrayDeque`, it may hold null. */
export class LinkedList<E> extends AbstractSequentialList<E> implements Deque<E> {
  static override readonly className: string = "java.util.LinkedList";
  static override readonly interfaces: readonly string[] = ["java.util.Deque", "java.util.Queue"];

  declare private $chain: Chain<E>;

  /** An empty list, or one of these elements. */
  constructor(elements?: Iterable<E>) {
    super();
    this.$chain = new Chain(this);
    if (elements !== undefined) this.addAll(elements);
  }

  size(): int {
    return this.$chain.size;
  }

  override get(index: int): E {
    return this.$linkAt(index).element;
  }

  override set(index: int, element: E): E {
    const link = this.$linkAt(index);
    const previous = link.element;
    link.element = element;
    return previous;
  }

  /** Without an argument it removes the first element. A bare number is an index, and a box a value to look for. */
  override remove(index?: int): E;
  override remove(value: unknown): boolean;
  override remove(target?: unknown): E | boolean {
    return target === undefined ? this.removeFirst() : super.remove(target);
  }

  override clear(): void {
    this.$chain.clear();
  }

  override addFirst(element: E): void {
    this.$chain.insertBefore(this.$chain.anchor.next, element);
  }

  override addLast(element: E): void {
    this.$append(element);
  }

  override getFirst(): E {
    return this.$anchorOfElements().next.element;
  }

  override getLast(): E {
    return this.$anchorOfElements().previous.element;
  }

  override removeFirst(): E {
    return this.$chain.unlink(this.$anchorOfElements().next);
  }

  override removeLast(): E {
    return this.$chain.unlink(this.$anchorOfElements().previous);
  }

  peekFirst(): E | null {
    return this.$chain.anchor.next.element;
  }

  peekLast(): E | null {
    return this.$chain.anchor.previous.element;
  }

  pollFirst(): E | null {
    return this.$chain.unlink(this.$chain.anchor.next);
  }

  pollLast(): E | null {
    return this.$chain.unlink(this.$chain.anchor.previous);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.remove(value);
  }

  removeLastOccurrence(value: unknown): boolean {
    const { anchor } = this.$chain;
    let link = anchor.previous;
    while (link !== anchor && !areEqual(value, link.element)) link = link.previous;
    this.$chain.unlink(link);
    return link !== anchor;
  }

  descendingIterator(): JavaIterator<E> {
    return new BackwardIterator(this.$cursorAt(this.$chain.size));
  }

  /** Java's view is a `LinkedList` too. It has no links, and passes each call to a reversed list or a reversed deque. */
  override reversed(): LinkedList<E> {
    const [list, deque] = [new ReversedList(this), new ReversedDeque(this)];
    const view = new ReversedLinkedList<E>();
    for (const [source, names] of [[list, LIST_METHODS] as const, [deque, DEQUE_METHODS] as const]) {
      const methods = source as object as Record<string, () => unknown>;
      for (const name of names.split(" ")) Object.assign(view, { [name]: methods[name].bind(source) });
    }
    return Object.assign(view, { reversed: () => this, $removeAt: (index: int) => list.remove(index) });
  }

  /** A new list of the same class and elements. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$chain = new Chain(copy);
    for (const element of this) copy.add(element);
    return copy;
  }

  protected override $cursorAt(index: int): ListIterator<E> {
    return new ChainCursor(this.$chain, checkPosition(index, this.$chain.size));
  }

  protected override $append(element: E): void {
    this.$chain.insertBefore(this.$chain.anchor, element);
  }

  protected override $insert(index: int, element: E): void {
    this.$chain.insertBefore(this.$chain.at(checkPosition(index, this.$chain.size)), element);
  }

  protected override $appendAll(elements: Iterable<E>): boolean {
    return this.$insertAll(this.$chain.size, elements);
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    const next = this.$chain.at(checkPosition(index, this.$chain.size));
    const added = elementsOf(elements);
    for (const element of added) this.$chain.insertBefore(next, element);
    return added.length > 0;
  }

  protected override $removeAt(index: int): E {
    return this.$chain.unlink(this.$linkAt(index));
  }

  private $linkAt(index: int): ChainLink<E> {
    return this.$chain.at(checkBelow(index, this.$chain.size));
  }

  private $anchorOfElements(): ChainLink<E> {
    if (this.$chain.size === 0) throw new NoSuchElementException();
    return this.$chain.anchor;
  }
}

class ReversedLinkedList<E> extends LinkedList<E> {
  static override readonly className: string = "java.util.LinkedList$ReverseOrderLinkedListView";

  override clone(): this {
    return new LinkedList(this) as this;
  }
}
