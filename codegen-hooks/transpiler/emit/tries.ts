import type { Catch, Try } from "../tree/code.js";
import { braced, continued } from "./lines.js";
import type { Scope } from "./Scope.js";
import { body } from "./statements.js";

const THROWN = "$thrown";
const SAVED_HIGH = "$pendingHigh";

function catchClause(scope: Scope, { types, variable, body: handler }: Catch): string[] {
  const { hooks, context } = scope;
  const { id, type } = variable;
  const code = scope.declare(variable);
  // Nothing throws an exception that the runtime lacks.
  const tests = types.flatMap((each) => hooks.classCode(each) ?? []).map((name) => `${THROWN} instanceof ${name}`);
  return scope.branch(() => {
    scope.assumeNonNull(id);
    const thrown = hooks.expression(type, THROWN + context.typed(" as any"), { fixed: true });
    const declaration = hooks.declare(type, code, thrown, !scope.assigned.has(id));
    return braced(`if (${tests.join(" || ") || "false"})`, [...declaration, ...body(scope, handler)]);
  });
}

export function tryStatement(scope: Scope, node: Try): string[] {
  const { hooks } = scope;
  let lines = braced("try", body(scope, node.body));
  if (node.catches.length > 0) {
    const branches = [...node.catches.map((clause) => catchClause(scope, clause)), braced("", [`throw ${THROWN};`])];
    const chain = branches.reduce((all, branch) => continued(continued(all, ["else"]), branch));
    lines = continued(
      lines,
      braced(`catch (${THROWN})`, [`${THROWN} = ${hooks.snippet("caught", THROWN)};`, ...chain]),
    );
  }
  if (node.finally === undefined) return lines;
  let cleanup = body(scope, node.finally);
  if (scope.frame.returnsWords && scope.frame.result === "long") {
    // The high word of a result that is being returned waits in the runtime, where the block could overwrite it.
    cleanup = [
      `const ${SAVED_HIGH} = ${hooks.snippet("lastHigh")};`,
      ...cleanup,
      `${hooks.snippet("returnWords", "0", SAVED_HIGH)};`,
    ];
  }
  return continued(lines, braced("finally", cleanup));
}
