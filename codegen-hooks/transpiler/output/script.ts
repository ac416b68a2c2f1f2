// A whole program as one function of plain JavaScript.
import type { Import } from "../../hooks/index.js";
import { instantiate, invokeMethod } from "../emit/calls.js";
import type { Context } from "../emit/Context.js";
import { braced, unmarked } from "../emit/lines.js";
import { initializing } from "../emit/methods.js";
import { Scope } from "../emit/Scope.js";
import type { Class, Method } from "../tree/declarations.js";
import { STRING } from "../tree/keys.js";
import { constructorsOf, methodsOf } from "../tree/Program.js";
import type { Problem } from "../tree/types.js";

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

/** The places that have no translation, if they are to be refused. */
export function refusals(context: Context): Problem[] {
  return context.throwsUnsupported
    ? []
    : context.unsupportedPlaces.map(({ path, line, column, message }) => ({ path, line, column, message }));
}

/** `main` are the statements of a function that may use `$args`. `origins` are those of the lines of `body`. */
export function script(
  { hooks }: Context,
  classes: readonly string[],
  main: readonly string[],
): Script & Pick<ReturnType<typeof unmarked>, "origins"> {
  const start = `return ${hooks.snippet("runMain", braced("() =>", main).join("\n"), "$host")};`;
  const { text: run, origins } = unmarked(["function $run($args = [], $host) {", ...classes, start, "}"].join("\n"));
  return {
    module: [...hooks.header(run), run, "export { $run as run };", ""].join("\n"),
    body: `"use strict";\nreturn ${run};`,
    imports: hooks.importsOf(run),
    origins: [[], ...origins],
  };
}

/** As JDK 25 chooses: one that takes the arguments before one that takes none, static or not. */
function mainOf({ program }: Context, owner: Class): Method | undefined {
  const all = program
    .ancestors(owner)
    .flatMap((each) =>
      methodsOf(each).filter(({ isStatic }) => each === owner || each.kind !== "interface" || !isStatic),
    )
    .filter(({ name, access, result, body }) => name === "main" && access !== "private" && result === "void" && body);
  const taking = (types: string): Method | undefined =>
    all.find(({ parameters }) => parameters.map(({ type }) => type).join() === types);
  return taking(`${STRING}[]`) ?? taking("");
}

/** The statements that start the first class that has a `main`, or why there are none. */
export function startOfProgram(context: Context): string[] | string {
  const { program, hooks } = context;
  const given = program.tree.units.filter(({ isReached }) => !isReached).flatMap(({ classes }) => classes);
  const topLevel = given.filter(({ outer }) => outer === undefined);
  const isNamedAfterFile = (each: Class): boolean =>
    program.unitOf(each).path.replace(/^.*[/\\]/, "") === `${each.name}.java`;
  // The JDK's launcher tries these two.
  const candidates = [...topLevel.slice(0, 1), ...topLevel.filter(isNamedAfterFile), ...topLevel, ...given];
  const owner = candidates.find((each) => mainOf(context, each));
  const main = owner && mainOf(context, owner);
  if (owner === undefined || main === undefined) return "no class has a main method";
  const constructor = constructorsOf(owner).find(
    ({ parameters, access }) => parameters.length === 0 && access !== "private",
  );
  if (!main.isStatic && (constructor === undefined || owner.isAbstract)) {
    return `main is not static, and ${owner.name} cannot be made without arguments`;
  }
  const scope = new Scope(context, owner);
  return hooks.inFunction(() => {
    const args = main.parameters.map(({ type }) =>
      scope.fixed(type, hooks.snippet("arrayOfClass", "[...$args]", "String")),
    );
    const receiver = main.isStatic ? undefined : instantiate(scope, constructor as Method, []);
    return [...initializing(context, owner), ...hooks.statements(invokeMethod(scope, main, args, receiver))];
  });
}
