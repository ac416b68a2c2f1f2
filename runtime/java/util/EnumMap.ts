import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { type EnumType, Universe } from "./collections/enums.js";
import { type MapLike, readMap } from "./maps/entries.js";
import { OrdinalTable } from "./maps/ordinalTable.js";
import { StoredMap, viewNames, type ViewNames } from "./maps/storedMap.js";

/** A map whose keys are constants of one enum. It iterates in their order, and its iterators never fail. */
export class EnumMap<K, V> extends StoredMap<K, V, OrdinalTable<K, V>> {
  static override readonly className: string = "java.util.EnumMap";

  /** An empty map, or one of these entries. Unless they are an `EnumMap`'s, there must be one, to tell the enum. */
  constructor(keyType: EnumType<K>);
  constructor(entries: MapLike<K, V>);
  constructor(source: EnumType<K> | MapLike<K, V>) {
    if (source instanceof EnumMap) {
      super(source.$store.copy());
    } else if (typeof source === "function" || "getEnumConstants" in requireNonNull(source)) {
      super(new OrdinalTable(new Universe(source as EnumType<K>), 1));
    } else {
      const entries = [...readMap(source as MapLike<K, V>).entries()];
      if (entries.length === 0) throw new IllegalArgumentException("Specified map is empty");
      super(new OrdinalTable(Universe.around(entries[0].getKey()), 1));
      for (const entry of entries) this.put(entry.getKey(), entry.getValue());
    }
  }

  /** A new map of the same class and entries. */
  override clone(): this {
    return this.$copyWith(this.$store.copy());
  }

  protected override $viewNames(): ViewNames {
    return viewNames("java.util.EnumMap$");
  }
}
