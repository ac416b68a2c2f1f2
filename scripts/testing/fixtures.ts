// The Java sources in codegen-hooks/transpiler/fixtures. `npm run vectors -- fixtures` records what JDK 25 makes of them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import type { Finished } from "./cli.js";

export interface Fixture {
  readonly mainClass: string;
  /** The first has the main class. */
  readonly sources: readonly string[];
  readonly recording: string;
}

const FOLDER = join(packageRoot(), "codegen-hooks", "transpiler", "fixtures");

function singleFiles(folder: string): Fixture[] {
  return readdirSync(folder)
    .flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? [])
    .sort()
    .map((name) => ({
      mainClass: name,
      sources: [join(folder, `${name}.java`)],
      recording: join(folder, `${name}.out`),
    }));
}

export function programFixtures(): Fixture[] {
  const root = join(FOLDER, "packages");
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".java"));
  const sources = [...new Set([join("app", "Main.java"), ...files.sort()])].map((name) => join(root, name));
  return [...singleFiles(FOLDER), { mainClass: "app.Main", sources, recording: `${root}.out` }];
}

/** Those that javac refuses. */
export function refusedFixtures(): Fixture[] {
  return singleFiles(join(FOLDER, "refused"));
}

/** All that a run shows, as one text. */
export function transcript({ status, stdout, stderr }: Finished): string {
  return `${stdout}-- standard error\n${stderr}-- status ${status}\n`;
}
