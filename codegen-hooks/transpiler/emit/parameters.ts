// The parameter lists of functions.
import { type Fragment, Precedence } from "../../hooks/index.js";
import type { Variable } from "../tree/code.js";
import type { Class, Method } from "../tree/declarations.js";
import { CONSTRUCTOR } from "../tree/keys.js";
import type { Context } from "./Context.js";
import type { Scope } from "./Scope.js";
import type { TypeScope } from "./signatures.js";

/** The types of which JavaScript's callers can pass a wrong value that TypeScript lets through. */
const CHECKED = /^(byte|short|char|int|long|float)$/;

export interface ParameterOptions {
  /** Each `long` is two parameters. */
  readonly asWords?: boolean;
  /** The name for messages, if JavaScript calls the function and its arguments are to be checked. */
  readonly checkedAs?: string;
}

export interface Parameters {
  readonly list: string;
  /** The statements that check the arguments, and split each `long` that came as an object. */
  readonly unpacking: string[];
  readonly values: Fragment[];
}

export function displayName(owner: Class, { name }: Pick<Method, "name">): string {
  return name === CONSTRUCTOR ? `new ${owner.name}` : `${owner.name}.${name}`;
}

/** The annotation of a parameter that JavaScript passes. */
export function openAnnotation(context: Context, types: TypeScope, variable: Variable): string {
  return types.ofVariable(variable) + (variable.type === "long" ? context.typed(" | bigint | number") : "");
}

/** Code that gives an argument from JavaScript as a value of its type, or throws. */
export function checkedArgument(context: Context, type: string, code: string, member: string): string {
  return CHECKED.test(type) ? context.hooks.snippet(`${type}Argument`, code, context.quoted(member)) : code;
}

export function declareParameters(
  scope: Scope,
  variables: readonly Variable[],
  options: ParameterOptions = {},
): Parameters {
  const { hooks, context } = scope;
  const { asWords, checkedAs } = options;
  const list: string[] = [];
  const unpacking: string[] = [];
  const values = variables.map((variable) => {
    const { type } = variable;
    const code = scope.declare(variable);
    const slots = hooks.slots(type, code);
    if (checkedAs !== undefined && type === "long") {
      const given = slots.length > 1 ? code : `${code}$given`;
      const value = hooks.expression(type, checkedArgument(context, type, given, checkedAs), {
        precedence: Precedence.primary,
      });
      list.push(given + openAnnotation(context, scope.types, variable));
      unpacking.push(...hooks.declare(type, code, value));
    } else if (slots.length > 1 && asWords) {
      list.push(...slots.map(({ name, annotation }) => name + annotation));
    } else {
      list.push(code + scope.types.ofVariable(variable));
      if (slots.length > 1) unpacking.push(...hooks.declare(type, code, hooks.expression(type, code, { fixed: true })));
      if (checkedAs !== undefined && CHECKED.test(type))
        unpacking.push(`${code} = ${checkedArgument(context, type, code, checkedAs)};`);
    }
    return hooks.local(type, code);
  });
  return { list: list.join(", "), unpacking, values };
}
