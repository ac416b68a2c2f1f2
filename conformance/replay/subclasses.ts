// The runtime's side of conformance/oracle/fixtures/Subclasses.java.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { AbstractCollection } from "../../runtime/java/util/AbstractCollection.js";
import { AbstractList } from "../../runtime/java/util/AbstractList.js";
import { AbstractMap } from "../../runtime/java/util/AbstractMap.js";
import { AbstractQueue } from "../../runtime/java/util/AbstractQueue.js";
import { AbstractSequentialList } from "../../runtime/java/util/AbstractSequentialList.js";
import { AbstractSet } from "../../runtime/java/util/AbstractSet.js";
import { LinkedHashMap } from "../../runtime/java/util/LinkedHashMap.js";
import type { List } from "../../runtime/java/util/List.js";
import type { Queue } from "../../runtime/java/util/Queue.js";

/** An object of the class `base` that passes these methods on to `store`. */
function over<T extends object>(base: abstract new () => T, store: unknown, methods: string): T {
  const made = new (base as new () => T)();
  const source = store as Record<string, Implementation>;
  for (const name of methods.split(" ")) Object.assign(made, { [name]: source[name].bind(source) });
  return made;
}

class Indexed extends AbstractList<unknown> {
  constructor(private readonly store: List<unknown>) {
    super();
  }

  get = (index: number): unknown => this.store.get(index);
  size = (): number => this.store.size();
  override set = (index: number, element: unknown): unknown => this.store.set(index, element);

  override add(...given: [unknown] | [number, unknown]): boolean {
    if (given.length === 1) return super.add(given[0]);
    this.store.add(...given);
    this.modCount++;
    return true;
  }

  override remove(target: unknown): never {
    if (typeof target !== "number") return super.remove(target) as never;
    this.modCount++;
    return this.store.remove(target) as never;
  }
}

class Cache extends LinkedHashMap<unknown, unknown> {
  constructor(
    private readonly room: number,
    accessOrder: boolean,
  ) {
    super(4, 0.75, accessOrder);
  }

  protected override removeEldestEntry(): boolean {
    return this.size() > this.room;
  }
}

function sequentialList(store: unknown): unknown {
  const list = over(AbstractSequentialList, store, "size");
  return Object.assign(list, { listIterator: (index = 0) => (store as List<unknown>).listIterator(index) });
}

function queue(store: unknown): unknown {
  const given = store as Queue<unknown>;
  const offer = (element: unknown): boolean => given.size() < 4 && given.offer(element);
  return Object.assign(over(AbstractQueue, store, "iterator size poll peek"), { offer });
}

const key = (name: string, type: string): string =>
  `fixtures/Subclasses.${name}(Ljava/util/${type};)Ljava/util/${type};`;

export const SUBCLASS_FIXTURES: Readonly<Record<string, Implementation>> = {
  [key("collection", "Collection")]: (store) => over(AbstractCollection, store, "iterator size"),
  [key("set", "Set")]: (store) => over(AbstractSet, store, "iterator size add"),
  [key("list", "List")]: (store) => new Indexed(store as List<unknown>),
  [key("sequentialList", "List")]: sequentialList,
  [key("queue", "Queue")]: queue,
  [key("map", "Map")]: (store) => over(AbstractMap, store, "entrySet put"),
  "fixtures/Subclasses.cache(IZ)Ljava/util/Map;": (room, order) => new Cache(room as number, order as boolean),
};
