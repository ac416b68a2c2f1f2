// Writes the table of docs/libraries.md from a run of the checks.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import type { Checked } from "../../conformance/checks/libraries/check.js";
import type { Engine } from "../../conformance/hosts/engines.js";
import { count } from "../../conformance/report/table.js";
import { markdownTable } from "./markdown.js";

const PAGE = "docs/libraries.md";
const [START, END] = ["<!-- Written by `npm run test:libraries -- --page`. -->", "<!-- End of what is written. -->"];

export async function writeLibraryTable(results: readonly Checked[], engines: readonly Engine[]): Promise<void> {
  const rows = results.map(({ library, files, lines, sweep }) => [
    library.coordinates.map((each) => `\`${each}\``).join(", "),
    library.areas + (sweep ? `; seeded calls of ${sweep.called} of its ${sweep.total} public methods` : ""),
    count(files),
    count(lines),
  ]);
  const table = markdownTable(["Library", "What is compared", "Files", "Lines compared"], rows, 2);
  const note = `Every line was the same as JDK 25's on each of these engines: ${engines.map(({ name }) => name).join(", ")}.`;
  const old = readFileSync(PAGE, "utf8");
  const page = [old.slice(0, old.indexOf(START)) + START, table, note, old.slice(old.indexOf(END))].join("\n\n");
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
