import { JavaMap } from "../Map.js";

/** A map that threads can share. There is one thread here, so it asks nothing more of a map. */
export abstract class ConcurrentMap<K, V> extends JavaMap<K, V> {
  static override readonly className: string = "java.util.concurrent.ConcurrentMap";
  static override readonly interfaces: readonly string[] = ["java.util.concurrent.ConcurrentMap"];
}
