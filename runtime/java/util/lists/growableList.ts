import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { checkElement, checkPosition, checkSubList } from "./bounds.js";
import { Cursor } from "./cursor.js";

/** The stretch of an `ArrayList`'s elements that the list, or one of its views, covers. */
export interface Span {
  readonly parent: Span | null;
  readonly offset: int;
  size: int;
  readonly changes: { count: int };
  /** Falls behind `changes`, for good, when a change goes through neither this span nor one inside it. */
  knownChanges: int;
}

/**
 * An `ArrayList` or a view of one. The list itself is the outermost span, so it hears of every change. As on the JVM,
 * `sort`, `replaceAll` and adding nothing count as changes when done to the list, but not when done to a view.
 */
export class GrowableList<E> extends List<E> {
  declare private readonly elements: E[];
  declare private readonly span: Span;

  protected constructor(elements: E[], span?: Span) {
    super();
    this.elements = elements;
    this.span = span ?? { parent: null, offset: 0, size: elements.length, changes: { count: 0 }, knownChanges: 0 };
  }

  size(): int {
    this.checkCurrent();
    return this.span.size;
  }

  get(index: int): E {
    return this.elements[this.locate(checkElement(index, this.span.size))];
  }

  set(index: int, element: E): E {
    const previous = this.get(index);
    this.elements[this.span.offset + index] = element;
    return previous;
  }

  listIterator(index: int = 0): ListIterator<E> {
    return new Cursor(this, this.span, checkPosition(index, this.size()));
  }

  subList(from: int, to: int): List<E> {
    const parent = this.span;
    checkSubList(from, to, parent.size);
    return new GrowableList(this.elements, { ...parent, parent, offset: parent.offset + from, size: to - from });
  }

  clear(): void {
    this.replace(0, this.size(), []);
  }

  override removeIf(filter: (element: E) => boolean): boolean {
    requireNonNull(filter);
    const kept: E[] = [];
    // Nothing moves until every element is judged, so a filter that throws leaves the list as it was.
    this.forEach((element) => void (filter(element) || kept.push(element)));
    if (kept.length === this.size()) return false;
    this.replace(0, this.size(), kept);
    return true;
  }

  override forEach(action: (element: E) => void): void {
    requireNonNull(action);
    this.visitAll((at) => action(this.elements[at]));
  }

  override replaceAll(operator: (element: E) => E): void {
    requireNonNull(operator);
    this.visitAll((at) => (this.elements[at] = operator(this.elements[at])));
    if (this.span.parent === null) this.recordChange(0);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    const { offset, changes } = this.span;
    const count = changes.count;
    sortObjects(this.elements, offset, offset + this.size(), toCompare(comparator));
    if (changes.count !== count) throw new ConcurrentModificationException();
    if (this.span.parent === null) this.recordChange(0);
  }

  protected insert(index: int, element: E): void {
    const at = this.locate(checkPosition(index, this.span.size));
    if (at === this.elements.length) this.elements.push(element);
    else this.elements.splice(at, 0, element);
    this.recordChange(1);
  }

  protected insertAll(index: int = this.span.size, elements: Iterable<E>): boolean {
    checkPosition(index, this.span.size);
    const added = [...requireNonNull(elements)];
    if (added.length > 0 || this.span.parent === null) this.replace(index, index, added);
    return added.length > 0;
  }

  protected removeAt(index: int): E {
    const removed = this.get(index);
    const at = this.span.offset + index;
    if (at === this.elements.length - 1) this.elements.pop();
    else this.elements.splice(at, 1);
    this.recordChange(-1);
    return removed;
  }

  /** Outdates the iterators, and every view but those that enclose this one. */
  protected recordChange(growth: int): void {
    const changes = this.span.changes;
    changes.count = (changes.count + 1) | 0;
    for (let span: Span | null = this.span; span !== null; span = span.parent) {
      span.size += growth;
      span.knownChanges = changes.count;
    }
  }

  /** `splice` would take the new elements as arguments, of which an engine allows only so many. */
  private replace(from: int, to: int, replacement: readonly E[]): void {
    const { elements } = this;
    const tail = elements.slice(this.locate(to));
    elements.length = this.locate(from);
    for (const element of replacement) elements.push(element);
    for (const element of tail) elements.push(element);
    this.recordChange(replacement.length - (to - from));
  }

  /** Unlike a loop over an iterator, this also notices a change that its last step makes. */
  private visitAll(visit: (at: int) => void): void {
    const { offset, changes } = this.span;
    const count = changes.count;
    for (let at = offset, end = offset + this.size(); at < end; at++) {
      visit(at);
      if (changes.count !== count) throw new ConcurrentModificationException();
    }
  }

  private locate(index: int): int {
    this.checkCurrent();
    return this.span.offset + index;
  }

  private checkCurrent(): void {
    if (this.span.knownChanges !== this.span.changes.count) throw new ConcurrentModificationException();
  }
}
