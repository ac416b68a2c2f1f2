// Laws that hold for every input. The exact bits are the recorded vectors' job.
import fc from "fast-check";
import { StrictMath } from "../java/lang/StrictMath.js";

const RUNS = { seed: 1, numRuns: 2000 };
const ordinary = fc.integer().map((n) => n / 2 ** 28);
const doubles = fc.oneof(
  fc.double(),
  ordinary,
  ordinary.map((x) => x / 8),
);

const ODD = ["sin", "tan", "asin", "atan", "cbrt", "sinh", "tanh"];
const EVEN = ["cos", "cosh"];
const OTHERS = ["acos", "exp", "expm1", "log", "log10", "log1p", "atan2", "pow", "hypot"];

test.each([...ODD, ...EVEN, ...OTHERS])("%s is within 4 ulps of the engine's", (name) => {
  fc.assert(
    fc.property(doubles, doubles, (x, y) => {
      const ours = StrictMath[name](x, y);
      const theirs = Math[name](x, y);
      return Object.is(ours, theirs) || (ours !== theirs && Math.abs(ours - theirs) <= 4 * StrictMath.ulp(theirs));
    }),
    RUNS,
  );
});

test.each(ODD)("%s is odd", (name) => {
  fc.assert(
    fc.property(doubles, (x) => Object.is(StrictMath[name](-x), -StrictMath[name](x))),
    RUNS,
  );
});

test.each(EVEN)("%s is even", (name) => {
  fc.assert(
    fc.property(doubles, (x) => Object.is(StrictMath[name](-x), StrictMath[name](x))),
    RUNS,
  );
});

test("hypot ignores order and signs", () => {
  fc.assert(
    fc.property(doubles, doubles, (x, y) => Object.is(StrictMath.hypot(x, y), StrictMath.hypot(-y, x))),
    RUNS,
  );
});

test("an integer power that a double can hold is exact", () => {
  for (let base = -40n; base <= 40n; base++) {
    for (let n = 0n; n <= 53n && (base ** n) ** 2n <= 2n ** 106n; n++) {
      expect(StrictMath.pow(Number(base), Number(n))).toBe(Number(base ** n));
    }
  }
});

test("log10 of a power of ten is its exponent", () => {
  for (let n = 0; n <= 22; n++) expect(StrictMath.log10(Number(`1e${n}`))).toBe(n);
});

test("the cube root of a cube is exact", () => {
  fc.assert(
    fc.property(fc.integer({ min: -200_000, max: 200_000 }), (n) => StrictMath.cbrt(n * n * n) === n),
    RUNS,
  );
});
