// What the package adds to a bundle, minified and gzipped, against its budgets.
import { gzipSync } from "node:zlib";
import { bundleOf } from "./bundleOf.js";

export interface Size {
  readonly name: string;
  readonly bytes: number;
  readonly budget: number;
}

const BUDGETS: readonly (readonly [name: string, source: string, bytes: number])[] = [
  ["addExact", 'export { addExact } from "strictfp/java/lang/StrictMath"', 700],
  ["StrictMath.sin", 'export { sin } from "strictfp/java/lang/StrictMath"', 3500],
  ["all of StrictMath", 'export * from "strictfp/java/lang/StrictMath"', 14_000],
  ["the whole runtime", 'export * from "strictfp"; export * as primitives from "strictfp/primitives"', 65_000],
];

export function measureSizes(): Size[] {
  return BUDGETS.map(([name, source, budget]) => ({
    name,
    bytes: gzipSync(bundleOf(source), { level: 9 }).length,
    budget,
  }));
}
