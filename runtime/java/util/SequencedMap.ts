import { refuse } from "./collections/classes.js";
import { JavaMap } from "./Map.js";
import type { MapEntry } from "./MapEntry.js";
import { endEntry } from "./maps/ends.js";

/** A map with a first and a last entry. The entries that these methods return are copies, or null if it is empty. */
export abstract class SequencedMap<K, V> extends JavaMap<K, V> {
  static override readonly className: string = "java.util.SequencedMap";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedMap"];

  /** A live view in the opposite order. */
  abstract reversed(): SequencedMap<K, V>;

  /** The first entry. */
  firstEntry(): MapEntry<K, V> | null {
    return endEntry(this, false);
  }

  /** The last entry. */
  lastEntry(): MapEntry<K, V> | null {
    return endEntry(this.reversed(), false);
  }

  /** Removes and returns the first entry. */
  pollFirstEntry(): MapEntry<K, V> | null {
    return endEntry(this, true);
  }

  /** Removes and returns the last entry. */
  pollLastEntry(): MapEntry<K, V> | null {
    return endEntry(this.reversed(), true);
  }

  /** Puts, and makes the key the first. */
  putFirst(key: K, value: V): V | null;
  putFirst(): V | null {
    return refuse();
  }

  /** Puts, and makes the key the last. */
  putLast(key: K, value: V): V | null;
  putLast(): V | null {
    return refuse();
  }
}
