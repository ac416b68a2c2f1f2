// The circular buffer of ArrayDeque. It has no count of changes: an iterator notices one only by meeting an empty slot.
// So that it does when the JVM's would, the buffer grows and closes its gaps as the JVM's does.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { asFunction } from "../../lang/objectMethods.js";
import { allocateLike } from "../arrays/elementTypes.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import type { ConsumerLike } from "../function/Consumer.js";
import { JavaIterator } from "../Iterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

/** Below this length the buffer doubles, and from there on it grows by half. */
const SMALL = 64;

export class Ring<E> {
  /** At least one is always empty, which is null. */
  declare slots: (E | null)[];
  declare head: int;
  /** The slot after the last element. */
  declare tail: int;

  constructor(capacity: int) {
    this.slots = allocateLike<(E | null)[]>([], capacity + 1);
    this.head = 0;
    this.tail = 0;
  }

  /** The slot so many steps on, where `steps` may be negative, but is less than one turn. */
  step(slot: int, steps: int): int {
    const moved = slot + steps;
    const { length } = this.slots;
    return moved >= length ? moved - length : moved < 0 ? moved + length : moved;
  }

  size(): int {
    return this.step(this.tail, -this.head);
  }

  addFirst(element: E): void {
    this.slots[(this.head = this.step(this.head, -1))] = element;
    if (this.head === this.tail) this.grow(1);
  }

  addLast(element: E): void {
    this.slots[this.tail] = element;
    this.tail = this.step(this.tail, 1);
    if (this.head === this.tail) this.grow(1);
  }

  /** Empties a slot at either end, and returns what it held. */
  take(isLast: boolean): E | null {
    const slot = isLast ? this.step(this.tail, -1) : this.head;
    const element = this.slots[slot];
    if (element === null) return null;
    this.slots[slot] = null;
    if (isLast) this.tail = slot;
    else this.head = this.step(slot, 1);
    return element;
  }

  /** Closes the gap from the nearer end, and returns whether that was the last. */
  removeAt(slot: int): boolean {
    const { slots } = this;
    const before = this.step(slot, -this.head);
    const after = this.step(this.tail, -slot) - 1;
    const direction = before < after ? -1 : 1;
    let gap = slot;
    for (let count = Math.min(before, after); count > 0; count--) slots[gap] = slots[(gap = this.step(gap, direction))];
    if (direction < 0) this.head = this.step((gap = this.head), 1);
    else gap = this.tail = this.step(this.tail, -1);
    slots[gap] = null;
    return direction > 0;
  }

  toArray(): E[] {
    const { slots, head, tail } = this;
    return (head <= tail ? slots.slice(head, tail) : slots.slice(head).concat(slots.slice(0, tail))) as E[];
  }

  /** Keeps only these, from the same head on. */
  refill(elements: readonly E[]): void {
    this.slots.fill(null);
    this.tail = this.head;
    for (const element of elements) this.addLast(element);
  }

  grow(least: int): void {
    const { slots: old, head, tail } = this;
    const growth = Math.max(least, old.length < SMALL ? old.length + 2 : old.length >> 1);
    const wraps = tail < head || (tail === head && old[head] !== null);
    const split = wraps ? head : old.length;
    this.slots = old.slice(0, split).concat(allocateLike<(E | null)[]>([], growth), old.slice(split));
    if (wraps) this.head += growth;
  }
}

export class RingIterator<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.ArrayDeque$DeqIterator";

  declare private readonly ring: Ring<E>;
  declare private readonly direction: int;
  declare private slot: int;
  declare private left: int;
  declare private current: int;

  constructor(ring: Ring<E>, direction: 1 | -1) {
    super();
    this.ring = ring;
    this.direction = direction;
    this.slot = direction > 0 ? ring.head : ring.step(ring.tail, -1);
    this.left = ring.size();
    this.current = -1;
  }

  hasNext(): boolean {
    return this.left > 0;
  }

  next(): E {
    if (this.left <= 0) throw new NoSuchElementException();
    const element = this.ring.slots[this.slot];
    if (element === null) throw new ConcurrentModificationException();
    this.current = this.slot;
    this.slot = this.ring.step(this.slot, this.direction);
    this.left--;
    return element;
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const { ring, direction, left } = this;
    if (left <= 0) return;
    this.left = 0;
    const { slots, head, tail } = ring;
    const span = direction > 0 ? ring.step(tail, -this.slot) : ring.step(this.slot, -head) + 1;
    if (slots[this.slot] === null || span !== left) throw new ConcurrentModificationException();
    const at = (steps: int): int => (this.slot + steps * direction + slots.length) % slots.length;
    for (let steps = 0; steps < left; steps++) accept(slots[at(steps)] as E);
    if (direction > 0 ? ring.tail !== tail : ring.head !== head) throw new ConcurrentModificationException();
    this.current = at(left - 1);
  }

  override remove(): void {
    if (this.current < 0) throw new IllegalStateException();
    // If the elements still to come have moved, the next one is where the removed one was.
    if (this.ring.removeAt(this.current) === this.direction > 0) this.slot = this.ring.step(this.slot, -this.direction);
    this.current = -1;
  }
}
