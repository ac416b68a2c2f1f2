// Telling apart the arguments of the constructors of sorted collections.
import { requireNonNull } from "../../../primitives/nulls.js";
import { declaresInterface } from "../../lang/classNames.js";
import type { ComparatorLike } from "../arrays/ordering.js";
import { elementsOf } from "../collections/elements.js";
import type { Comparator } from "../Comparator.js";
import { isMap, readMap } from "../maps/entries.js";

/** Nothing and null stand for the natural order. */
export function isOrder<T>(given: unknown): given is ComparatorLike<T> | null | undefined {
  if (given == null || typeof given === "function") return true;
  return typeof given === "object" && "compare" in given && !("size" in given);
}

export function isSorted<T>(source: unknown): source is { comparator(): Comparator<T> | null } {
  return declaresInterface(source, "java.util.SortedSet") || declaresInterface(source, "java.util.SortedMap");
}

/** What Java passes as a plain `Collection` or `Map`, and whose comparator the new one must therefore not take over. */
export function withoutOrder<T extends object>(source: T): T {
  if (!isSorted(requireNonNull(source)) || (source as { comparator(): unknown }).comparator() === null) return source;
  if (!isMap(source)) return elementsOf(source as Iterable<unknown>) as T;
  return Array.from(readMap(source).entries(), (entry) => [entry.getKey(), entry.getValue()]) as T;
}
