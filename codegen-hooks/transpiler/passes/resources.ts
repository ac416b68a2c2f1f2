// `try` with resources, as the language specification spells it out in section 14.20.3.
import { assign, block, branch, call, chain, declare, evaluate, exit, guarded, local, nothing } from "../tree/build.js";
import type { Block, Expression, Statement, Try, Variable } from "../tree/code.js";
import { THROWABLE } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import { rewrite } from "../tree/walk.js";

const ADD_SUPPRESSED = "java/lang/Throwable.addSuppressed(Ljava/lang/Throwable;)V";

type Resource = NonNullable<Try["resources"]>[number];

function closing(program: Program, { variable, value, close }: Resource, body: Block): Block {
  const { at } = value;
  const [primary, thrown, late] = ["$primary", "$failure", "$late"].map((code) => program.variable(code, THROWABLE));
  const isThere = (each: Variable): Expression => chain("boolean", "!=", local(each, at), nothing(at));
  const closeIt = (): Statement[] => [evaluate(call(close, at, [], local(variable, at)))];
  const suppress = evaluate(call(ADD_SUPPRESSED, at, [local(late, at)], local(primary, at)));
  const cleanup = branch(isThere(primary), [guarded(block(at, closeIt()), late, [suppress])], closeIt());
  const remember = [evaluate(assign(local(primary, at), local(thrown, at))), exit("throw", local(thrown, at))];
  const attempt = { ...guarded(body, thrown, remember), finally: block(at, [branch(isThere(variable), [cleanup])]) };
  return block(at, [declare(variable, at, value), declare(primary, at), attempt]);
}

export function lowerResources(program: Program): void {
  for (const { statements } of program.methods()) {
    rewrite(statements, (node) => {
      if (node.kind !== "try" || !node.resources?.length) return undefined;
      const { resources, ...plain } = node;
      const body = resources.reduceRight((inner, resource) => closing(program, resource, inner), node.body);
      return node.catches.length > 0 || node.finally ? { ...plain, body } : { ...body, at: node.at, end: node.end };
    });
  }
}
