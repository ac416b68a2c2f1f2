import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { IllegalStateException } from "../lang/IllegalStateException.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { requireHead } from "./collections/deques.js";
import type { Queue } from "./Queue.js";

/** The base of a queue of your own, which needs `offer`, `poll`, `peek`, `iterator` and `size`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  static override readonly className: string = "java.util.AbstractQueue";
  static override readonly interfaces: readonly string[] = ["java.util.Queue"];

  abstract offer(element: E): boolean;

  abstract poll(): E | null;

  abstract peek(): E | null;

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  override addAll(elements: Iterable<E>): boolean {
    if (elements === this) throw new IllegalArgumentException();
    return super.addAll(elements);
  }

  element(): E {
    return requireHead(this.peek());
  }

  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return value === undefined ? requireHead(this.poll()) : this.$removeValue(value);
  }

  override clear(): void {
    while (this.poll() !== null);
  }

  protected $removeValue(value: unknown): boolean {
    return super.remove(value);
  }
}
