import fc from "fast-check";
import { BigDecimal } from "../../../../runtime/java/math/BigDecimal.js";
import { toString } from "../../../../runtime/java/lang/Double.js";
import { edit } from "./edit.js";
import { callPower, POWER, renameMethods } from "./lower.js";
import { runtimeStatements } from "./runtimeModule.js";
import { shieldArithmetic } from "./shield.js";

const ENTRY = `
  import { BigDecimal } from "strictfp/java/math/BigDecimal";
  export { toString as print } from "strictfp/java/lang/Double";
  export const quotient = (a, b) => new BigDecimal(a).divide(new BigDecimal(b), 30, 6).toString();`;

let text;
const lowered = {};

beforeAll(async () => {
  const host = {
    factory: (lineage) => `raise(${JSON.stringify(lineage)})`,
    adopter: () => undefined,
    test: () => "Boolean",
  };
  text = await runtimeStatements(ENTRY, new Set(), host);
  new Function("exports", "raise", text)(lowered, (lineage) => (message) => new Error(`${lineage[0]}: ${message}`));
});

test("the lowered runtime computes what the runtime does", () => {
  const decimal = fc.tuple(fc.bigInt({ min: 1n, max: 10n ** 40n }), fc.nat(50)).map(([digits, e]) => `${digits}e-${e}`);
  fc.assert(
    fc.property(fc.double(), decimal, decimal, (x, a, b) => {
      expect(lowered.print(x)).toBe(toString(x));
      expect(lowered.quotient(a, b)).toBe(new BigDecimal(a).divide(new BigDecimal(b), 30, 6).toString());
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("it throws its host's exceptions, and has none of its own", () => {
  expect(() => lowered.quotient("1", "0")).toThrow(/^java\.lang\.ArithmeticException: .* by zero$/);
  expect(text).not.toContain("extends Error");
});

test("it has no bigint literal or power, which Closure cannot lower, and no method that nothing calls", () => {
  expect(text).not.toMatch(/\b\d+n\b| \*\* /);
  expect(text).toContain("divide$fp(");
  expect(text).not.toContain("toEngineeringString");
});

test("a power of bigints keeps its value and its grouping", () => {
  const power = new Function(`${POWER}; return ${edit("(a, b) => 3n * (a + 1n) ** (b % 7n) ** 2n", callPower)};`)();
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt({ min: 0n }), (a, b) => power(a, b) === 3n * (a + 1n) ** ((b % 7n) ** 2n)),
    { seed: 5 },
  );
});

test("a method keeps its name if an object of the engine's could be meant", () => {
  const code = "class A { add() {} abs() {} slice() {} } x.add(Math.abs(x.abs()), x.slice(), { abs }";
  const renamed =
    "class A { add$fp() {} abs$fp() {} slice() {} } x.add$fp(Math.abs(x.abs$fp()), x.slice(), { abs$fp: abs }";
  expect(edit(`${code});`, renameMethods(new Set()))).toBe(`${renamed});`);
  expect(edit(`${code}, new Set());`, renameMethods(new Set()))).toContain("x.add(");
});

test.each([
  ["return a * (b * c);", "return a * ($opaque(b * $opaque(c)));"],
  ["const r = b * c; return a * r;", "const r = b * $opaque(c); return a * $opaque(r);"],
  ["const r = a * (b + 1); return r * 0.1;", "const r = a * (b + 1); return r * $opaque(0.1);"],
  ["a *= g(b);", "a *= $opaque(g(b));"],
  ["return a + 0.25 + 0.5;", "return a + 0.25 + $opaque(0.5);"],
  ["return [a + 0, 0 - a, (0 - a) | 0];", "return [a + $opaque(0), $opaque(0) - a, (0 - a) | 0];"],
  ["const r = b + c; return a * r + 1;", "const r = b + c; return a * r + 1;"],
])("Closure cannot regroup or fold `%s`", (body, shielded) => {
  const inFunction = (code) => `function f(a, b, c) { ${code} }`;
  expect(edit(inFunction(body), shieldArithmetic("$opaque"))).toBe(inFunction(shielded));
});
