// One TypeScript module as the three files that a package has for it: code, source map and types.
import { posix } from "node:path";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import MagicString from "magic-string";
import type { EmittedModule } from "../index.js";
import { declarationsOf, parseModule } from "./declarations.js";
import { type PackageFile, specifier } from "./files.js";
import { type RuntimeUses, standIn } from "./runtime.js";

const isRuntime = (module: string): boolean => module === "strictfp" || module.startsWith("strictfp/");

/** Notes in `uses` what the module imports from the runtime. */
export function compileModule({ path, text, map }: EmittedModule, uses: RuntimeUses): PackageFile[] {
  const stem = path.replace(/\.ts$/, "");
  const relocate = (module: string): string => {
    if (!isRuntime(module)) return module;
    if (!uses.has(module)) uses.set(module, new Set());
    return specifier(path, standIn(module));
  };
  // The map carries each source's text, and says nothing of where it lay on this machine.
  const sources = map.sources.map((source) => source.replace(/^.*[/\\]/, ""));
  const mapped = `${text}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify({ ...map, sources })).toString("base64")}\n`;
  const compiled = transformSync(mapped, { loader: "ts", target: "es2022", sourcemap: "external", charset: "utf8" });
  // By now the imports that only gave types are gone. Nothing that the map knows is on the line of another.
  const code = new MagicString(compiled.code);
  for (const node of parse(compiled.code, { ecmaVersion: "latest", sourceType: "module" }).body) {
    if (node.type !== "ImportDeclaration") continue;
    const module = `${node.source.value}`;
    code.overwrite(node.source.start, node.source.end, JSON.stringify(relocate(module)));
    for (const each of node.specifiers) {
      if (each.type === "ImportSpecifier" && each.imported.type === "Identifier")
        uses.get(module)?.add(each.imported.name);
    }
  }
  return [
    { path: `${stem}.js`, text: `${code.toString()}//# sourceMappingURL=${encodeURI(posix.basename(stem))}.js.map\n` },
    { path: `${stem}.js.map`, text: JSON.stringify(JSON.parse(compiled.map)) },
    { path: `${stem}.d.ts`, text: declarationsOf(text, parseModule(text), relocate) },
  ];
}
