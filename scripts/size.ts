// `npm run size`: fails if a bundle is over its budget, or has two copies of a class.
import { runInNewContext } from "node:vm";
import { table } from "../conformance/report/table.js";
import { bundlesOf } from "./bundlers.js";
import { runScript } from "./runScript.js";
import { measureSizes, sizeRows } from "./sizes.js";

const BOTH_FORMATS =
  'import { Int64 } from "strictfp"; globalThis.isShared = Int64 === require("strictfp/primitives").Int64;';

await runScript(async () => {
  const sizes = await measureSizes();
  console.log(table(sizeRows(sizes)));
  const faults = sizes
    .filter(({ bytes, budget }) => Math.max(...bytes) > budget)
    .map(({ name }) => `${name} is over its budget`);
  for (const [bundler, code] of Object.entries(await bundlesOf(BOTH_FORMATS))) {
    if (runInNewContext(`${code}; isShared`) !== true)
      faults.push(`under ${bundler}, import and require get two copies`);
  }
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
});
