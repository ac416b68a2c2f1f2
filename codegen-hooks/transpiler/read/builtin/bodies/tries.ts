import type { JavaType } from "../../../../hooks/index.js";
import type { Catch, Try } from "../../../tree/code.js";
import { attempt, each, required } from "../attempt.js";
import { type Node, Reported } from "../syntax/Node.js";
import { isSubtype } from "../types/Inference.js";
import { THROWABLE } from "../types/spelling.js";
import type { Scope } from "./Scope.js";
import { body } from "./statements.js";

function catchClause(scope: Scope, clause: Node, earlier: JavaType[]): Catch {
  const parameter = clause.get("CatchFormalParameter");
  const readType = (written: Node): JavaType => {
    const type = scope.type(written);
    if (scope.program.isIncomplete(type)) throw new Reported();
    if (!isSubtype(scope.types, type, THROWABLE)) written.refuse(`incompatible types: ${written.text} is no Throwable`);
    if (earlier.some((caught) => isSubtype(scope.types, type, caught)))
      written.report(`exception ${written.text} has already been caught`);
    earlier.push(type);
    return type;
  };
  const types = attempt(parameter, () => each(parameter.get("CatchType").children, readType));
  return scope.block(() => {
    const isFinal = parameter.hasModifier("final");
    const type = types && scope.types.join(types);
    const variable = scope.declare(parameter.get("Definition"), type, isFinal || (types?.length ?? 0) > 1);
    const block = body(scope, clause.last);
    return { types: required(types), variable: scope.treeOf({ ...variable, isFinal }, false), body: block };
  });
}

export function tryStatement(scope: Scope, node: Node): Try {
  const [clauses, last] = [node.all("CatchClause"), node.find("FinallyClause")];
  if (clauses.length === 0 && last === undefined) node.report("'try' without 'catch' or 'finally'");
  const block = body(scope, node.get("Block"));
  const earlier: JavaType[] = [];
  const catches = clauses.flatMap((clause) => attempt(clause, () => catchClause(scope, clause, earlier)) ?? []);
  return { kind: "try", ...node.span, body: block, catches, ...(last && { finally: body(scope, last.last) }) };
}
