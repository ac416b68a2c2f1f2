// What must hold of the drop-in. Each check returns its faults, and passes if there are none.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { runInNewContext } from "node:vm";
import { replaceNumerics, type Report } from "../../codegen-hooks/j2cl/library/index.js";
import { label } from "../../codegen-hooks/j2cl/library/members.js";
import { simpleName } from "../../codegen-hooks/manifest/keys.js";
import { APP, type Build, ENTRIES, EXACT_PROGRAMS, LIMITS } from "./build.js";
import { ROUTE } from "./harness.js";
import { type Observations, programOutputs } from "./observe.js";
import { judge, type Limit, limitIn, unexcused } from "./programs.js";

type Outputs = Readonly<Record<string, string>>;

/** By main class: what the JVM printed, and the limit that a program runs into. */
export interface Reference {
  readonly outputs: Outputs;
  readonly limits: ReadonlyMap<string, Limit | undefined>;
}

export async function runOnJvm({ project, programs }: Build): Promise<Reference> {
  const outputs: Record<string, string> = {};
  const runAll = async (): Promise<void> => {
    for (const name of [...EXACT_PROGRAMS, LIMITS, ...programs.map(({ mainClass }) => mainClass)]) {
      outputs[name] = await project.runOnJvm(name);
    }
  };
  const [bytecode] = await Promise.all([project.bytecode(programs.map(({ packageName }) => packageName)), runAll()]);
  return { outputs, limits: new Map(programs.map(({ mainClass }, i) => [mainClass, limitIn(bytecode[i])])) };
}

export function caseFaults({ tallies }: Observations): string[] {
  return Object.entries(tallies).flatMap(([name, { cases, wrong, reworded, unfinished, example }]) => {
    const faults = wrong + reworded + unfinished;
    return faults > 0 ? [`${name}: ${faults} of ${cases} cases, such as ${example}`] : [];
  });
}

export function programFaults(reference: Reference, outputs: Outputs, stock: Outputs): string[] {
  return Object.entries(reference.outputs).flatMap(([name, expected]) => {
    if (name === LIMITS) return [];
    const wrong = unexcused(expected, outputs[name], stock[name], reference.limits.get(name));
    const isMisspelled = EXACT_PROGRAMS.includes(name) && judge(expected, outputs[name]).respelled > 0;
    return [...wrong, ...(isMisspelled ? ["a number is spelled otherwise"] : [])].map((fault) => `${name}: ${fault}`);
  });
}

/** The docs list these as limits, which they no longer are once a line agrees. */
export function limitFaults(reference: Reference, { outputs }: Observations): string[] {
  const found = outputs[LIMITS].split("\n");
  const lines = reference.outputs[LIMITS].trimEnd().split("\n");
  return lines.filter((line, i) => line === found[i] || !found[i]?.startsWith(line.split(":")[0]));
}

function printedByApp(code: string): string {
  let printed = "";
  runInNewContext(code, { console: { log: (text: string) => (printed += `${text}\n`) } });
  return printed;
}

/** The comparison means something only if stock J2CL gets each line of the sample wrong. */
export function sampleFaults({ bundles }: Build, reference: Reference): string[] {
  const expected = reference.outputs[APP];
  const [stock, dropIn] = [bundles.stock, bundles["drop-in"]].map((each) => printedByApp(each["sample.entry"].code));
  const shared = stock.split("\n").filter((line) => line !== "" && expected.split("\n").includes(line));
  return [...(dropIn === expected ? [] : [`it prints ${dropIn}`]), ...shared.map((line) => `stock prints ${line} too`)];
}

export function unoptimizedFaults({ unoptimized }: Build, reference: Reference, stock: Outputs): string[] {
  const settings = "globalThis.CLOSURE_UNCOMPILED_DEFINES = { 'goog.ENABLE_DEBUG_LOADER': false };";
  // As a script, since its modules find `goog` among the globals.
  return programFaults(reference, programOutputs(`${settings} (0, eval)(${JSON.stringify(unoptimized.code)});`), stock);
}

/** The replaced members that no case reached. Those outside `java.*` are reached through the operators and casts. */
export function coverageFaults({ library }: Build, { replaced }: Report, { tallies }: Observations): string[] {
  const replayed = new Set<string>();
  for (const member of library.present) {
    if (tallies[member.key]?.cases > 0) replayed.add(`${member.className.replaceAll("/", ".")}.${label(member)}`);
  }
  for (const [name, { cases }] of Object.entries(tallies)) {
    const [key, route] = name.split(ROUTE);
    const type = simpleName(key.slice(0, key.indexOf("."))).toLowerCase();
    if (route !== undefined && cases > 0) replayed.add(`java.lang.${route}(${type})`);
  }
  // It is protected, so only the subclasses in Conventions.java can call it.
  replayed.add("java.util.Random.next(int)");
  const members = replaced.flatMap(({ module, members }) => members.map((member) => `${module}.${member}`));
  const operators = library.present.filter(({ className }) => /^operators\/[a-z]/.test(className));
  return [
    ...members.filter((name) => name.startsWith("java.") && !replayed.has(name)),
    ...operators.map(({ key }) => key).filter((key) => !(tallies[key]?.cases > 0)),
  ];
}

export function warningFaults({ bundles }: Build): string[] {
  return ENTRIES.flatMap((entry) =>
    bundles["drop-in"][entry].warnings.filter((warning) => !bundles.stock[entry].warnings.includes(warning)),
  );
}

/** Text that only one part of the runtime has, and that the smallest bundle has no use for. */
const FINGERPRINTS = {
  exp: "709.782712893384",
  parseDouble: "multiple points",
  parseInt: "under radix",
  addExact: "integer overflow",
  BigInteger: "Zero length BigInteger",
  BigDecimal: "Non-terminating decimal expansion",
  Random: "bound must be positive",
};

export function unusedCodeFaults({ bundles }: Build): string[] {
  const { "checks.minimal": minimal, "checks.members": everything } = bundles["drop-in"];
  return Object.entries(FINGERPRINTS).flatMap(([part, text]) => {
    if (!everything.code.includes(text)) return [`${part} is no longer known by "${text}"`];
    return minimal.code.includes(text) ? [`${part} is in a bundle that does not use it`] : [];
  });
}

function contents(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return new Map(
    paths.map((path) => [path.slice(folder.length + 1).replaceAll(sep, "/"), readFileSync(path, "latin1")]),
  );
}

function differences(first: Map<string, string>, second: Map<string, string>): string[] {
  return [...new Set([...first.keys(), ...second.keys()])].filter((file) => first.get(file) !== second.get(file));
}

/** Runs the function on the real tree, and again on what it wrote. */
export async function treeFaults({ project }: Build): Promise<{ report: Report; faults: string[] }> {
  const { stock, "drop-in": dropIn } = project.trees;
  const [again, twice, untouched] = ["again", "twice", "untouched"].map((name) => join(project.folder, name));
  const before = contents(stock);
  const report = await replaceNumerics(stock, { out: again });
  await replaceNumerics(again, { out: twice });
  await replaceNumerics(stock, { out: untouched, redirectMath: false });
  const written = contents(dropIn);
  const isGenerated = (file: string): boolean => /^(sample|checks|programs)\//.test(file);
  const undone = (file: string): string | undefined =>
    written.get(file)?.replace(" const $fdm = goog.require('strictfp.fdlibm');", "").replaceAll("$fdm.", "Math.");
  const faults = [
    ...differences(before, contents(stock)).map((file) => `the input's ${file} changed`),
    ...differences(written, contents(again)).map((file) => `the command and the function differ in ${file}`),
    ...differences(written, contents(twice)).map((file) => `a second run changed ${file}`),
    ...differences(before, written)
      .filter((file) => isGenerated(file) && undone(file) !== before.get(file))
      .map((file) => `${file} changed in more than its calls of Math`),
    ...differences(before, contents(untouched))
      .filter(isGenerated)
      .map((file) => `${file} changed although Math was not to be redirected`),
  ];
  return { report, faults };
}
