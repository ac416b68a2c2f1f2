// The instance methods that override each other, which must have one name in JavaScript.
import type { Hooks, Member } from "../../hooks/index.js";
import type { Class, Method } from "../tree/declarations.js";
import { CONSTRUCTOR, signatureOf } from "../tree/keys.js";
import { methodsOf, type Program } from "../tree/Program.js";
import type { Key } from "../tree/types.js";

export interface Family {
  /** The highest comes first. */
  readonly methods: Method[];
  /** The methods of the runtime that they override or are implemented by, under the keys that the tree has for them. */
  readonly roots: Map<Key, Member>;
  hasLambda?: true;
}

export function isVirtual({ isStatic, access, name, code }: Method): boolean {
  return !isStatic && access !== "private" && name !== CONSTRUCTOR && code === undefined;
}

export function sameParameters(a: Key, b: Key): boolean {
  return signatureOf(a).parameters.join() === signatureOf(b).parameters.join();
}

export function descriptorOf({ key }: Method): string {
  return key.slice(key.indexOf("("));
}

function areTwins(a: Method, b: Method): boolean {
  const isSame = a.isApart || b.isApart ? descriptorOf(a) === descriptorOf(b) : sameParameters(a.key, b.key);
  return isSame && a.access === "public" && b.access === "public";
}

export class Families {
  private readonly families = new Map<Method, Family>();
  private readonly visible = new Map<Class, Map<string, Method[]>>();
  /** Methods that the runtime would not call in the place of its own. */
  readonly impossible: [Class, Method, cause: string][] = [];
  /** Methods that a class keeps apart from another of their family. */
  readonly clashes: [Class, Method][] = [];

  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
  ) {
    for (const owner of program.ordered) {
      for (const method of methodsOf(owner).filter(isVirtual)) {
        this.families.set(method, { methods: [method], roots: new Map() });
        for (const key of method.overrides) this.join(owner, method.key, key);
      }
      for (const [face, implementation] of owner.adoptions ?? []) this.join(owner, face, implementation);
      this.inherit(owner);
    }
    const lambdas = [...program.functions()].filter(({ lambda }) => lambda);
    for (const { lambda, owner } of lambdas) {
      for (const key of lambda?.methods.slice(1) ?? []) this.join(owner, lambda?.methods[0] as Key, key);
    }
    for (const key of lambdas.flatMap(({ lambda }) => lambda?.methods ?? [])) {
      const family = this.of(program.method(key) as Method);
      if (family !== undefined) family.hasLambda = true;
    }
    for (const owner of program.ordered) this.checkDistinct(owner);
  }

  private join(owner: Class, ...keys: [Key, Key]): void {
    const [a, b] = keys.map((key) => this.families.get(this.program.method(key) as Method));
    if (a !== undefined && b !== undefined && a !== b) {
      for (const method of a.methods) this.families.set(method, b).get(method)?.methods.push(method);
      for (const [key, root] of a.roots) b.roots.set(key, root);
    }
    const [family, key] = a === undefined ? [b, keys[0]] : [a, keys[1]];
    if (family === undefined || this.program.method(key) !== undefined) return;
    const root = this.hooks.lookUp(key, owner.type);
    if (root?.property !== undefined) family.roots.set(key, root);
    else if (root?.kind !== undefined && a !== undefined) {
      this.impossible.push([
        owner,
        a.methods[a.methods.length - 1],
        `overriding ${root.owner}.${root.name} is not supported`,
      ]);
    }
  }

  /** Two interfaces that declare the same method mean one, even before a class implements both. */
  private inherit(owner: Class): void {
    const byName = new Map<string, Method[]>();
    const above = this.program.supertypesOf(owner).flatMap((each) => [...this.methodsIn(each).values()].flat());
    const all = new Set([...methodsOf(owner).filter(isVirtual), ...above]);
    const overridden = new Set([...all].flatMap(({ overrides }) => overrides));
    for (const method of all) {
      if (overridden.has(method.key)) continue;
      const peers = byName.get(method.name) ?? [];
      const twin = peers.find((peer) => areTwins(peer, method));
      if (twin !== undefined) this.join(owner, twin.key, method.key);
      byName.set(method.name, [...peers, method]);
    }
    this.visible.set(owner, byName);
  }

  /** Families join across the whole program, and could join two methods that one class keeps apart. */
  private checkDistinct(owner: Class): void {
    const adoptions = this.program.lineage(owner).flatMap((each) => each.adoptions ?? []);
    const isAdopted = ({ key }: Method): boolean => adoptions.some(([face]) => face === key);
    for (const all of this.methodsIn(owner).values()) {
      const methods = all.filter((method) => all.length > 1 && !isAdopted(method));
      const isRival = (a: Method, b: Method): boolean => a !== b && this.of(a) === this.of(b) && !areTwins(a, b);
      const isPromise = (method: Method): boolean => !method.body && this.program.ownerOf(method).kind === "interface";
      const clash = methods.find((a) => !isPromise(a) && methods.some((b) => isRival(a, b)));
      if (clash !== undefined) this.clashes.push([owner, clash]);
    }
  }

  of(method: Method): Family | undefined {
    return this.families.get(method);
  }

  /** The virtual methods that a class declares or inherits from the program, the nearest first, by name. */
  methodsIn(owner: Class): ReadonlyMap<string, readonly Method[]> {
    return this.visible.get(owner) as Map<string, Method[]>;
  }

  /** The nearest method of each family under one name. */
  overloadsIn(owner: Class, name: string): Method[] {
    const all = this.methodsIn(owner).get(name) ?? [];
    return all.filter((method) => all.find((other) => this.of(other) === this.of(method)) === method);
  }
}
