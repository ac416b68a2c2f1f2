// What `List.of` returns.
import { checkIndex } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { END_CHANGES, LIST_CHANGES, refusing, variant } from "../collections/classes.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { checkElement, checkSubList } from "./bounds.js";
import { Cursor, ReadOnlyCursor } from "./cursor.js";
import { ListBase, RandomReversedList } from "./listMethods.js";
import { type ArrayRequest, copyOut, findFirst, findLast } from "./stretches.js";

const PREFIX = "java.util.ImmutableCollections$";
const Frozen = /* @__PURE__ */ (() => refusing(ListBase, `${LIST_CHANGES} ${END_CHANGES}`))();
const FrozenReversed = /* @__PURE__ */ refusing(RandomReversedList, LIST_CHANGES);

function outOfBounds(index: int, size: int): never {
  throw new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
}

/** The JDK has three classes for it, which each word an index out of bounds in their own way. */
const INDEX_CHECKS = {
  List12: (index: int, size: int): int => (index >>> 0 < size ? index : outOfBounds(index, size)),
  ListN: checkIndex,
  SubList: checkElement,
};

class ImmutableList<E> extends Frozen<E> {
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess", "java.io.Serializable"];

  declare readonly allowsNulls: boolean;
  declare readonly kind: keyof typeof INDEX_CHECKS;
  declare private readonly array: readonly E[];
  declare private readonly offset: int;
  declare private readonly length: int;

  constructor(kind: keyof typeof INDEX_CHECKS, array: readonly E[], from: int, to: int, allowsNulls: boolean) {
    super();
    this.kind = kind;
    this.array = array;
    this.offset = from;
    this.length = to - from;
    this.allowsNulls = allowsNulls;
  }

  size(): int {
    return this.length;
  }

  get(index: int): E {
    if (index >>> 0 >= this.length) INDEX_CHECKS[this.kind](index, this.length);
    return this.array[this.offset + index];
  }

  listIterator(index: int = 0): ListIterator<E> {
    if (index >>> 0 > this.length) outOfBounds(index, this.length);
    return new ReadOnlyCursor(new Cursor(this, index));
  }

  subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.length);
    return make("SubList", this.array, this.offset + from, this.offset + to, this.allowsNulls);
  }

  override reversed(): List<E> {
    return new (variant(FrozenReversed, RandomReversedList.className))(this);
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    if (this.kind !== "ListN") return super.toArray(request as unknown[]);
    return copyOut(() => this.array.slice(), request);
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: unknown): int {
    return this.search(findFirst, value);
  }

  override lastIndexOf(value: unknown): int {
    return this.search(findLast, value);
  }

  private search(find: typeof findFirst, value: unknown): int {
    const { offset } = this;
    const index = find(this.array, this.allowsNulls ? value : requireNonNull(value), offset, offset + this.length);
    return index < 0 ? -1 : index - offset;
  }
}

function make<E>(...given: ConstructorParameters<typeof ImmutableList<E>>): List<E> {
  return new (variant(ImmutableList, PREFIX + given[0]))(...given);
}

let empty: List<unknown> | undefined;

/** It keeps `array`. What `Stream.toList` returns allows nulls, and so can be asked for one. */
export function immutableList<E>(array: readonly E[], allowsNulls: boolean = false): List<E> {
  const { length } = array;
  if (length === 0 && !allowsNulls) return (empty ??= make("ListN", array, 0, 0, false)) as List<E>;
  return make(length > 2 || allowsNulls ? "ListN" : "List12", array, 0, length, allowsNulls);
}

/** Whether `List.copyOf` may return it as it is. */
export function isImmutableList<E>(elements: Iterable<E>): elements is List<E> {
  return elements instanceof ImmutableList && elements.kind !== "SubList" && !elements.allowsNulls;
}
