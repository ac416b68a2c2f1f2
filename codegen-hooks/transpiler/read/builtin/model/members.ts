// Reads a class's members, and gives each a JavaScript name that nothing in the class or above it has.
import { attempt } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { type ClassModel, erased, type Field, lineage, type Method, OBJECT } from "./model.js";
import type { Program } from "./Program.js";
import { initializerOf, resolveType, typeNode, valueType, withDimensions } from "./typeNames.js";

/** The runtime and JavaScript itself call or read these on any object or class that has them. */
const RESERVED = new Set(["equals", "hashCode", "toJSON", "static className", "static arguments", "static caller"]);

export function claimProperty(program: Program, model: ClassModel, isStatic: boolean, wish: string): string {
  const prefix = isStatic ? "static " : "";
  const isTaken = (name: string): boolean =>
    RESERVED.has(prefix + name) ||
    lineage(model).some(({ properties }) => properties.has(prefix + name)) ||
    program.hooks.inheritsProperty(model.superclass, name, isStatic);
  let name = wish;
  for (let count = 2; isTaken(name); count++) name = `${wish}$${count}`;
  model.properties.add(prefix + name);
  return name;
}

export function sameParameters(a: Pick<Method, "parameters">, b: Pick<Method, "parameters">): boolean {
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every((type, i) => erased(type) === erased(b.parameters[i]))
  );
}

/** Like `$int$doubleArray`, to tell overloads apart. */
export function signatureSuffix(program: Program, { parameters }: Method): string {
  const names = parameters.map((type) =>
    erased(type)
      .replace(/^.*[.$]/, "")
      .replaceAll("[]", "Array"),
  );
  return `$${names.map(program.hooks.propertyName).join("$") || "void"}`;
}

function readMethod(program: Program, owner: ClassModel, node: Node): Method {
  const isConstructor = node.name === "ConstructorDeclaration";
  const isGeneric = node.find("TypeParameters") !== undefined;
  node.find("TypeParameters")?.report("declaring generics is not supported");
  node.find("Modifiers")?.find("native")?.report("native methods are not supported");
  const name = node.get("Definition").text;
  if (isConstructor && name !== owner.name) node.report("invalid method declaration; return type required");
  const parameterNodes = node.get("FormalParameters").children.filter((child) => child.name !== "ReceiverParameter");
  const known = <T>(work: () => T): T | undefined => (isGeneric ? undefined : attempt(node, work));
  const types = parameterNodes.map((parameter, i) =>
    known(() => {
      const isSpread = parameter.name === "SpreadParameter";
      if (isSpread && i < parameterNodes.length - 1) parameter.report("varargs parameter must be the last parameter");
      return withDimensions(valueType(program, owner, typeNode(parameter)), parameter) + (isSpread ? "[]" : "");
    }),
  );
  const result = isConstructor
    ? "void"
    : known(() => withDimensions(resolveType(program, owner, typeNode(node)), node));
  return {
    node,
    owner,
    name,
    isStatic: node.hasModifier("static"),
    isPrivate: node.hasModifier("private"),
    parameterNodes,
    parameters: types.map((type) => type ?? "?"),
    varargs: parameterNodes[parameterNodes.length - 1]?.name === "SpreadParameter",
    result: result ?? "?",
    isBroken: [result, ...types].includes(undefined),
    code: name,
  };
}

function nameMethod(program: Program, method: Method, isFirstOfName: boolean): void {
  const { owner, name, node, isStatic } = method;
  const { hooks } = program;
  const inherited = lineage(owner.parent)
    .flatMap(({ methods }) => methods.get(name) ?? [])
    .find((other) => !other.isPrivate && sameParameters(other, method));
  const relatives = hooks
    .members(owner.superclass, name)
    .filter(({ key, kind }) => key.includes("(") && kind !== "static");
  const overridden = relatives.find((other) => sameParameters(other, method));
  const above = inherited ?? overridden;
  if (above !== undefined && !method.isBroken) {
    if (isStatic !== (inherited?.isStatic ?? false))
      node.report(`${name} must be static exactly if the method that it replaces is`);
    const isCovariant = method.result.includes(".") && hooks.isSubtype(method.result, above.result);
    if (method.result !== above.result && !isCovariant)
      node.report(`${name} must return ${above.result}, as the method that it replaces does`);
  }
  if (inherited !== undefined && !isStatic) {
    [method.code, method.wordsCode] = [inherited.code, inherited.wordsCode];
    return;
  }
  const wish = hooks.propertyName(name);
  if (overridden !== undefined) {
    const peers = relatives.filter(({ property }) => property === overridden.property);
    const isDistinct = peers.filter(({ parameters }) => parameters.length === method.parameters.length).length === 1;
    if (overridden.property === undefined || !isDistinct) node.report(`overriding ${name} is not supported`);
    method.overridden = overridden;
    method.code =
      peers.length === 1
        ? (overridden.property ?? name)
        : claimProperty(program, owner, false, wish + signatureSuffix(program, method));
    return;
  }
  method.code = claimProperty(program, owner, isStatic, isFirstOfName ? wish : wish + signatureSuffix(program, method));
  if (program.usesWords && [method.result, ...method.parameters].includes("long")) {
    method.wordsCode = claimProperty(program, owner, isStatic, `${method.code}$words`);
  }
}

function addOverload(overloads: Method[], method: Method): void {
  if (!method.isBroken && overloads.some((other) => sameParameters(other, method))) {
    method.node.report(`${method.name} is already defined with these parameters`);
  } else {
    overloads.push(method);
  }
}

function readFields(program: Program, owner: ClassModel, declaration: Node): void {
  const base = attempt(declaration, () => valueType(program, owner, typeNode(declaration)));
  const isStatic = declaration.hasModifier("static");
  for (const node of declaration.all("VariableDeclarator")) {
    const name = node.first.text;
    if (owner.fields.has(name)) node.report(`variable ${name} is already defined`);
    const field: Field = {
      node,
      owner,
      name,
      isStatic,
      isPrivate: declaration.hasModifier("private"),
      isFinal: declaration.hasModifier("final"),
      type: base && withDimensions(base, node),
      initializer: initializerOf(node),
      code: claimProperty(program, owner, isStatic, program.hooks.propertyName(name)),
      isEager: false,
    };
    owner.fields.set(name, field);
  }
}

/** The superclass must have been read. */
export function readMembers(program: Program, model: ClassModel): void {
  const body = model.node.get("ClassBody");
  for (const node of body.all("MethodDeclaration")) {
    const method = readMethod(program, model, node);
    const overloads = model.methods.get(method.name) ?? [];
    nameMethod(program, method, overloads.length === 0);
    addOverload(overloads, method);
    model.methods.set(method.name, overloads);
  }
  for (const node of body.all("FieldDeclaration")) readFields(program, model, node);
  for (const node of body.all("ConstructorDeclaration"))
    addOverload(model.constructors, readMethod(program, model, node));
  if (model.constructors.length === 0) {
    const { node, name } = model;
    const flags = { isStatic: false, isPrivate: false, isBroken: false };
    model.constructors.push({
      node,
      owner: model,
      name,
      ...flags,
      parameterNodes: [],
      parameters: [],
      result: "void",
      code: name,
    });
  }
  model.usesFactories =
    model.constructors.length > 1 || (model.superclass !== OBJECT && model.parent?.usesFactories === true);
  for (const constructor of model.usesFactories ? model.constructors : []) {
    constructor.code = claimProperty(program, model, true, `new${signatureSuffix(program, constructor)}`);
  }
}
