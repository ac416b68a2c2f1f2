// Writes runtime/java/util/random/zigguratErrors.ts: how far the runtime's estimate of each ziggurat table entry is
// from the JDK's. A digest of the JDK's tables goes beside it, for the test that runs without a JDK.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { findJdk } from "../../codegen-hooks/jdk/findJdk.js";
import { buildZiggurat, type Correction } from "../../runtime/java/util/random/zigguratTables.js";
import { runScript } from "../runScript.js";

const FOLDER = "runtime/java/util/random";
const JDK_NAMES = { widths: "X", heights: "Y", thresholds: "AliasThreshold", aliases: "AliasMap" };

function readJdkTables(): Map<string, string[]> {
  const options = ["--add-opens", "java.base/jdk.internal.util.random=ALL-UNNAMED"];
  const text = execFileSync(findJdk().java, [...options, "scripts/ziggurat/PrintTables.java"], { encoding: "utf8" });
  const rows = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(" "));
  return new Map(rows.map(([name, ...entries]) => [name, entries]));
}

function parseEntry(table: Parameters<Correction>[1], text: string): bigint {
  if (table === "thresholds") return BigInt(text);
  if (table === "aliases") return BigInt.asUintN(8, BigInt(text));
  return new BigInt64Array(Float64Array.of(Number(text)).buffer)[0];
}

/** The inverse of `readErrors`, for one error. */
function writeError(error: bigint): string {
  const digits = [...(error < 0 ? ~(2n * error) : 2n * error).toString(26)];
  const letters = digits.map((digit) => (parseInt(digit, 26) + 10).toString(36)).join("");
  return letters.slice(0, -1).toUpperCase() + letters.slice(-1);
}

function declareErrors(jdk: Map<string, string[]>, distribution: "exponential" | "normal"): string {
  let errors = "";
  buildZiggurat(distribution === "normal", (estimate, table, index) => {
    const text = jdk.get(distribution + JDK_NAMES[table])?.[index];
    if (text === undefined) throw new Error(`This JDK has no ${distribution}${JDK_NAMES[table]}[${index}]`);
    const entry = parseEntry(table, text);
    errors += writeError(entry - estimate);
    return entry;
  });
  return `\nexport const ${distribution.toUpperCase()}_ERRORS: string =\n  "${errors}";\n`;
}

/** SHA-256 of each table's entries, joined by commas as JavaScript prints them. */
function digests(jdk: Map<string, string[]>): Record<string, string> {
  const entries = [...jdk].map(([name, texts]) => {
    const values = name.endsWith("Threshold")
      ? texts
      : texts.map((text) => (name.endsWith("Map") ? +text & 0xff : +text));
    return [name, createHash("sha256").update(values.join()).digest("hex")];
  });
  return Object.fromEntries(entries);
}

await runScript(() => {
  const jdk = readJdkTables();
  const header = "// Written by `npm run ziggurat`. See zigguratTables.ts.\n";
  writeFileSync(
    `${FOLDER}/zigguratErrors.ts`,
    header + declareErrors(jdk, "exponential") + declareErrors(jdk, "normal"),
  );
  writeFileSync(`${FOLDER}/zigguratDigests.json`, `${JSON.stringify(digests(jdk), null, 2)}\n`);
  return true;
});
