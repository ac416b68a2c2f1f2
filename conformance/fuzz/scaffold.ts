// The Java program around some cases. A case is the body of a method, on one line, and prints one line.
import { ALL_TYPES, BOXES, NUMERIC, PRIMITIVES, unboxed } from "./java.js";
import type { Scaffold } from "./outcomes.js";

const MAIN_CLASS = "Cases";

/** The name of the static field, and of the field of `Holder`, that has this type. */
export function fieldName(type: string): string {
  return `f${type}`;
}

function change(place: string, type: string): string {
  if (type === "boolean") return `${place} = !${place};`;
  return PRIMITIVES.includes(type) ? `${place} -= 0x1_0000_0003L;` : `${place} = null;`;
}

const CHANGE_FIELDS = [...PRIMITIVES, "String"].map((type) => change(fieldName(type), type)).join(" ");

/**
 * `show` prints a value with its static type. `note` does so in the midst of an expression, which reveals the order of
 * evaluation. Each `poke` changes variables behind the back of an expression that may have read them already.
 */
const HEAD = [
  `public class ${MAIN_CLASS} {`,
  "static final StringBuilder line = new StringBuilder();",
  "static void end() { System.out.println(line); line.setLength(0); }",
  ...PRIMITIVES.map(
    (type) =>
      `static void show(${type} x) { line.append("${type} ").append(${type === "char" ? "+x" : "x"}).append(';'); }`,
  ),
  "static void show(Object x) {",
  "  if (x != null) line.append(x.getClass().getSimpleName()).append(' ');",
  "  for (char c : String.valueOf(x instanceof Throwable ? ((Throwable) x).getMessage() : x).toCharArray()) {",
  `    if (c >= ' ' && c <= '~') line.append(c); else line.append('<').append((int) c).append('>');`,
  "  }",
  "  line.append(';');",
  "}",
  ...ALL_TYPES.flatMap((type) => [
    `static ${type} ${fieldName(type)};`,
    `static ${type} note${type}(${type} x) { show(x); return x; }`,
    `static ${type}[] poke(${type}[] x) { ${change("x[0]", type)} return x; }`,
  ]),
  ...NUMERIC.map((type) => `static ${type} poke(${type} x) { ${CHANGE_FIELDS} return x; }`),
  ...Object.values(BOXES).map(
    (box) => `static ${unboxed(box)} last${box}(${unboxed(box)}... x) { show(x.length); return x[x.length - 1]; }`,
  ),
  "static class Holder {",
  ...ALL_TYPES.map((type) => `  ${type} ${fieldName(type)};`),
  `  Holder poke() { ${CHANGE_FIELDS} return this; }`,
  "}",
];

export function programOf(cases: readonly string[]): string {
  const methods = cases.map((body, i) => `static void case${i}() { ${body} }`);
  const calls = cases.map((_, i) => `case${i}(); end();`);
  return [...HEAD, ...methods, "public static void main(String[] args) {", ...calls, "}", "}", ""].join("\n");
}

export const STATEMENTS: Scaffold = {
  sources: (cases) => [{ path: `${MAIN_CLASS}.java`, content: programOf(cases) }],
  caseAt: ({ line }) => line - 1 - HEAD.length,
};
