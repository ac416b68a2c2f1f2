import type { Host } from "../runtime/support/console.js";
import { runtimeExport } from "./manifest/link.js";
import type { Script } from "./transpiler/index.js";

/** What the script is called in stack traces. */
export const SCRIPT_NAME = "strictfp-program.js";

/** Links what the reference transpiler compiled to this copy of the runtime. The function returns the exit status. */
export function loadScript({ body, imports }: Pick<Script, "body" | "imports">): (args: unknown, host: Host) => number {
  const link = new Function(...imports.map(({ local }) => local), `${body}\n//# sourceURL=${SCRIPT_NAME}`);
  return link(...imports.map(({ module, name }) => runtimeExport(module, name)));
}
