// Turns the part of the built runtime that a tree needs into the body of a `goog.module`.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { packageRoot } from "../../../packageRoot.js";
import { edit, type Pass } from "./edit.js";
import { type Exceptions, useHostExceptions } from "./exceptions.js";
import { callPower, declareClasses, hoistBigints, markPure, POWER, renameMethods, toGoogModule } from "./lower.js";
import { prune } from "./prune.js";
import { quoteNamedProperties } from "./quote.js";
import { declareShield, OWN_SHIELD, shieldArithmetic } from "./shield.js";

/** The build wraps each class in a call, for webpack's sake. The passes here need to see the class. */
const unwrapClasses: Pass = (program, code) => {
  for (const statement of program.body) {
    const init = statement.type === "VariableDeclaration" ? statement.declarations[0].init : undefined;
    const body = init?.type === "CallExpression" && init.callee.type === "ArrowFunctionExpression" && init.callee.body;
    if (!body || body.type !== "ClassExpression") continue;
    code.remove(statement.start, body.start).remove(body.end, statement.end);
  }
};

/** Java's types vouch for the arguments, so a class comes without the checked static methods of its entry point. */
const unchecked: Plugin = {
  name: "unchecked",
  setup(bundler) {
    bundler.onResolve({ filter: /^strictfp\/(java|com)\// }, ({ path: module }) => {
      const path = join(packageRoot(), "dist/esm/runtime/unchecked", `${module.slice("strictfp/".length)}.js`);
      return existsSync(path) ? { path, sideEffects: false } : undefined;
    });
    bundler.onLoad({ filter: /[\\/]runtime-[\w-]+\.js$/ }, ({ path }) => ({
      contents: edit(readFileSync(path, "utf8"), unwrapClasses),
    }));
  },
};

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    // The package's name resolves to the package itself, and so to dist/, both here and where it is installed.
    stdin: { contents: entry, resolveDir: packageRoot() },
    absWorkingDir: packageRoot(),
    bundle: true,
    plugins: [unchecked],
    dropLabels: ["STRICTFP_CHECK"],
    format: "esm",
    platform: "neutral",
    tsconfigRaw: {},
    logLevel: "silent",
    write: false,
  });
  return outputFiles[0].text;
}

/** Instance fields become assignments, as TypeScript used to compile them, since Closure must see their names. */
async function withoutFields(text: string): Promise<string> {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  // Closure cannot lower these literals, and leaves a call of `RegExp` alone.
  const patterns = [
    "sticky-and-unicode-flags",
    "dot-all-flag",
    "lookbehind-assertions",
    "named-capture-groups",
    "unicode-property-escapes",
  ];
  const supported = Object.fromEntries(patterns.map((name) => [`regexp-${name}`, false]));
  return (await transform(text, { loader: "ts", tsconfigRaw, target: "es2020", supported, logLevel: "silent" })).code;
}

/**
 * @param entry an ES module that imports from the package's entry points, and exports what the result is to export
 * @param usedOutside the names of the methods that other modules call or override
 * @param shield the function that hides an operand from Closure
 */
export async function runtimeStatements(
  entry: string,
  usedOutside: ReadonlySet<string>,
  exceptions: Exceptions,
  shield: string = OWN_SHIELD,
): Promise<string> {
  const passes = [
    callPower,
    prune(usedOutside),
    useHostExceptions(exceptions),
    // Now nothing uses the runtime's own exceptions.
    prune(usedOutside),
    renameMethods(usedOutside),
    declareClasses,
    shieldArithmetic(shield),
    markPure,
    hoistBigints,
  ];
  const lowered = passes.reduce(edit, `${POWER}\n${await bundle(entry)}`);
  const finished = [quoteNamedProperties(usedOutside), toGoogModule].reduce(edit, await withoutFields(lowered));
  return declareShield(shield) + finished.replace(/\s+\n/g, "\n");
}
