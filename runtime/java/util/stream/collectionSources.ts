import { declaresInterface } from "../../lang/classNames.js";
import { iterate, isCollection } from "../collections/elements.js";
import type { SortedSet } from "../SortedSet.js";
import { type Source, walked } from "./source.js";

/** A collection is read only when the stream is traversed. A sorted set in the natural order need not be sorted again. */
export function sourceOf<T>(elements: Iterable<T>): Source<T> {
  if (!isCollection(elements)) return walked(() => iterate(elements));
  return walked(() => iterate(elements), {
    size: () => BigInt(elements.size()),
    sized: true,
    distinct: declaresInterface(elements, "java.util.Set"),
    sorted: declaresInterface(elements, "java.util.SortedSet") && (elements as SortedSet<T>).comparator() === null,
  });
}
