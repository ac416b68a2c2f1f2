import fc from "fast-check";
import { JavaMath } from "../Math.js";
import { StrictMath } from "../StrictMath.js";
import * as members from "./members.js";

const RUNS = { seed: 1, numRuns: 2000 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const bitsOf = (x) => new BigInt64Array(Float64Array.of(x).buffer)[0];

/** Doubles that are integers, with few or many bits set. `Number` rounds a bigint once, so it is a reference. */
const wholeNumbers = fc
  .tuple(
    fc.oneof(
      fc.bigInt(-(2n ** 53n), 2n ** 53n),
      fc.bigInt(-3n, 3n).map((n) => 2n ** 27n + n),
    ),
    fc.nat(110),
  )
  .map(([digits, shift]) => digits << BigInt(shift));

test("fma rounds once, at ordinary and at extreme scales", () => {
  fc.assert(
    fc.property(wholeNumbers, wholeNumbers, wholeNumbers, fc.constantFrom(0, -1020, 690), (a, b, c, scale) => {
      const scaled = (n) => members.scalb(Number(n), scale);
      return members.fma(scaled(a), Number(b), scaled(c)) === scaled(a * b + c);
    }),
    RUNS,
  );
});

test("fma recovers the error of a product", () => {
  fc.assert(
    fc.property(wholeNumbers, wholeNumbers, (a, b) => {
      const rounded = Number(a * b);
      return BigInt(members.fma(Number(a), Number(b), -rounded)) === a * b - BigInt(rounded);
    }),
    RUNS,
  );
});

test("IEEEremainder takes off the nearest multiple, and the even one at a tie", () => {
  fc.assert(
    fc.property(
      wholeNumbers,
      wholeNumbers.filter((y) => y !== 0n),
      (x, y) => {
        const rest = BigInt(members.IEEEremainder(Number(x), Number(y)));
        const slack = y * y - 4n * rest * rest;
        return slack >= 0n && (x - rest) % (slack === 0n ? 2n * y : y) === 0n;
      },
    ),
    RUNS,
  );
});

test("nextUp and nextDown move the bits by one, and ulp is the step away from zero", () => {
  fc.assert(
    fc.property(
      finite.map(Math.abs).filter((x) => x > 0),
      (x) => {
        expect(bitsOf(members.nextUp(x))).toBe(bitsOf(x) + 1n);
        expect(bitsOf(members.nextDown(x))).toBe(bitsOf(x) - 1n);
        expect(x + members.ulp(-x)).toBe(members.nextUp(x));
      },
    ),
    RUNS,
  );
});

test("rint and round differ only at halves", () => {
  fc.assert(
    fc.property(fc.integer(), (n) => {
      const x = n / 4;
      const up = Math.floor(x + 0.5);
      expect(members.round(x).toDouble()).toBe(up);
      expect(members.rint(x) + 0).toBe(up - x === 0.5 && up % 2 !== 0 ? up - 1 : up);
    }),
    RUNS,
  );
});

test("random is spread over [0, 1)", () => {
  const tenths = new Set(Array.from({ length: 2000 }, () => Math.floor(members.random() * 10)));
  expect([...tenths].sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("both classes have every exported member as a static", () => {
  for (const [name, member] of Object.entries(members)) {
    expect([name, StrictMath[name], JavaMath[name]]).toEqual([name, member, member]);
  }
});
