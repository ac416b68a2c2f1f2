// The same programs and members on stock J2CL, and the table of docs/j2cl.md that compares the two.
import type { Engine } from "../hosts/engines.js";
import { assignment, onBothEngines } from "./engines.js";
import { bundleOf, CHECKS, type Exactness, projectWithChecks } from "./exactness.js";
import { GROUPS, type Library } from "./library.js";
import type { Observations } from "./observe.js";
import { type Program, shippedPrograms, WITHIN_STOCK, wrongLines } from "./programs.js";
import { checked, type Project, type Workshop } from "./Project.js";
import { memberSources, programSources } from "./sources.js";

const comparable = (): Program[] => shippedPrograms().filter(({ name }) => WITHIN_STOCK.includes(name));

/** The bundle `programs` of what both can compile, and any further ones. */
export async function buildComparable(
  workshop: Workshop,
  variant: "stock" | "exact",
  library?: Library,
): Promise<Project> {
  workshop.progress(`Building the ${variant} side of the comparison`);
  const project = projectWithChecks(workshop, `compared-${variant}`, comparable());
  project.write(programSources("programs", [...comparable().map(({ mainClass }) => mainClass), ...CHECKS]));
  if (library) project.write(memberSources(library.stock));
  project.setBundles(["programs", ...(library ? ["members"] : [])].map(bundleOf));
  if (variant === "exact") checked(await project.initialize());
  checked(await project.maven(["package"]));
  return project;
}

export async function stockTable(
  stock: Project,
  chromium: Engine,
  library: Library,
  exact: Exactness,
): Promise<string> {
  const keys = new Set(library.stock.map(({ key }) => key).filter((key) => library.replayed.has(key)));
  const { Node } = await onBothEngines(
    chromium,
    assignment(stock.bundle("programs"), stock.bundle("members"), keys),
    true,
  );
  const sides = [Node, exact.seen.Node];
  const total = ({ tallies }: Observations, classes: readonly string[], onlyWrong: boolean): number =>
    Object.entries(tallies)
      .filter(([key]) => key in Node.tallies && classes.includes(key.slice(0, key.indexOf("."))))
      .reduce((sum, [, tally]) => sum + (onlyWrong ? tally.wrong + tally.reworded : tally.cases), 0);
  const names = Object.keys(Node.outputs);
  const lines = (count: (name: string, text: string) => number): number =>
    names.reduce((sum, name) => sum + count(name, exact.expected.get(name) as string), 0);
  const rows = [
    ...Object.entries(GROUPS).map(([name, classes]) => [
      name,
      total(Node, classes, false),
      ...sides.map((side) => total(side, classes, true)),
    ]),
    [
      `lines of ${names.length} programs`,
      lines((_, text) => text.trimEnd().split("\n").length),
      ...sides.map(({ outputs }) => lines((name, text) => wrongLines(text, outputs[name]).length)),
    ],
  ];
  return [["Cases", "Count", "Wrong on stock", "Wrong with strictfp"], ["---", "--:", "--:", "--:"], ...rows]
    .map((row) => `| ${row.map((cell) => cell.toLocaleString("en")).join(" | ")} |`)
    .join("\n");
}
