import type { Template } from "./schema.js";

export const PRIMITIVES_MODULE = "strictfp/primitives";
export const SUPPORT_MODULE = "strictfp/support";

/** The `imports` property for the named holes of these texts, if they have any. */
export function importsFrom(module: string, ...texts: (string | undefined)[]): Pick<Template, "imports"> {
  const names = texts.join().match(/(?<=\{)[a-z]\w*(?=\})/gi);
  return names === null ? {} : { imports: Object.fromEntries(names.map((name) => [name, module])) };
}

export function templateOf(module: string, template: string): Template {
  return { template, ...importsFrom(module, template) };
}
