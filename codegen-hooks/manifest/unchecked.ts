// A class's entry point checks the arguments of its functions. Generated code has Java's types to vouch for them, so
// the manifest names the same functions in a module that does not.
import type { Manifest, Template } from "./schema.js";

const UNCHECKED = "strictfp/unchecked/";

/** The entry point that has the same exports as `module`, with their checks. */
export function checkedModule(module: string): string {
  return module.replace(UNCHECKED, "strictfp/");
}

/** Every template anywhere in the manifest that imports something. */
export function importingTemplates(node: unknown): Pick<Required<Template>, "imports">[] {
  if (typeof node !== "object" || node === null) return [];
  const below = Object.values(node).flatMap(importingTemplates);
  return "imports" in node ? [node as Required<Template>, ...below] : below;
}

/** Points every import of a class's function that takes operands to the unchecked module. */
export function skipChecks(manifest: Manifest): Manifest {
  const functions = new Set<string>();
  for (const { template, imports } of [manifest.members, manifest.extensions, manifest.supplements].flatMap(
    Object.values,
  )) {
    const name = /^\{([a-z_$][\w$]*)\}\(\{0\}/i.exec(template)?.[1] ?? "";
    if (/^strictfp\/(java|com)\//.test(imports?.[name] ?? "")) functions.add(`${imports[name]} ${name}`);
  }
  for (const { imports } of importingTemplates(manifest)) {
    for (const [name, module] of Object.entries(imports)) {
      if (functions.has(`${module} ${name}`)) imports[name] = module.replace("strictfp/", UNCHECKED);
    }
  }
  return manifest;
}
