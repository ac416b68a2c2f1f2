// Builds the sample and the checks with the real J2CL, once as it is and once with the drop-in.
import { join } from "node:path";
import type { Jdk } from "../jdk/findJdk.js";
import { inspectLibrary, type Library } from "./library.js";
import { type Program, refusal, shippedPrograms } from "./programs.js";
import { type Compiled, type Finished, Project, type Variant } from "./Project.js";
import { memberSources, programSources } from "./sources.js";

export const VARIANTS: readonly Variant[] = ["stock", "drop-in"];
export const ENTRIES = ["checks.minimal", "sample.entry", "checks.programs", "checks.members"] as const;
export const APP = "sample.App";
export const LIMITS = "checks.Limits";
/** These print no number by concatenation and do no `float` arithmetic, so nothing excuses a difference in them. */
export const EXACT_PROGRAMS: readonly string[] = [APP, "checks.Conventions", "checks.Workloads"];

export type Bundles = Record<(typeof ENTRIES)[number], Compiled>;

export interface Build {
  readonly project: Project;
  readonly library: Library;
  readonly programs: readonly Program[];
  /** The compiler's reason, by the name of each program that it refused. */
  readonly refused: ReadonlyMap<string, string>;
  readonly bundles: Readonly<Record<Variant, Bundles>>;
  /** The drop-in's programs, only concatenated, as in development. */
  readonly unoptimized: Compiled;
}

/** Only J2CL can say which programs it compiles, so the build is tried again without those that it complains of. */
async function packageSample(project: Project, library: Library, refused: Map<string, string>): Promise<Finished> {
  for (;;) {
    const programs = shippedPrograms().filter(({ name }) => !refused.has(name));
    project.create({
      ...memberSources(library.present),
      ...programSources([...EXACT_PROGRAMS, LIMITS, ...programs.map(({ mainClass }) => mainClass)]),
      ...Object.fromEntries(programs.map(({ path, source }) => [path, source])),
    });
    const finished = await project.maven("package");
    const before = refused.size;
    for (const program of finished.succeeded ? [] : programs) {
      const reason = refusal(program, finished.log);
      if (reason !== undefined) refused.set(program.name, reason);
    }
    if (refused.size === before) return finished;
  }
}

export async function build(jdk: Jdk, progress: (step: string) => void): Promise<Build> {
  const project = new Project(jdk);
  const library = await inspectLibrary(jdk);
  const refused = new Map<string, string>();
  progress("Building the sample with Maven");
  const app = project.compiled(
    await packageSample(project, library, refused),
    join(project.folder, "target", "app.js"),
  );
  progress("Optimizing the other bundles");
  const compileAll = async (variant: Variant): Promise<Bundles> => {
    const bundles: Partial<Bundles> = variant === "drop-in" ? { "sample.entry": app } : {};
    for (const entry of ENTRIES) bundles[entry] ??= await project.compile(variant, entry);
    return bundles as Bundles;
  };
  const [stock, dropIn] = await Promise.all(VARIANTS.map(compileAll));
  const unoptimized = await project.compile("drop-in", "checks.programs", "BUNDLE");
  const programs = shippedPrograms().filter(({ name }) => !refused.has(name));
  return { project, library, programs, refused, bundles: { stock, "drop-in": dropIn }, unoptimized };
}
