// Natural mistakes, as a user of the built package makes them. arguments.test.ts has every member.
import { deepStrictEqual, notDeepStrictEqual } from "node:assert/strict";
import { join } from "node:path";
import { node } from "../../testing/cli.js";
import { packageRoot } from "../../testing/packageRoot.js";

const runtime = jest.requireActual(join(packageRoot(), "dist/cjs/runtime/index.js"));
const { Arrays, BigDecimal, BigInteger, Int64, Int64Array, Integer, Long, Random, StrictMath } = runtime;
const price = new BigDecimal("1.10");

test.each([
  [() => StrictMath.floorDivLong(Int64.from(1.7e12), 31536000000), "53"],
  [() => StrictMath.floorDivLong(Int64.from(2n ** 33n), 0xffffffff), "2"],
  [() => StrictMath.floorModLong(Int64.from(1.7e12), 31536000000) + 1, "28592000001"],
  [() => StrictMath.multiplyExactLong(Int64.from(100), 5e9), "500000000000"],
  [() => Int64.from(7).multiply(31), "217"],
  [() => Long.toHexString(-2n), "fffffffffffffffe"],
  [() => Long.toString(48, 16), "30"],
  [() => Int64.from(2 ** 60), "1152921504606846976"],
  [() => Int64.from(-1).equals({ low: 0xffffffff, high: 0xffffffff }), "true"],
  [() => Integer.valueOf(5) + Integer.valueOf(6), "11"],
  [
    () => [5, 6].flatMap((n) => [Integer.valueOf(5).equals(n), Long.valueOf(5).equals(BigInt(n))]),
    "true,true,false,false",
  ],
  [() => new Int64(-5), "-5"],
  [() => ["10", "10", "10"].map(Integer.parseInt), "10,10,10"],
  [() => [1, 3, 2].reduce(StrictMath.max), "3"],
  [() => BigInteger.valueOf(360).mod(BigInteger.TWO) === BigInteger.ZERO, "true"],
])("%s gives %s", (call, text) => {
  expect(`${call()}`).toBe(text);
});

test.each([
  [() => Int64.ONE.add(JSON.parse(JSON.stringify(Int64.ONE))), /^TypeError: Int64.add takes a long: .* not "1"$/],
  [() => Int64.ONE.add(undefined), /^TypeError: .*Int64.add takes a long/],
  [() => BigInteger.TEN.pow(2, BigInteger.TWO), /^TypeError: BigInteger.pow takes no further argument/],
  [() => Int64.fromInt(5e9), /^RangeError: Int64.fromInt takes an int/],
  [() => price.add(2), /^TypeError: BigDecimal.add takes a BigDecimal, not 2$/],
  [
    () => price.setScale(2, "HALF_UP"),
    /^TypeError: BigDecimal.setScale takes .*\(int, RoundingMode\), not \(2, "HALF_UP"\)$/,
  ],
  [() => new Random(1).nextInt(7 / 2), /^RangeError: Random.nextInt takes an int.* not 3.5$/],
  [() => new Random(1).nextInt(5e9), /^RangeError: Random.nextInt takes an int/],
  [() => StrictMath.max(1, 2, 3), /^TypeError: StrictMath.max takes fewer arguments/],
  [() => Integer.valueOf(255).toString(16), /^TypeError: Integer.toString takes no radix/],
  [
    () => Arrays.setAll(new Int32Array(2), (n) => n / 2),
    /^RangeError: Arrays.setAll, as the result of its function, takes an int/,
  ],
  [() => new Int64Array(1)[0], /^TypeError: An Int64Array has no \[\]/],
])("%s is refused", (call, complaint) => {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(`${thrown}`).toMatch(complaint);
});

test.each(["0", "-12.50", `${"9".repeat(300)}.5`])(
  "equal values are deeply equal, printed or not, and come back: %#",
  (text) => {
    const digits = text.replace(".", "");
    const makers = [
      [BigDecimal, () => new BigDecimal(text).negate().negate()],
      [BigInteger, () => new BigInteger(digits)],
      [Int64, () => new BigInteger(digits).longValue()],
    ];
    for (const [type, make] of makers) {
      const printed = make();
      for (const copy of [
        make(),
        type.from(JSON.parse(JSON.stringify(printed))),
        type.from(structuredClone(printed)),
      ]) {
        expect(copy).toEqual(printed);
        deepStrictEqual(copy, printed);
      }
    }
    notDeepStrictEqual(new BigDecimal("2.0"), new BigDecimal("2.00"));
  },
);

test("an object with a low and a high is no long where any object will do", () => {
  const range = { low: 1, high: 2, toString: () => "1..2" };
  const { JavaString, Longs, Objects, StringBuilder } = runtime;
  const texts = [JavaString.format("%s", range), JavaString.valueOf(range), `${new StringBuilder().append(range)}`];
  expect([...texts, Arrays.toString([range]).slice(1, -1)]).toEqual(Array(4).fill("1..2"));
  expect(() => JavaString.format("%d", range)).toThrow();
  expect([Longs.asList(2n ** 33n + 1n).contains(range), Objects.equals(range, { ...range })]).toEqual([false, false]);
});

test("require gives the classes that import does, where Node can", () => {
  const script = `import("strictfp").then(({ Int64 }) =>
    console.log(Int64 === require("strictfp").Int64 || !process.features.require_module))`;
  expect(node(["--input-type=commonjs", "-e", script]).stdout).toBe("true\n");
});
