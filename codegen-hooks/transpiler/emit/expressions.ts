// Expressions. Every operation is one call of the hooks.
import type { Fragment } from "../../hooks/index.js";
import { literalValue } from "../passes/constants.js";
import type { Binary, Cast, Conditional, Expression, Initialize } from "../tree/code.js";
import type { Class } from "../tree/declarations.js";
import { isBox, isPrimitive, OBJECT, STRING } from "../tree/keys.js";
import type { Type } from "../tree/types.js";
import { creation, methodCall } from "./calls.js";
import { lambda } from "./lambdas.js";
import { assignable, fieldValue, localValue } from "./places.js";
import type { Scope } from "./Scope.js";
import { switchExpression } from "./switches.js";

/** The value as one of a reference type that Java knows it to have, and that erasure may have lost. */
function narrowed(scope: Scope, value: Fragment, type: Type): Fragment {
  const { hooks } = scope;
  if (isPrimitive(value.type) || isPrimitive(type) || hooks.isSubtype(value.type, type)) return value;
  // An intersection is erased to its first bound, which need not be related to the others.
  const operand = hooks.isSubtype(type, value.type) ? value : hooks.assumeType(OBJECT, value);
  return hooks.cast(type, operand, scope.types.ofErased(type));
}

/** A value of the node's own type. */
export function expression(scope: Scope, node: Expression): Fragment {
  return narrowed(scope, unchecked(scope, node), node.type);
}

/** Javac forgets the type argument of a generic field that is assigned, and unboxes the value as the type that is wanted. */
function forPrimitive(scope: Scope, node: Expression, type: Type): Fragment {
  const value = unchecked(scope, node);
  const isForgotten = node.kind === "assign" && isPrimitive(type) && !isPrimitive(value.type) && !isBox(value.type);
  return isForgotten
    ? scope.hooks.cast(type, scope.hooks.assumeType(OBJECT, value))
    : narrowed(scope, value, node.type);
}

/** A fragment, as it is assigned to a variable of this type. */
export function convertedValue(scope: Scope, value: Fragment, type: Type): Fragment {
  return scope.hooks.convert(type, narrowed(scope, value, type));
}

/** The node as it is assigned to a variable of this type. Like javac, it checks an erased value only against that. */
export function converted(scope: Scope, node: Expression, type: Type): Fragment {
  const value = isPrimitive(type) ? forPrimitive(scope, node, type) : unchecked(scope, node);
  // A choice among numbers that javac has typed is boxed as a whole.
  const isBoxed = isPrimitive(node.type) && !isPrimitive(type) && value.constant === undefined;
  return scope.attempt(node.at, type, () =>
    convertedValue(scope, isBoxed ? settled(scope, value, node.type) : value, type),
  );
}

/** A reference of the node's type, for an operator that takes any. */
function trusted(scope: Scope, node: Expression): Fragment {
  const value = unchecked(scope, node);
  return isPrimitive(node.type) || value.type === node.type ? value : scope.hooks.assumeType(node.type, value);
}

/** A snippet's call on some strings and a list of literals. */
function withLiterals(
  scope: Scope,
  snippet: string,
  result: Type,
  args: Fragment[],
  literals: readonly string[],
): Fragment {
  const list = scope.fixed(OBJECT, `[${literals.map((text) => scope.context.quoted(text)).join(", ")}]`);
  return scope.hooks.invoke({ code: scope.hooks.snippet(snippet), result }, [...args, list]);
}

function compareIdentity(
  scope: Scope,
  { operator, identity, at }: Binary["rest"][number],
  left: Fragment,
  right: Fragment,
): Fragment {
  const { hooks } = scope;
  const operands = [left, right];
  const [a, b] = operands.map((value) => (value.type === "null" ? value : hooks.assumeType(OBJECT, value, OBJECT)));
  if (operator === "===") return hooks.same(a, b);
  const areStrings =
    operands.some(({ type }) => type === STRING) && operands.every(({ type }) => hooks.isSubtype(STRING, type));
  if (!areStrings || operands.every(({ constant }) => constant !== undefined)) {
    const isRelated = hooks.isSubtype(left.type, right.type) || hooks.isSubtype(right.type, left.type);
    return isRelated ? hooks.binary(operator, left, right) : hooks.binary(operator, a, b);
  }
  // The place is listed, but throws only if the strings turn out to be equal.
  if (!identity?.isCertain)
    scope.unsupported(at, `${operator} compares the identity of strings, which JavaScript lacks: use equals`);
  if (identity === undefined) return hooks.binary(operator, a, b);
  const same = withLiterals(scope, "sameLiteral", "boolean", operands, identity.literals);
  return operator === "==" ? same : hooks.unary("!", same);
}

function binary(scope: Scope, { first, rest }: Binary): Fragment {
  const { hooks } = scope;
  const comparesObjects = (operator: string, a: Type, b: Type): boolean =>
    /^[=!]==?$/.test(operator) && !isPrimitive(a) && !isPrimitive(b);
  const operand = (node: Expression, operator: string, other: Type): Fragment => {
    if (comparesObjects(operator, node.type, other)) return trusted(scope, node);
    const isJoined = operator === "+" && other === STRING && node.type !== STRING;
    return isJoined ? unchecked(scope, node) : expression(scope, node);
  };
  let result = operand(first, rest[0].operator, rest[0].operand.type);
  for (const link of rest) {
    const { operator, operand: node } = link;
    const left = result;
    const translate = (): Fragment => operand(node, operator, left.type);
    const right = operator === "&&" || operator === "||" ? scope.maybe(translate) : translate();
    result = comparesObjects(operator, left.type, right.type)
      ? compareIdentity(scope, link, left, right)
      : hooks.binary(operator === "===" ? "==" : operator, left, right);
  }
  return result;
}

/** Whether the hooks type a choice among these by themselves, with javac's own rounding. */
export function isNumericChoice(type: Type, arms: readonly Expression[]): boolean {
  return isPrimitive(type) && arms.every((arm) => isPrimitive(arm.type) || isBox(arm.type));
}

/** A choice whose arms were converted to its type is done with that. */
export function settled({ hooks }: Scope, value: Fragment, type: Type): Fragment {
  return isPrimitive(type) ? hooks.cast(type, value) : hooks.assumeType(type, value);
}

function conditional(scope: Scope, node: Conditional): Fragment {
  const { hooks } = scope;
  const test = converted(scope, node.test, "boolean");
  const arms = [node.whenTrue, node.whenFalse];
  if (!isNumericChoice(node.type, arms)) {
    const [a, b] = arms.map((arm) => scope.maybe(() => converted(scope, arm, node.type)));
    return settled(scope, hooks.conditional(test, a, b), node.type);
  }
  const [a, b] = arms.map((arm) => scope.maybe(() => expression(scope, arm)));
  const own = hooks.conditional(test, a, b);
  return own.type === node.type ? own : hooks.conditional(test, hooks.cast(node.type, a), hooks.cast(node.type, b));
}

function cast(scope: Scope, { type, operand, generic, isKnown }: Cast): Fragment {
  const { hooks } = scope;
  if (isPrimitive(type) || isPrimitive(operand.type)) return hooks.cast(type, forPrimitive(scope, operand, type));
  const value = unchecked(scope, operand);
  // A cast up to a raw type lets anything in, which TypeScript must be told.
  const isRaw = hooks.isSubtype(value.type, type) && hooks.findClass(type)?.typeParameterCount;
  const declared = generic !== undefined || isRaw ? "?" : type;
  if (isKnown) return hooks.assumeType(type, value, value.type === OBJECT ? type : "?");
  const isRelated = hooks.isSubtype(type, value.type) || hooks.isSubtype(value.type, type);
  return hooks.cast(type, isRelated ? value : hooks.assumeType(OBJECT, value), declared);
}

function initialize(scope: Scope, { of }: Initialize): Fragment {
  const target = scope.context.program.classes.get(of) as Class;
  return scope.initialization(target) ?? scope.hooks.literal("0");
}

function translate(scope: Scope, node: Expression): Fragment {
  const { hooks } = scope;
  switch (node.kind) {
    case "literal":
      return literalValue(hooks, node);
    case "local":
      return localValue(scope, node);
    case "this":
      return scope.fixed(node.type, scope.self);
    case "field":
      return fieldValue(scope, node);
    case "call":
      return methodCall(scope, node);
    case "new":
      return creation(scope, node);
    case "newArray":
      return hooks.newArray(
        node.type,
        node.lengths.map((length) => converted(scope, length, "int")),
      );
    case "array":
      return hooks.arrayOf(
        node.type,
        node.elements.map((element) => converted(scope, element, node.type.slice(0, -2))),
      );
    case "element":
      return assignable(scope, node, true);
    case "length":
      scope.noteDereference(node.array);
      return hooks.arrayLength(expression(scope, node.array));
    case "unary":
      return hooks.unary(node.operator, expression(scope, node.operand));
    case "update":
      return hooks[node.isPostfix ? "postfix" : "prefix"](node.operator, assignable(scope, node.target, true));
    case "binary":
      return binary(scope, node);
    case "assign": {
      const target = assignable(scope, node.target, node.operator !== "=");
      if (node.operator !== "=") return hooks.assign(node.operator, target, expression(scope, node.value));
      // The type that a generic field was given decides how a number is boxed, but a reference is not checked against it.
      const type = isPrimitive(node.value.type) ? node.target.type : target.type;
      return hooks.assign("=", target, converted(scope, node.value, type));
    }
    case "conditional":
      return conditional(scope, node);
    case "parenthesized":
      return hooks.parenthesized(expression(scope, node.operand));
    case "cast":
      return cast(scope, node);
    case "instanceOf": {
      const value = unchecked(scope, node.operand);
      const isRelated =
        hooks.isSubtype(node.pattern.type, value.type) || hooks.isSubtype(value.type, node.pattern.type);
      return hooks.instanceOf(isRelated ? value : hooks.assumeType(OBJECT, value), node.pattern.type);
    }
    case "class":
      return hooks.classLiteral(node.of);
    case "lambda":
      return lambda(scope, node);
    case "switchExpression":
      return switchExpression(scope, node);
    case "sequence": {
      const first = node.first.map((each) => unchecked(scope, each));
      return first.reduceRight((rest, step) => hooks.thereafter(step, rest), expression(scope, node.value));
    }
    case "nonNull":
      return hooks.requireNonNull(expression(scope, node.operand));
    case "computed":
      return withLiterals(scope, "computed", node.type, [expression(scope, node.operand)], node.literals);
    case "initialize":
      return initialize(scope, node);
  }
}

/** The value as the JVM has it: the result of a generic method or field is of its erased type. */
export function unchecked(scope: Scope, node: Expression): Fragment {
  return scope.attempt(node.at, node.type, () => translate(scope, node));
}
