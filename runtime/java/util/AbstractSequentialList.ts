import type { int } from "../../primitives/types.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { AbstractList } from "./AbstractList.js";
import { iterate } from "./collections/elements.js";
import type { JavaIterator } from "./Iterator.js";
import type { ListIterator } from "./ListIterator.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

function withCursor<E, R>(list: AbstractList<E>, index: int, action: (cursor: ListIterator<E>) => R): R {
  try {
    return action(list.listIterator(index));
  } catch (error) {
    throw error instanceof NoSuchElementException ? new IndexOutOfBoundsException(`Index: ${index}`) : error;
  }
}

/** The base of a list of your own that is walked rather than indexed. It needs only `listIterator(index)` and `size`. */
export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  static override readonly className: string = "java.util.AbstractSequentialList";

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  get(index: int): E {
    return withCursor(this, index, (cursor) => cursor.next());
  }

  override set(index: int, element: E): E {
    return withCursor(this, index, (cursor) => {
      const previous = cursor.next();
      cursor.set(element);
      return previous;
    });
  }

  protected override $insert(index: int, element: E): void {
    withCursor(this, index, (cursor) => cursor.add(element));
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    return withCursor(this, index, (cursor) => {
      let changed = false;
      for (const element of iterate(elements)) {
        cursor.add(element);
        changed = true;
      }
      return changed;
    });
  }

  protected override $removeAt(index: int): E {
    return withCursor(this, index, (cursor) => {
      const removed = cursor.next();
      cursor.remove();
      return removed;
    });
  }
}
