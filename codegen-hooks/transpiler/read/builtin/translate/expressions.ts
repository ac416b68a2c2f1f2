// Expressions. Every operation is one call of the hooks.
import type { Fragment, JavaType } from "../../../../hooks/index.js";
import { at, attempt, each, required } from "../attempt.js";
import { typeNode } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { creation, methodCall } from "./calls.js";
import { assignable, nameValue, noteDereference, variableValue } from "./names.js";
import type { Scope, Variable } from "./Scope.js";
import { switchExpression } from "./switches.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  LambdaExpression: "lambdas are not supported",
  MethodReference: "method references are not supported",
  ClassLiteral: "class literals are not supported",
};

/** A long chain nests to the left, so it is walked in a loop. */
function binaryChain(scope: Scope, outermost: Node): Fragment {
  const chain = [outermost];
  while (chain[chain.length - 1].first.name === "BinaryExpression") chain.push(chain[chain.length - 1].first);
  const start = chain[chain.length - 1].first;
  let result = attempt(start, () => expression(scope, start));
  for (const node of chain.reverse()) {
    const [, operator, operand] = node.children;
    const translate = (): Fragment => expression(scope, operand);
    const left = result;
    const right = attempt(operand, operator.name === "LogicOp" ? () => scope.maybe(translate) : translate);
    result = left && right && attempt(operator, () => scope.hooks.binary(operator.text, left, right));
    if (typeof result?.constant === "boolean") scope.facts.conditions.set(node, result.constant);
  }
  return required(result);
}

/** The value of `node`, as it is assigned to a variable of this type. */
export function converted(scope: Scope, node: Node, value: Fragment, type: JavaType): Fragment {
  scope.program.arrayStores.noteConversion(value.type, type);
  return at(node, () => scope.hooks.convert(type, value));
}

/** A value for a variable or an element of this type: an expression, or elements in braces. */
export function initializer(scope: Scope, node: Node, type: JavaType): Fragment {
  if (node.name !== "ArrayInitializer") return converted(scope, node, expression(scope, node), type);
  if (!type.endsWith("[]")) node.refuse(`illegal initializer for ${type}`);
  return scope.hooks.arrayOf(
    type,
    each(node.children, (element) => initializer(scope, element, type.slice(0, -2))),
  );
}

function arrayCreation(scope: Scope, node: Node): Fragment {
  const dimensions = node.all("Dimension");
  const type = scope.type(node.children[node.children.indexOf(dimensions[0]) - 1]) + "[]".repeat(dimensions.length);
  const lengths = dimensions.flatMap(({ children }) => children.slice(-1));
  const elements = node.find("ArrayInitializer");
  if (
    dimensions.slice(lengths.length).some(({ children }) => children.length > 0) ||
    (elements && lengths.length > 0)
  ) {
    node.refuse("an array is created with its first lengths or with its elements");
  }
  return elements
    ? initializer(scope, elements, type)
    : scope.hooks.newArray(
        type,
        each(lengths, (length) => initializer(scope, length, "int")),
      );
}

function indexedVariable(scope: Scope, access: Node): Variable | undefined {
  return access.first.name === "Identifier" ? scope.find(access.first.text) : undefined;
}

/** The class that stores through a variable are checked against at run time. */
function checkedClass({ hooks }: Scope, variable: Variable | undefined): JavaType | undefined {
  const type = variable?.actualElement;
  if (type === undefined || type.includes("<") || hooks.findClass(type)?.kind === "interface") return undefined;
  return hooks.classCode(type) === undefined ? undefined : type;
}

function arrayAccess(scope: Scope, node: Node): Fragment {
  const variable = indexedVariable(scope, node);
  const [array, index] = each([node.first, node.last], (part) =>
    variable && part === node.first ? variableValue(scope, part, variable) : expression(scope, part),
  );
  noteDereference(scope, node.first);
  return scope.hooks.element(array, index, checkedClass(scope, variable));
}

function assignment(scope: Scope, node: Node): Fragment {
  const [left, operator, right] = node.children;
  const [target, value] = each([left, right], (side) =>
    side === left ? assignable(scope, side) : expression(scope, side),
  );
  scope.program.arrayStores.noteConversion(value.type, target.type);
  if (left.bare.name === "ArrayAccess") {
    const variable = indexedVariable(scope, left.bare);
    const [element, stored] = [variable?.actualElement ?? target.type, checkedClass(scope, variable) ?? value.type];
    scope.program.arrayStores.noteStore(left, element, stored, element !== target.type);
  }
  return at(operator.text === "=" ? right : operator, () => scope.hooks.assign(operator.text, target, value));
}

function instanceTest(scope: Scope, node: Node): Fragment {
  const { hooks } = scope;
  const value = expression(scope, node.first);
  if (node.last.name !== "TypePattern") return hooks.instanceOf(value, scope.type(node.last));
  const type = scope.type(typeNode(node.last));
  const variable = scope.bind(node.last.last, type);
  return hooks.reuse(value, (tested) => {
    const bind = hooks.assign("=", hooks.local(type, variable.code), hooks.cast(type, tested));
    return hooks.binary("&&", hooks.instanceOf(tested, type), hooks.thereafter(bind, hooks.literal("true")));
  });
}

function translate(scope: Scope, node: Node): Fragment {
  const { hooks } = scope;
  const operands = (...nodes: Node[]): Fragment[] => each(nodes, (operand) => expression(scope, operand));
  switch (node.name) {
    case "IntegerLiteral":
    case "StringLiteral":
    case "BooleanLiteral":
    case "null":
      return hooks.literal(node.text);
    case "this":
      return scope.self(node);
    case "Identifier":
    case "FieldAccess":
      return nameValue(scope, node);
    case "ParenthesizedExpression":
      return hooks.parenthesized(expression(scope, node.first));
    case "UnaryExpression":
      if (node.first.text === "-" && node.last.name === "IntegerLiteral") return hooks.literal(`-${node.last.text}`);
      return hooks.unary(node.first.text, expression(scope, node.last));
    case "UpdateExpression":
      return node.first.name === "UpdateOp"
        ? hooks.prefix(node.first.text as "++" | "--", assignable(scope, node.last))
        : hooks.postfix(node.last.text as "++" | "--", assignable(scope, node.first));
    case "BinaryExpression":
      return binaryChain(scope, node);
    case "AssignmentExpression":
      return assignment(scope, node);
    case "TernaryExpression": {
      const test = attempt(node, () => initializer(scope, node.first, "boolean"));
      const [whenTrue, whenFalse] = scope.maybe(() => operands(...node.children.slice(2)));
      const result = hooks.conditional(required(test), whenTrue, whenFalse);
      for (const arm of [whenTrue, whenFalse]) scope.program.arrayStores.noteConversion(arm.type, result.type);
      return result;
    }
    case "CastExpression": {
      if (node.children.length > 2) node.refuse("casts to several types are not supported");
      const [type, value] = [scope.type(node.first), expression(scope, node.last)];
      scope.program.arrayStores.noteConversion(value.type, type);
      return hooks.cast(type, value);
    }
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
      return scope.maybe(() => switchExpression(scope, node));
    default:
      return node.refuse(UNSUPPORTED[node.name] ?? "an expression is expected here");
  }
}

export function expression(scope: Scope, node: Node): Fragment {
  const value = at(node, () => translate(scope, node));
  if (typeof value.constant === "boolean") scope.facts.conditions.set(node, value.constant);
  return value;
}
