// The reader that needs no JDK. It takes a subset of Java, and refuses the rest.
import { createHooks, type JavaType } from "../../../hooks/index.js";
import type { Expression } from "../../tree/code.js";
import type { Tree, Unit } from "../../tree/declarations.js";
import { attempt } from "./attempt.js";
import { expression } from "./bodies/expressions.js";
import { Scope } from "./bodies/Scope.js";
import { readClass } from "./classes.js";
import { checkExpressionFlow } from "./flow/check.js";
import { Program, type UnreadTest } from "./model/Program.js";
import { parse } from "./syntax/parse.js";
import { type Problem, type Source, SourceFile } from "./syntax/SourceFile.js";
import { COMPARABLE, MARKERS } from "./types/spelling.js";

export type { Problem, Source };

export interface ReadOptions {
  /** Of sources that are bytes without a byte-order mark. The default is UTF-8. */
  readonly encoding?: string;
  /** A class that has such a file is reported as missing, even if the runtime has one of its name. */
  readonly hasUnread?: UnreadTest;
}

/** Either there are problems, or there is a result. */
export type Outcome<T> =
  | { readonly problems: readonly Problem[]; readonly result?: undefined }
  | { readonly problems?: undefined; readonly result: T };

function read<T>(
  files: readonly SourceFile[],
  hasUnread: UnreadTest | undefined,
  finish: (program: Program) => T | undefined,
): Outcome<T> {
  const roots = files.flatMap((file) => parse(file) ?? []);
  let result: T | undefined;
  try {
    // With a file missing, its classes would be reported as unknown wherever they are used.
    if (roots.length === files.length)
      result = finish(new Program(createHooks({ language: "javascript" }), roots, hasUnread));
  } catch (error) {
    // The parser limits nesting, but not a chain of constants or classes that each need a later one.
    if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
    files[0].report(0, "declarations depend on each other too deeply");
  }
  const problems = files.flatMap((file) => file.problems);
  if (problems.length > 0) return { problems };
  if (result === undefined || files.some(({ abandoned }) => abandoned.length > 0))
    throw new Error("Code was left out unreported");
  return { result };
}

function treeOf(program: Program, units: Unit[]): Tree {
  const lacking = [...MARKERS, COMPARABLE].filter((type) => !program.hasClass(type));
  return { units, externals: lacking.map((type) => ({ type, kind: "interface", supertypes: [] })) };
}

export function readBuiltin(sources: readonly Source[], { encoding, hasUnread }: ReadOptions = {}): Outcome<Tree> {
  const files = sources.map((source) => new SourceFile(source, encoding));
  return read(files, hasUnread, (program) => {
    const units = program.units.map(({ root: { file }, packagePrefix, classes }) => ({
      path: file.path,
      text: file.written,
      packageName: packagePrefix.slice(0, -1),
      classes: classes.map((model) => readClass(program, model)),
    }));
    return treeOf(program, units);
  });
}

export interface ReadExpression {
  /** One unit without classes, whose text is the expression. */
  readonly tree: Tree;
  readonly expression: Expression;
  /** With its type arguments. */
  readonly type: JavaType;
}

const IMPLIED_IMPORTS = [
  "java.io",
  "java.math",
  "java.nio",
  "java.nio.charset",
  "java.text",
  "java.util",
  "java.util.random",
  "java.util.regex",
  "java.util.stream",
  "java.util.zip",
  "com.google.common.math",
  "com.google.common.primitives",
];

/** The classes of the runtime need no import here. */
export function readExpression(source: Source & { content: string }): Outcome<ReadExpression> {
  const opening = `${IMPLIED_IMPORTS.map((name) => `import ${name}.*;`).join("")} class $ { static Object $ =\n`;
  const text = source.content.replace(/[;\s]*$/, "");
  // The line break lets the text end in a comment. Without one, an error at its end stays on its line.
  const closing = text.includes("//") ? "\n;}" : ";}";
  const file = new SourceFile(
    { ...source, content: opening + text + closing },
    undefined,
    opening.length,
    closing.length,
  );
  return read([file], undefined, (program) => {
    const [model] = program.classes.values();
    const node = model.fields.get("$")?.initializer;
    if (node === undefined || [...model.unit.root.descendants()].some(({ from }) => from > node.to)) {
      file.report(opening.length, "one expression is expected");
      return undefined;
    }
    const scope = new Scope(program, model, true);
    const value = attempt(node, () => expression(scope, node));
    if (value === undefined) return undefined;
    if (!scope.hasFailed) checkExpressionFlow(scope.facts, node);
    const tree = treeOf(program, [{ path: file.path, text: file.written, packageName: "", classes: [] }]);
    return { tree, expression: value.tree, type: program.types.nameable(value.type) };
  });
}
