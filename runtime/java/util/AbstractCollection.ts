import type { int } from "../../primitives/types.js";
import { identityHashOf } from "../lang/objectMethods.js";
import { Collection, removeWhere } from "./Collection.js";
import { refuse } from "./collections/classes.js";

/** The base of a collection of your own, which needs only `iterator` and `size`, and `add` if it can grow. */
export abstract class AbstractCollection<E> extends Collection<E> {
  static override readonly className: string = "java.util.AbstractCollection";
  static readonly interfaces: readonly string[] = ["java.util.Collection", "java.lang.Iterable"];

  add(element: E): boolean;
  add(): boolean {
    return refuse();
  }

  clear(): void {
    removeWhere(this, () => true);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHashOf(this);
  }
}
