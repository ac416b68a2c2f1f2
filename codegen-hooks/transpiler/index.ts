// The reference transpiler. It reads no files and runs nothing: sources go in, and code or located problems come out.
import { createHooks, type HookOptions, type Import, type JavaType } from "../hooks/index.js";
import { attempt } from "./read/builtin/attempt.js";
import { type ClassModel, lineage, type Method, STRING } from "./read/builtin/model/model.js";
import { Program, type UnreadTest } from "./read/builtin/model/Program.js";
import { assembleModules, type OutputFile } from "./output/modules.js";
import { parse } from "./read/builtin/syntax/parse.js";
import { type Problem, type Source, SourceFile } from "./read/builtin/syntax/SourceFile.js";
import { instantiate, invokeMethod } from "./read/builtin/translate/calls.js";
import { translateClasses } from "./read/builtin/translate/classes.js";
import { expression } from "./read/builtin/translate/expressions.js";
import { planInitializers } from "./read/builtin/translate/fields.js";
import { functionBody } from "./read/builtin/translate/functions.js";
import { braced } from "./read/builtin/translate/lines.js";
import { Scope } from "./read/builtin/translate/Scope.js";

export type { OutputFile, Problem, Source };

export interface Options extends HookOptions {
  /** Of sources that are bytes without a byte-order mark. The default is UTF-8. */
  readonly encoding?: string;
  /** A class that has such a file is reported as missing, even if the runtime has one of its name. */
  readonly hasUnread?: UnreadTest;
}

/** Either there are problems, or there is a result. */
export type Outcome<T> =
  | { readonly problems: readonly Problem[]; readonly result?: undefined }
  | { readonly problems?: undefined; readonly result: T };

/** Plain JavaScript that needs nothing but the runtime. */
export interface Script {
  /** An ES module that exports `run(args, host)`, which returns the exit status. `host` has `out`, `err` and `exit`. */
  readonly module: string;
  /** The same as the body of a function, which takes each of `imports` by its local name and returns `run`. */
  readonly body: string;
  readonly imports: readonly Import[];
}

export function formatProblem({ path, line, column, message }: Problem): string {
  return `${path}:${line}:${column}: ${message}`;
}

function compile<T>(
  files: readonly SourceFile[],
  options: Options,
  finish: (program: Program) => T | undefined,
): Outcome<T> {
  const trees = files.map(parse);
  let result: T | undefined;
  try {
    const parsed = trees.filter((tree) => tree !== undefined);
    // With a file missing, its classes would be reported as unknown wherever they are used.
    if (parsed.length === trees.length) {
      const program = new Program(
        createHooks(options),
        options.longs === "words",
        options.language !== "javascript",
        parsed,
        options.hasUnread,
      );
      for (const model of program.ordered) planInitializers(program, model);
      result = finish(program);
      program.arrayStores.check(program.hooks);
    }
  } catch (error) {
    // The parser limits nesting, but not a chain of constants or classes that each need a later one.
    if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
    files[0].report(0, "declarations depend on each other too deeply");
  }
  const problems = files.flatMap((file) => file.problems);
  return problems.length > 0 || result === undefined ? { problems } : { result };
}

/** One module for each source. */
export function transpile(sources: readonly Source[], options: Options = {}): Outcome<OutputFile[]> {
  const files = sources.map((source) => new SourceFile(source, options.encoding));
  return compile(files, options, (program) => assembleModules(program, translateClasses(program, "export class")));
}

/** `main` are the statements of a function that may use `$args`. */
function script({ hooks }: Program, classes: readonly string[], main: readonly string[]): Script {
  const start = `return ${hooks.snippet("runMain", braced("() =>", main).join("\n"), "$host")};`;
  const run = ["function $run($args = [], $host) {", ...classes, start, "}"].join("\n");
  return {
    module: [...hooks.header(run), run, "export { $run as run };", ""].join("\n"),
    body: `"use strict";\nreturn ${run};`,
    imports: hooks.importsOf(run),
  };
}

/** As JDK 25 chooses: one that takes the arguments before one that takes none, static or not. */
function mainOf(model: ClassModel): Method | undefined {
  const all = lineage(model)
    .flatMap(({ methods }) => methods.get("main") ?? [])
    .filter((each) => !each.isPrivate && each.result === "void");
  return (
    all.find(({ parameters }) => parameters.join() === `${STRING}[]`) ??
    all.find(({ parameters }) => parameters.length === 0)
  );
}

/** The whole program as one script, which starts at the first class that has a `main`. Each run starts afresh. */
export function compileProgram(sources: readonly Source[], options: Options = {}): Outcome<Script> {
  const files = sources.map((source) => new SourceFile(source, options.encoding));
  return compile(files, { longs: "words", ...options, language: "javascript" }, (program) => {
    const { hooks } = program;
    const texts = translateClasses(program, "class");
    const models = [...program.classes.values()];
    const model = [...models.filter(({ outer }) => outer === undefined), ...models].find(mainOf);
    const main = model && mainOf(model);
    if (model === undefined || main === undefined) {
      if (files.every(({ problemCount }) => problemCount === 0)) files[0].report(0, "no class has a main method");
      return undefined;
    }
    const scope = new Scope(program, model, true, []);
    const call = (): string[] => {
      const args = main.parameters.map((type) => hooks.expression(type, "$args", { fixed: true }));
      return hooks.statements(
        invokeMethod(scope, main, args, main.isStatic ? undefined : instantiate(scope, main.node, model, [])),
      );
    };
    const lines = attempt(main.node, () => functionBody(scope, call));
    const first = model.isLazy ? [`${model.code}.$init();`] : [];
    return (
      lines &&
      script(
        program,
        [...program.ordered].map((each) => texts.get(each) as string),
        [...first, ...lines],
      )
    );
  });
}

/** Its `run` prints the value, and then passes it to the function that is given in place of the arguments. */
export interface CompiledExpression extends Script {
  readonly type: JavaType;
  /** The expression alone, and the imports and declarations that it needs. */
  readonly code: string;
  readonly declarations: readonly string[];
}

const IMPLIED_IMPORTS = [
  "java.util",
  "java.util.random",
  "java.util.stream",
  "java.math",
  "com.google.common.primitives",
];

/** The classes of the runtime need no import here. */
export function compileExpression(
  source: Source & { content: string },
  options: HookOptions = {},
): Outcome<CompiledExpression> {
  const opening = `${IMPLIED_IMPORTS.map((name) => `import ${name}.*;`).join("")} class $ { Object $ =\n`;
  const text = source.content.replace(/[;\s]*$/, "");
  // The line break lets the text end in a comment. Without one, an error at its end stays on its line.
  const closing = text.includes("//") ? "\n;}" : ";}";
  const file = new SourceFile({ ...source, content: opening + text + closing }, undefined, 1, closing.length);
  return compile([file], { ...options, language: "javascript" }, (program) => {
    const { hooks } = program;
    const [model] = program.ordered;
    const node = model.fields.get("$")?.initializer;
    if (
      node === undefined ||
      node.to < [...model.unit.root.descendants()].reduce((end, { from }) => Math.max(end, from), 0)
    ) {
      file.report(opening.length, "one expression is expected");
      return undefined;
    }
    const scope = new Scope(program, model, true, [node]);
    scope.inlinesConstants = false;
    return attempt(node, () => {
      let [type, code] = ["void", ""];
      const declarations = functionBody(scope, () => {
        ({ type, code } = expression(scope, node));
        return [code];
      }).slice(0, -1);
      const value = hooks.expression(type === "null" ? STRING : type, "$value", { fixed: true });
      const print =
        type === "void" ? [] : hooks.statements(hooks.call(hooks.field("java.lang.System", "out"), "println", [value]));
      const main = [...declarations, `const $value = (${code});`, ...print, "$args($value);"];
      return { ...script(program, [], main), type, code, declarations: [...hooks.header(code), ...declarations] };
    });
  });
}
