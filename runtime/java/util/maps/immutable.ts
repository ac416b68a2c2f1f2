// What `Set.of` and `Map.of` return. The JVM shuffles their order in each run, and here it is that of the arguments.
import { requireNonNull } from "../../../primitives/nulls.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { stringOf } from "../../lang/objectMethods.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { COLLECTION_CHANGES, MAP_CHANGES, refuse, refusing, variant } from "../collections/classes.js";
import { ArraySteps } from "../collections/iterators.js";
import type { JavaIterator } from "../Iterator.js";
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";
import type { JavaSet } from "../Set.js";
import type { Link } from "./binTree.js";
import { FrozenPair, type Pair } from "./entries.js";
import { LinkedTable } from "./linkedTable.js";
import { ENTRIES, type Part, partOf } from "./store.js";
import { StoredMap, StoredSet, type ViewNames } from "./storedMap.js";

const PREFIX = "java.util.ImmutableCollections$";

class FrozenTable<K, V> extends LinkedTable<K, V> {
  override find(key: unknown): Link<K, V> | null {
    return super.find(requireNonNull(key));
  }

  override delete(key: unknown): null {
    if (super.find(key) !== null) throw new UnsupportedOperationException("remove");
    return null;
  }

  override clear(): void {
    refuse();
  }

  override walk<T>(part: Part): JavaIterator<T> {
    const pairs = Array.from(super.walk<Pair<K, V>>(ENTRIES), ({ $key, $value }) => new FrozenPair($key, $value));
    return new ArraySteps(pairs.map((pair) => partOf<T>(pair, part)));
  }
}

const FrozenSet = /* @__PURE__ */ refusing(StoredSet, COLLECTION_CHANGES);
const FrozenMap = /* @__PURE__ */ refusing(StoredMap, MAP_CHANGES);

export class ImmutableSet<E> extends FrozenSet<E> {
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];
}

export class ImmutableMap<K, V> extends FrozenMap<K, V> {
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  override containsValue(value: unknown): boolean {
    return super.containsValue(requireNonNull(value));
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return this.size() === 1 ? immutableSet([...super.entrySet()], false) : super.entrySet();
  }

  protected override $viewNames(): ViewNames {
    return ["java.util.AbstractMap$1", "java.util.AbstractMap$2", `${PREFIX}MapN$1`];
  }
}

let emptySet: JavaSet<unknown> | undefined;
let emptyMap: JavaMap<unknown, unknown> | undefined;

export function immutableSet<E>(elements: readonly E[], allowsRepeats: boolean): JavaSet<E> {
  const table = new FrozenTable<E, null>();
  for (const element of elements) {
    if (table.add(requireNonNull(element), null) !== null && !allowsRepeats) {
      throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
    }
  }
  const size = table.size();
  const set = new (variant(ImmutableSet, PREFIX + (size === 1 || size === 2 ? "Set12" : "SetN")))<E>(table);
  return size === 0 ? ((emptySet ??= set) as JavaSet<E>) : set;
}

/** Keys and values alternate. */
export function immutableMap<K, V>(items: readonly unknown[]): JavaMap<K, V> {
  const table = new FrozenTable<K, V>();
  for (let index = 0; index < items.length; index += 2) {
    if (table.add(requireNonNull(items[index]) as K, requireNonNull(items[index + 1]) as V) !== null) {
      throw new IllegalArgumentException(`duplicate key: ${stringOf(items[index])}`);
    }
  }
  const map = new (variant(ImmutableMap, PREFIX + (table.size() === 1 ? "Map1" : "MapN")))<K, V>(table);
  return items.length === 0 ? ((emptyMap ??= map) as JavaMap<K, V>) : map;
}
