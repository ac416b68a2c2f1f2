import { buildSync } from "esbuild";
import fc from "fast-check";
import LongValue from "long";
import { Int64 } from "../../../primitives/Int64.js";
import { BigDecimal } from "../../math/BigDecimal.js";
import { BigInteger } from "../../math/BigInteger.js";
import { RoundingMode } from "../../math/RoundingMode.js";
import { IllegalFormatConversionException } from "../../util/IllegalFormatConversionException.js";
import { Locale } from "../../util/Locale.js";
import { Double } from "../Double.js";
import { Integer } from "../Integer.js";
import { Long } from "../Long.js";
import { OutOfMemoryError } from "../OutOfMemoryError.js";
import { format, formatted } from "../String.js";
import { UnsupportedOperationException } from "../UnsupportedOperationException.js";

const SEEDED = { seed: 1, numRuns: 500 };
const INTEGER_FORMATS = "%1$d %1$(,25d %1$#x %1$o %1$s %1$h %1$b";

describe("a plain JavaScript value formats as its box does", () => {
  test("a whole number is an Integer if it fits, and else a Long", () => {
    fc.assert(
      fc.property(fc.oneof(fc.integer(), fc.maxSafeInteger()), (n) => {
        const box = n === (n | 0) ? Integer.valueOf(n) : Long.valueOf(Int64.from(n));
        expect(format(INTEGER_FORMATS, n)).toBe(format(INTEGER_FORMATS, box));
      }),
      SEEDED,
    );
  });

  test("any number is a Double to the floating-point conversions", () => {
    const text = "%1$.2f %1$e %1$g %1$a";
    fc.assert(
      fc.property(fc.oneof(fc.double(), fc.integer()), (x) => format(text, x) === format(text, Double.valueOf(x))),
      SEEDED,
    );
  });

  test.each([1.5, -0, 1e21, NaN, -Infinity])("%p prints and hashes as a Double", (x) => {
    expect(format("%s %<h", x)).toBe(format("%s %<h", Double.valueOf(x)));
  });

  test("an Int64, a value of the long package and a bigint in range are a Long", () => {
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => {
        const expected = format(INTEGER_FORMATS, Long.valueOf(Int64.from(n)));
        for (const plain of [n, Int64.from(n), LongValue.fromString(`${n}`)]) {
          expect(format(INTEGER_FORMATS, plain)).toBe(expected);
        }
      }),
      SEEDED,
    );
  });

  test.each([2n ** 63n, -(10n ** 30n)])("the bigint %p is a BigInteger", (n) => {
    const text = "%1$,d %1$+#x %1$s";
    expect(format(text, n)).toBe(format(text, new BigInteger(`${n}`)));
  });

  test.each([
    ["%d", 1.5, "java.lang.Double"],
    ["%f", 1n, "java.lang.Long"],
    ["%f", Int64.ONE, "java.lang.Long"],
    ["%c", "a", "java.lang.String"],
    ["%d", true, "java.lang.Boolean"],
    ["%d", { low: 1, high: 2 }, "java.lang.Object"],
  ])("%s refuses %p", (text, value, className) => {
    expect.assertions(2);
    try {
      format(text, value);
    } catch (error) {
      expect(error).toBeInstanceOf(IllegalFormatConversionException);
      expect(error.getArgumentClass().getName()).toBe(className);
    }
  });
});

test("spread arguments and one array mean the same", () => {
  expect(format("%s %s", "a", undefined)).toBe(format("%s %s", ["a", null]));
  expect(format(Locale.US, "%s %s", "a", "b")).toBe(formatted("%s %s", ["a", "b"]));
});

test("%f rounds the printed digits of a double half up, as BigDecimal does", () => {
  const halves = fc.tuple(fc.nat(), fc.nat(12)).map(([digits, scale]) => Number(`${digits}5e-${scale}`));
  fc.assert(
    fc.property(fc.oneof(halves, fc.double({ min: 0, max: 1e18, noNaN: true })), fc.nat(12), (x, places) => {
      const expected = BigDecimal.valueOf(x).setScale(places, RoundingMode.HALF_UP).toPlainString();
      return format(`%.${places}f`, x) === expected;
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  ["%2000000000d", 1],
  ["%-2000000000s", "a"],
  ["%02000000000x", 1],
  ["%2000000000%", null],
  ["%.2000000000f", 1],
  ["%.2000000000e", 1],
  ["%.2147483647g", 1],
  ["%.2000000000a", 1],
  ["%f", new BigDecimal("1e999999999")],
  ["%1$90000000s".repeat(30), "a"],
])("an enormous result is refused: %.20s", (text, value) => {
  expect(() => format(text, [value])).toThrow(OutOfMemoryError);
});

test("locales that are not loaded and date conversions are refused by name", () => {
  expect(() => format(Locale.GERMANY, "%f", 1)).toThrow(UnsupportedOperationException);
  expect(() => format(Locale.UK, "%d", 1)).toThrow("en_GB");
  expect(() => format("%tY", 0n)).toThrow(UnsupportedOperationException);
  expect(() => format("%s %TH", "a", 0n)).toThrow("%tH");
});

test("a bundle of format holds no box and no big number", () => {
  const { metafile } = buildSync({
    stdin: { contents: 'export { format } from "../String.ts";', resolveDir: __dirname },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs);
  expect(files).toContainEqual(expect.stringContaining("formatter.ts"));
  expect(files.filter((file) => /java\/math\/|\/(Integer|Long|Double|Locale)\.ts/.test(file))).toEqual([]);
});
