import { components } from "../tree/components.js";
import type { Method } from "../tree/declarations.js";
import { methodKey, signatureOf, STATIC_INITIALIZER } from "../tree/keys.js";
import { methodsOf, type Program } from "../tree/Program.js";
import type { Key, Type } from "../tree/types.js";
import { visit } from "../tree/walk.js";

/** What may call what. A call may reach every override of a method of the program, and a lambda counts as its method. */
export class CallGraph {
  private readonly callees = new Map<Key, Set<Key>>();
  private readonly overridden = new Set<Key>();
  private cycles?: Map<Key, Key[]>;

  /** With `countsInitializers`, the use of a class calls its static initializer. */
  constructor(program: Program, countsInitializers: boolean) {
    const use = (caller: Key, type: Type): void => {
      if (countsInitializers) this.link(caller, methodKey(type, STATIC_INITIALIZER, [], "void"));
    };
    for (const owner of program.classes.values()) {
      for (const [face, implementation] of owner.adoptions ?? []) this.link(face, implementation);
      for (const { key, overrides, body } of methodsOf(owner)) {
        use(key, owner.type);
        for (const above of overrides) {
          this.overridden.add(above);
          // Nearly everything calls `toString` or `equals` on something, and would reach all of them.
          if (program.method(above) !== undefined) this.link(above, key);
        }
        visit(body ?? [], (node) => {
          if (node.kind === "call" || node.kind === "new" || node.kind === "constructorCall") this.link(key, node.key);
          else if (node.kind === "field" && node.isStatic) use(key, signatureOf(node.key).owner);
          else if (node.kind === "initialize") use(key, node.of);
        });
      }
    }
  }

  private link(caller: Key, callee: Key): void {
    this.callees.set(caller, (this.callees.get(caller) ?? new Set<Key>()).add(callee));
  }

  isOverridden({ key }: Method): boolean {
    return this.overridden.has(key);
  }

  mayRecurse({ key }: Method): boolean {
    this.cycles ??= components(this.callees.keys(), (each) => this.callees.get(each) ?? []);
    return (this.cycles.get(key)?.length ?? 0) > 1 || this.callees.get(key)?.has(key) === true;
  }

  /** For each method, the marks of all that it may reach, its own too. */
  reachable<T>(marks: ReadonlyMap<Key, readonly T[]>): Map<Key, Set<T>> {
    const found = new Map<Key, Set<T>>();
    const successors = (key: Key): Iterable<Key> => this.callees.get(key) ?? [];
    // A component comes after all that it calls.
    for (const component of new Set(components([...this.callees.keys(), ...marks.keys()], successors).values())) {
      const below = component.flatMap((key) =>
        [...successors(key)].flatMap((callee) => [...(found.get(callee) ?? [])]),
      );
      const all = new Set([...component.flatMap((key) => marks.get(key) ?? []), ...below]);
      if (all.size > 0) for (const key of component) found.set(key, all);
    }
    return found;
  }
}
