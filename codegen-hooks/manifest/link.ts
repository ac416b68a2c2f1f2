// Turns the manifest's templates into functions, so that what is replayed and folded is the very code that is emitted.
import { MODULES } from "../generated/modules.js";
import type { Template } from "./schema.js";

export type Implementation = (...operands: unknown[]) => unknown;

export function runtimeExport(module: string, name: string): unknown {
  return MODULES[module]?.[name];
}

/** Only for templates of the manifest: their text is run as code. */
export function link({ template, imports = {} }: Template): Implementation {
  const operands = (template.match(/\{\d+\}/g) ?? []).map((_, index) => `$${index}`);
  const names = Object.keys(imports);
  const body = template.replace(/\{(\w+)\}/g, "$$$1");
  const bind = new Function(...names.map((name) => `$${name}`), `return (${operands.join()}) => ${body};`);
  return bind(...names.map((name) => runtimeExport(imports[name], name)));
}
