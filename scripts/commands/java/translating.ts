// From a tree to code, as the options say.
import {
  type EmitOptions,
  emitModules,
  type EmittedModules,
  type EmittedScript,
  emitScript,
  type Outcome,
} from "../../../codegen-hooks/transpiler/output/index.js";
import type { Tree } from "../../../codegen-hooks/transpiler/tree/declarations.js";
import { resultOf } from "./outcomes.js";
import type { ReadOptions } from "./reading.js";

export interface TranslateOptions extends ReadOptions, Pick<EmitOptions, "longs" | "unsupported"> {}

const ADVICE = "With --unsupported throw, such a place fails only if it is reached.";

function emitted<T extends EmittedModules | EmittedScript>(
  emit: (tree: Tree, options: EmitOptions) => Outcome<T>,
  tree: Tree,
  { longs, unsupported }: TranslateOptions,
): T {
  const result = resultOf<T>(emit(tree, { longs, unsupported: "throw" }));
  const isRefused = unsupported !== "throw" && result.unsupported.length > 0;
  return isRefused ? resultOf<T>({ problems: result.unsupported }, ADVICE) : result;
}

export function modulesOf(tree: Tree, options: TranslateOptions): EmittedModules {
  return emitted(emitModules, tree, options);
}

export function scriptOf(tree: Tree, options: TranslateOptions): EmittedScript {
  return emitted(emitScript, tree, options);
}
