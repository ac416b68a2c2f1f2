// The reference transpiler, on the reader that needs no JDK. It reads no files and runs nothing: sources go in, and
// code or located problems come out.
import { type EmitOptions, emitModules, emitScript, type Script } from "./output/index.js";
import { type Outcome, type Problem, readBuiltin, type ReadOptions, type Source } from "./read/builtin/index.js";

export { type CompiledExpression, compileExpression } from "./expression.js";
export { readBuiltin };
export type { Outcome, Problem, Script, Source };

export type Options = EmitOptions & ReadOptions;

export interface OutputFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export function formatProblem({ path, line, column, message }: Problem): string {
  return `${path}:${line}:${column}: ${message}`;
}

/** One module for each source. */
export function transpile(sources: readonly Source[], options: Options = {}): Outcome<OutputFile[]> {
  const tree = readBuiltin(sources, options);
  const { problems, result } = tree.problems ? tree : emitModules(tree.result, options);
  return problems ? { problems } : { result: result.modules.map(({ path, text }) => ({ path, text })) };
}

/** The whole program as one script. Each run starts afresh. */
export function compileProgram(sources: readonly Source[], options: Options = {}): Outcome<Script> {
  const tree = readBuiltin(sources, options);
  return tree.problems ? tree : emitScript(tree.result, options);
}
