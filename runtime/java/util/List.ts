import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { Collection } from "./Collection.js";
import { isOfInterface, refuse } from "./collections/classes.js";
import { elementsOf, spreadOrArray } from "./collections/elements.js";
import { immutableList, isImmutableList } from "./lists/immutableList.js";
import { ListMethods } from "./lists/listMethods.js";

/** A list that cannot change, and holds no null. A lone JavaScript array stands for its elements. */
export function of<E>(elements: readonly E[]): List<E>;
export function of<E>(...elements: E[]): List<E>;
export function of(...elements: unknown[]): List<unknown> {
  return immutableList(spreadOrArray(elements).map((element) => requireNonNull(element)));
}

/** Like `of`, for the elements of a collection. */
export function copyOf<E>(elements: Iterable<E>): List<E> {
  return isImmutableList(elements) ? elements : of(elementsOf(elements));
}

/** What a JavaScript subclass of `List` may define, in place of the overloads of `add`, `addAll` and `remove`. */
interface Changes<E> {
  insert?(index: int, element: E): void;
  /** An index of undefined stands for the end. */
  insertAll?(index: int | undefined, elements: Iterable<E>): boolean;
  removeAt?(index: int): E;
}

/** A sequence of objects. Two lists are equal if their elements are. For a list of your own, extend `AbstractList`. */
export abstract class List<E> extends ListMethods<E> {
  static override readonly className: string = "java.util.List";
  static readonly of = of;
  static readonly copyOf = copyOf;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }

  add(element: E): boolean;
  add(index: int, element: E): void;
  add(first: E | int, element?: E): boolean | undefined {
    const insert = (this as Changes<E>).insert ?? refuse;
    if (arguments.length > 1) return void insert.call(this, first as int, element as E);
    insert.call(this, this.size(), first as E);
    return true;
  }

  addAll(elements: Iterable<E>): boolean;
  addAll(index: int, elements: Iterable<E>): boolean;
  addAll(first: Iterable<E> | int, elements?: Iterable<E>): boolean {
    const insertAll = (this as Changes<E>).insertAll ?? refuse;
    if (typeof first === "number") return insertAll.call(this, first, elements as Iterable<E>);
    return insertAll.call(this, undefined, first);
  }

  remove(index: int): E;
  remove(value: unknown): boolean;
  remove(target: unknown): E | boolean {
    if (typeof target !== "number") return Collection.prototype.remove.call(this, target);
    return ((this as Changes<E>).removeAt ?? refuse).call(this, target);
  }
}
