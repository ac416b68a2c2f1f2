// Expressions. The hooks type each operation, fold its constants and say what is wrong with it.
import type { Fragment, JavaType } from "../../../../hooks/index.js";
import type { Binary, Expression, Unary, Update } from "../../../tree/code.js";
import { at, attempt, each, required } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { elementOf, isArray, isReference, shown } from "../types/spelling.js";
import { creation, methodCall } from "./calls.js";
import { cast, instanceTest } from "./casts.js";
import { conditional, parenthesized } from "./choices.js";
import { assignable, nameValue, self } from "./names.js";
import type { Scope, Variable } from "./Scope.js";
import { switchExpression } from "./switches.js";
import { assigned, literalOf, operand, type Value } from "./Value.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  LambdaExpression: "lambdas are not supported",
  MethodReference: "method references are not supported",
  ClassLiteral: "class literals are not supported",
};

/** What a chain of operators has come to so far. */
type Result = Pick<Value, "type" | "constant" | "whenTrue" | "whenFalse">;

function both(a: readonly Variable[] = [], b: readonly Variable[] = []): readonly Variable[] {
  return b.length === 0 ? a : [...a, ...b];
}

function combine(scope: Scope, operator: string, left: Result, right: Value): Result {
  const { program, types } = scope;
  const areReferences = /^[=!]=$/.test(operator) && isReference(left.type) && isReference(right.type);
  // The hooks are not told which interfaces the program's classes have.
  const mayMeet = (a: JavaType, b: JavaType): boolean =>
    program.isIncomplete(a) || (program.classes.has(a) && types.isInterface(types.erase(b)));
  if (areReferences && (mayMeet(left.type, right.type) || mayMeet(right.type, left.type))) return { type: "boolean" };
  const { type, constant } = scope.hooks.binary(operator, operand(scope, left), operand(scope, right));
  if (operator === "&&") return { type, constant, whenTrue: both(left.whenTrue, right.whenTrue) };
  if (operator === "||") return { type, constant, whenFalse: both(left.whenFalse, right.whenFalse) };
  return { type, constant };
}

/** A long chain nests to the left, so it is walked in a loop. */
function binaryChain(scope: Scope, outermost: Node): Value {
  const chain = [outermost];
  while (chain[chain.length - 1].first.name === "BinaryExpression") chain.push(chain[chain.length - 1].first);
  const start = chain[chain.length - 1].first;
  const first = attempt(start, () => expression(scope, start));
  const rest: Binary["rest"] = [];
  let result: Result | undefined = first;
  for (const node of chain.reverse()) {
    const [, sign, second] = node.children;
    const [left, operator]: [Result | undefined, string] = [result, sign.text];
    const bindings = operator === "&&" ? left?.whenTrue : operator === "||" ? left?.whenFalse : undefined;
    const right = attempt(second, () => scope.block(() => expression(scope, second), bindings));
    result = left && right && attempt(sign, () => combine(scope, operator, left, right));
    if (right) rest.push({ operator, operand: right.tree, at: sign.at });
    if (typeof result?.constant === "boolean") scope.facts.conditions.set(node, result.constant);
  }
  const { type } = required(result);
  const left = required(first).tree;
  const parts = left.kind === "binary" ? { first: left.first, rest: [...left.rest, ...rest] } : { first: left, rest };
  const tree: Binary = { kind: "binary", type, at: outermost.children[1].at, ...parts };
  return { ...result, type, node: outermost, tree };
}

/** A value for a variable or an element of this type: an expression, or elements in braces. */
export function initializer(scope: Scope, node: Node, type: JavaType): Expression {
  if (node.name !== "ArrayInitializer") return assigned(scope, expression(scope, node), type);
  if (!isArray(type)) node.refuse(`illegal initializer for ${type}`);
  const elements = each(node.children, (element) => initializer(scope, element, elementOf(type)));
  return { kind: "array", type: scope.types.erase(type), at: node.at, elements };
}

function arrayCreation(scope: Scope, node: Node): Value {
  const dimensions = node.all("Dimension");
  const isCode = ({ name }: Node): boolean => !name.endsWith("Annotation");
  const written = node.children.filter(isCode)[1];
  const type = scope.type(written) + "[]".repeat(dimensions.length);
  const given = dimensions.map(({ children }) => children.filter(isCode));
  const elements = node.find("ArrayInitializer");
  const count = given.flat().length;
  if (given.slice(count).some(({ length }) => length > 0) || (elements && count > 0))
    node.refuse("an array is created with its first lengths or with its elements");
  if (elements) return { node, type, tree: { ...initializer(scope, elements, type), at: node.at } };
  if (count === 0) node.refuse("array dimension missing");
  const lengths = each(given.flat(), (length) => initializer(scope, length, "int"));
  return { node, type, tree: { kind: "newArray", type: scope.types.erase(type), at: node.at, lengths } };
}

function arrayAccess(scope: Scope, node: Node): Value {
  const [array, index] = each([node.first, node.last], (part) => expression(scope, part));
  const [arrayType] = scope.types.components(array.type);
  if (!isArray(arrayType)) node.refuse(`array required, but ${shown(array.type)} found`);
  const type = elementOf(arrayType);
  const bracket = node.file.place(node.file.text.indexOf("[", node.first.to));
  const tree = { kind: "element", type: scope.types.erase(type), at: bracket, array: array.tree } as const;
  return { node, type, tree: { ...tree, index: assigned(scope, index, "int") } };
}

function placeOf(scope: Scope, { type }: Value): Fragment {
  return scope.hooks.local(scope.types.erase(type), "x");
}

function assignment(scope: Scope, node: Node): Value {
  const [left, sign, right] = node.children;
  const operator = sign.text;
  if (operator === "=") scope.overwritten = left.bare;
  const [target, source] = each([left, right], (side) => (side === left ? assignable : expression)(scope, side));
  if (operator !== "=") at(sign, () => scope.hooks.assign(operator, placeOf(scope, target), operand(scope, source)));
  const value = operator === "=" ? assigned(scope, source, target.type) : source.tree;
  const tree = { kind: "assign", type: target.tree.type, at: sign.at, operator, target: target.tree, value } as const;
  return { node, type: target.type, tree };
}

function update(scope: Scope, node: Node): Value {
  const isPostfix = node.first.name !== "UpdateOp";
  const [sign, written] = isPostfix ? [node.last, node.first] : [node.first, node.last];
  const [operator, target] = [sign.text as Update["operator"], assignable(scope, written)];
  scope.hooks.prefix(operator, placeOf(scope, target));
  const { type } = target.tree;
  const tree: Update = {
    kind: "update",
    type,
    at: sign.at,
    operator,
    ...(isPostfix && { isPostfix }),
    target: target.tree,
  };
  return { node, type, tree };
}

function literal(scope: Scope, node: Node, text: string): Value {
  const { type, constant } = scope.hooks.literal(text);
  return { node, type, constant, tree: literalOf(type, constant, node.at), ...(type === "null" && { isPlain: true }) };
}

function unary(scope: Scope, node: Node): Value {
  const operator = node.first.text as Unary["operator"];
  // As for javac, the sign is a part of a decimal integer alone.
  if (operator === "-" && node.last.name === "IntegerLiteral" && /^[1-9][\d_]*l?$/i.test(node.last.text))
    return literal(scope, node, `-${node.last.text}`);
  const value = expression(scope, node.last);
  const { type, constant } = scope.hooks.unary(operator, operand(scope, value));
  const tree: Unary = { kind: "unary", type, at: node.at, operator, operand: value.tree };
  return { node, type, constant, tree, whenTrue: value.whenFalse, whenFalse: value.whenTrue };
}

function read(scope: Scope, node: Node): Value {
  switch (node.name) {
    case "IntegerLiteral":
    case "StringLiteral":
    case "BooleanLiteral":
    case "null":
      return literal(scope, node, node.text);
    case "this":
      return self(scope, node);
    case "Identifier":
    case "FieldAccess":
      return nameValue(scope, node);
    case "ParenthesizedExpression":
      return parenthesized(node, expression(scope, node.first));
    case "UnaryExpression":
      return unary(scope, node);
    case "UpdateExpression":
      return update(scope, node);
    case "BinaryExpression":
      return binaryChain(scope, node);
    case "AssignmentExpression":
      return assignment(scope, node);
    case "TernaryExpression":
      return conditional(scope, node);
    case "CastExpression":
      return cast(scope, node);
    case "InstanceofExpression":
      return instanceTest(scope, node);
    case "ArrayAccess":
      return arrayAccess(scope, node);
    case "ArrayCreationExpression":
      return arrayCreation(scope, node);
    case "MethodInvocation":
      return methodCall(scope, node);
    case "ObjectCreationExpression":
      return creation(scope, node);
    case "SwitchExpression":
      return switchExpression(scope, node);
    default: {
      const refusal = UNSUPPORTED[node.name];
      return refusal ? node.refuseBeyond(refusal) : node.refuse("an expression is expected here");
    }
  }
}

export function expression(scope: Scope, node: Node): Value {
  const value = at(node, () => read(scope, node));
  if (typeof value.constant === "boolean") scope.facts.conditions.set(node, value.constant);
  return value;
}

/** `undefined` if it has a problem, so that the parts around it are still looked at. */
export function condition(scope: Scope, node: Node): Value | undefined {
  const read = (): Value => {
    const value = expression(scope, node);
    assigned(scope, value, "boolean");
    return value;
  };
  return attempt(node, read);
}
