// One expression as a program, for `eval`.
import type { HookOptions, JavaType } from "../../hooks/index.js";
import { Context } from "../emit/Context.js";
import { expression } from "../emit/expressions.js";
import { unmarked } from "../emit/lines.js";
import { Scope } from "../emit/Scope.js";
import { statements } from "../emit/statements.js";
import { evaluate, hiddenMethod } from "../tree/build.js";
import type { Evaluate, Expression } from "../tree/code.js";
import type { Class, Tree } from "../tree/declarations.js";
import { OBJECT, STRING } from "../tree/keys.js";
import { type Outcome, refusals, script, type Script } from "./script.js";

/** Its `run` prints the value, and then passes it to the function that is given in place of the arguments. */
export interface CompiledExpression extends Script {
  readonly type: JavaType;
  /** The expression alone, and the imports and declarations that it needs. */
  readonly code: string;
  readonly declarations: readonly string[];
}

/** The tree has one unit, without classes, whose text the expression's positions refer to. */
export function emitExpression(tree: Tree, node: Expression, options: HookOptions = {}): Outcome<CompiledExpression> {
  const span = { at: 0, end: 0 };
  const owner: Class = {
    ...span,
    type: "$",
    name: "$",
    kind: "class",
    typeParameters: [],
    superclass: OBJECT,
    interfaces: [],
    members: [],
  };
  const method = { ...hiddenMethod(owner, "$value", [], "void", [evaluate(node)]), isStatic: true } as const;
  owner.members.push(method);
  const context = new Context(
    { ...tree, units: [{ ...tree.units[0], classes: [owner] }] },
    { ...options, language: "javascript" },
    false,
  );
  const { hooks } = context;
  const scope = new Scope(context, owner, method);
  scope.inlinesConstants = false;
  const all = method.body?.statements ?? [];
  let [type, code] = ["void", ""];
  const lines = hooks.inFunction(() => {
    const variables = statements(scope, all.slice(0, -1), span);
    ({ type, code } = expression(scope, (all[all.length - 1] as Evaluate).value));
    return [...variables, code];
  });
  const declarations = lines.slice(0, -1).map((line) => unmarked(line).text);
  code = unmarked(code).text;
  const problems = refusals(context);
  if (problems.length > 0) return { problems };
  const value = hooks.expression(type === "null" ? STRING : type, "$value", { fixed: true });
  const print =
    type === "void" ? [] : hooks.statements(hooks.call(hooks.field("java.lang.System", "out"), "println", [value]));
  const main = [...declarations, `const $value = (${code});`, ...print, "$args($value);"];
  return {
    result: { ...script(context, [], main), type, code, declarations: [...hooks.header(code), ...declarations] },
  };
}
