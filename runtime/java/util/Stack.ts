import type { int } from "../../primitives/types.js";
import { EmptyStackException } from "./EmptyStackException.js";
import { Vector } from "./Vector.js";

/** A vector whose last element is the top of a stack. So, unlike a `Deque`, it iterates from the bottom. */
export class Stack<E> extends Vector<E> {
  static override readonly className: string = "java.util.Stack";

  /** An empty stack. */
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- it takes none of a vector's arguments
  constructor() {
    super();
  }

  /** Returns the element itself. */
  push(element: E): E {
    this.addElement(element);
    return element;
  }

  /** Removes and returns the top. Throws `EmptyStackException` if there is none. */
  pop(): E {
    const top = this.peek();
    this.removeElementAt(this.size() - 1);
    return top;
  }

  /** The top. Throws `EmptyStackException` if there is none. */
  peek(): E {
    const size = this.size();
    if (size === 0) throw new EmptyStackException();
    return this.elementAt(size - 1);
  }

  /** Like `isEmpty`. */
  empty(): boolean {
    return this.size() === 0;
  }

  /** How far down the nearest element that equals `value` lies, where the top is 1; or -1. */
  search(value: unknown): int {
    const index = this.lastIndexOf(value);
    return index < 0 ? -1 : this.size() - index;
  }
}
