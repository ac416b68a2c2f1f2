// The declarations of the tree.
import type { Block, Variable } from "../../tree/code.js";
import type * as Tree from "../../tree/declarations.js";
import type { Key } from "../../tree/types.js";
import { attempt, required } from "./attempt.js";
import { delegation } from "./bodies/calls.js";
import { initializer } from "./bodies/expressions.js";
import { fieldConstant } from "./bodies/names.js";
import { Scope } from "./bodies/Scope.js";
import { body, sequence } from "./bodies/statements.js";
import { literalOf } from "./bodies/Value.js";
import { checkConstructorFlow, checkMethodFlow, checkStaticFlow } from "./flow/check.js";
import { UNKNOWN } from "./model/members.js";
import { type ClassModel, type Declared, type Field, type Method } from "./model/model.js";
import type { Program } from "./model/Program.js";
import { declaredName } from "./model/typeNames.js";
import type { Node } from "./syntax/Node.js";
import { raw } from "./types/spelling.js";

function modifiers({ access, isStatic, isFinal }: Pick<Declared, "access" | "isStatic" | "isFinal">): object {
  return { ...(access && { access }), ...(isStatic && { isStatic }), ...(isFinal && { isFinal }) };
}

function readField(scope: Scope, field: Field, declaration: Node): Tree.Field {
  const [generic, constant] = [required(field.type), fieldConstant(scope.program, field)];
  const { name, key, initializer: written } = field;
  const type = raw(generic);
  return {
    kind: "field",
    ...declaration.span,
    name,
    ...modifiers(field),
    key,
    type,
    ...(generic !== type && { generic }),
    ...(written && { initializer: scope.block(() => initializer(scope, written, generic)) }),
    ...(constant !== undefined && { constant: literalOf(type, constant, (written as Node).at) }),
  };
}

/** The fields and initializer blocks of the class or of its instances, by their declarations. */
function readInitializers(scope: Scope, members: Map<Node, Tree.Member[]>): void {
  const { model, isStatic } = scope;
  for (const node of model.node.get("ClassBody").children) {
    if (node.name === (isStatic ? "StaticInitializer" : "Block")) {
      const block = { ...body(scope, isStatic ? node.last : node), ...node.span };
      members.set(node, [{ kind: "initializer", ...node.span, ...(isStatic && { isStatic }), body: block }]);
    } else if (node.name === "FieldDeclaration" && node.hasModifier("static") === isStatic) {
      const fields = node.all("VariableDeclarator").map(({ first }) => model.fields.get(first.text) as Field);
      members.set(
        node,
        fields.flatMap((field) => attempt(field.node, () => readField(scope, field, node)) ?? []),
      );
    }
  }
}

function declareParameters(scope: Scope, { parameterNodes, parameters }: Method): Variable[] {
  return parameterNodes.flatMap((node, i) => {
    const type = parameters[i] === UNKNOWN ? undefined : parameters[i];
    const variable = scope.declare(declaredName(node), type, node.hasModifier("final"));
    return type === undefined ? [] : [scope.treeOf(variable)];
  });
}

function methodBody(scope: Scope, method: Method): Block | undefined {
  const { node } = method;
  const [block, isAbstract] = [node.find("Block"), node.hasModifier("abstract")];
  if (!block && !isAbstract && !node.hasModifier("native")) node.report("missing method body");
  if (block && isAbstract) node.report("abstract methods cannot have a body");
  const tree = block && body(scope, block);
  if (block && !scope.hasFailed) checkMethodFlow(scope.facts, method, block);
  return tree;
}

function constructorBody(scope: Scope, constructor: Method, initializers: Scope | undefined): Block {
  const block = constructor.node.find("ConstructorBody");
  const nodes = block?.children ?? [];
  const explicit = nodes.find(({ name }) => name === "ExplicitConstructorInvocation");
  const isFirst = explicit !== undefined && explicit === nodes[0];
  const call = attempt(explicit ?? constructor.node, () =>
    explicit && !isFirst ? undefined : delegation(scope, constructor, explicit),
  );
  const rest = sequence(scope, nodes.slice(isFirst ? 1 : 0));
  if (initializers && !scope.hasFailed) checkConstructorFlow(scope.facts, constructor, initializers.facts);
  const { at } = required(call);
  return { kind: "block", ...(block?.span ?? { at, end: at }), statements: [required(call), ...rest] };
}

/** `initializers` is the scope of the instance initializers, unless some were refused. */
function readMethod(program: Program, method: Method, initializers: Scope | undefined): Tree.Method {
  const { node, owner, key, overrides } = method;
  const isConstructor = node.name !== "MethodDeclaration";
  const scope = new Scope(program, owner, method.isStatic, method);
  const parameters = declareParameters(scope, method);
  const block = isConstructor ? constructorBody(scope, method, initializers) : methodBody(scope, method);
  const result = raw(method.result);
  return {
    kind: "method",
    ...(node === owner.node ? { at: node.at, end: node.at } : node.span),
    name: isConstructor ? "<init>" : method.name,
    ...modifiers(method),
    key,
    typeParameters: [],
    parameters,
    ...(method.varargs && { isVarargs: true }),
    result,
    ...(result !== method.result && { genericResult: method.result }),
    overrides,
    ...(block && { body: block }),
  };
}

function checkDelegations(model: ClassModel, members: readonly Tree.Member[]): void {
  const targets = new Map<Key, Key>();
  for (const member of members) {
    const call = member.kind === "method" ? member.body?.statements[0] : undefined;
    if (member.kind === "method" && call?.kind === "constructorCall") targets.set(member.key, call.key);
  }
  for (const { key, node } of model.constructors) {
    let reached = targets.get(key);
    for (let steps = 0; steps < targets.size && reached !== undefined; steps++) reached = targets.get(reached);
    if (reached !== undefined) node.report("recursive constructor invocation");
  }
}

export function readClass(program: Program, model: ClassModel): Tree.Class {
  const { node, name, type, outer, superclass, interfaces } = model;
  const byNode = new Map<Node, Tree.Member[]>();
  const [statics, instances] = [true, false].map((isStatic) => {
    const scope = new Scope(program, model, isStatic);
    readInitializers(scope, byNode);
    return scope.hasFailed ? undefined : scope;
  });
  if (statics) checkStaticFlow(statics.facts, model);
  for (const method of [...model.constructors, ...[...model.methods.values()].flat()]) {
    if (method.node.find("TypeParameters")) continue;
    byNode.set(method.node, attempt(method.node, () => [readMethod(program, method, instances)]) ?? []);
  }
  const members = [...node.get("ClassBody").children, node].flatMap((each) => byNode.get(each) ?? []);
  checkDelegations(model, members);
  return {
    kind: "class",
    ...node.span,
    name,
    ...modifiers({ access: model.access, isStatic: outer !== undefined, isFinal: node.hasModifier("final") }),
    type,
    ...(outer && { outer: outer.type }),
    ...(node.hasModifier("abstract") && { isAbstract: true }),
    typeParameters: [],
    superclass,
    interfaces,
    members,
  };
}
