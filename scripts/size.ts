// `npm run size`: fails if a bundle is over its budget.
import { count, table } from "../conformance/report/table.js";
import { runScript } from "./runScript.js";
import { measureSizes } from "./sizes.js";

await runScript(() => {
  const sizes = measureSizes();
  const rows = sizes.map(({ name, bytes, budget }) => [
    name,
    count(bytes),
    count(budget),
    bytes > budget ? "OVER" : "ok",
  ]);
  console.log(table([["Import", "Bytes", "Budget", ""], ...rows]));
  return sizes.every(({ bytes, budget }) => bytes <= budget);
});
