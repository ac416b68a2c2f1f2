// `npm run size`: what the package adds to a bundle, minified and gzipped, against its budgets.
import { gzipSync } from "node:zlib";
import { count, table } from "../conformance/report/table.js";
import { bundleOf } from "./bundleOf.js";
import { runScript } from "./runScript.js";

const BUDGETS: readonly (readonly [name: string, source: string, bytes: number])[] = [
  ["addExact", 'export { addExact } from "strictfp/java/lang/StrictMath"', 700],
  ["StrictMath.sin", 'export { sin } from "strictfp/java/lang/StrictMath"', 3500],
  ["all of StrictMath", 'export * from "strictfp/java/lang/StrictMath"', 14_000],
  ["the whole runtime", 'export * from "strictfp"; export * as primitives from "strictfp/primitives"', 65_000],
];

await runScript(() => {
  const sizes = BUDGETS.map(([, source]) => gzipSync(bundleOf(source), { level: 9 }).length);
  const rows = BUDGETS.map(([name, , budget], i) => [
    name,
    count(sizes[i]),
    count(budget),
    sizes[i] > budget ? "OVER" : "ok",
  ]);
  console.log(table([["Import", "Bytes", "Budget", ""], ...rows]));
  return BUDGETS.every(([, , budget], i) => sizes[i] <= budget);
});
