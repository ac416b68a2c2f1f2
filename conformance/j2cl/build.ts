// Builds the sample and the checks with the real J2CL, once as it is and once with the drop-in.
import { join } from "node:path";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { inspectLibrary, type Library } from "./library.js";
import { KNOWN_REFUSALS, type Program, refusal, shippedPrograms } from "./programs.js";
import { type Compiled, type Finished, Project, type Variant } from "./Project.js";
import { memberSources, programSources } from "./sources.js";

export const VARIANTS: readonly Variant[] = ["stock", "drop-in"];
export const ENTRIES = ["checks.minimal", "sample.entry", "checks.programs", "checks.members"] as const;
export const APP = "sample.App";
export const LIMITS = "checks.Limits";
/** These keep clear of the limits in docs/j2cl.md, so nothing excuses a difference in them. */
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

/** `leftOut` gives the reason for each program that is not to be tried. */
export async function build(
  jdk: Jdk,
  progress: (step: string) => void,
  leftOut: ReadonlyMap<string, string> = KNOWN_REFUSALS,
): Promise<Build> {
  const project = new Project(jdk);
  const library = await inspectLibrary(jdk);
  const refused = new Map(leftOut);
  progress("Building the sample with Maven");
  const app = project.compiled(
    await packageSample(project, library, refused),
    join(project.folder, "target", "app.js"),
  );
  progress("Optimizing the other bundles");
  // The longest first, so that the cores finish together.
  const jobs = [...ENTRIES]
    .reverse()
    .flatMap((entry) => VARIANTS.map((variant) => ({ variant, entry })))
    .filter(({ variant, entry }) => variant === "stock" || entry !== "sample.entry");
  const compiled = await project.compileAll([
    ...jobs,
    { variant: "drop-in", entry: "checks.programs", level: "BUNDLE" },
  ]);
  const bundles = { stock: {}, "drop-in": { "sample.entry": app } } as Record<Variant, Bundles>;
  jobs.forEach(({ variant, entry }, i) => (bundles[variant][entry] = compiled[i]));
  const programs = shippedPrograms().filter(({ name }) => !refused.has(name));
  return { project, library, programs, refused, bundles, unoptimized: compiled[jobs.length] };
}
