// What the passes that change constructors share.
import type { ConstructorCall, Expression, Invocation } from "../tree/code.js";
import type { Method } from "../tree/declarations.js";
import { signatureOf } from "../tree/keys.js";

export function constructorCallOf({ body }: Method): ConstructorCall {
  return body?.statements.find(({ kind }) => kind === "constructorCall") as ConstructorCall;
}

/** Whether it calls `this(...)`, which leaves the initializers to that constructor. */
export function delegates(constructor: Method): boolean {
  return signatureOf(constructorCallOf(constructor).key).owner === signatureOf(constructor.key).owner;
}

/** For parameters that a pass has added. The key stays as it is, and so no longer lists them all. */
export function passFirst(invocation: Invocation, args: readonly Expression[]): void {
  invocation.args.unshift(...args);
  invocation.parameters?.unshift(...args.map(({ type }) => type));
}

export function passLast(invocation: Invocation, args: readonly Expression[]): void {
  invocation.args.push(...args);
  invocation.parameters?.push(...args.map(({ type }) => type));
}
