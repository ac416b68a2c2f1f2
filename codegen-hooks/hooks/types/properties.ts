// The property names that a subclass of one of the runtime's classes finds taken.
import { MANIFEST } from "../../generated/manifest.js";
import { runtimeExport } from "../../manifest/link.js";
import { SUPPORT_MODULE } from "../../manifest/templates.js";
import type { Emitter } from "../emit/Emitter.js";
import type { JavaType } from "../Fragment.js";
import { ENUM } from "./ClassTable.js";
import { slashed } from "./types.js";

/** The properties of a runtime class's instances, or its own. */
function propertiesOf(base: new () => object, isStatic: boolean): Set<string> {
  const names = new Set<string>();
  const add = (object: object | null): void => {
    for (; object !== null; object = Object.getPrototypeOf(object)) {
      for (const name of Object.getOwnPropertyNames(object)) names.add(name);
    }
  };
  add(isStatic ? base : base.prototype);
  if (isStatic) return names;
  // Not every class can be made without arguments, but its code names the fields.
  for (let type = base; type.prototype !== undefined; type = Object.getPrototypeOf(type)) {
    for (const [, name] of `${type}`.matchAll(/\bthis(?:\.|, ")([\w$]+)/g)) names.add(name);
  }
  // An error has these only once it is given them.
  if (base.prototype instanceof Error) for (const name of ["cause", "stack", "limits"]) names.add(name);
  return names;
}

class Plain {}
const properties = [false, true].map(() => new WeakMap<object, Set<string>>());

export function inheritsProperty(e: Emitter, type: JavaType, name: string, isStatic: boolean): boolean {
  const bases = e.classes.lineage(type).flatMap((each) => {
    const { entry } = e.classes.find(each) ?? {};
    if (each === ENUM) return runtimeExport(SUPPORT_MODULE, "Enum");
    return entry && !(isStatic && entry.kind === "interface") ? runtimeExport(entry.module, entry.export) : [];
  });
  const cache = properties[Number(isStatic)];
  return ([Plain, ...bases] as (new () => object)[]).some((base) => {
    if (!cache.has(base)) cache.set(base, propertiesOf(base, isStatic));
    return cache.get(base)?.has(name);
  });
}

/** The methods that one of the runtime's classes has in TypeScript: those that Java knows, and those that only it has. */
export function methodsOf(e: Emitter, type: JavaType): { abstract: string[]; concrete: string[] } {
  const { entry } = e.classes.find(type) ?? {};
  const base = (
    type === ENUM ? runtimeExport(SUPPORT_MODULE, "Enum") : entry && runtimeExport(entry.module, entry.export)
  ) as (new () => object) | undefined;
  const own = base?.prototype ? Reflect.ownKeys(base.prototype).filter((name) => name !== "constructor") : [];
  const concrete = own.map((name) => (typeof name === "symbol" ? `[${name.description}]` : name));
  return { concrete, abstract: (declaredNames().get(slashed(type)) ?? []).filter((name) => !concrete.includes(name)) };
}

let declared: Map<string, string[]> | undefined;

/** The JavaScript names of each class's instance methods. */
function declaredNames(): Map<string, string[]> {
  if (declared !== undefined) return declared;
  declared = new Map();
  for (const [key, { property, template }] of Object.entries({ ...MANIFEST.members, ...MANIFEST.supplements })) {
    const name = property ?? /^\{0\}\.(\w+)\(/.exec(template)?.[1];
    const owner = key.slice(0, key.indexOf("."));
    if (name !== undefined && owner !== "java/lang/Object") declared.set(owner, [...(declared.get(owner) ?? []), name]);
  }
  return declared;
}
