import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";

/** Reports list the programs as the members of a class of this name. */
export const PROGRAMS_CLASS = "programs";

/** A Java program in one file. Its optional argument scales its work. */
export interface Program {
  /** The name of its main class. */
  readonly name: string;
  /** The paths of its source, and of what JDK 25 prints when it is run without an argument. */
  readonly source: string;
  readonly output: string;
}

/** In name order. */
export function shippedPrograms(): Program[] {
  const folder = join(packageRoot(), "conformance", "programs");
  return readdirSync(folder)
    .flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? [])
    .sort()
    .map((name) => ({ name, source: join(folder, `${name}.java`), output: join(folder, `${name}.out`) }));
}
