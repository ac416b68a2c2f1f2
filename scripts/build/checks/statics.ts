// Gives each class with static methods a second module, in which they check their arguments. That is the class's entry
// point, while the runtime itself and generated code call the functions of the first.
//
// The class gets those methods there too, so that code which only makes or tests instances bundles none of them.
import type { Function as FunctionNode } from "acorn";
import type { Source } from "../Sources.js";
import { CheckWriter, hasVarargs, LABEL, longest } from "./CheckWriter.js";
import type { Edits } from "./Edits.js";
import { fileOfModule, type Hierarchy, methodOf, staticField } from "./Hierarchy.js";
import { addCheck, countsArguments } from "./methods.js";
import { displayName, type Form } from "./signatures.js";

export function checkedFile(file: string): string {
  return file.replace(/\.ts$/, ".checked.ts");
}

/** A function `name$checked` that checks its arguments and calls `name$`. */
function wrapper(writer: CheckWriter, name: string, label: string, forms: readonly Form[], isCounted: boolean): string {
  const member = JSON.stringify(label);
  const count = longest(forms);
  if (hasVarargs(forms) || (isCounted && forms.some(({ length }) => length < count))) {
    const check = writer.check({ member, forms, names: [], rest: "args" });
    return `function ${name}$checked(...args) { ${LABEL}: { ${check}} return ${name}$(...args); }\n`;
  }
  const names = Array.from({ length: count }, (_, i) => `a${i}`);
  const site = { member, forms, names };
  // Nothing tells `Array.from(values, sin)`, which adds an index, from a call with one argument too many.
  const all = count > 1 ? [...names, "more", "most"] : names;
  const surplus =
    count > 1 ? `if (more !== undefined) return ${name}$checked(...${writer.withoutSurplus(site, all)}); ` : "";
  const check = surplus + writer.check(site);
  return `function ${name}$checked(${all.join(", ")}) { ${LABEL}: { ${check}} return ${name}$(${names.join(", ")}); }\n`;
}

/** Returns the files that have a checked twin. */
export function checkStatics(hierarchy: Hierarchy, edits: Edits): Set<string> {
  const { manifest, sources, signatures } = hierarchy;
  const allCode = [...sources.byFile.values()].map(({ code }) => code).join("\n");
  // A comment or a string is passed over whole, so that it counts as no use.
  const usedThroughClass = new Set(allCode.match(/\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|\b[A-Z][\w$]*\.[\w$]+/g));
  /** `Math` and `StrictMath` share their functions, and so their wrappers. By the static field and the overloads: the module. */
  const homes = new Map<object, Map<string, Source>>();
  const removed = new Set<object>();
  const twins = new Set<string>();
  // In reverse, so that a shared wrapper is named for `StrictMath`.
  for (const [className, { functions }] of [...signatures].sort(([a], [b]) => (a < b ? 1 : -1))) {
    const file = fileOfModule(manifest.classes[className].module);
    const checked = [...functions].filter(([, { forms, isPublic }]) => isPublic && edits.needsCheck(forms));
    if (file === undefined || checked.length === 0) continue;
    const source = sources.get(file);
    const type = hierarchy.classOf(className);
    const lineage = type === undefined ? [] : sources.lineage(type);
    const writer = new CheckWriter(edits.kinds);
    const from = `from ${JSON.stringify(file)};\n`;
    const locals = new Map<string, string>();
    const statics: string[] = [];
    let code = "";
    for (const [name, { forms }] of checked) {
      const label = `${displayName(className)}.${name}`;
      const raw = sources.exported(source, name);
      if (raw === undefined) throw new Error(`The module of ${className} does not export ${name}`);
      const isFunction = raw.node.type.includes("Function");
      edits.noteLongs(raw.source, undefined, raw.name, forms);
      const holder = lineage.find((each) => staticField(each, name));
      const field = holder && staticField(holder, name);
      const shared = homes.get(field ?? {})?.get(`${forms}`);
      if (shared !== undefined)
        code += `import { ${name} as ${name}$checked } from ${JSON.stringify(checkedFile(shared.file))};\n`;
      else {
        const isCounted = !isFunction || countsArguments(raw.node as FunctionNode, raw.source.code);
        code += `import { ${name} as ${name}$ } ${from}${wrapper(writer, name, label, forms, isCounted)}`;
      }
      locals.set(name, `${name}$checked`);
      const method = type && methodOf(type, name, true);
      if (type && method) {
        addCheck(edits, type, method, JSON.stringify(label), forms);
        edits.noteLongs(type.source, type.name, name, forms);
      }
      if (!holder || !field || method) continue;
      if (shared === undefined) homes.set(field, (homes.get(field) ?? new Map()).set(`${forms}`, source));
      statics.push(`${name}: ${name}$checked`);
      const isUsed = [...lineage.map((each) => each.name), manifest.classes[className].export].some((each) =>
        usedThroughClass.has(`${each}.${name}`),
      );
      // Every function has these two, read-only unless a field takes their place.
      const stub = ["length", "name"].includes(name) ? `static ${name};` : "";
      if (!isUsed && !removed.has(field)) edits.of(holder.source).code.overwrite(field.start, field.end, stub);
      removed.add(field);
    }
    const names = sources.exportNames(source);
    if (type !== undefined && statics.length > 0) {
      code += `import { ${manifest.classes[className].export} as $class } ${from}`;
      code += `const ${type.name}$checked = /* @__PURE__ */ Object.assign($class, { ${statics.join(", ")} });\n`;
      for (const name of names)
        if (sources.exported(source, name)?.node === type.node) locals.set(name, `${type.name}$checked`);
    }
    code += `export { ${[...locals].map(([name, local]) => `${local} as ${name}`).join(", ")} };\n`;
    code += `export { ${names.filter((name) => !locals.has(name)).join(", ")} } ${from}`;
    edits.add(checkedFile(file), writer.additions() + code);
    twins.add(file);
  }
  return twins;
}
