// Puts a check at the start of each method and constructor that implements a member of the manifest.
import type { Function as FunctionNode, MethodDefinition } from "acorn";
import type { ClassBinding } from "../Sources.js";
import { hasVarargs, LABEL, longest } from "./CheckWriter.js";
import type { Edits } from "./Edits.js";
import { OWN_CALLS } from "./extraForms.js";
import { type Hierarchy, methodOf } from "./Hierarchy.js";
import { addForms, CONSTRUCTOR, displayName, type Form, type Signature, type Signatures } from "./signatures.js";

/** Whether a function can tell an absent argument from one that is `undefined`. */
export function countsArguments(node: FunctionNode, code: string): boolean {
  return node.params.at(-1)?.type === "RestElement" || /\barguments\b/.test(code.slice(node.start, node.end));
}

/** Defaults and patterns move behind the check, which must see the arguments as they were given. */
export function addCheck(
  edits: Edits,
  type: ClassBinding,
  { value: node }: MethodDefinition,
  member: string,
  forms: readonly Form[],
  ownCall?: string,
): void {
  const { code, writer } = edits.of(type.source);
  const text = ({ start, end }: { start: number; end: number }): string => type.source.code.slice(start, end);
  const names: string[] = [];
  let rest: string | undefined;
  let moved = "";
  for (const parameter of node.params) {
    const target =
      parameter.type === "AssignmentPattern"
        ? parameter.left
        : parameter.type === "RestElement"
          ? parameter.argument
          : parameter;
    const name = target.type === "Identifier" ? target.name : `$${names.length}`;
    if (parameter.type === "RestElement") rest = name;
    else names.push(name);
    if (parameter.type === "AssignmentPattern")
      moved += `if (${name} === undefined) ${name} = ${text(parameter.right)}; `;
    if (target.type !== "Identifier") moved += `let ${text(target)} = ${name}; `;
  }
  if (rest === undefined) while (names.length < longest(forms)) names.push(`$${names.length}`);
  const counted = rest === undefined && !hasVarargs(forms) ? names.slice(0, longest(forms)) : names;
  const check = writer.check({ member, forms, names: counted, rest });
  if (check === "") return;
  const parameters = [...names, ...(rest === undefined ? [] : [`...${rest}`])].join(", ");
  const guard = ownCall === undefined ? "" : `if (!(${ownCall})) `;
  code.overwrite(node.start, node.body.start + 1, `(${parameters}) {\n    ${LABEL}: ${guard}{ ${check}} ${moved}`);
}

/** For a method that the class has from a hidden one, which serves other classes with other types too. */
function addOverride(
  edits: Edits,
  type: ClassBinding,
  name: string,
  member: string,
  forms: Form[],
  isCounted: boolean,
): void {
  const { code, writer } = edits.of(type.source);
  const names = isCounted ? [] : Array.from({ length: longest(forms) }, (_, i) => `a${i}`);
  const check = writer.check({ member, forms, names, rest: isCounted ? "args" : undefined });
  const args = isCounted ? "...args" : names.join(", ");
  const [head, call] = name === CONSTRUCTOR ? ["constructor", "super"] : [name, `return super.${name}`];
  code.appendLeft(type.node.body.end - 1, `  ${head}(${args}) { ${LABEL}: { ${check}} ${call}(${args}); }\n`);
}

/** Moves to a hidden class the methods that all of its public subclasses take the same arguments for. */
function shareChecks(lineages: readonly ClassBinding[][], bodies: Map<object, Signatures>): void {
  const claims = new Map<MethodDefinition, { home: ClassBinding; name: string; tables: Signatures[] }>();
  for (const [type, ...above] of lineages) {
    const table = bodies.get(type.node) as Signatures;
    for (const name of table.keys()) {
      const home =
        name === CONSTRUCTOR || methodOf(type, name) ? undefined : above.find((each) => methodOf(each, name));
      const method = home && methodOf(home, name);
      if (home && method) claims.set(method, { home, name, tables: [...(claims.get(method)?.tables ?? []), table] });
    }
  }
  for (const { home, name, tables } of claims.values()) {
    const signatures = tables.map((table) => table.get(name) as Signature);
    if (new Set(signatures.map(({ forms }) => forms.map(String).sort().join(" "))).size > 1) continue;
    addForms(bodies.get(home.node) as Signatures, name, signatures[0]);
    for (const table of tables) table.delete(name);
  }
}

export function checkMethods(hierarchy: Hierarchy, edits: Edits): void {
  const { sources } = hierarchy;
  const lineages = sources.classes().map((type) => sources.lineage(type));
  // Each class after those above it.
  lineages.sort((a, b) => a.length - b.length);
  /** By class: the overloads of each method that has a body there, or gets one. */
  const bodies = new Map<object, Signatures>();
  const sharedConstructors = new Set<object>();
  for (const [type, ...above] of lineages) {
    const own: Signatures = new Map();
    bodies.set(type.node, own);
    for (const [name, signature] of hierarchy.methodsOf(hierarchy.typesOf(type), hierarchy.nameOf(type))) {
      // Its type may be declared in any class above, a hidden one included.
      if (signature.isPublic && name !== CONSTRUCTOR && hierarchy.isPromised(type)) {
        for (const each of [type, ...above]) edits.noteLongs(each.source, each.name, name, signature.forms);
      }
      const home = [type, ...above].find((each) => methodOf(each, name) ?? bodies.get(each.node)?.has(name));
      if (home === undefined) continue;
      const inherited = bodies.get(home.node) as Signatures;
      addForms(inherited.get(name)?.isPublic || !signature.isPublic ? inherited : own, name, signature);
      if (name === CONSTRUCTOR && home !== type) sharedConstructors.add(home.node);
    }
  }
  shareChecks(lineages, bodies);
  for (const [type, ...above] of lineages) {
    const owner = hierarchy.typesOf(type)[0] ?? type.name;
    for (const [name, { forms: declared, isPublic }] of bodies.get(type.node) as Signatures) {
      // A JavaScript number takes a radix there, so people pass one.
      const isDecimal =
        name === "toString" && longest(declared) === 0 && hierarchy.typesOf(type).includes("java/lang/Number");
      const forms = isDecimal ? [["Lten;"]] : declared;
      if (!isPublic || !edits.needsCheck(forms)) continue;
      let member = JSON.stringify(name === CONSTRUCTOR ? `new ${displayName(owner)}` : `${displayName(owner)}.${name}`);
      if (name === CONSTRUCTOR && sharedConstructors.has(type.node)) member = '"new " + new.target.className';
      const method = methodOf(type, name);
      if (name === CONSTRUCTOR) edits.noteLongs(type.source, type.name, name, forms);
      if (method !== undefined)
        addCheck(edits, type, method, member, forms, OWN_CALLS[`${hierarchy.nameOf(type)}.${name}`]);
      else {
        const home = above.find((each) => methodOf(each, name)) as ClassBinding;
        const isCounted = countsArguments((methodOf(home, name) as MethodDefinition).value, home.source.code);
        addOverride(edits, type, name, member, forms, isCounted);
      }
    }
  }
}
