// Fixtures as TypeScript modules, checked by tsc and ready to run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { formatProblem, type Outcome, type Source } from "../../codegen-hooks/transpiler/index.js";
import { emitModules, type EmittedModules } from "../../codegen-hooks/transpiler/output/index.js";
import type { Tree } from "../../codegen-hooks/transpiler/tree/declarations.js";
import { node } from "./cli.js";
import { type Fixture, transcript } from "./fixtures.js";
import { packageRoot } from "./packageRoot.js";
import { strictErrors } from "./strictErrors.js";

export const FORMS = ["objects", "words"] as const;

export function sourcesOf({ sources }: Pick<Fixture, "sources">): Source[] {
  return sources.map((path) => ({ path, content: readFileSync(path) }));
}

function resultOf<T>({ problems, result }: Outcome<T>): T {
  if (problems !== undefined) throw new Error(problems.map(formatProblem).join("\n"));
  return result;
}

function starter({ mainClass }: Fixture): string {
  return `
    import { runMain } from "strictfp/support";
    import { ${mainClass.split(".").pop()} as Main } from "./${mainClass.replaceAll(".", "/")}.js";
    declare const process: { exitCode: number };
    process.exitCode = runMain(() => Main.main([]));`;
}

/** The fixtures' modules in both forms of `long`, each with a starter and any caller. */
export class FixtureModules {
  readonly errors: string[];
  private readonly folder: string;

  constructor(group: string, fixtures: readonly Fixture[], read: (sources: Source[]) => Outcome<Tree>) {
    const files: Record<string, string> = {
      "console.d.ts": "declare const console: { log(...values: unknown[]): void };",
    };
    for (const fixture of fixtures) {
      const tree = resultOf(read(sourcesOf(fixture)));
      for (const longs of FORMS) {
        const home = `${longs}/${fixture.name}`;
        for (const { path, text } of resultOf<EmittedModules>(emitModules(tree, { longs })).modules)
          files[`${home}/${path}`] = text;
        files[`${home}/start-main.ts`] = starter(fixture);
        if (fixture.caller) files[`${home}/start-caller.ts`] = readFileSync(fixture.caller, "utf8");
      }
    }
    this.errors = strictErrors(group, files);
    this.folder = join(packageRoot(), "target", "strict", group);
  }

  /** The transcript of a run. */
  run({ name }: Fixture, longs: string, entry: "main" | "caller"): string {
    const start = join(this.folder, longs, name, `start-${entry}`);
    buildSync({
      entryPoints: [`${start}.ts`],
      outfile: `${start}.mjs`,
      bundle: true,
      format: "esm",
      packages: "external",
    });
    return transcript(node([`${start}.mjs`]));
  }
}
