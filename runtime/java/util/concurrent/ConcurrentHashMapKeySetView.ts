import { refuse } from "../collections/classes.js";
import { iterate } from "../collections/elements.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { Store } from "../maps/store.js";
import { StoredKeys } from "../maps/storedMap.js";
import type { ConcurrentHashMap } from "./ConcurrentHashMap.js";

/** `ConcurrentHashMap.KeySetView`: the keys of such a map. It can add keys if it has a value to give them. */
export class ConcurrentHashMapKeySetView<K, V> extends StoredKeys<K> {
  static override readonly className: string = "java.util.concurrent.ConcurrentHashMap$KeySetView";

  declare private readonly $map: ConcurrentHashMap<K, V>;
  declare private readonly $value: V | null;

  /** Only the map makes one. */
  constructor(map: ConcurrentHashMap<K, V>, store: Store<K, V>, value: V | null) {
    super(store);
    this.$map = map;
    this.$value = value;
  }

  /** The map that it is a view of. */
  getMap(): ConcurrentHashMap<K, V> {
    return this.$map;
  }

  /** The value of the keys that it adds, or null if it cannot add. */
  getMappedValue(): V | null {
    return this.$value;
  }

  override add(key: K): boolean {
    return this.$store.add(key, this.$value ?? refuse()) === null;
  }

  override addAll(keys: Iterable<K>): boolean {
    return this.$value === null ? refuse() : super.addAll(keys);
  }

  override removeAll(keys: Iterable<unknown>): boolean {
    const size = this.size();
    for (const key of iterate(keys)) if (key !== null || size > 0) this.remove(requireNonNull(key));
    return this.size() < size;
  }
}
