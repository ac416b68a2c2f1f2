// The views of any map's keys and values.
import type { int } from "../../../primitives/types.js";
import { AbstractCollection } from "../AbstractCollection.js";
import { AbstractSet } from "../AbstractSet.js";
import type { JavaIterator } from "../Iterator.js";
import type { JavaMap } from "../Map.js";

export class KeyView<K> extends AbstractSet<K> {
  static override readonly className: string = "java.util.AbstractMap$1";

  declare private readonly map: JavaMap<K, unknown>;
  declare private readonly walk: () => JavaIterator<K>;

  constructor(map: JavaMap<K, unknown>, walk: () => JavaIterator<K>) {
    super();
    this.map = map;
    this.walk = walk;
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<K> {
    return this.walk();
  }

  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  override clear(): void {
    this.map.clear();
  }
}

export class ValueView<V> extends AbstractCollection<V> {
  static override readonly className: string = "java.util.AbstractMap$2";

  declare private readonly owner: JavaMap<unknown, V>;
  declare private readonly values: () => JavaIterator<V>;

  constructor(owner: JavaMap<unknown, V>, values: () => JavaIterator<V>) {
    super();
    this.owner = owner;
    this.values = values;
  }

  iterator(): JavaIterator<V> {
    return this.values();
  }

  size(): int {
    return this.owner.size();
  }

  override contains(value: unknown): boolean {
    return this.owner.containsValue(value);
  }

  override clear(): void {
    this.owner.clear();
  }
}
