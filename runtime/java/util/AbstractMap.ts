import type { int } from "../../primitives/types.js";
import { CloneNotSupportedException } from "../lang/CloneNotSupportedException.js";
import { classNameOf, declaresInterface } from "../lang/classNames.js";
import { areEqual, stringOf } from "../lang/objectMethods.js";
import { sumOfHashes, unlessUnfit } from "./AbstractSet.js";
import type { Collection } from "./Collection.js";
import { refuse, shallowCopy } from "./collections/classes.js";
import { iterate } from "./collections/elements.js";
import { MappedIterator } from "./collections/iterators.js";
import type { MapEntry } from "./MapEntry.js";
import { isMap, type MapLike, readMap } from "./maps/entries.js";
import { MapMethods } from "./maps/mapMethods.js";
import { KeyView, ValueView } from "./maps/views.js";
import type { JavaSet } from "./Set.js";

function search<K, V>(map: AbstractMap<K, V>, key: unknown): MapEntry<K, V> | null {
  for (const entry of iterate(map.entrySet())) if (areEqual(key, entry.getKey())) return entry;
  return null;
}

/** The base of a map of your own, which needs only `entrySet`, and `put` if it can grow. */
export abstract class AbstractMap<K, V> extends MapMethods<K, V> {
  static readonly className: string = "java.util.AbstractMap";

  declare protected $keys: JavaSet<K> | null;
  declare protected $values: Collection<V> | null;

  constructor() {
    super();
    this.$keys = null;
    this.$values = null;
  }

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return search(this, key) !== null;
  }

  containsValue(value: unknown): boolean {
    for (const entry of iterate(this.entrySet())) if (areEqual(value, entry.getValue())) return true;
    return false;
  }

  get(key: unknown): V | null {
    return search(this, key)?.getValue() ?? null;
  }

  put(key: K, value: V): V | null;
  put(): V | null {
    return refuse();
  }

  putAll(entries: MapLike<K, V>): void {
    for (const entry of readMap(entries).entries()) this.put(entry.getKey(), entry.getValue());
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    return value === undefined ? this.$removeKey(key) : this.$removeEntry(key, value);
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JavaSet<K> {
    return (this.$keys ??= new KeyView(this, () => new MappedIterator(this.entrySet().iterator(), (e) => e.getKey())));
  }

  values(): Collection<V> {
    this.$values ??= new ValueView(this, () => new MappedIterator(this.entrySet().iterator(), (e) => e.getValue()));
    return this.$values;
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isMap(other) || other.size() !== this.size()) return false;
    return unlessUnfit(() => {
      for (const entry of iterate(this.entrySet())) {
        const [key, value] = [entry.getKey(), entry.getValue()];
        if (!areEqual(value, other.get(key)) || (value === null && !other.containsKey(key))) return false;
      }
      return true;
    });
  }

  hashCode(): int {
    return sumOfHashes(this.entrySet());
  }

  /** Like `{a=1, b=2}`. */
  override toString(): string {
    const text = (value: unknown): string => (value === this ? "(this Map)" : stringOf(value));
    const texts = Array.from(iterate(this.entrySet()), (each) => `${text(each.getKey())}=${text(each.getValue())}`);
    return `{${texts.join(", ")}}`;
  }

  /** An object of the same class with the same fields, which has views of its own. */
  protected clone(): unknown {
    if (!declaresInterface(this, "java.lang.Cloneable")) throw new CloneNotSupportedException(classNameOf(this));
    return Object.assign(shallowCopy(this), { $keys: null, $values: null });
  }

  protected $removeKey(key: unknown): V | null {
    for (const iterator = this.entrySet().iterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (!areEqual(key, entry.getKey())) continue;
      const value = entry.getValue();
      iterator.remove();
      return value;
    }
    return null;
  }

  protected $removeEntry(key: unknown, value: unknown): boolean {
    return super.remove(key, value);
  }
}
