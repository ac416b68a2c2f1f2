// The Java sources in codegen-hooks/transpiler/fixtures. `npm run vectors -- fixtures` records what JDK 25 makes of them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import type { Finished } from "./cli.js";

export interface Fixture {
  /** Of its file or its folder. */
  readonly name: string;
  readonly mainClass: string;
  /** The first has the main class. */
  readonly sources: readonly string[];
  readonly recording: string;
  /** TypeScript that uses the modules, and prints what `main` does. */
  readonly caller?: string;
}

const FOLDER = join(packageRoot(), "codegen-hooks", "transpiler", "fixtures");
const GROUPS = ["small", "javac", "refused"];

/** `Name.java`, or a folder of files of which one has a `main`. What it prints is beside it, in `Name.out`. */
function fixtureAt(folder: string, entry: string): Fixture {
  const name = entry.replace(/\.java$/, "");
  const recording = join(folder, `${name}.out`);
  if (name !== entry) return { name, mainClass: name, sources: [join(folder, entry)], recording };
  const root = join(folder, name);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".java"));
  const main = files.find((file) => readFileSync(join(root, file), "utf8").includes("void main("));
  if (main === undefined) throw new Error(`No file in ${root} has a main method`);
  return {
    name,
    mainClass: main.replace(/\.java$/, "").replaceAll(sep, "."),
    sources: [...new Set([main, ...files.sort()])].map((file) => join(root, file)),
    recording,
    ...(existsSync(join(root, "use.ts.txt")) && { caller: join(root, "use.ts.txt") }),
  };
}

function fixturesIn(group: string): Fixture[] {
  const folder = join(FOLDER, group);
  return readdirSync(folder)
    .filter((entry) => !entry.endsWith(".out") && !GROUPS.includes(entry))
    .sort()
    .map((entry) => fixtureAt(folder, entry));
}

/** Tours of the language, within the built-in reader's subset. */
export function programFixtures(): Fixture[] {
  return fixturesIn(".");
}

/** Each is within that subset, and shows one kind of fault. */
export function smallFixtures(): Fixture[] {
  return fixturesIn("small");
}

/** Those that only javac reads. */
export function javacFixtures(): Fixture[] {
  return fixturesIn("javac");
}

/** Those that javac refuses. */
export function refusedFixtures(): Fixture[] {
  return fixturesIn("refused");
}

/** All that a run shows, as one text, but for stack frames: the JVM's include those of its library. */
export function transcript({ status, stdout, stderr }: Finished): string {
  return `${stdout}-- standard error\n${stderr.replace(/^\t(at |\.\.\. ).*\n/gm, "")}-- status ${status}\n`;
}
