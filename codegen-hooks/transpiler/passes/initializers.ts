// Moves the initializers of fields, and initializer blocks, into the code that runs them: a class's static initializer,
// and the constructors. One that could run early without anyone noticing stays in its field's declaration.
import type { Hooks } from "../../hooks/index.js";
import { assign, call, evaluate, field, hiddenMethod, self } from "../tree/build.js";
import type { Expression, Statement } from "../tree/code.js";
import type { Class } from "../tree/declarations.js";
import { baseOf, isPrimitive, methodKey, OBJECT, STATIC_INITIALIZER, STRING } from "../tree/keys.js";
import { constructorsOf, methodsOf, type Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";
import { constantOf } from "./constants.js";
import { constructorCallOf, delegates } from "./constructors.js";

/** A larger array is not allocated until its class is used. */
const MAX_EAGER_ELEMENTS = 1 << 20;

/** It reads nothing, needs no other class, and cannot fail. */
function isInert(program: Program, hooks: Hooks, node: Expression, type: Type): boolean {
  if (node.kind === "literal" && node.type === "null") return true;
  if (node.kind !== "array" && node.kind !== "newArray") return constantOf(program, hooks, node, type) !== undefined;
  if (!isPrimitive(baseOf(node.type)) && baseOf(node.type) !== STRING) return false;
  if (node.kind === "array")
    return node.elements.every((each) => isInert(program, hooks, each, node.type.slice(0, -2)));
  const lengths = node.lengths.map((length) => Number(constantOf(program, hooks, length, "int")?.value));
  return lengths.every((length) => length > 0) && lengths.reduce((a, b) => a * b, 1) <= MAX_EAGER_ELEMENTS;
}

/** Takes them out of the class. `isFirst` means that no code has run before them. */
function takeInitializers(
  program: Program,
  hooks: Hooks,
  owner: Class,
  isStatic: boolean,
  isFirst: boolean,
): Statement[] {
  const statements: Statement[] = [];
  for (const member of owner.members) {
    if (member.kind === "method" || (member.isStatic ?? false) !== isStatic) continue;
    if (member.kind === "initializer") statements.push(member.body);
    if (member.kind === "initializer" || member.initializer === undefined || (isStatic && member.constant)) continue;
    const { key, at, initializer, type } = member;
    if (isFirst && statements.length === 0 && isInert(program, hooks, initializer, type)) continue;
    statements.push(evaluate(assign(field(key, at, isStatic ? undefined : self(owner.type, at)), initializer)));
    delete member.initializer;
  }
  return statements;
}

/** The interfaces above `types` that are initialized with a class that implements them: those with a default method. */
export function interfacesWithCode(program: Program, types: readonly Class[]): Class[] {
  const found = types.flatMap((each) => [
    ...interfacesWithCode(program, program.supertypesOf(each)),
    ...(methodsOf(each).some(({ body, isStatic }) => body && !isStatic) ? [each] : []),
  ]);
  return [...new Set(found)];
}

function placeStatics(program: Program, hooks: Hooks, owner: Class): void {
  const direct = owner.kind === "interface" ? [] : program.supertypesOf(owner);
  const faces = interfacesWithCode(
    program,
    direct.filter(({ kind }) => kind === "interface"),
  );
  const earlier = [program.parentOf(owner) ?? [], faces].flat().filter((each) => each.initializedAfter);
  const statements = takeInitializers(program, hooks, owner, true, earlier.length === 0);
  if (statements.length + earlier.length === 0) return;
  owner.initializedAfter = earlier.map(({ type }) => type);
  const first = earlier.map(({ type }) => evaluate({ kind: "initialize", type: "void", at: owner.at, of: type }));
  const method = hiddenMethod(owner, "$initializers", [], "void", [...first, ...statements]);
  const key = methodKey(owner.type, STATIC_INITIALIZER, [], "void");
  program.add(owner, { ...method, key, name: STATIC_INITIALIZER, isStatic: true });
}

function placeInstanceInitializers(program: Program, hooks: Hooks, owner: Class): void {
  const { at, type, superclass } = owner;
  const shared = takeInitializers(program, hooks, owner, false, superclass === OBJECT);
  const runners = constructorsOf(owner).filter((constructor) => !delegates(constructor));
  if (shared.length === 0) return;
  const method =
    runners.length > 1 &&
    program.add(owner, { ...hiddenMethod(owner, "init$fields", [], "void", shared), access: "private" });
  for (const constructor of runners) {
    const statements = constructor.body?.statements ?? [];
    const added = method ? [evaluate(call(method.key, at, [], self(type, at)))] : shared;
    const rest = statements.splice(statements.indexOf(constructorCallOf(constructor)) + 1);
    for (const statement of [...added, ...rest]) statements.push(statement);
  }
}

export function placeInitializers(program: Program, hooks: Hooks): void {
  for (const owner of program.ordered) {
    placeStatics(program, hooks, owner);
    placeInstanceInitializers(program, hooks, owner);
    owner.members = owner.members.filter(({ kind }) => kind !== "initializer");
  }
}
