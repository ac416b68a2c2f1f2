// The part of the runtime that a package uses, as files of its own. No Java package can be named `strictfp`.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import { buildSync } from "esbuild";
import MagicString from "magic-string";
import { packageRoot } from "../../../packageRoot.js";
import { UsageError } from "../../../UsageError.js";
import { type PackageFile, specifier } from "./files.js";

const BUNDLE = "strictfp/bundle.js";

/** For each module of the runtime, the names that code imports from it. One that only gives types has none. */
export type RuntimeUses = Map<string, Set<string>>;

/** The file of the package that stands for a module such as `strictfp/java/lang/Math`. */
export function standIn(module: string): string {
  return `strictfp/modules${module.slice("strictfp".length) || "/index"}.js`;
}

const PLAINLY_PURE = /^(Literal|Identifier|(Arrow)?FunctionExpression)$/;

/**
 * esbuild links with `var`. Engines fold a `const` into hot code, so each that is never assigned becomes one again.
 * And the runtime does no work at import, which is spelled out, since a bundler can no longer drop it file by file.
 */
function reshaped(code: string): string {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const assigned = new Set<string>();
  const note = (target: Node): void => {
    if (target.type === "MemberExpression") return;
    for (const name of code.slice(target.start, target.end).match(/[\w$]+/g) ?? []) assigned.add(name);
  };
  simple(program, {
    AssignmentExpression: ({ left }) => note(left),
    UpdateExpression: ({ argument }) => note(argument),
    ForOfStatement: ({ left }) => note(left),
  });
  const out = new MagicString(code);
  for (const node of program.body) {
    if (node.type !== "VariableDeclaration" || node.kind !== "var") continue;
    const isConstant = node.declarations.every(
      ({ id, init }) => init && id.type === "Identifier" && !assigned.has(id.name),
    );
    if (isConstant) out.overwrite(node.start, node.start + "var".length, "const");
    for (const { init } of node.declarations) {
      if (!init || PLAINLY_PURE.test(init.type) || (init.type === "CallExpression" && init.arguments.length === 0))
        continue;
      out.appendRight(init.start, "/* @__PURE__ */ (() => (").appendLeft(init.end, "))()");
    }
  }
  return out.toString();
}

function bundleOf(exports: readonly string[]): string {
  const { outputFiles } = buildSync({
    stdin: { contents: exports.join("\n"), resolveDir: packageRoot() },
    absWorkingDir: packageRoot(),
    // With no tsconfig, `strictfp` is the built package rather than its source.
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    logLevel: "silent",
  });
  return reshaped(outputFiles[0].text);
}

/** The declaration file of a module, inside `folder`. */
function typesPath(folder: string, module: string): string {
  const path = module.replace(/^strictfp(\/unchecked)?/, "esm/runtime");
  const found = [`${path}.d.ts`, posix.join(path, "index.d.ts")].find((each) => existsSync(join(folder, each)));
  if (found === undefined)
    throw new UsageError(`this copy of strictfp has no types for ${module}: run \`npm run build\``);
  return found;
}

function typeFiles(modules: readonly string[]): PackageFile[] {
  const folder = join(packageRoot(), "dist");
  const needed = new Set<string>();
  const files: PackageFile[] = modules.map((module) => {
    const path = typesPath(folder, module);
    needed.add(path);
    const target = specifier(standIn(module), `strictfp/types/${path.replace(/d\.ts$/, "js")}`);
    return { path: standIn(module).replace(/js$/, "d.ts"), text: `export * from "${target}";\n` };
  });
  for (const path of needed) {
    const text = readFileSync(join(folder, path), "utf8");
    files.push({ path: `strictfp/types/${path}`, text });
    for (const [, relative] of text.matchAll(/(?:from |import[( ])"(\.[^"]*)\.js"/g)) {
      needed.add(posix.join(posix.dirname(path), `${relative}.d.ts`));
    }
  }
  return files;
}

export function runtimeFiles(uses: RuntimeUses): PackageFile[] {
  const modules = [...uses.keys()].sort();
  const names = modules.map((module) => [...(uses.get(module) ?? [])].sort());
  const list = (i: number, spell: (name: string, alias: string) => string): string =>
    names[i].map((name) => spell(name, `${name}$${i}`)).join(", ");
  const exports = modules.map(
    (module, i) => `export { ${list(i, (name, alias) => `${name} as ${alias}`)} } from "${module}";`,
  );
  const standIns = modules.map((module, i) => ({
    path: standIn(module),
    text: `export { ${list(i, (name, alias) => `${alias} as ${name}`)} } from "${specifier(standIn(module), BUNDLE)}";\n`,
  }));
  const notices = ["LICENSE", "NOTICE", "runtime/fdlibm/NOTICE", "runtime/locales/NOTICE"].map((path) => ({
    path: `strictfp/${path}`,
    text: readFileSync(join(packageRoot(), path), "utf8"),
    isVerbatim: true,
  }));
  return [{ path: BUNDLE, text: bundleOf(exports) }, ...standIns, ...typeFiles(modules), ...notices];
}
