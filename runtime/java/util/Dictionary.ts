import type { int } from "../../primitives/types.js";
import { isOfInterface } from "./collections/classes.js";
import type { Enumeration } from "./Enumeration.js";

/** The older form of a map, which holds no null. */
export abstract class Dictionary<K, V> {
  static readonly className: string = "java.util.Dictionary";

  /** `Hashtable` counts as a subclass. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }

  /** How many keys there are. */
  abstract size(): int;

  /** Whether there is no key. */
  abstract isEmpty(): boolean;

  /** The keys. */
  abstract keys(): Enumeration<K>;

  /** The values. */
  abstract elements(): Enumeration<V>;

  /** The key's value, or null. */
  abstract get(key: unknown): V | null;

  /** Returns the value that the key had, or null. */
  abstract put(key: K, value: V): V | null;

  /** Returns the value that the key had, or null. */
  abstract remove(key: unknown): V | null;
}
