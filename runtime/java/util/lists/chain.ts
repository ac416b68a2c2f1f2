// The links of LinkedList, which form a ring through one link that holds no element.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { asFunction } from "../../lang/objectMethods.js";
import type { ConsumerLike } from "../function/Consumer.js";
import { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { checkUnchanged } from "./cursor.js";

export interface ChainLink<E> {
  element: E;
  previous: ChainLink<E>;
  next: ChainLink<E>;
}

export class Chain<E> {
  /** It comes before the first element and after the last. Its own is null. */
  declare readonly anchor: ChainLink<E>;
  declare size: int;
  /** The list, whose count of changes this keeps. */
  declare readonly owner: { modCount: int };

  constructor(owner: object) {
    const anchor = { element: null, previous: null, next: null } as object as ChainLink<E>;
    this.anchor = anchor.previous = anchor.next = anchor;
    this.size = 0;
    this.owner = owner as { modCount: int };
  }

  /** From the nearer end. The index `size` gives the anchor. */
  at(index: int): ChainLink<E> {
    let link = this.anchor;
    if (index < this.size >> 1) for (let steps = index; steps >= 0; steps--) link = link.next;
    else for (let steps = this.size - index; steps > 0; steps--) link = link.previous;
    return link;
  }

  insertBefore(next: ChainLink<E>, element: E): void {
    const { previous } = next;
    previous.next = next.previous = { element, previous, next };
    this.size++;
    this.owner.modCount++;
  }

  /** The anchor stays, and gives its null. */
  unlink(link: ChainLink<E>): E {
    if (link === this.anchor) return link.element;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.size--;
    this.owner.modCount++;
    return link.element;
  }

  clear(): void {
    this.anchor.previous = this.anchor.next = this.anchor;
    this.size = 0;
    this.owner.modCount++;
  }
}

export class ChainCursor<E> extends ListIterator<E> {
  static override readonly className: string = "java.util.LinkedList$ListItr";

  declare private readonly chain: Chain<E>;
  declare private known: int;
  declare private position: int;
  declare private upcoming: ChainLink<E>;
  declare private current: ChainLink<E> | null;

  constructor(chain: Chain<E>, position: int) {
    super();
    this.chain = chain;
    this.known = chain.owner.modCount;
    this.position = position;
    this.upcoming = chain.at(position);
    this.current = null;
  }

  hasNext(): boolean {
    return this.position < this.chain.size;
  }

  next(): E {
    this.check();
    if (!this.hasNext()) throw new NoSuchElementException();
    const link = (this.current = this.upcoming);
    this.upcoming = link.next;
    this.position++;
    return link.element;
  }

  nextIndex(): int {
    return this.position;
  }

  hasPrevious(): boolean {
    return this.position > 0;
  }

  previous(): E {
    this.check();
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.current = this.upcoming = this.upcoming.previous;
    this.position--;
    return this.current.element;
  }

  previousIndex(): int {
    return this.position - 1;
  }

  set(element: E): void {
    const link = this.requireCurrent();
    this.check();
    link.element = element;
  }

  add(element: E): void {
    this.check();
    this.chain.insertBefore(this.upcoming, element);
    this.position++;
    this.resume();
  }

  override remove(): void {
    this.check();
    const link = this.requireCurrent();
    if (link === this.upcoming) this.upcoming = link.next;
    else this.position--;
    this.chain.unlink(link);
    this.resume();
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    for (; this.hasNext(); this.next()) {
      this.check();
      accept(this.upcoming.element);
    }
    this.check();
  }

  private resume(): void {
    this.current = null;
    this.known = this.chain.owner.modCount;
  }

  private requireCurrent(): ChainLink<E> {
    if (this.current === null) throw new IllegalStateException();
    return this.current;
  }

  private check(): void {
    checkUnchanged(this.known, this.chain.owner.modCount);
  }
}
