// The collectors that fill a map. They call the map's methods that the JDK calls, since a `HashMap`'s order shows which.
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { FALSE, type JavaBoolean, TRUE } from "../../../lang/Boolean.js";
import { IllegalStateException } from "../../../lang/IllegalStateException.js";
import { stringOf } from "../../../lang/objectMethods.js";
import { AbstractMap } from "../../AbstractMap.js";
import { AbstractMapSimpleImmutableEntry } from "../../AbstractMapSimpleImmutableEntry.js";
import { AbstractSet } from "../../AbstractSet.js";
import { iterate } from "../../collections/elements.js";
import type { BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { JavaFunction, type FunctionLike } from "../../function/Function.js";
import { BiFunction } from "../../function/BiFunction.js";
import { lambda } from "../../function/lambda.js";
import type { PredicateLike } from "../../function/Predicate.js";
import type { SupplierLike } from "../../function/Supplier.js";
import { HashMap } from "../../HashMap.js";
import type { JavaIterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import { copyOf, type JavaMap } from "../../Map.js";
import type { MapEntry } from "../../MapEntry.js";
import { immutableList } from "../../lists/immutableList.js";
import type { JavaSet } from "../../Set.js";
import { type Collector, partsOf } from "../Collector.js";
import { IDENTITY_FINISH } from "../CollectorCharacteristics.js";
import { collectingAndThen } from "./adapters.js";
import { toList } from "./containers.js";
import { type Collects, late, recipe } from "./recipes.js";

type Key<T, K> = FunctionLike<T, K> | null;
type Put<K, V> = (map: JavaMap<K, V>, key: K, value: V) => void;

function putOnce<K, V>(map: JavaMap<K, V>, key: K, value: V): void {
  const earlier = map.putIfAbsent(key, requireNonNull(value));
  if (earlier === null) return;
  const values = `${stringOf(earlier)} and ${stringOf(value)}`;
  throw new IllegalStateException(`Duplicate key ${stringOf(key)} (attempted merging values ${values})`);
}

/** The functions that a map is given are objects, since it may be of a translated class. */
function merging<K, V>(merge: ((a: V, b: V) => V) | null): Put<K, V> {
  const remapping = merge && lambda<BiFunction<V, V, V>>(BiFunction, "apply", merge);
  return (map, key, value) => map.merge(key, value, remapping as BiFunction<V, V, V>);
}

function combining<K, V>(put: Put<K, V>): (a: JavaMap<K, V>, b: JavaMap<K, V>) => JavaMap<K, V> {
  return (a, b) => {
    for (const entry of iterate(b.entrySet())) put(a, entry.getKey(), entry.getValue());
    return a;
  };
}

/** A `HashMap`, or what `factory` makes. Without `merge`, a key that comes twice throws `IllegalStateException`. */
export function toMap<T, K, V>(
  key: Key<T, K>,
  value: Key<T, V>,
  merge?: BinaryOperatorLike<V> | null,
): Collects<T, JavaMap<K, V>>;
export function toMap<T, K, V, M extends JavaMap<K, V>>(
  key: Key<T, K>,
  value: Key<T, V>,
  merge: BinaryOperatorLike<V> | null,
  factory: SupplierLike<M> | null,
): Collects<T, M>;
export function toMap<T, K, V>(
  key: Key<T, K>,
  value: Key<T, V>,
  merge?: BinaryOperatorLike<V> | null,
  factory: SupplierLike<JavaMap<K, V>> | null = () => new HashMap<K, V>(),
): Collects<T, JavaMap<K, V>> {
  const keyOf = late<[T], K>(key, "apply");
  const valueOf = late<[T], V>(value, "apply");
  const put: Put<K, V> = merge === undefined ? putOnce : merging(merge && late<[V, V], V>(merge, "apply"));
  return recipe<T, JavaMap<K, V>>({
    make: late(factory, "get"),
    add: (map, element) => put(map, keyOf(element), valueOf(element)),
    combine: combining(put),
  });
}

/** The same, as from `Map.copyOf`. */
export function toUnmodifiableMap<T, K, V>(
  key: Key<T, K>,
  value: Key<T, V>,
  merge?: BinaryOperatorLike<V> | null,
): Collects<T, JavaMap<K, V>> {
  requireNonNull(key, "keyMapper");
  requireNonNull(value, "valueMapper");
  if (merge === null) requireNonNull(merge, "mergeFunction");
  return collectingAndThen(toMap<T, K, V>(key, value, merge), (map) => copyOf(map));
}

/** For each key, the list of the elements that have it, or what `downstream` makes of them. By default in a `HashMap`. */
export function groupingBy<T, K>(classifier: Key<T, K>): Collects<T, JavaMap<K, List<T>>>;
export function groupingBy<T, K, A, D>(
  classifier: Key<T, K>,
  downstream: Collector<T, A, D> | null,
): Collects<T, JavaMap<K, D>>;
export function groupingBy<T, K, A, D, M extends JavaMap<K, D>>(
  classifier: Key<T, K>,
  factory: SupplierLike<M> | null,
  downstream: Collector<T, A, D> | null,
): Collects<T, M>;
export function groupingBy<T, K>(
  classifier: Key<T, K>,
  second: unknown = toList(),
  third?: unknown,
): Collects<T, unknown> {
  const parts = partsOf((third === undefined ? second : third) as Collects<T, unknown>);
  const keyOf = late<[T], K>(classifier, "apply");
  const newGroup = lambda<JavaFunction<K, unknown>>(JavaFunction, "apply", () => parts.make());
  const finishGroup = lambda<BiFunction<K, unknown, unknown>>(BiFunction, "apply", (_: K, group: unknown) =>
    parts.finish(group),
  );
  return recipe<T, JavaMap<K, unknown>>({
    make: third === undefined ? () => new HashMap() : late(second, "get"),
    add(map, element) {
      const key = requireNonNull(keyOf(element), "element cannot be mapped to a null key");
      parts.add(map.computeIfAbsent(key, newGroup), element);
    },
    combine: combining(merging(parts.combine)),
    finish: parts.traits.includes(IDENTITY_FINISH) ? undefined : (map) => (map.replaceAll(finishGroup), map),
  });
}

/** A map that always has the keys false and true, in that order. */
class Partition<V> extends AbstractMap<JavaBoolean, V> {
  static override readonly className: string = "java.util.stream.Collectors$Partition";

  constructor(
    readonly passed: V,
    readonly failed: V,
  ) {
    super();
  }

  entrySet(): JavaSet<MapEntry<JavaBoolean, V>> {
    const entries = [
      new AbstractMapSimpleImmutableEntry(FALSE, this.failed),
      new AbstractMapSimpleImmutableEntry(TRUE, this.passed),
    ];
    return new PartitionEntries(entries);
  }
}

class PartitionEntries<E> extends AbstractSet<E> {
  static override readonly className: string = "java.util.stream.Collectors$Partition$1";

  constructor(private readonly entries: E[]) {
    super();
  }

  size(): int {
    return this.entries.length;
  }

  iterator(): JavaIterator<E> {
    return immutableList(this.entries).iterator();
  }
}

/** The lists of the elements that fail and that pass, or what `downstream` makes of each. */
export function partitioningBy<T>(predicate: PredicateLike<T> | null): Collects<T, JavaMap<JavaBoolean, List<T>>>;
export function partitioningBy<T, A, D>(
  predicate: PredicateLike<T> | null,
  downstream: Collector<T, A, D> | null,
): Collects<T, JavaMap<JavaBoolean, D>>;
export function partitioningBy<T>(
  predicate: PredicateLike<T> | null,
  downstream: unknown = toList(),
): Collects<T, unknown> {
  const { make, add, combine, finish, traits } = partsOf(downstream as Collects<T, unknown>);
  const test = late<[T], boolean>(predicate, "test");
  return recipe<T, Partition<unknown>>({
    make: () => new Partition(make(), make()),
    add: ({ passed, failed }, element) => add(test(element) ? passed : failed, element),
    combine: (a, b) => new Partition(combine(a.passed, b.passed), combine(a.failed, b.failed)),
    finish: traits.includes(IDENTITY_FINISH)
      ? undefined
      : ({ passed, failed }) => new Partition(finish(passed), finish(failed)),
  });
}
