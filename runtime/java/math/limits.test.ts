// Runs in a process of its own: on Node under a small heap, and on each engine with a lower cap that is installed.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { folderWith, removeFolders } from "../../../scripts/testing/cli.js";

afterAll(removeFolders);

const ENGINES = [
  { name: "node", command: [process.execPath, "--max-old-space-size=256"], cap: 2 ** 27 },
  ...["jsc", "js102"]
    .filter((name) => spawnSync(name, ["-e", "0"]).status === 0)
    .map((name) => ({ name, command: [name], cap: 2 ** 20 - 256 })),
];

const REFUSED = "java.lang.ArithmeticException: BigInteger would overflow supported range";

/** By expression: its text, or that of what it throws. */
function evaluate({ command, cap }, expressions) {
  const contents = `
    import { BigDecimal } from "./BigDecimal.js";
    import { BigInteger, ONE, TWO, TEN } from "./BigInteger.js";
    import { MathContext, DECIMAL64 } from "./MathContext.js";
    import { DOWN, UP } from "./RoundingMode.js";
    const CAP = ${cap};
    const DIGITS = Math.floor(CAP * Math.log10(2));
    const d = (text) => new BigDecimal(text);
    const top = ONE.shiftLeft(CAP - 1);
    const full = top.subtract(ONE).add(top);
    const random = { nextInt() { throw "drawn"; }, nextBytes() { throw "drawn"; } };
    const outcome = (run) => { try { return String(run()); } catch (error) { return String(error); } };
    const outcomes = [${expressions.map((text) => `() => ${text}`).join(", ")}].map(outcome);
    (globalThis.print ?? console.log)(JSON.stringify(outcomes));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false });
  const script = join(folderWith({ "limits.js": outputFiles[0].text }), "limits.js");
  // Work that should have been refused, or is quadratic, would run for hours.
  const run = spawnSync(command[0], [...command.slice(1), script], { encoding: "utf8", timeout: 200_000 });
  expect([run.status, run.stderr]).toEqual([0, ""]);
  return Object.fromEntries(JSON.parse(run.stdout).map((outcome, i) => [expressions[i], outcome]));
}

function expectOutcomes(engine, expected) {
  expect(evaluate(engine, Object.keys(expected))).toEqual(expected);
}

function expectRefused(engine, expressions) {
  expectOutcomes(engine, Object.fromEntries(expressions.map((text) => [text, REFUSED])));
}

describe.each(ENGINES)("on $name", (engine) => {
  test("integers past the cap are refused", () => {
    expectRefused(engine, [
      "TEN.pow(2000000000)",
      "TEN.pow(DIGITS + 1)",
      "BigInteger.valueOf(3).pow(CAP * 0.64 | 0)",
      "TWO.pow(CAP)",
      "ONE.shiftLeft(CAP)",
      "ONE.shiftLeft(2 ** 30 - 100)",
      "ONE.shiftRight(-CAP)",
      "ONE.setBit(CAP)",
      "ONE.flipBit(2147483647)",
      "TEN.negate().clearBit(CAP)",
      "full.add(ONE)",
      "full.negate().subtract(ONE)",
      "full.not()",
      "full.negate().and(TWO.negate())",
      "full.multiply(TWO)",
      "full.multiply(full)",
      "full.pow(2)",
      "TEN.modPow(full, full)",
      "full.nextProbablePrime()",
      "new BigInteger(CAP + 1, random)",
      "BigInteger.probablePrime(CAP, random)",
      "new BigInteger(1, new Int8Array(CAP / 8 + 2).fill(1))",
      "new BigInteger('9'.repeat(DIGITS + 2))",
      "new BigInteger('z'.repeat(CAP / 4), 36)",
      "new BigInteger(full.toBigInt() << 256n)",
    ]);
  });

  test.each(["999999999", "300000000", "DIGITS + 20"])("decimals that need %s digits are refused", (digits) => {
    const expressions = [
      "huge.add(BigDecimal.ONE)",
      "tiny.subtract(BigDecimal.ONE)",
      "huge.setScale(0)",
      "BigDecimal.ONE.setScale(N)",
      "huge.toBigInteger()",
      "huge.toBigIntegerExact()",
      "huge.movePointLeft(1)",
      "BigDecimal.ONE.movePointRight(N)",
      "huge.divide(d('3'), 0, DOWN)",
      "huge.divideToIntegralValue(d('3'))",
      "huge.remainder(d('3'))",
      "BigDecimal.ONE.divide(d('3'), new MathContext(N))",
      "huge.add(tiny, new MathContext(N))",
      "BigDecimal.TWO.sqrt(new MathContext(N))",
      "BigDecimal.TEN.pow(N)",
      "d('3').pow(999999999, new MathContext(N))",
      "d('3').pow(-80000000, new MathContext(N))",
    ];
    const spell = (text) =>
      text.replace("huge", "d('1e' + N)").replace("tiny", "d('1e-' + N)").replace(/\bN\b/g, `(${digits})`);
    expectRefused(engine, expressions.map(spell));
  });

  test("plain text with too many zeros is refused", () => {
    expectRefused(engine, ["d('1e999999999').toPlainString()", "d('1e-300000000').toPlainString()"]);
  });

  test("values right at the cap work", () => {
    expectOutcomes(engine, {
      "full.bitLength() - CAP": "0",
      "full.negate().shiftRight(1).negate().equals(top)": "true",
      "CAP - full.negate().xor(top).bitCount()": "2",
      "full.divide(top)": "1",
      "full.gcd(top)": "1",
      "full.multiply(ONE).equals(full)": "true",
      "TWO.pow(CAP - 1).equals(top)": "true",
      "full.floatValue()": "Infinity",
      "new BigDecimal(full).precision() - DIGITS": "1",
      "new BigDecimal(full, 1).compareTo(new BigDecimal(full, 20))": "1",
    });
  });

  test("wildly different scales cost nothing where the result is short", () => {
    expectOutcomes(engine, {
      "d('1e999999999').compareTo(d('1e-999999999'))": "1",
      "d('1e999999999').add(BigDecimal.ONE, new MathContext(3, UP))": "1.01E+999999999",
      "d('0e999999999').add(BigDecimal.ONE)": "1",
      "d('1e999999999').divide(d('4'))": "2.5E+999999998",
      "d('1e999999999').divide(d('3e-9'), DECIMAL64)": "3.333333333333333E+1000000007",
      "d('4e999999998').sqrt(DECIMAL64)": "2E+499999999",
      "d('1e999999999').doubleValue()": "Infinity",
      "d('1e-999999999').floatValue()": "0",
      "d('1e999999999').intValue()": "0",
      "d('1e-999999999').longValue()": "0",
      "d('1e999999999').longValueExact()": "java.lang.ArithmeticException: Overflow",
      "d('1e-300000000').setScale(2, UP)": "0.01",
      "d('1e-300000000').toBigInteger()": "0",
      "BigDecimal.ONE.divide(d('1e300000000'), 2, DOWN)": "0.00",
      "ONE.negate().setBit(2147483647)": "-1",
      "new BigInteger('0'.repeat(3000000) + '7')": "7",
    });
  });
});

test("two million digits are parsed, printed, counted and stripped", () => {
  expectOutcomes(ENGINES[0], {
    "d('7'.repeat(2e6) + '.5').toString() === '7'.repeat(2e6) + '.5'": "true",
    "new BigInteger('z'.repeat(1e6), 36).add(ONE).equals(BigInteger.valueOf(36).pow(1e6))": "true",
    "d('9'.repeat(2e6)).precision()": "2000000",
    "d('12' + '0'.repeat(2e6)).stripTrailingZeros()": "1.2E+2000001",
    "d('0.' + '3'.repeat(2e6)).doubleValue()": `${1 / 3}`,
  });
});
