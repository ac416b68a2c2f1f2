import { type ClassExpression, type Comment, parse, type Program } from "acorn";
import MagicString from "magic-string";
import { dottedName } from "../SourceFile.js";

export type Pass = (program: Program, code: MagicString, comments: readonly Comment[]) => void;

/** Runs one pass over the text of a module. Each starts from a fresh parse, so that no two edits can overlap. */
export function edit(text: string, pass: Pass): string {
  const comments: Comment[] = [];
  const code = new MagicString(text);
  pass(parse(text, { ecmaVersion: "latest", sourceType: "module", onComment: comments }), code, comments);
  return code.toString();
}

export interface BundledClass {
  readonly name: string;
  readonly node: ClassExpression;
}

/** The class that a statement declares, in esbuild's spelling: `var Name = class _Name {}`. */
export function bundledClass(statement: Program["body"][number]): BundledClass | undefined {
  if (statement.type !== "VariableDeclaration") return undefined;
  const [{ id, init }] = statement.declarations;
  return init?.type === "ClassExpression" ? { name: dottedName(id) as string, node: init } : undefined;
}
