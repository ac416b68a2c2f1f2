import type { int } from "../../primitives/types.js";
import { ClassCastException } from "../lang/ClassCastException.js";
import { declaresInterface } from "../lang/classNames.js";
import { NullPointerException } from "../lang/NullPointerException.js";
import { hashOf } from "../lang/objectMethods.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { groupOf, iterate } from "./collections/elements.js";
import type { JavaSet } from "./Set.js";

export function isSet(value: unknown): value is JavaSet<unknown> {
  return declaresInterface(value, "java.util.Set");
}

/** A set or a map that cannot even be asked about an element does not have it. */
export function unlessUnfit(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
    throw error;
  }
}

export function sumOfHashes(elements: Iterable<unknown>): int {
  let hash = 0;
  for (const element of iterate(elements)) hash = (hash + hashOf(element)) | 0;
  return hash;
}

/** The base of a set of your own, which needs only `iterator` and `size`, and `add` if it can grow. */
export abstract class AbstractSet<E> extends AbstractCollection<E> {
  static override readonly className: string = "java.util.AbstractSet";
  static override readonly interfaces: readonly string[] = ["java.util.Set"];

  override equals(other: unknown): boolean {
    if (other === this) return true;
    return isSet(other) && other.size() === this.size() && unlessUnfit(() => this.containsAll(other));
  }

  override hashCode(): int {
    return sumOfHashes(this);
  }

  /** Walks the smaller of the two, so it is the other's idea of equality that counts. */
  override removeAll(values: Iterable<unknown>): boolean {
    const group = groupOf(values);
    if (this.size() <= group.size()) return super.removeAll(group);
    let changed = false;
    for (const value of iterate(group)) changed = this.remove(value) || changed;
    return changed;
  }
}
