// Writes codegen-hooks/generated: the manifest, and a table of the runtime's exports that it names; and runtime/generated.
import { mkdirSync, writeFileSync } from "node:fs";
import { deriveManifest } from "../../codegen-hooks/manifest/derive.js";
import { languageImports } from "../../codegen-hooks/manifest/formats.js";
import type { Manifest } from "../../codegen-hooks/manifest/schema.js";
import { checkedModule, importingTemplates } from "../../codegen-hooks/manifest/unchecked.js";
import { declaredClasses } from "../../conformance/format/files.js";

const FOLDER = "codegen-hooks/generated";
const NOTICE = "// Written by scripts/build/generate.ts.\n";

/** Each name is imported by itself, so the build fails if the runtime lacks one. */
function modulesSource(manifest: Manifest): string {
  const modules = new Map<string, Set<string>>();
  const classes = Object.values(manifest.classes).map((entry) => ({ [entry.export]: entry.module }));
  for (const [name, module] of [
    ...classes,
    languageImports(),
    ...importingTemplates(manifest).map(({ imports }) => imports),
  ].flatMap(Object.entries)) {
    modules.set(module, (modules.get(module) ?? new Set<string>()).add(name));
  }
  const imports: string[] = [];
  const rows: string[] = [];
  [...modules].forEach(([module, names], index) => {
    const path = checkedModule(module)
      .replace(/^strictfp/, "../../runtime")
      .replace(/(primitives|support|locales)$/, "$1/index");
    imports.push(`import { ${[...names].map((name) => `${name} as ${name}$${index}`).join(", ")} } from "${path}.js";`);
    rows.push(`  "${module}": { ${[...names].map((name) => `${name}: ${name}$${index}`).join(", ")} },`);
  });
  const type = "Record<string, Record<string, unknown> | undefined>";
  return `${NOTICE}${imports.join("\n")}\n\nexport const MODULES: ${type} = {\n${rows.join("\n")}\n};\n`;
}

/** For run-time tests: each class's supertypes, as positions in one list of names. */
function supertypesSource({ classes }: Manifest): string {
  const above = Object.values(classes).map(({ supertypes }) =>
    supertypes.filter((name) => name !== "java/lang/Object"),
  );
  const names = [...new Set([...Object.keys(classes), ...above.flat()])];
  const rows = above.map((supertypes) => supertypes.map((name) => names.indexOf(name)));
  return (
    `${NOTICE}export const CLASS_NAMES: readonly string[] = ${JSON.stringify(names).replaceAll("/", ".")};\n` +
    `export const SUPERTYPES: readonly (readonly number[] | undefined)[] = ${JSON.stringify(rows)};\n`
  );
}

export async function generate(): Promise<Manifest> {
  const manifest = deriveManifest(await declaredClasses());
  mkdirSync(FOLDER, { recursive: true });
  // Engines parse JSON much faster than an object literal of this size.
  const source = `export const MANIFEST: Manifest = JSON.parse(${JSON.stringify(JSON.stringify(manifest))});\n`;
  writeFileSync(
    `${FOLDER}/manifest.ts`,
    `${NOTICE}import type { Manifest } from "../manifest/schema.js";\n\n${source}`,
  );
  writeFileSync(`${FOLDER}/modules.ts`, modulesSource(manifest));
  mkdirSync("runtime/generated", { recursive: true });
  writeFileSync("runtime/generated/supertypes.ts", supertypesSource(manifest));
  return manifest;
}
