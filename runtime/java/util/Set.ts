import { Collection } from "./Collection.js";
import { isOfInterface } from "./collections/classes.js";
import { elementsOf, spreadOrArray } from "./collections/elements.js";
import { ImmutableSet, immutableSet } from "./maps/immutable.js";

/** A set that cannot change, of distinct elements other than null. A lone JavaScript array stands for its elements. */
export function of<E>(elements: readonly E[]): JavaSet<E>;
export function of<E>(...elements: E[]): JavaSet<E>;
export function of(...elements: unknown[]): JavaSet<unknown> {
  return immutableSet(spreadOrArray(elements), false);
}

/** Like `of`, for the elements of a collection, which may repeat. */
export function copyOf<E>(elements: Iterable<E>): JavaSet<E> {
  return elements instanceof ImmutableSet ? elements : immutableSet(elementsOf(elements), true);
}

/** A collection in which no two elements are equal. Two sets are equal if their elements are. */
export abstract class JavaSet<E> extends Collection<E> {
  static override readonly className: string = "java.util.Set";
  static readonly interfaces: readonly string[] = ["java.util.Set", "java.util.Collection"];
  static readonly of = of;
  static readonly copyOf = copyOf;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }
}

export { JavaSet as Set };
