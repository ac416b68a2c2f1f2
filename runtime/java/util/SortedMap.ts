import type { Comparator } from "./Comparator.js";
import { SequencedMap } from "./SequencedMap.js";
import { refuseReversal } from "./SortedSet.js";

/** A map in the order of a comparator, which also decides which keys are the same. */
export abstract class SortedMap<K, V> extends SequencedMap<K, V> {
  static override readonly className: string = "java.util.SortedMap";
  static override readonly interfaces: readonly string[] = ["java.util.SortedMap"];

  /** Null stands for the natural order. */
  abstract comparator(): Comparator<K> | null;

  /** The least key. Throws `NoSuchElementException` if there is none. */
  abstract firstKey(): K;

  /** The greatest key. Throws `NoSuchElementException` if there is none. */
  abstract lastKey(): K;

  /** A live view of the keys from `from` up to, but not including, `to`. */
  abstract subMap(from: K, to: K): SortedMap<K, V>;

  /** A live view of the keys below `to`. */
  abstract headMap(to: K): SortedMap<K, V>;

  /** A live view of the keys from `from` on. */
  abstract tailMap(from: K): SortedMap<K, V>;

  reversed(): SortedMap<K, V> {
    return refuseReversal();
  }
}
