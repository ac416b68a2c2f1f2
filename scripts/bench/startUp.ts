// The suite `startUp`: whole processes of Node.
import { execFileSync } from "node:child_process";
import type { Group, Sampler } from "./harness.js";

const CLI = "dist/esm/scripts/cli.js";

function node(...args: string[]): () => string {
  // Loading extra certificates would add the same long time to every process, and so flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return () => execFileSync(process.execPath, args, { encoding: "utf8", env });
}

/** A new process times its own import, once the module loader is up. */
function importTime(code: string): Sampler {
  const run = node(
    "--input-type=module",
    "-e",
    `await import("./dist/esm/chunks/UsageError.js"); const start = performance.now(); ${code}; console.log(performance.now() - start)`,
  );
  return { result: async () => "", time: async () => Number(run()) * 1e6 };
}

export function startUpGroups(): Group[] {
  const evaluate = (expression: string): Group["rows"][number] => ({
    name: `\`${expression}\``,
    operations: 1,
    contenders: { strictfp: node(CLI, "eval", expression), "node -e 0": node("-e", "0") },
  });
  const importing = (module: string): Group["rows"][number] => ({
    name: `\`${module}\``,
    operations: 1,
    contenders: {
      strictfp: importTime(`await import("${module}")`),
      "decimal.js": importTime('await import("decimal.js")'),
    },
  });
  return [
    {
      name: "`strictfp eval`, cold",
      rows: [evaluate("Integer.MAX_VALUE + 1"), evaluate('String.format("%.2f", Math.sin(1))')],
      targets: { "node -e 0": 1 / 4 },
    },
    { name: "Importing the runtime", rows: [importing("strictfp")] },
    { name: "Importing `StrictMath`", rows: [importing("strictfp/java/lang/StrictMath")] },
  ];
}
