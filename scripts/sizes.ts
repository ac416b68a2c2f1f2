// What typical uses of the package add to a bundle, minified and gzipped, against their budgets.
import { gzipSync } from "node:zlib";
import { count } from "../conformance/report/table.js";
import { BUNDLERS, bundlesOf } from "./bundlers.js";

export interface Size {
  readonly name: string;
  /** One for each bundler. */
  readonly bytes: readonly number[];
  readonly budget: number;
}

/** What is imported, from which entry point, and its budget in every bundler; then any locale that is loaded. */
const USES: readonly (readonly [name: string, module: string, bytes: number, locale?: string])[] = [
  ["addExact", "/java/lang/StrictMath", 1500],
  ["sin", "/java/lang/StrictMath", 2500],
  ["sin", "/unchecked/java/lang/StrictMath", 1900],
  ["toString", "/java/lang/Double", 2300],
  ["Int64", "", 4000],
  ["Long", "", 9500],
  ["StrictMath", "", 17_500],
  ["BigInteger", "", 12_000],
  ["BigDecimal", "", 21_000],
  ["Random", "", 25_000],
  ["format", "/java/lang/String", 16_000],
  ["DecimalFormat", "", 34_000, "de"],
];

export async function measureSizes(): Promise<Size[]> {
  const sizes: Size[] = [];
  for (const [name, module, budget, locale] of USES) {
    const load = locale === undefined ? "" : `import "strictfp/locales/${locale}";`;
    const bundles = await bundlesOf(`${load} import { ${name} } from "strictfp${module}"; globalThis.used = ${name};`);
    const bytes = Object.values(bundles).map((code) => gzipSync(code, { level: 9 }).length);
    const owner = module.replace(/.*\//, "");
    sizes.push({
      name: `${owner && `${owner}.`}${name}${module.includes("unchecked") ? ", unchecked" : ""}`,
      bytes,
      budget,
    });
  }
  return sizes;
}

/** A table, with its header. */
export function sizeRows(sizes: readonly Size[]): string[][] {
  const rows = sizes.map(({ name, bytes, budget }) => [name, ...[...bytes, budget].map(count)]);
  return [["Import", ...Object.keys(BUNDLERS), "Budget"], ...rows];
}
