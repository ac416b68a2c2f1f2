import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { type Collection, removeWhere } from "./Collection.js";
import { groupOf, iterate } from "./collections/elements.js";
import type { JavaMap } from "./Map.js";
import { isMap, type MapLike } from "./maps/entries.js";
import { identityOf, IdentityTable } from "./maps/identityTable.js";
import { VALUES } from "./maps/store.js";
import { StoredKeys, StoredMap, viewNames, type ViewNames } from "./maps/storedMap.js";
import { ValueView } from "./maps/views.js";
import type { JavaSet } from "./Set.js";

/** A map that matches keys, and values too, by `===` rather than `equals`. It iterates in the order of insertion. */
export class IdentityHashMap<K, V> extends StoredMap<K, V, IdentityTable<K, V>> {
  static override readonly className: string = "java.util.IdentityHashMap";

  /** An empty map, or one of these entries. */
  constructor(expectedSize?: int);
  constructor(entries: MapLike<K, V>);
  constructor(source: int | MapLike<K, V> = 0) {
    super(new IdentityTable());
    if (typeof source !== "number") this.putAll(source);
    else if (source < 0) throw new IllegalArgumentException(`expectedMaxSize is negative: ${source}`);
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    if (second === undefined) return super.replace(key, first);
    if (this.$store.find(key)?.$value !== first) return false;
    this.put(key, second);
    return true;
  }

  override keySet(): JavaSet<K> {
    return (this.$keys ??= new IdentityKeys(this.$store));
  }

  override values(): Collection<V> {
    return (this.$values ??= new IdentityValues(this as JavaMap<unknown, V>, () => this.$store.walk(VALUES)));
  }

  override equals(other: unknown): boolean {
    return isMap(other) && this.entrySet().equals(other.entrySet());
  }

  /** A new map of the same class and entries. */
  override clone(): this {
    return this.$copyWith(this.$store.copyTo(new IdentityTable()));
  }

  protected override $viewNames(): ViewNames {
    return viewNames("java.util.IdentityHashMap$");
  }

  protected override $removeEntry(key: unknown, value: unknown): boolean {
    return this.$store.find(key)?.$value === value && this.$store.delete(key) !== null;
  }
}

class IdentityKeys<K> extends StoredKeys<K> {
  static override readonly className: string = "java.util.IdentityHashMap$KeySet";

  override removeAll(keys: Iterable<unknown>): boolean {
    const group = groupOf(keys);
    return removeWhere(this, (key) => group.contains(key));
  }

  override hashCode(): int {
    let hash = 0;
    for (const key of iterate(this)) hash = (hash + identityOf(key)) | 0;
    return hash;
  }
}

class IdentityValues<V> extends ValueView<V> {
  static override readonly className: string = "java.util.IdentityHashMap$Values";

  override remove(value: unknown): boolean {
    let found = false;
    return removeWhere(this, (each) => !found && (found = each === value));
  }
}
