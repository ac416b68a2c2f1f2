// The JavaScript side of what `strictfp j2cl-init` adds to the class library. maven/additions writes the Java side.
import type { Template } from "../../manifest/schema.js";
import { crossesInward, crossesOutward, inward, outward } from "./border.js";
import type { Importer, Linker } from "./Linker.js";
import { mangledName, moduleName } from "./mangling.js";
import type { Member } from "./members.js";

/** A function of the module `strictfp.members`. A type that the border does not know passes as it is. */
export interface Native {
  readonly name: string;
  readonly template: Template;
  readonly parameters: readonly string[];
  readonly result: string;
}

export interface Additions {
  readonly natives: readonly Native[];
  /** Fields that are read through a method `$getNAME` of their class. */
  readonly lazyFields: readonly Member[];
  /** The exception classes whose objects keep the runtime's, and are made from it by `$of`. */
  readonly peeredExceptions: readonly string[];
}

export const MEMBERS_MODULE = "strictfp.members";
/** The global through which the operands of arithmetic pass, until our last task removes the calls. */
export const OPAQUE = "$strictfpOpaque";

export const OPAQUE_EXTERNS = `/** @externs */

/**
 * @nosideeffects
 * @param {number} value
 * @return {number}
 */
function ${OPAQUE}(value) {}
`;

const MEMBERS: Importer = { require: (_, alias = "") => alias, hides: () => false };

function nativeFunction(linker: Linker, { name, template, parameters, result }: Native): string {
  const names = parameters.map((_, i) => `a${i}`);
  const values = parameters.map((type, i) =>
    crossesInward(type) ? inward(linker, MEMBERS, type, names[i]) : names[i],
  );
  // The runtime works on a copy of an array, and may have filled it.
  const arrays = names.flatMap((array, i) => (/^\[\w$/.test(parameters[i]) ? [{ array, copy: `copy${i}`, i }] : []));
  const before = arrays.map(({ copy, i }) => `const ${copy} = ${values.splice(i, 1, copy)}; `);
  const after = arrays.map(
    ({ array, copy }) => `for (let i = 0; ${copy} && i < ${copy}.length; i++) ${array}[i] = ${copy}[i];`,
  );
  const call = linker.expand(MEMBERS, template, values);
  const exit = `return ${crossesOutward(result) ? outward(linker, MEMBERS, result, call) : call};`;
  const body = arrays.length === 0 ? exit : `${before.join("")}try { ${exit} } finally { ${after.join(" ")} }`;
  return `exports.${name} = function(${names.join(", ")}) {\n  ${body}\n};`;
}

/** Edits the library's modules, and returns the body of `MEMBERS_MODULE`. */
export function applyAdditions(linker: Linker, { natives, lazyFields }: Additions): string[] {
  for (const field of lazyFields) {
    const source = linker.modules.implementation(moduleName(field.className));
    // The drop-in has given these their values.
    if (!/^java\.math\.Big/.test(source.module)) {
      source.replaceBody(source.get(mangledName(field), 0), `return ${source.self}.$get${field.name}();`);
    }
  }
  return natives.map((native) => nativeFunction(linker, native));
}
