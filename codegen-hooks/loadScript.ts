import type { Host } from "../runtime/support/console.js";
import { runtimeExport } from "./manifest/link.js";
import type { Script } from "./transpiler/index.js";

/** Links what the reference transpiler compiled to this copy of the runtime. The function returns the exit status. */
export function loadScript({ body, imports }: Pick<Script, "body" | "imports">): (args: unknown, host: Host) => number {
  const link = new Function(...imports.map(({ local }) => local), body);
  return link(...imports.map(({ module, name }) => runtimeExport(module, name)));
}
