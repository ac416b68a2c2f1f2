// Apart from index.ts, so that `eval` starts without what only whole programs need.
import type { HookOptions } from "../hooks/index.js";
import { type CompiledExpression, emitExpression } from "./output/expression.js";
import { type Outcome, readExpression, type Source } from "./read/builtin/index.js";

export type { CompiledExpression };

/** The classes of the runtime need no import here. */
export function compileExpression(
  source: Source & { content: string },
  options: HookOptions = {},
): Outcome<CompiledExpression> {
  const read = readExpression(source);
  if (read.problems) return read;
  const { problems, result } = emitExpression(read.result.tree, read.result.expression, options);
  return problems ? { problems } : { result: { ...result, type: read.result.type } };
}
