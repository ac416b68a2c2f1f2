// Runs the bundles on Node and in Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { build } from "esbuild";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { launchBrowser } from "../hosts/browser.js";
import type { Engine } from "../hosts/engines.js";
import type { MemberRun } from "./harness.js";
import { vectorFile } from "./library.js";
import { type Assignment, type Observations, observe } from "./observe.js";

const PATIENCE_MILLISECONDS = 250;
const HANGS_PER_MEMBER = 2;

/** `keys` are those of the members to replay. */
export function assignment(programs: string, members?: string, keys: ReadonlySet<string> = new Set()): Assignment {
  const files = new Set([...keys].map((key) => vectorFile(key.slice(0, key.indexOf(".")))));
  const vectors = Object.fromEntries([...files].map((file) => [file, readFileSync(file, "utf8")]));
  return { programs, members, keys: [...keys], vectors };
}

/** Stock J2CL takes minutes over some cases, such as a rotation by 2^31 - 1 places, which it does one at a time. */
function playImpatiently(run: MemberRun): void {
  const context = createContext({ run });
  const script = new Script("run.play()");
  for (let hangs = 0; run.position < run.cases.length;) {
    const start = run.position;
    try {
      script.runInContext(context, { timeout: PATIENCE_MILLISECONDS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      // A case is blamed only if it had the whole time to itself.
      if (run.position === start) run.giveUp(++hangs < HANGS_PER_MEMBER ? 1 : run.cases.length - start);
    }
  }
}

/** A page cannot be interrupted, so it is spared the members that were cut off on Node. */
async function inBrowser(engine: Engine, work: Assignment, onNode: Observations): Promise<Observations> {
  const hanging = Object.fromEntries(Object.entries(onNode.tallies).filter(([, { unfinished }]) => unfinished > 0));
  const { outputFiles } = await build({
    entryPoints: [join(packageRoot(), "conformance", "j2cl", "observe.ts")],
    bundle: true,
    globalName: "observer",
    write: false,
  });
  const browser = await launchBrowser(engine);
  try {
    const page = await browser.newPage();
    const call = `observer.observe(${JSON.stringify({ ...work, hanging })})`;
    return JSON.parse((await page.evaluate(`${outputFiles[0].text}; JSON.stringify(${call})`)) as string);
  } finally {
    await browser.close();
  }
}

export async function onBothEngines(
  chromium: Engine,
  work: Assignment,
  mayHang: boolean = false,
): Promise<Record<string, Observations>> {
  const Node = mayHang ? observe(work, playImpatiently) : observe(work);
  return { Node, Chromium: await inBrowser(chromium, work, Node) };
}
