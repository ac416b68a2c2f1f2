// Enums, records, the patterns that take them apart, and resources.
import type { Dice } from "../Dice.js";
import { guarded, type Members, type Plan, runMethod, times, words } from "./words.js";

const LEAVES: Readonly<Record<string, readonly string[]>> = {
  int: ["1", "-7"],
  long: ["1L << 40", "2"],
  double: ["0.0", "-0.0", "0.0 / 0", "1e7"],
  float: ["0.1f", "0f / 0"],
  char: ["'x'"],
  boolean: ["true", "false"],
  String: ['"a"', '"b"', "null"],
};
/** What an `Object` may turn out to be. The hash code of an enum's constant is not defined, so those are never hashed. */
const OBJECTS: Readonly<Record<string, string>> = {
  Integer: "5",
  Long: "5L",
  String: '"o"',
  "int[]": "null",
  Number: "1.5",
};
const CONSTANTS = ["A", "B", "C"];

interface Shape {
  readonly name: string;
  readonly components: readonly string[];
}

class Writer {
  readonly shapes: Shape[];
  private count = 0;

  constructor(private readonly dice: Dice) {
    const component = (index: number): string =>
      dice.pick([...Object.keys(LEAVES), "Object", "Object", ...(index > 0 ? ["S", "S", "R0"] : [])]);
    this.shapes = times(3, (index) => ({
      name: `R${index}`,
      components: times(dice.below(3) + Number(index > 0), () => component(index)),
    }));
  }

  record({ name, components }: Shape): string {
    const { dice } = this;
    const list = components.map((type, i) => `${type} c${i}`).join(", ");
    const assigns = components.map((_, i) => `this.c${i} = c${i};`);
    const accessor = (type: string, i: number): string =>
      dice.chance(0.3)
        ? `public ${type} c${i}() { ${dice.chance(0.15) ? "fail" : "p"}("${name}.c${i}"); return c${i}; }`
        : "";
    return words(
      `record ${name}(${list}) implements S {`,
      dice.pick([
        "",
        "",
        `${name} { p("compact"); ${components[0] === "long" ? "c0 <<= 1;" : ""} }`,
        words(`${name}(${list}) {`, assigns, "}"),
      ]),
      components.map(accessor),
      dice.chance(0.3) && "public int size() { return S.super.size() + 1; }",
      "}",
    );
  }

  enumeration(): string {
    const { dice } = this;
    const isAbstract = dice.chance(0.3);
    const body = (name: string): string =>
      isAbstract || dice.chance(0.4)
        ? `{ long f() { return weight + ordinal(); } ${dice.chance(0.4) ? `public String toString() { return "the" + super.toString(); }` : ""} { p("${name}"); } }`
        : "";
    return words(
      "enum E implements S {",
      `${CONSTANTS.map((name) => `${name}${dice.pick(["", "(2)", "(1L << 35)", "(1, 2)"])} ${body(name)}`).join(", ")};`,
      "final long weight; E(long x) { weight = x; p(name()); } E(int... x) { this((long) x.length); }",
      isAbstract ? "abstract long f(); }" : "long f() { return -weight; } }",
    );
  }

  value(type: string, depth: number, hasEnums = true): string {
    const { dice } = this;
    if (type in LEAVES) return dice.pick(LEAVES[type]);
    if (dice.chance(0.1) || depth < 0) return `(${type}) null`;
    if (type === "Object" && dice.chance(0.6)) return dice.pick(Object.values(OBJECTS));
    if (type !== "R0" && hasEnums && dice.chance(0.25)) return `E.${dice.pick(CONSTANTS)}`;
    const { name, components } = type === "R0" ? this.shapes[0] : dice.pick(this.shapes);
    return `new ${name}(${components.map((each) => this.value(each, depth - 1, hasEnums)).join(", ")})`;
  }

  /** Adds its variables to `bound`. At the top, it is never total. */
  private pattern(type: string, depth: number, bound: string[], isTop = false): string {
    const { dice } = this;
    const variable = (of: string): string => {
      if (dice.chance(0.15)) return `${of} _`;
      bound.push(`v${this.count++}`);
      return `${of} ${bound.at(-1)}`;
    };
    if (!isTop && (type in LEAVES || dice.chance(0.4)))
      return dice.chance(0.15) ? "_" : variable(dice.pick([type, "var"]));
    if (type === "Object" && dice.chance(0.3)) return variable(dice.pick([...Object.keys(OBJECTS), "E", "S"]));
    const { name, components } = type === "R0" ? this.shapes[0] : dice.pick(this.shapes);
    if (depth === 0 || dice.chance(0.2)) return variable(name);
    return `${name}(${components.map((each) => this.pattern(each, depth - 1, bound)).join(", ")})`;
  }

  /** A method `match` that takes the type. */
  matcher(type: string): string {
    const { dice } = this;
    const arm = (index: number): [pattern: string, result: string] => {
      const bound: string[] = [];
      const pattern = this.pattern(type, 2, bound, true);
      return [pattern, [`"arm${index}"`, ...bound].join(' + " " + ')];
    };
    const guard = (): string => `n("guard", ${dice.pick([0, 1, 1])}) > 0`;
    // Javac may share the accessors' calls among neighbours with the same record, which the language does not promise.
    const recordOf = ([pattern]: readonly string[]): string | undefined => /^\w+\(/.exec(pattern)?.[0];
    const arms: [string, string][] = [];
    for (const each of times(3 + dice.below(3), arm))
      if (arms.length === 0 || !recordOf(each) || recordOf(each) !== recordOf(arms[arms.length - 1])) arms.push(each);
    if (dice.chance(0.25)) {
      const tests = arms.map(([pattern, result]) => `if (o instanceof ${pattern} && ${guard()}) return ${result};`);
      return words(`static String match(${type} o) {`, tests, 'return "none"; }');
    }
    const isTotal = type === "S" && dice.chance(0.6);
    const labels = [
      ...(dice.chance(0.3) ? [["null", '"null"']] : []),
      ...(dice.chance(0.3) ? [["E.A, E.C", '"constant"']] : []),
      ...arms.map(([pattern, result], i) => [
        pattern + (!isTotal && i === arms.length - 1 ? "" : ` when ${guard()}`),
        result,
      ]),
      ...(isTotal ? ["R0", "R1", "R2", "E"].map((name) => [`${name} rest`, `"any ${name}"`]) : []),
    ].map(([label, result]) => [`case ${label}`, result]);
    const all = isTotal ? labels : [...labels, [dice.pick(["default", `case ${type} other`]), '"other"']];
    const cases = (format: (label: string, result: string) => string): string =>
      all.map(([a, b]) => format(a, b)).join(" ");
    const body = dice.pick([
      `return switch (o) { ${cases((label, result) => `${label} -> ${result};`)} };`,
      `switch (o) { ${cases((label, result) => `${label}: p(${result}); break;`)} } return "end";`,
    ]);
    return `static String match(${type} o) { ${body} }`;
  }
}

const RESOURCE = words(
  "record Res(String name, boolean fails) implements AutoCloseable {",
  'Res { p("open " + name); } public void close() { p("close " + name); if (fails) fail(name); } }',
);

function resources(dice: Dice): string {
  const open = (i: number): string =>
    `Res r${i} = ${dice.pick([`new Res("r${i}", false)`, `new Res("r${i}", true)`, "null", `new Res("r" + fail("open"), false)`])}`;
  const body = dice.pick(['p("body");', 'fail("body");', "continue;", "break;"]);
  const attempt = `try (${times(1 + dice.below(3), open).join("; ")}) { ${body} }`;
  const handler = "catch (Fault f) { e(f); for (Throwable u : f.getSuppressed()) e(u); }";
  return `for (int i : new int[2]) ${attempt} ${handler} ${dice.chance(0.5) ? 'finally { p("finally"); }' : ""}`;
}

export function data({ dice }: Plan): Members {
  const writer = new Writer(dice);
  const type = dice.pick(["S", "Object"]);
  const constant = (): string => `E.${dice.pick(CONSTANTS)}`;
  const twin = writer.value("S", 2, false);
  const uses = [
    ...times(5, () => `${type} o = ${writer.value(type, 2)}; ${guarded("p(o);")} p(match(o));`),
    `S a = ${twin}, b = ${dice.chance(0.6) ? twin : writer.value("S", 2, false)}; p(a.equals(b)); p(a.hashCode()); p(a.size());`,
    `E c = ${constant()}; p(c.f()); p(c.compareTo(${constant()})); p(c.getClass().getName()); p(c.getDeclaringClass().getSimpleName());`,
    `E.values()[0] = null; p(Arrays.toString(E.values())); p(E.valueOf("${dice.pick([...CONSTANTS, "a"])}"));`,
    `E c = ${dice.chance(0.8) ? constant() : "null"}; switch (c) { case B: p(1); default: p(2); break; case A: p(3); } p(switch (c) { case A, B -> 1; case C -> 2; });`,
    resources(dice),
  ];
  const types = [
    "sealed interface S { default int size() { return 1; } }",
    writer.enumeration(),
    ...writer.shapes.map((shape) => writer.record(shape)),
  ];
  return { near: [...types, RESOURCE, writer.matcher(type), runMethod(uses)] };
}
