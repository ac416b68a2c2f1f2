// The checks of `Int64` and `Int64Array`, which the manifest does not list.
import { resolve } from "node:path";
import type { Identifier, MethodDefinition } from "acorn";
import type { ClassBinding, Sources } from "../Sources.js";
import { LABEL } from "./CheckWriter.js";
import type { Edits } from "./Edits.js";
import { LONG_OPERATORS, OWN_CLASSES } from "./extraForms.js";
import { methodOf } from "./Hierarchy.js";
import { checksFile } from "./Kinds.js";
import { addCheck } from "./methods.js";
import { CONSTRUCTOR, displayName, parametersOf } from "./signatures.js";

function classAt(sources: Sources, module: string): ClassBinding {
  return sources.exported(sources.get(resolve(`runtime/${module}.ts`)), displayName(module)) as ClassBinding;
}

function requireMethod(type: ClassBinding, name: string, isStatic: boolean): MethodDefinition {
  const method = methodOf(type, name, isStatic);
  if (method === undefined) throw new Error(`extraForms.ts names ${type.name}.${name}, which does not exist`);
  return method;
}

/**
 * An operator takes two nanoseconds, and a test for null would add a seventh to that. So each reads a mark of its own
 * from the argument, whose name completes the engine's error: "Cannot read properties of null (reading '...')".
 */
function checkOperators(type: ClassBinding, edits: Edits): void {
  const { code, writer } = edits.of(type.source);
  const { use } = writer.imports;
  const markOf = (name: string): string => JSON.stringify(`Int64.${name} takes a long`);
  for (const name of LONG_OPERATORS) {
    const { params, body } = requireMethod(type, name, false).value;
    const other = (params[0] as Identifier).name;
    const admitted = `${use(checksFile("longs"), "admitLong")}(${other}, "Int64.${name}")`;
    code.appendLeft(body.start + 1, `\n    ${LABEL}: if (${other}[${markOf(name)}] !== true) ${other} = ${admitted};`);
    edits.noteLongs(type.source, type.name, name, [["J"]]);
  }
  const marks = `${use(checksFile("marks"), "mark")}(Int64, ["$isInt64", ${LONG_OPERATORS.map(markOf).join(", ")}])`;
  code.appendLeft(type.node.body.start + 1, `\n  static $marked = /* @__PURE__ */ ${marks};`);
}

export function checkOwnClasses(sources: Sources, edits: Edits): void {
  checkOperators(classAt(sources, "primitives/Int64"), edits);
  for (const [module, members] of Object.entries(OWN_CLASSES)) {
    const type = classAt(sources, module);
    for (const [key, form] of Object.entries(members)) {
      for (const name of key.replace("static ", "").split(" ")) {
        const member = JSON.stringify(name === CONSTRUCTOR ? `new ${type.name}` : `${type.name}.${name}`);
        addCheck(edits, type, requireMethod(type, name, key.startsWith("static ")), member, [parametersOf(form)]);
        edits.noteLongs(type.source, type.name, name, [parametersOf(form)]);
      }
    }
  }
}
