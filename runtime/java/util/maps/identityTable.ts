// The store of IdentityHashMap. The JVM's order varies from run to run, and here it is that of insertion.
import type { int } from "../../../primitives/types.js";
import { hashOf, identityHashOf, refuseUnboxed } from "../../lang/objectMethods.js";
import type { Link } from "./binTree.js";
import { isEntry } from "./entries.js";
import { LineLink, LinkedTable } from "./linkedTable.js";

/** Equal strings have no identities of their own, and count as one object. */
export function identityOf(value: unknown): int {
  refuseUnboxed(value);
  return Object(value) === value ? identityHashOf(value as object) : hashOf(value);
}

class IdentityLink<K, V> extends LineLink<K, V> {
  static override readonly className: string = "java.util.IdentityHashMap$EntryIterator$Entry";

  override equals(other: unknown): boolean {
    return isEntry(other) && other.getKey() === this.$key && other.getValue() === this.$value;
  }

  override hashCode(): int {
    return identityOf(this.$key) ^ identityOf(this.$value);
  }
}

/** It keeps the line of a linked table, and finds keys through a JavaScript `Map` in place of the bins. */
export class IdentityTable<K, V> extends LinkedTable<K, V> {
  declare private readonly links: Map<unknown, LineLink<K, V>>;

  constructor() {
    super();
    this.links = new Map();
  }

  override find(key: unknown): Link<K, V> | null {
    return this.links.get(key) ?? null;
  }

  override add(key: K, value: V): Link<K, V> | null {
    refuseUnboxed(key);
    const present = this.find(key);
    if (present !== null) return present;
    this.links.set(key, this.join(new IdentityLink(0, key, value)));
    this.count++;
    this.changeCount++;
    return null;
  }

  override clear(): void {
    super.clear();
    this.links.clear();
  }

  override same(a: unknown, b: unknown): boolean {
    return a === b;
  }

  protected override unlink(link: Link<K, V>): void {
    this.links.delete(link.$key);
    this.leave(link as LineLink<K, V>);
    this.count--;
    this.changeCount++;
  }
}
