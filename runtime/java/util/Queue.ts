import { Collection } from "./Collection.js";
import { isOfInterface } from "./collections/classes.js";

/** A collection that hands out its elements from its head. */
export abstract class Queue<E> extends Collection<E> {
  static override readonly className: string = "java.util.Queue";
  static readonly interfaces: readonly string[] = ["java.util.Queue", "java.util.Collection"];

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }

  /** Adds, or returns false if there is no room. */
  abstract offer(element: E): boolean;

  /** Removes and returns the head, or null. */
  abstract poll(): E | null;

  /** The head, or null. */
  abstract peek(): E | null;

  /** The head. Throws `NoSuchElementException` if there is none. */
  abstract element(): E;

  /** Without an argument it removes and returns the head, and throws `NoSuchElementException` if there is none. */
  abstract override remove(): E;
  abstract override remove(value: unknown): boolean;
}
