// An override of a generic method has the same name in JavaScript, and so needs no bridge. What is left of the JVM's
// bridge is its casts: a method checks each argument that a caller could pass as a wider type.
import { cast, evaluate, local } from "../tree/build.js";
import type { Statement, Variable } from "../tree/code.js";
import { isPrimitive, signatureOf } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import type { Key, Position } from "../tree/types.js";

function casts(parameters: readonly Variable[], implemented: readonly Key[], at: Position): Statement[] {
  return parameters.flatMap((parameter, i) => {
    const wider = implemented.map((key) => signatureOf(key).parameters[i]).find((type) => type !== parameter.type);
    if (wider === undefined || isPrimitive(wider)) return [];
    return evaluate(cast(parameter.type, { ...local(parameter, at), type: wider }));
  });
}

export function insertBridgeCasts(program: Program): void {
  const adopted = new Map<Key, Key[]>();
  for (const [face, implementation] of [...program.classes.values()].flatMap(({ adoptions }) => adoptions ?? [])) {
    adopted.set(implementation, [...(adopted.get(implementation) ?? []), face]);
  }
  for (const { method, lambda, statements } of program.functions()) {
    const implemented = lambda?.methods ?? [...method.overrides, ...(adopted.get(method.key) ?? [])];
    statements.unshift(...casts((lambda ?? method).parameters, implemented, (lambda ?? method).at));
  }
}
