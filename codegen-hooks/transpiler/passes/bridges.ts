// Methods that override each other share one name. Where that would join two methods that some class keeps apart, or
// lose the cast of a result, each signature keeps a name of its own instead, with bridges between them as on the JVM.
import type { Hooks } from "../../hooks/index.js";
import { call, cast, evaluate, exit, hiddenMethod, local, self } from "../tree/build.js";
import type { Class, Method } from "../tree/declarations.js";
import { erased, isPrimitive, OBJECT, signatureOf } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import type { Key } from "../tree/types.js";
import { descriptorOf, Families, type Family } from "./Families.js";

function addBridge(program: Program, owner: Class, from: Method, to: Key): Method {
  const { at } = owner;
  const parameters = from.parameters.map(({ type }, i) => program.variable(`$given${i + 1}`, type));
  const args = parameters.map((variable, i) => {
    const type = signatureOf(to).parameters[i];
    // TypeScript may know the parameter by a type variable.
    return isPrimitive(type) ? local(variable, at) : { ...cast(type, local(variable, at)), generic: "?" };
  });
  const forward = call(to, at, args, self(owner.type, at));
  const body = [from.result === "void" ? evaluate(forward) : exit("return", forward)];
  const bridge = hiddenMethod(owner, `bridge${owner.members.length}`, parameters, from.result, body);
  return program.add(owner, {
    ...bridge,
    name: from.name,
    code: undefined,
    access: from.access,
    overrides: [from.key],
    isApart: true,
  });
}

function split(program: Program, { methods }: Family): void {
  // All methods of a signature are one, but that package access joins only those that override each other.
  const slotOf = (method: Method): string => {
    if (method.access !== undefined) return descriptorOf(method);
    const overridden = method.overrides.map((key) => program.method(key));
    const above = overridden.find((each) => each && descriptorOf(each) === descriptorOf(method));
    return above ? slotOf(above) : method.key;
  };
  const slots = new Map(methods.map((method) => [method, slotOf(method)]));
  const bridges = new Map<Method, string>();
  const isApart = (key: Key, from: Key): boolean => {
    const [a, b] = [key, from].map((each) => slots.get(program.method(each) as Method));
    return a !== undefined && a !== b;
  };
  const bridge = (owner: Class, keys: readonly Key[], to: Key): void => {
    const others = keys.filter((key) => isApart(key, to)).map((key) => program.method(key) as Method);
    for (const [slot, from] of new Map(others.map((each) => [slots.get(each) as string, each])))
      bridges.set(addBridge(program, owner, from, to), slot);
  };
  for (const method of methods) {
    const owner = program.ownerOf(method);
    if (method.body !== undefined || owner.kind !== "interface") bridge(owner, method.overrides, method.key);
    method.overrides = method.overrides.filter((key) => !isApart(key, method.key));
    method.isApart = true;
  }
  for (const owner of program.classes.values()) {
    const adoptions = owner.adoptions ?? [];
    for (const implementation of new Set(adoptions.map(([, each]) => each))) {
      const faces = adoptions.filter(([, each]) => each === implementation).map(([face]) => face);
      bridge(owner, faces, implementation);
    }
    owner.adoptions = owner.adoptions?.filter(([face, implementation]) => !isApart(face, implementation));
  }
  for (const [method, slot] of [...slots, ...bridges]) {
    const above = program.ancestors(program.ownerOf(method)).slice(1);
    const isReplaced = ([other, its]: [Method, string]): boolean =>
      its === slot && above.includes(program.ownerOf(other));
    const candidates = bridges.has(method) ? [...slots, ...bridges] : [...bridges];
    method.overrides.push(...candidates.filter(isReplaced).map(([{ key }]) => key));
  }
}

/** Where the runtime implements a method of the program's interface, an override gives it the program's name. */
function overrideAdopted(program: Program, hooks: Hooks, owner: Class): void {
  const { at, type } = owner;
  const added = new Map<Key, Method>();
  for (const [face, key] of owner.adoptions ?? []) {
    const member = program.method(face) && !program.method(key) ? hooks.lookUp(key, type) : undefined;
    if (member?.property === undefined || member.owner === OBJECT) continue;
    if (hooks.methodsOf(member.owner).abstract.includes(member.property) && owner.isAbstract) continue;
    if (!added.has(key)) {
      const parameters = member.parameters.map((each, i) => program.variable(`$given${i + 1}`, each));
      const args = parameters.map((variable) => local(variable, at));
      const { result } = program.method(face) as Method;
      const inherited = { ...call(key, at, args, self(type, at)), superType: erased(owner.superclass) };
      const body = [result === "void" ? evaluate(inherited) : exit("return", inherited)];
      const method = hiddenMethod(owner, `bridge${owner.members.length}`, parameters, result, body);
      added.set(
        key,
        program.add(owner, { ...method, name: member.name, code: undefined, access: "public", overrides: [key] }),
      );
    }
    added.get(key)?.overrides.push(face);
  }
}

export function addBridges(program: Program, hooks: Hooks): void {
  for (const owner of program.classes.values()) overrideAdopted(program, hooks, owner);
  const families = new Families(program, hooks);
  const methods = families.clashes.map(([, method]) => method);
  for (const [face, implementation] of [...program.classes.values()].flatMap(({ adoptions }) => adoptions ?? [])) {
    const [wanted, given] = [face, implementation].map((key) => signatureOf(key).result);
    if (given !== wanted && !hooks.isSubtype(given, wanted)) methods.push(...[program.method(face) ?? []].flat());
  }
  for (const family of new Set(methods.map((method) => families.of(method) as Family))) split(program, family);
}
