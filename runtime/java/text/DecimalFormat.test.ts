import fc from "fast-check";
import { DE, withLanguage } from "../../locales/index.js";
import { Int64 } from "../../primitives/Int64.js";
import { StringBuffer } from "../lang/StringBuffer.js";
import { isUncatchable } from "../lang/unsupported.js";
import { BigDecimal } from "../math/BigDecimal.js";
import { RoundingMode } from "../math/RoundingMode.js";
import { Locale } from "../util/Locale.js";
import { DecimalFormat, formatterOf } from "./DecimalFormat.js";
import { FieldPosition } from "./FieldPosition.js";
import { MessageFormat } from "./MessageFormat.js";
import { NumberFormat } from "./NumberFormat.js";

const SEEDED = { seed: 13, numRuns: 500 };
const places = fc.integer({ min: 1, max: 6 });
const amounts = fc.integer({ min: 1_000_000, max: 2e9 }).chain((n) => places.map((p) => n / 10 ** p));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

test("the modes that round to the nearest go by a double's true value", () => {
  const modes = fc.constantFrom(RoundingMode.HALF_UP, RoundingMode.HALF_DOWN, RoundingMode.HALF_EVEN);
  const property = fc.property(amounts, places, modes, (x, count, mode) => {
    const format = new DecimalFormat(`0.${"0".repeat(count)}`);
    format.setRoundingMode(mode);
    expect(format.format(x)).toBe(new BigDecimal(x).setScale(count, mode).toPlainString());
  });
  fc.assert(property, SEEDED);
});

test("a pattern with room for every digit parses back to the same double", () => {
  const formats = [`#,##0.${"#".repeat(340)}`, `##0.${"#".repeat(20)}E0`].map((pattern) => new DecimalFormat(pattern));
  const property = fc.property(finite, fc.constantFrom(...formats), (x, format) => {
    expect(format.parse(format.format(x)).doubleValue()).toBe(x);
  });
  fc.assert(property, SEEDED);
});

test("the text is the same with a buffer, and from formatterOf", () => {
  const patterns = fc.constantFrom("#,##0.00", "0.###E0", "¤#;(#)", "00.0%");
  const property = fc.property(fc.oneof(finite, amounts, fc.bigInt()), patterns, (x, pattern) => {
    const format = new DecimalFormat(pattern);
    expect(format.format(x, new StringBuffer(), new FieldPosition(0)).toString()).toBe(format.format(x));
    expect(formatterOf(pattern)(x)).toBe(format.format(x));
  });
  fc.assert(property, SEEDED);
});

test("a bigint and an Int64 keep all their digits", () => {
  const property = fc.property(fc.bigInt(), (n) => {
    expect(new DecimalFormat("0").format(n)).toBe(`${n}`);
    expect(new DecimalFormat("0").format(Int64.from(BigInt.asIntN(64, n)))).toBe(`${BigInt.asIntN(64, n)}`);
  });
  fc.assert(property, SEEDED);
});

test.each(["1", null, {}, { low: 1, high: 2 }])("%p is no number", (value) => {
  expect(() => new DecimalFormat("0").format(value)).toThrow("Cannot format given Object as a Number");
});

test("a locale that is not loaded names its import, in an error that translated code cannot catch", () => {
  const error = thrownBy(() => NumberFormat.getInstance(Locale.forLanguageTag("de-CH")));
  expect(error.message).toBe('The locale de_CH is not loaded: import "strictfp/locales/de"');
  expect(isUncatchable(error)).toBe(true);
  expect(() => NumberFormat.getInstance(Locale.UK)).toThrow('import "strictfp/locales/en"');
  expect(Locale.getAvailableLocales().map(String)).toEqual(["", "en", "en_US"]);
  withLanguage(DE);
  expect(NumberFormat.getInstance(Locale.GERMANY).format(1234.5)).toBe("1.234,5");
  expect(Locale.getAvailableLocales().map(String)).toContain("de_CH");
});

test.each(["constructor", "toString", "__proto__"])("%s is a name like any other", (name) => {
  for (const locale of [Locale.of(name), Locale.of("en", "US", ""), Locale.of("xx", name, name)]) {
    expect(NumberFormat.getInstance(locale).format(1234.5)).toBe("1,234.5");
  }
});

test.each(["{0,date}", "{0,time,short}", "{0,list}", "{0,ISO_INSTANT}", "{0,number,compact_short}"])(
  "the message %s is refused",
  (pattern) => {
    expect(isUncatchable(thrownBy(() => new MessageFormat(pattern)))).toBe(true);
  },
);
