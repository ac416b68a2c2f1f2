// One module for each Java file, in the folder of its package.
import { type ClassModel, pathFrom, type Unit } from "../read/builtin/model/model.js";
import type { Program } from "../read/builtin/model/Program.js";

export interface OutputFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

function stemOf({ packagePrefix, root }: Unit): string {
  return packagePrefix.replaceAll(".", "/") + root.file.path.replace(/^.*[/\\]|\.java$/gi, "");
}

/** A module that is still loading has no classes yet, so no class can extend one of a module that imports its own. */
function checkCycles(imported: ReadonlyMap<Unit, ReadonlySet<Unit>>, model: ClassModel): void {
  if (model.parent === undefined || model.parent.unit === model.unit) return;
  const reached = new Set([model.parent.unit]);
  for (const unit of reached) for (const next of imported.get(unit) ?? []) reached.add(next);
  if (!reached.has(model.unit)) return;
  model.node
    .get("Superclass")
    .report(`the file of ${model.parent.name} uses this one, which modules cannot load: put both classes in one file`);
}

export function assembleModules(program: Program, texts: ReadonlyMap<ClassModel, string>): OutputFile[] {
  const { hooks } = program;
  const byCode = new Map([...program.ordered].map((model, order) => [model.code, { model, order }]));
  const orderOf = ({ code }: ClassModel): number => byCode.get(code)?.order ?? 0;
  const imported = new Map<Unit, Set<Unit>>();
  const paths = new Set<string>();
  const files = program.units.map((unit) => {
    const { root, comments, classes } = unit;
    const code = [...classes]
      .sort((a, b) => orderOf(a) - orderOf(b))
      .map((model) => texts.get(model))
      .join("\n\n");
    const needed = new Map<Unit, string[]>();
    for (const name of hooks.namesIn(code)) {
      const home = byCode.get(name)?.model.unit ?? unit;
      if (home !== unit) needed.set(home, [...(needed.get(home) ?? []), name]);
    }
    imported.set(unit, new Set(needed.keys()));
    const imports = [...needed].map(
      ([home, names]) =>
        `import { ${names.sort().join(", ")} } from ${JSON.stringify(`${pathFrom(unit, stemOf(home).split("/"))}.js`)};`,
    );
    const top = comments.take(0, classes[0]?.node.from ?? 0);
    const head = [...imports, ...hooks.header(code)];
    const path = `${stemOf(unit)}.${program.isTyped ? "ts" : "js"}`;
    // Some file systems ignore case.
    if (paths.has(path.toLowerCase())) root.report(`another file is already written to ${path}`);
    paths.add(path.toLowerCase());
    const parts = [top, head, [code || "export {};"], comments.take(0, root.to)].filter((lines) => lines.length > 0);
    return { path, text: `${parts.map((lines) => lines.join("\n")).join("\n\n")}\n` };
  });
  for (const model of program.ordered) checkCycles(imported, model);
  return files;
}
