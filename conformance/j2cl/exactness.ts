// The programs, the generated cases and the recorded members, built with our tasks under ADVANCED.
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { mavenJar } from "../../codegen-hooks/jdk/maven.js";
import type { Engine } from "../hosts/engines.js";
import { type Case, caseSources, judgeCases } from "./cases.js";
import { assignment, onBothEngines } from "./engines.js";
import type { Library } from "./library.js";
import type { Observations } from "./observe.js";
import { carryingOn, type Program, shippedPrograms, wrongLines } from "./programs.js";
import { type Bundle, checked, dependency, HOME, Project, type Workshop } from "./Project.js";
import { memberSources, pathOf, programSources } from "./sources.js";

/** A claim, and the faults that refute it. */
export type Verdict = [claim: string, faults: readonly string[]];
export type ByEngine = Record<string, Observations>;

const JBOX2D = "org.jbox2d:jbox2d-library:2.2.1.1";
/** The programs in the folder checks, which stock J2CL compiles too. */
export const CHECKS = ["checks.Language", "checks.Conventions", "checks.Workloads"];
export const PHYSICS = "exact.Physics";
const ONLY_EXACT = ["exact.Additions", PHYSICS];

/** Text that only one part of the runtime has, and that the smallest bundle has no use for. */
const FINGERPRINTS = {
  exp: "709.782712893384",
  parseDouble: "multiple points",
  addExact: "integer overflow",
  BigInteger: "Zero length BigInteger",
  BigDecimal: "Non-terminating decimal expansion",
  Random: "bound must be positive",
  format: "Format specifier '",
  DecimalFormat: "Multiple decimal separators",
  locales: "#,##0.00",
};

export function projectWithChecks(
  workshop: Workshop,
  name: string,
  programs: readonly Program[],
  root = "src/main/java",
): Project {
  const project = new Project(workshop, name);
  cpSync(join(HOME, "checks"), project.path(`${root}/checks`), { recursive: true });
  project.write(Object.fromEntries(programs.map(({ mainClass, source }) => [pathOf(mainClass), source])), root);
  return project;
}

function addCases(project: Project, cases: readonly Case[]): string[] {
  const sources = caseSources(cases);
  project.write(Object.fromEntries([...sources].map(([name, source]) => [pathOf(name), source])));
  return [...sources.keys()];
}

export function bundleOf(name: string): Bundle {
  return { name, entry: `checks.${name}` };
}

export function programFaults(expected: ReadonlyMap<string, string>, outputs: Observations["outputs"]): string[] {
  return [...expected].flatMap(([name, text]) => wrongLines(text, outputs[name]).map((fault) => `${name}: ${fault}`));
}

/** What each program and each class of `more` prints on the JVM, by main class. */
export async function expectations(
  project: Project,
  programs: readonly Program[],
  more: readonly string[],
): Promise<Map<string, string>> {
  const expected = new Map(programs.map(({ mainClass, expected: text }) => [mainClass, text]));
  const jars = more.includes(PHYSICS) ? [mavenJar(JBOX2D, project.workshop.jdk)] : [];
  for (const name of more)
    expected.set(name, await project.runOnJvm(name, [project.path("target/classes"), ...jars].join(delimiter)));
  return expected;
}

function memberFaults({ replayed }: Library, { tallies }: Observations): string[] {
  const wrong = Object.entries(tallies).flatMap(([name, { cases, wrong, reworded, unfinished, example }]) => {
    const faults = wrong + reworded + unfinished;
    return faults > 0 ? [`${name}: ${faults} of ${cases} cases, such as ${example}`] : [];
  });
  const untried = [...replayed].filter((key) => key.startsWith("operators/") && !(tallies[key]?.cases > 0));
  return [...wrong, ...untried.map((key) => `${key} has no case`)];
}

function caseVerdict(cases: readonly Case[], engine: string, { outputs }: Observations): Verdict {
  const { faults, excused } = judgeCases(cases, outputs);
  return [`${cases.length} generated cases match on ${engine}, but for ${excused} with an index out of bounds`, faults];
}

export interface Exactness {
  readonly verdicts: Verdict[];
  readonly project: Project;
  readonly expected: ReadonlyMap<string, string>;
  readonly seen: ByEngine;
}

export async function checkExactness(
  workshop: Workshop,
  chromium: Engine,
  library: Library,
  cases: readonly Case[],
): Promise<Exactness> {
  const programs = [...shippedPrograms(), ...carryingOn(shippedPrograms())];
  const project = projectWithChecks(workshop, "exact", programs);
  cpSync(join(HOME, "exact"), project.path("src/main/java/exact"), { recursive: true });
  const mainClasses = [
    ...programs.map(({ mainClass }) => mainClass),
    ...CHECKS,
    ...ONLY_EXACT,
    ...addCases(project, cases),
  ];
  project.write({ ...programSources("programs", mainClasses), ...memberSources([...library.stock, ...library.added]) });
  project.addDependencies(dependency(JBOX2D), dependency(`${JBOX2D}:sources`));
  project.setBundles(["programs", "members", "minimal"].map(bundleOf));
  workshop.progress("Building the programs, the cases and the members");
  checked(await project.initialize());
  const log = checked(await project.maven(["package"]));
  workshop.progress("Running them");
  const expected = await expectations(project, programs, [...CHECKS, ...ONLY_EXACT]);
  const seen = await onBothEngines(
    chromium,
    assignment(project.bundle("programs"), project.bundle("members"), library.replayed),
  );
  const unused = Object.entries(FINGERPRINTS).flatMap(([part, text]) => {
    if (!project.bundle("members").includes(text)) return [`${part} is no longer known by "${text}"`];
    return project.bundle("minimal").includes(text) ? [`${part} is in a bundle that does not use it`] : [];
  });
  const verdicts = Object.entries(seen).flatMap(([engine, found]): Verdict[] => [
    [`the recorded cases of ${library.replayed.size} members match on ${engine}`, memberFaults(library, found)],
    [`${expected.size} programs match on ${engine}, JBox2D among them`, programFaults(expected, found.outputs)],
    caseVerdict(cases, engine, found),
  ]);
  verdicts.push(
    ["no member of Math, the boxes, the big numbers or Random is missing", library.absent.map(({ key }) => key)],
    ["unused functions and classes drop out", unused],
    ["the build gives no warning", log.match(/^\[WARNING\] .*(transpiled_js|optimized_js).*/gm) ?? []],
  );
  return { verdicts, project, expected, seen };
}

/** One build of nothing but cases. */
export async function checkCases(workshop: Workshop, chromium: Engine, cases: readonly Case[]): Promise<Verdict[]> {
  const project = projectWithChecks(workshop, "cases", []);
  project.write(programSources("programs", addCases(project, cases)));
  project.setBundles([bundleOf("programs")]);
  checked(await project.initialize());
  checked(await project.maven(["j2cl:build@programs"]));
  const seen = await onBothEngines(chromium, assignment(project.bundle("programs")));
  return Object.entries(seen).map(([engine, found]) => caseVerdict(cases, engine, found));
}
