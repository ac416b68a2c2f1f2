// The sources that are added to the sample: Java that calls each member and each program, and entry points for it.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { javaType } from "../../codegen-hooks/j2cl/maven/additions/Glue.js";
import type { JavaMember } from "../../codegen-hooks/manifest/derive.js";
import { ROUTE } from "./harness.js";

/** Other ways to print a number, which must give the same text as the box's `toString`. */
const PRINTERS: Readonly<Record<string, string>> = {
  "String.valueOf": "String.valueOf(a0)",
  "StringBuilder.append": "new StringBuilder().append(a0).toString()",
  "StringBuffer.append": "new StringBuffer().append(a0).toString()",
  "Object.toString": "((Object) a0).toString()",
};
const PRINTED = /^java\/lang\/(Double|Float|Long)\.toString\([DFJ]\)/;

function expression({ key, kind, className, name, parameters, result }: JavaMember): string {
  const operator = MANIFEST.operators[key]?.operator;
  if (operator === "cast") return `(${javaType(result)}) a0`;
  if (operator !== undefined) return parameters.length === 1 ? `${operator}a0` : `a0 ${operator} a1`;
  const owner = javaType(`L${className};`);
  const values = parameters.map((_, i) => `a${kind === "method" ? i + 1 : i}`).join(", ");
  if (kind === "field") return `${owner}.${name}`;
  if (kind === "constructor") return `new ${owner}(${values})`;
  const isBridge = name === "compareTo" && parameters[0] !== `L${className};`;
  return `${kind === "static" ? owner : isBridge ? "((Comparable) a0)" : "a0"}.${name}(${values})`;
}

function entryPoint(name: string, classes: readonly string[], exported: string): string {
  const imports = classes.map((type) => `const ${type} = goog.require('checks.${type}');\n`).join("");
  return `goog.module('checks.${name}');\n${imports}goog.exportSymbol('harness', ${exported});\n`;
}

function javaClass(name: string, methods: readonly string[]): string {
  const annotations = '@jsinterop.annotations.JsType\n@SuppressWarnings({"unusable-by-js", "all"})';
  return `package checks;\n\n${annotations}\npublic final class ${name} {\n${methods.join("\n")}\n}\n`;
}

function table(rows: readonly [name: string, value: string][]): string {
  return `{\n${rows.map(([name, value]) => `${JSON.stringify(name)}: ${value},\n`).join("")}}`;
}

export function memberSources(members: readonly JavaMember[]): Record<string, string> {
  const methods: string[] = [];
  const add = (inputs: readonly string[], result: string, code: string): string => {
    const parameters = inputs.map((type, i) => `${javaType(type)} a${i}`).join(", ");
    const name = `m${methods.length}`;
    methods.push(
      `public static ${javaType(result)} ${name}(${parameters}) throws Exception { ${result === "V" ? "" : "return "}${code}; }`,
    );
    return `Members.${name}`;
  };
  const calls = members.flatMap((member): [string, string][] => {
    const { key, kind, className, parameters, result } = member;
    const inputs = kind === "method" ? [`L${className};`, ...parameters] : parameters;
    const routes = PRINTED.test(key) ? Object.entries(PRINTERS) : [];
    return [
      [key, add(inputs, result, expression(member))],
      ...routes.map(([route, code]): [string, string] => [key + ROUTE + route, add(inputs, result, code)]),
    ];
  });
  const classNames = new Set(members.map(({ className }) => className).filter((name) => name.startsWith("java/")));
  const tests = [...classNames].map((name): [string, string] => [
    name,
    add(["Ljava/lang/Object;"], "Z", `a0 instanceof ${javaType(`L${name};`)}`),
  ]);
  const helpers = ["toLong", "words", "newArray", "isArray", "caught"];
  const harness = table([
    ["members", table(calls)],
    ["isInstance", table(tests)],
    ...helpers.map((name): [string, string] => [name, `Values.${name}`]),
  ]);
  return {
    "checks/Members.java": javaClass("Members", methods),
    "checks/members.js": entryPoint("members", ["Members", "Values"], harness),
  };
}

/** The entry point `checks.NAME`, which runs these classes by their qualified names. */
export function programSources(name: string, mainClasses: readonly string[]): Record<string, string> {
  const type = name[0].toUpperCase() + name.slice(1);
  const methods = mainClasses.map((main, i) => {
    const run = `try { ${main}.main(scale.isEmpty() ? new String[0] : new String[] {scale}); } catch (Exception e) { throw new RuntimeException(e); }`;
    return `public static String p${i}(String scale) { return Values.printedBy(() -> { ${run} }); }`;
  });
  const harness = table([
    ["programs", table(mainClasses.map((main, i) => [main, `${type}.p${i}`]))],
    ...(mainClasses.includes("checks.Workloads") ? [["workload", "Workloads.run"] as [string, string]] : []),
  ]);
  return {
    [`checks/${type}.java`]: javaClass(type, methods),
    [`checks/${name}.js`]: entryPoint(name, [type, "Workloads"], harness),
  };
}

export function pathOf(className: string): string {
  return `${className.replaceAll(".", "/")}.java`;
}
