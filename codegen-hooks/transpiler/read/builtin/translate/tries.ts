import type { Fragment, JavaType } from "../../../../hooks/index.js";
import { attempt, each } from "../attempt.js";
import { THROWABLE } from "../model/model.js";
import type { Node } from "../syntax/Node.js";
import { braced, continued } from "./lines.js";
import type { Scope } from "./Scope.js";
import { body } from "./statements.js";

const THROWN = "$thrown";
const SAVED_HIGH = "$pendingHigh";

/** TypeScript narrows by `instanceof`, but not in code that it finds unreachable, as under `if (false)`. */
function thrownAs({ hooks }: Scope, type: JavaType): Fragment {
  const code = THROWN + hooks.annotation(type).replace(":", " as");
  return hooks.expression(type, code, { fixed: true });
}

function catchClause(scope: Scope, clause: Node, earlier: string[]): string[] {
  const { hooks } = scope;
  const parameter = clause.get("CatchFormalParameter");
  const types = attempt(parameter, () =>
    each(parameter.get("CatchType").children, (written) => {
      const type = scope.type(written);
      if (!hooks.isSubtype(type, THROWABLE)) written.refuse(`incompatible types: ${written.text} is no Throwable`);
      if (earlier.some((caught) => hooks.isSubtype(type, caught)))
        written.report(`exception ${written.text} has already been caught`);
      earlier.push(type);
      return type;
    }),
  );
  return scope.block(() => {
    const type = types && hooks.commonSupertype(types);
    const variable = scope.declare(
      parameter.get("Definition"),
      type,
      parameter.hasModifier("final") || types?.length !== 1,
    );
    scope.assumeNonNull(variable);
    const declaration = type ? hooks.declare(type, variable.code, thrownAs(scope, type), !variable.isAssigned) : [];
    const test = types?.map((each) => `${THROWN} instanceof ${hooks.classCode(each)}`).join(" || ");
    return braced(`if (${test})`, [...declaration, ...body(scope, clause.last)]);
  });
}

export function tryStatement(scope: Scope, node: Node): string[] {
  const { hooks } = scope;
  const [clauses, last] = [node.all("CatchClause"), node.find("FinallyClause")];
  if (clauses.length === 0 && last === undefined) node.report("'try' without 'catch' or 'finally'");
  let lines = braced("try", body(scope, node.get("Block")));
  if (clauses.length > 0) {
    const earlier: string[] = [];
    const branches = [
      ...clauses.map((clause) => catchClause(scope, clause, earlier)),
      braced("", [`throw ${THROWN};`]),
    ];
    const chain = branches.reduce((all, branch) => continued(continued(all, ["else"]), branch));
    lines = continued(
      lines,
      braced(`catch (${THROWN})`, [`${THROWN} = ${hooks.snippet("caught", THROWN)};`, ...chain]),
    );
  }
  if (last === undefined) return lines;
  let cleanup = body(scope, last.last);
  if (scope.method?.wordsCode !== undefined && scope.method.result === "long") {
    // The high word of a result that is being returned waits in the runtime, where the block could overwrite it.
    cleanup = [
      `const ${SAVED_HIGH} = ${hooks.snippet("lastHigh")};`,
      ...cleanup,
      `${hooks.snippet("returnWords", "0", SAVED_HIGH)};`,
    ];
  }
  return continued(lines, braced("finally", cleanup));
}
