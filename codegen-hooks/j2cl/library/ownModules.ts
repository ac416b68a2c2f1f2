// The modules that the drop-in adds to a tree.
import { MEMBERS_MODULE, OPAQUE, OPAQUE_EXTERNS } from "./additions.js";
import type { Exceptions } from "./closure/exceptions.js";
import { runtimeStatements } from "./closure/runtimeModule.js";
import { LONG_MODULE } from "./evaluate.js";
import { BRIDGE_MODULE, type Linker, RUNTIME_MODULE } from "./Linker.js";
import { IMPL } from "./Modules.js";
import { MATH_MODULE, mathFunctions } from "./rules/mathCalls.js";

const EXCEPTIONS_MODULE = "strictfp.exceptions";
const WITH_MESSAGE = "$create__java_lang_String";
/** The runtime's types were checked as TypeScript, and are not spelled out again for Closure. */
const SUPPRESSED = "checkTypes,missingProperties,strictMissingProperties,uselessCode,suspiciousCode,visibility";

function ownModule(name: string, purpose: string, imports: Record<string, string>, body: string[]): [string, string] {
  const head = `/**
 * @fileoverview ${purpose} Written by \`strictfp j2cl\`; MIT licence.
 * @suppress {${SUPPRESSED}}
 */
goog.module('${name}');`;
  const requires = Object.entries(imports).map(([alias, module]) => `const ${alias} = goog.require('${module}');`);
  return [`${name.replace(".", "/")}.js`, `${[head, requires.join("\n"), ...body].filter(Boolean).join("\n\n")}\n`];
}

/** Collects in `functions` what the runtime calls in place of its own exception classes. */
function j2clExceptions(linker: Linker, functions: Map<string, string>): Exceptions {
  const { modules } = linker;
  const helper = modules.helper("Exceptions");
  const convert = (method: string): string => `${linker.j2clClass(helper.module)}.${helper.get(method, 1).name}`;
  const define = (prefix: string, lineage: readonly string[], body: (type: string) => string): string => {
    // J2CL has no `OutOfMemoryError`, so there the nearest superclass stands in.
    const fits = (name: string): boolean =>
      modules.has(name + IMPL) &&
      (prefix !== "create" || modules.implementation(name).find(WITH_MESSAGE, 1) !== undefined);
    const type = lineage.find(fits) ?? lineage[0];
    const name = prefix + type.slice(type.lastIndexOf(".") + 1);
    functions.set(name, `exports.${name} = function(value) {\n  return ${body(type)};\n};`);
    return `$exceptions.${name}`;
  };
  return {
    factory: (lineage) =>
      define("create", lineage, (type) => {
        const { name } = modules.implementation(type).get(WITH_MESSAGE, 1);
        return `${convert("toJs")}(${linker.j2clClass(type)}.${name}(value === undefined ? null : value))`;
      }),
    adopter: (lineage) =>
      linker.additions?.peeredExceptions.includes(lineage[0])
        ? define("adopt", lineage, (type) => `${convert("toJs")}(${linker.j2clClass(type)}.$of(value))`)
        : undefined,
    test: (lineage) =>
      define("is", lineage, (type) => `${linker.j2clClass(type)}.$isInstance(${convert("toJava")}(value))`),
  };
}

/** The text of each by its path. Call it after all the edits, since those decide what the modules must hold.
 * `members` is the body of the module that added members call. */
export async function ownModules(linker: Linker, members?: string[]): Promise<Map<string, string>> {
  const math = mathFunctions(linker);
  const exceptions = new Map<string, string>();
  const runtime = await runtimeStatements(
    linker.runtimeEntry,
    linker.sharedMethods,
    j2clExceptions(linker, exceptions),
    members && OPAQUE,
  );
  const bridge = [...linker.bridgeFunctions].map(([name, code]) => `${code}\nexports.${name} = ${name};`);
  // J2CL breaks import cycles by leaving them to the headers, and every class's header leads to this one.
  const root = linker.modules.get("java.lang.Object");
  for (const name of [...linker.lateBound].sort()) root.require(name);
  const $runtime = RUNTIME_MODULE;
  const added: [string, string][] = [];
  if (members !== undefined) {
    root.require(RUNTIME_MODULE);
    const imports = { $runtime, $bridge: BRIDGE_MODULE };
    added.push(ownModule(MEMBERS_MODULE, "The members that J2CL lacks.", imports, members));
    added.push(["strictfp/opaque.externs.js", OPAQUE_EXTERNS]);
  }
  return new Map([
    ...added,
    ownModule(RUNTIME_MODULE, "The strictfp runtime.", { $exceptions: EXCEPTIONS_MODULE }, [runtime]),
    ownModule(EXCEPTIONS_MODULE, "J2CL's exceptions, for the runtime.", {}, [...exceptions.values()]),
    ownModule(BRIDGE_MODULE, "Converts J2CL's values and the runtime's.", { Long: LONG_MODULE, $runtime }, bridge),
    ownModule(MATH_MODULE, "The functions of Math that engines approximate.", { $runtime }, math),
  ]);
}
