// Variables and fields.
import type { Constant, Fragment } from "../../hooks/index.js";
import { literalValue } from "../passes/constants.js";
import type { Expression, FieldAccess, Literal, Local } from "../tree/code.js";
import type { Field, Method } from "../tree/declarations.js";
import { signatureOf } from "../tree/keys.js";
import { converted, expression } from "./expressions.js";
import type { Scope } from "./Scope.js";

/** A constant under its name, where that reads better. */
function namedConstant(scope: Scope, code: string, literal: Literal): Fragment {
  const value = literalValue(scope.hooks, literal);
  // In words, no one name holds a `long`.
  if (scope.inlinesConstants || (literal.type === "long" && scope.context.usesWords)) return value;
  return scope.hooks.expression(literal.type, code, { constant: value.constant as Constant });
}

export function localValue(scope: Scope, node: Local): Fragment {
  const { hooks } = scope;
  if (node.constant && scope.inlinesConstants) return literalValue(hooks, node.constant);
  const { variable, code } = scope.find(node.id);
  if (node.constant) return namedConstant(scope, code, node.constant);
  const plain = hooks.local(variable.type, code);
  const value = node.isNonNull || scope.isNonNull(node.id) ? hooks.assumeNonNull(plain) : plain;
  return node.type === variable.type ? value : hooks.assumeType(node.type, value);
}

/** The object or class whose member is used. TypeScript's `private` keeps out the classes around it, as Java's does not. */
export function holderOf(scope: Scope, holder: Fragment, member: Field | Method, isBarred = false): Fragment {
  const isHidden = member.access === "private" && scope.context.program.ownerOf(member) !== scope.owner;
  return isHidden || isBarred ? scope.hooks.assumeType(holder.type, holder, "?") : holder;
}

/** The receiver of an instance member of `owner`. */
export function receiverOf(scope: Scope, node: Expression, owner: string): Fragment {
  const value = expression(scope, node);
  scope.noteDereference(node);
  // The JDK declares some methods in classes that are not public, of which the runtime knows nothing.
  if (scope.hooks.isSubtype(value.type, owner) || scope.hooks.classCode(owner) === undefined) return value;
  return scope.hooks.cast(owner, scope.hooks.assumeType("java.lang.Object", value));
}

function runtimeField(scope: Scope, { key, isStatic, receiver, constant }: FieldAccess): Fragment {
  const { hooks } = scope;
  if (!isStatic && receiver) return hooks.resolved(key, [], receiverOf(scope, receiver, signatureOf(key).owner));
  const isLiteral = constant && (scope.inlinesConstants || hooks.lookUp(key)?.kind === undefined);
  const value = isLiteral ? literalValue(hooks, constant) : hooks.resolved(key, []);
  return receiver ? hooks.thereafter(expression(scope, receiver), value) : value;
}

function staticField(scope: Scope, node: FieldAccess, field: Field, type: string, isWritten: boolean): Fragment {
  const { hooks, context } = scope;
  const owner = context.program.ownerOf(field);
  const holder = holderOf(
    scope,
    scope.fixed(owner.type, context.names.ofClass(owner)),
    field,
    isWritten && field.isFinal,
  );
  const ignored = node.receiver && expression(scope, node.receiver);
  const { code } = context.names.of(field);
  if (field.constant) {
    const isHidden = field.access === "private" && owner !== scope.owner;
    const value = isHidden
      ? literalValue(hooks, field.constant)
      : namedConstant(scope, context.codeOf(field), field.constant);
    return ignored ? hooks.thereafter(ignored, value) : value;
  }
  const first = scope.initialization(owner);
  const isFixedArray = field.isFinal && /^(array|newArray)$/.test(field.initializer?.kind ?? "");
  if (isFixedArray && !first && !ignored) return scope.fixed(type, `${holder.code}.${code}`);
  return hooks.property(ignored ? hooks.thereafter(ignored, holder) : holder, type, code, first);
}

/** It is of the declaration's type, unless it is updated. */
export function fieldValue(scope: Scope, node: FieldAccess, use: "read" | "write" | "update" = "read"): Fragment {
  const isWritten = use !== "read";
  const { hooks, context } = scope;
  const field = context.program.field(node.key);
  if (field === undefined) return runtimeField(scope, node);
  const type = use === "update" ? node.type : field.type;
  if (field.isStatic) return staticField(scope, node, field, type, isWritten);
  const { owner } = signatureOf(field.key);
  const receiver = receiverOf(scope, node.receiver as Expression, owner);
  if (field.constant && !isWritten) {
    // Java inlines a constant, so it has its value even before the field does.
    const value = literalValue(hooks, field.constant);
    return node.isSimpleName ? value : hooks.thereafter(hooks.requireNonNull(receiver), value);
  }
  const isBarred = isWritten && field.isFinal && !scope.frame.isConstructor;
  return hooks.property(holderOf(scope, receiver, field, isBarred), type, context.names.of(field).code);
}

/** The left side of an assignment, or the operand of `++`. `isRead` means that its old value is used. */
export function assignable(scope: Scope, node: Expression, isRead: boolean): Fragment {
  const { hooks } = scope;
  if (node.kind === "local") {
    const { variable, code } = scope.find(node.id);
    return hooks.local(variable.type, code);
  }
  if (node.kind === "element") {
    const element = hooks.element(expression(scope, node.array), converted(scope, node.index, "int"));
    scope.noteDereference(node.array);
    return element;
  }
  const place = fieldValue(scope, node as FieldAccess, isRead ? "update" : "write");
  return isRead && signatureOf((node as FieldAccess).key).result !== node.type ? hooks.checkedPlace(place) : place;
}
