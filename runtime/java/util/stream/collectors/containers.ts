// The collectors that fill a collection, or join text.
import { requireNonNull } from "../../../../primitives/nulls.js";
import { type CharSequence, joinTexts } from "../../../lang/strings/conversions.js";
import { ArrayList } from "../../ArrayList.js";
import type { Collection } from "../../Collection.js";
import type { SupplierLike } from "../../function/Supplier.js";
import { HashSet } from "../../HashSet.js";
import { copyOf as listCopy, type List } from "../../List.js";
import { copyOf as setCopy, type JavaSet } from "../../Set.js";
import { partsOf } from "../Collector.js";
import { IDENTITY_FINISH, UNORDERED } from "../CollectorCharacteristics.js";
import { type Collects, late, recipe } from "./recipes.js";

/** Adds the elements to what `factory` makes. */
export function toCollection<T, C extends Collection<T>>(factory: SupplierLike<C> | null): Collects<T, C> {
  return recipe<T, C>({
    make: late(factory, "get"),
    add: (collection, element) => requireNonNull(collection).add(element),
    combine: (a, b) => (a.addAll(b), a),
  });
}

/** An `ArrayList`. */
export function toList<T>(): Collects<T, List<T>> {
  return toCollection<T, List<T>>(() => new ArrayList<T>());
}

/** A `HashSet`, in Java's order. */
export function toSet<T>(): Collects<T, JavaSet<T>> {
  return recipe<T, JavaSet<T>>({
    make: () => new HashSet<T>(),
    add: (set, element) => set.add(element),
    combine: (a, b) => (a.size() < b.size() ? (b.addAll(a), b) : (a.addAll(b), a)),
    traits: [UNORDERED, IDENTITY_FINISH],
  });
}

/** A list as from `List.copyOf`, which refuses null. */
export function toUnmodifiableList<T>(): Collects<T, List<T>> {
  return recipe({ ...partsOf(toList<T>()), finish: (list) => listCopy(list as List<T>), traits: [] });
}

/** A set as from `Set.copyOf`, which refuses null. */
export function toUnmodifiableSet<T>(): Collects<T, JavaSet<T>> {
  return recipe({ ...partsOf(toSet<T>()), finish: (set) => setCopy(set as JavaSet<T>), traits: [UNORDERED] });
}

/** One string of the elements, with `delimiter` between them. Null is the text "null". */
export function joining(delimiter?: CharSequence | null): Collects<CharSequence | null, string>;
export function joining(
  delimiter: CharSequence | null,
  prefix: CharSequence | null,
  suffix: CharSequence | null,
): Collects<CharSequence | null, string>;
export function joining(
  delimiter: CharSequence | null = "",
  prefix: CharSequence | null = "",
  suffix: CharSequence | null = "",
): Collects<CharSequence | null, string> {
  const text = (given: CharSequence | null, name: string): string =>
    `${requireNonNull(given, `The ${name} must not be null`)}`;
  return recipe({
    make: () => ({
      before: text(prefix, "prefix"),
      between: text(delimiter, "delimiter"),
      after: text(suffix, "suffix"),
      texts: [] as string[],
    }),
    add: ({ texts }, element) => texts.push(`${element}`),
    combine: (a, b) => ({ ...a, texts: a.texts.concat(b.texts) }),
    finish: ({ before, between, after, texts }) => joinTexts([before, joinTexts(texts, between), after], ""),
  });
}
