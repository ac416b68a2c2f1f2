// The members of the runtime's classes, with their types as Java spells them.
import type { Emitter } from "../emit/Emitter.js";
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { MemberEntry, MemberKind } from "../../manifest/schema.js";
import { readSignature, substitute } from "../types/signatures.js";
import { dotted, erased, isArray, OBJECT, slashed } from "../types/types.js";
import type { Overload } from "./overloads.js";

export interface Member extends Overload {
  readonly key: string;
  readonly owner: JavaType;
  /** `<init>` for a constructor. */
  readonly name: string;
  /** Absent if the runtime leaves the member out. `omitted` then says why. */
  readonly kind?: MemberKind;
  readonly omitted?: string;
  readonly result: JavaType;
  /** For a method that a subclass can override, its name in JavaScript. */
  readonly property?: string;
  /** The runtime calls `property` where an object has it, but its own classes need not. */
  readonly isFunction?: true;
  /** Beside `isFunction`: there is code for `super`. */
  readonly hasBody?: true;
  readonly isProtected?: true;
  /** Of a field too. */
  readonly isStatic?: true;
  /** Those of a generic method's own type parameters, by their names. */
  readonly bounds?: Readonly<Record<string, readonly JavaType[]>>;
}

const TABLES = [MANIFEST.members, MANIFEST.extensions, MANIFEST.supplements];

export function memberEntry(key: string): MemberEntry | undefined {
  return TABLES.find((table) => Object.hasOwn(table, key))?.[key];
}

let keysByName: Map<string, string[]> | undefined;
const omissions = new Map<string, string>();

function keysNamed(className: string, name: string): string[] {
  if (keysByName === undefined) {
    keysByName = new Map();
    for (const [owner, { omitted = {} }] of Object.entries(MANIFEST.classes)) {
      for (const reason in omitted) for (const member of omitted[reason]) omissions.set(`${owner}.${member}`, reason);
    }
    for (const key of [...TABLES.flatMap(Object.keys), ...omissions.keys()]) {
      const prefix = key.slice(0, key.search(/[(:]/));
      const keys = keysByName.get(prefix);
      if (keys === undefined) keysByName.set(prefix, [key]);
      else keys.push(key);
    }
  }
  return keysByName.get(`${className}.${name}`) ?? [];
}

/** The member as it is seen through `type`, whose type arguments it takes. */
export function describeMember(e: Emitter, key: string, type: JavaType): Member {
  const [, className, name, descriptor] = /^([^.]*)\.([^(:]*):?(.*)$/.exec(key) as string[];
  const entry = memberEntry(key);
  const owner = dotted(className);
  const variables = e.classes.find(owner)?.typeParameters ?? [];
  const given = e.classes.argumentsAs(type, owner);
  const isRaw = variables.length > 0 && given.length === 0 && entry?.kind === "method";
  const signature = readSignature((!isRaw && entry?.signature) || descriptor);
  const bindings = new Map(given.map((argument, i) => [variables[i], argument]));
  // What an enum inherits speaks of Enum's own variable.
  if (e.classes.lineage(owner).includes("java.lang.Enum")) bindings.set("#E", owner);
  for (const own of signature.typeParameters) bindings.delete(own);
  // A wildcard is read as its upper bound, and takes only what its lower bound allows.
  const parameters = signature.parameters.map((parameter) =>
    substitute(parameter, bindings)
      .replace(/^\? super /, "")
      .replace(/^\?.*/, "null"),
  );
  const made = variables.length > 0 ? `${owner}<${variables.join()}>` : owner;
  const result = substitute(name === "<init>" ? made : signature.result, bindings)
    .replace(/^\? extends /, "")
    .replace(/^\?.*/, OBJECT);
  const omitted = entry === undefined ? omissions.get(key) : undefined;
  const property = entry?.property ?? /^\{0\}\.(\w+)\(/.exec(entry?.template ?? "")?.[1];
  const isStatic = entry?.kind === "static" || (entry?.kind === "field" && !entry.template.includes("{0}"));
  return {
    ...{ key, owner, name, property, kind: entry?.kind, omitted, varargs: entry?.varargs, parameters, result },
    ...(entry?.protected && { isProtected: true }),
    ...(entry?.property !== undefined && { isFunction: true }),
    ...(entry?.inherited && { hasBody: true }),
    ...(isStatic && { isStatic }),
    ...(signature.typeParameters.length > 0 && { bounds: signature.bounds }),
  };
}

/**
 * The key under which the manifest has a member, or says why it has not. `key` names any class that declares it, as a
 * compiler would, and `through` is the type that it is reached through. Results may differ, as an override's do.
 */
export function manifestKey(e: Emitter, key: string, through?: JavaType): string | undefined {
  const [, className, name, parameters] = /^([^.]*)\.([^(:]*)(:|\(.*\))/.exec(key) as string[];
  const above = [through ?? [], dotted(className)].flat().flatMap((type) => e.classes.lineage(type));
  const keys = (name === "<init>" ? [dotted(className)] : above).flatMap((owner) =>
    keysNamed(slashed(owner), name).filter((each) => each.startsWith(parameters, owner.length + name.length + 1)),
  );
  return keys.find(memberEntry) ?? keys[0];
}

const found = new WeakMap<Emitter, Map<string, Member[]>>();

function collect(e: Emitter, type: JavaType, name: string): Member[] {
  const owners = name === "<init>" ? [erased(type)] : isArray(type) ? [OBJECT] : e.classes.lineage(type);
  const nearest = new Map<string, Member>();
  for (const key of owners.flatMap((owner) => keysNamed(slashed(owner), name))) {
    const member = describeMember(e, key, type);
    const shape = key.includes("(") ? member.parameters.map(erased).join().replace(/#\w+/g, OBJECT) : "field";
    if (nearest.get(shape)?.kind === undefined) nearest.set(shape, member);
  }
  return [...nearest.values()];
}

/** The fields and methods of this name that `type` declares or inherits from the runtime's classes. */
export function membersNamed(e: Emitter, type: JavaType, name: string): Member[] {
  const cache = found.get(e) ?? new Map<string, Member[]>();
  const members = cache.get(`${type} ${name}`) ?? collect(e, type, name);
  found.set(e, cache.set(`${type} ${name}`, members));
  return members;
}
