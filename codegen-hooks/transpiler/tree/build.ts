// Makers of the nodes that passes add. Such a statement has an empty span, and so takes no comments.
import type * as Code from "./code.js";
import type { Block, Expression, Statement, Variable } from "./code.js";
import type { Class, Field, Method } from "./declarations.js";
import { fieldKey, methodKey, signatureOf } from "./keys.js";
import type { Key, Position, Type } from "./types.js";

export function literal(type: Type, value: string | number | boolean, at: Position): Code.Literal {
  return { kind: "literal", type, value: `${value}`, at };
}

export function nothing(at: Position): Code.Literal {
  return literal("null", "null", at);
}

export function local({ id, type }: Variable, at: Position): Code.Local {
  return { kind: "local", id, type, at };
}

export function self(type: Type, at: Position): Code.This {
  return { kind: "this", type, at };
}

/** Without a receiver it is static. */
export function field(key: Key, at: Position, receiver?: Expression): Code.FieldAccess {
  return { kind: "field", key, type: signatureOf(key).result, at, ...(receiver ? { receiver } : { isStatic: true }) };
}

/** Without a receiver it is static. */
export function call(key: Key, at: Position, args: Expression[], receiver?: Expression): Code.Call {
  const type = signatureOf(key).result;
  return { kind: "call", key, type, at, args, ...(receiver ? { receiver } : { isStatic: true }) };
}

export function construct(key: Key, at: Position, args: Expression[]): Code.New {
  return { kind: "new", key, type: signatureOf(key).owner, at, args };
}

export function assign(target: Expression, value: Expression): Code.Assign {
  return { kind: "assign", operator: "=", type: target.type, at: value.at, target, value };
}

/** The operands joined by one operator, whose result is of `type`. */
export function chain(type: Type, operator: string, first: Expression, ...others: Expression[]): Expression {
  const { at } = first;
  const rest = others.map((operand) => ({ operator, operand, at }));
  return rest.length === 0 ? first : { kind: "binary", type, at, first, rest };
}

export function conditional(test: Expression, whenTrue: Expression, whenFalse: Expression): Code.Conditional {
  return { kind: "conditional", type: whenTrue.type, at: test.at, test, whenTrue, whenFalse };
}

export function cast(type: Type, operand: Expression, isKnown?: true): Code.Cast {
  return { kind: "cast", type, at: operand.at, operand, ...(isKnown && { isKnown }) };
}

export function instanceOf(operand: Expression, type: Type): Code.InstanceOf {
  return { kind: "instanceOf", type: "boolean", at: operand.at, operand, pattern: { type } };
}

export function nonNull(operand: Expression): Expression {
  return operand.kind === "this" ? operand : { kind: "nonNull", type: operand.type, at: operand.at, operand };
}

export function sequence(first: Expression[], value: Expression): Expression {
  return first.length === 0 ? value : { kind: "sequence", type: value.type, at: first[0].at, first, value };
}

export function evaluate(value: Expression): Code.Evaluate {
  return { kind: "evaluate", at: value.at, end: value.at, value };
}

export function exit(kind: "return" | "throw" | "yield", value: Expression): Statement {
  return { kind, at: value.at, end: value.at, value };
}

export function declare(variable: Variable, at: Position, value?: Expression): Code.Declare {
  return { kind: "declare", at, end: at, declarators: [{ variable, ...(value && { value }) }] };
}

export function block(at: Position, statements: Statement[]): Block {
  return { kind: "block", at, end: at, statements };
}

export function branch(test: Expression, whenTrue: Statement[], whenFalse?: Statement[]): Code.If {
  const { at } = test;
  const otherwise = whenFalse && { whenFalse: block(at, whenFalse) };
  return { kind: "if", at, end: at, test, whenTrue: block(at, whenTrue), ...otherwise };
}

/** `try { body } catch (Throwable variable) { handler }` */
export function guarded(body: Block, variable: Variable, handler: Statement[]): Code.Try {
  const { at } = body;
  return { kind: "try", at, end: at, body, catches: [{ types: [variable.type], variable, body: block(at, handler) }] };
}

/** A field that Java does not name. */
export function hiddenField({ type: owner, at }: Class, code: string, type: Type): Field {
  return { kind: "field", key: fieldKey(owner, `<${code}>`, type), name: code, code, type, at, end: at };
}

/** A method that Java does not name. */
export function hiddenMethod(
  owner: Class,
  code: string,
  parameters: Variable[],
  result: Type,
  body: Statement[],
): Method {
  const { at } = owner;
  const key = methodKey(
    owner.type,
    `<${code}>`,
    parameters.map(({ type }) => type),
    result,
  );
  const span = { at, end: at };
  return {
    kind: "method",
    key,
    name: code,
    code,
    ...span,
    typeParameters: [],
    parameters,
    result,
    overrides: [],
    body: block(at, body),
  };
}
