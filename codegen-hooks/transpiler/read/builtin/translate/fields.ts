// Fields, and the initializers of a class and of its instances.
import type { Fragment } from "../../../../hooks/index.js";
import { attempt, required } from "../attempt.js";
import { type ClassModel, type Field, OBJECT } from "../model/model.js";
import type { Program } from "../model/Program.js";
import type { Node } from "../syntax/Node.js";
import { initializer } from "./expressions.js";
import { braced } from "./lines.js";
import { constantOf, fieldConstant } from "./names.js";
import { Scope } from "./Scope.js";
import { body } from "./statements.js";

/** A larger array is not allocated until its class is used. */
const MAX_EAGER_ELEMENTS = 1 << 20;

/** The fields with initializers and the initializer blocks, in the order in which they run. */
export function initializersOf(model: ClassModel, isStatic: boolean): (Field | Node)[] {
  return model.node.get("ClassBody").children.flatMap((member): (Field | Node)[] => {
    if (member.name === (isStatic ? "StaticInitializer" : "Block")) return [isStatic ? member.last : member];
    const fields = member.name === "FieldDeclaration" ? member.all("VariableDeclarator") : [];
    return fields
      .flatMap(({ first }) => model.fields.get(first.text) ?? [])
      .filter((field) => field.isStatic === isStatic && field.initializer);
  });
}

/** It reads nothing and cannot fail. */
function isInert(program: Program, field: Field, node: Node): boolean {
  if (node.name === "null") return true;
  if (node.name === "ArrayInitializer") return node.children.every((element) => isInert(program, field, element));
  if (node.name !== "ArrayCreationExpression") return constantOf(program, field, node) !== undefined;
  if (node.last.name === "ArrayInitializer") return isInert(program, field, node.last);
  const lengths = node
    .all("Dimension")
    .flatMap(({ children }) => children.map((length) => Number(constantOf(program, field, length))));
  return lengths.every((length) => length > 0) && lengths.reduce((a, b) => a * b, 1) <= MAX_EAGER_ELEMENTS;
}

/** Decides which initializers stand in their declarations. The superclass must have been planned. */
export function planInitializers(program: Program, model: ClassModel): void {
  for (const isStatic of [true, false]) {
    // A superclass's initializers and constructor run first, and may look at these fields.
    let isUnobserved = isStatic ? model.parent?.isLazy !== true : model.superclass === OBJECT;
    for (const step of initializersOf(model, isStatic)) {
      const isField = "owner" in step;
      if (isField && isStatic && fieldConstant(program, step) !== undefined) step.isEager = true;
      else if (isField && isUnobserved && isInert(program, step, step.initializer as Node)) step.isEager = true;
      else isUnobserved = false;
    }
    if (isStatic) model.isLazy = !isUnobserved;
  }
}

export function fieldDeclaration(program: Program, field: Field): string[] {
  const { hooks, isTyped } = program;
  const { owner, isStatic } = field;
  const scope = new Scope(program, owner, isStatic, []);
  scope.inlinesConstants = true;
  const type = required(field.type);
  const value = field.isEager ? initializer(scope, field.initializer as Node, type) : undefined;
  return hooks.slots(type, field.code, value).flatMap(({ name, annotation, initial }) => {
    const modifiers = (isStatic ? "static " : "") + (isTyped && field.isFinal && field.isEager ? "readonly " : "");
    if (isStatic || owner.superclass === OBJECT) return [`${modifiers}${name}${annotation} = ${initial};`];
    // An override that the superclass's constructor calls must find the default, and what it assigns must stay.
    return [...(isTyped ? [`declare ${name}${annotation};`] : []), `static { this.prototype.${name} = ${initial}; }`];
  });
}

export function initializerNodes(model: ClassModel, isStatic: boolean): Node[] {
  return initializersOf(model, isStatic).map((step) => ("owner" in step ? (step.initializer as Node) : step));
}

/** The statements for the initializers that are not in their declarations. */
export function initializerLines(scope: Scope): string[] {
  const { hooks, owner, isStatic } = scope;
  const holder = (): Fragment =>
    hooks.expression(owner.type, isStatic ? owner.code : "this", { fixed: true, nonNull: true });
  return initializersOf(owner, isStatic).flatMap((step) => {
    if (!("owner" in step)) return braced("", body(scope, step));
    if (step.isEager) return [];
    hooks.releaseTemporaries();
    const assign = (): string[] => {
      const value = scope.block(() => initializer(scope, step.initializer as Node, required(step.type)));
      return hooks.statements(hooks.assign("=", hooks.property(holder(), value.type, step.code), value));
    };
    return attempt(step.node, assign) ?? [];
  });
}
