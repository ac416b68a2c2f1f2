// J2CL's `Math.sin` is no method of its library: the compiler writes a call of the engine's function wherever Java has
// one. Short of changing the page's own `Math`, the only way to reach those calls is to rename their receiver.
import type { Node } from "acorn";
import { full } from "acorn-walk";
import { MANIFEST } from "../../../generated/manifest.js";
import type { Linker } from "../Linker.js";
import { IMPL } from "../Modules.js";
import { dottedName, type SourceFile } from "../SourceFile.js";
import type { Replacement } from "../tree.js";

export const MATH_MODULE = "strictfp.fdlibm";
/** As long as `Math`, so that no column moves. */
const ALIAS = "$fdm";

const UNARY = "acos asin atan cbrt cos cosh exp expm1 log log10 log1p sin sinh tan tanh".split(" ");
const BINARY = ["atan2", "hypot", "pow"];
const MAY_CALL = new RegExp(`Math\\.(${[...UNARY, ...BINARY].join("|")})\\b`);

function parametersOf(name: string): string[] | undefined {
  return UNARY.includes(name) ? ["x"] : BINARY.includes(name) ? ["x", "y"] : undefined;
}

/** The engine's approximated functions that the class calls. What follows the class is handwritten JavaScript. */
function engineCalls(source: SourceFile): { receiver: Node; name: string }[] {
  const calls: { receiver: Node; name: string }[] = [];
  const declaration = source.program.body.find(({ type }) => type === "ClassDeclaration");
  const names = new Set<string | undefined>();
  full(source.program, (node) => {
    const declared = "params" in node ? node.params : "id" in node ? [node.id] : [];
    for (const name of declared) names.add(dottedName(name));
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    const [owner, name, more] = dottedName(node.callee)?.split(".") ?? [];
    const isJavaCall = owner === "Math" && !more && parametersOf(name)?.length === node.arguments.length;
    if (isJavaCall && declaration && node.end < declaration.end) calls.push({ receiver: node.callee.object, name });
  });
  // J2CL renames whatever would hide a global that the class uses, so this `Math` is not the engine's.
  if (names.has("Math")) return [];
  if (calls.length > 0 && names.has(ALIAS)) source.refuse(`it uses the name ${ALIAS}`);
  return calls;
}

/** `isSkipped` picks the modules whose methods were replaced whole. */
export function redirectMathCalls({ modules }: Linker, isSkipped: (module: string) => boolean): Replacement[] {
  return modules.names.flatMap((module) => {
    if (!module.endsWith(IMPL) || isSkipped(module) || !MAY_CALL.test(modules.textOf(module))) return [];
    const source = modules.get(module);
    const calls = engineCalls(source);
    for (const { receiver } of calls) source.overwrite(receiver, source.require(MATH_MODULE, ALIAS));
    const members = [...new Set(calls.map(({ name }) => name))].sort();
    return members.length > 0 ? [{ module: source.module, file: source.file, members }] : [];
  });
}

/** The body of `MATH_MODULE`. Its types are declared, so the callers stay as well typed as they were. */
export function mathFunctions(linker: Linker): string[] {
  return [...UNARY, ...BINARY].map((name) => {
    const parameters = parametersOf(name) as string[];
    const entry = MANIFEST.members[`java/lang/Math.${name}(${"D".repeat(parameters.length)})D`];
    const typed = parameters.map((parameter) => `/** number */ ${parameter}`).join(", ");
    const call = linker.expand(linker.bridge, entry, parameters);
    return `/** @return {number} */\nexports.${name} = function(${typed}) {\n  return ${call};\n};`;
  });
}
