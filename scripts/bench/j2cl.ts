// Times Workloads.java and the programs as stock J2CL and with our tasks, both under ADVANCED. It needs the bundles that
// `npm run test:j2cl` builds, and so is no suite of `npm run bench`.
import { load, type ProgramHarness } from "../../conformance/j2cl/harness.js";
import { shippedPrograms } from "../../conformance/j2cl/programs.js";
import type { Group, Row } from "./harness.js";

const STOCK = "stock J2CL";

/** Steps per call, which take about a millisecond. */
const LONG_HEAVY = {
  SplitMix64: 20_000,
  "xoshiro256**": 2000,
  "FNV-1a": 20_000,
  "CRC-64": 2000,
  "modular power": 200,
  "fixed point": 10_000,
  Collatz: 20_000,
  "decimal digits": 200,
};
const LIBRARY = {
  "Math.sin, exp, pow": 10_000,
  "Double.toString": 5000,
  parseDouble: 5000,
  BigInteger: 500,
  BigDecimal: 1000,
  Random: 5000,
};
/** Those of conformance/programs that spend their time on `long`s. */
const PROGRAMS = [
  "Convolution",
  "FixedPoint",
  "Generators",
  "Keccak",
  "Primes",
  "Reversi",
  "Sha512",
  "SipHash",
  "TimeSeries",
  "XxHash64",
];
/** Stock J2CL gives other results for these. */
const INEXACT = ["Math.sin, exp, pow", "Double.toString"];

/** Those that spend it on `float`s and `double`s. */
const FLOATING = ["Fft", "NBody", "Noise"];

export function j2clGroups(bundles: readonly [stock: string, exact: string]): Group[] {
  // Each row loads its own copies, so that what the engine learnt from one program does not slow the next.
  const copies = (name: string): ProgramHarness[] => bundles.map((code) => load(`${code}\n// ${name}`));
  const whole = (names: readonly string[]): Row[] =>
    shippedPrograms()
      .filter(({ name }) => names.includes(name))
      .map(({ name, mainClass }): Row => {
        const [stock, ours] = copies(name).map((harness) => () => harness.programs[mainClass](""));
        return { name, operations: 1, contenders: { strictfp: ours, [STOCK]: stock } };
      });
  const rows = (steps: Readonly<Record<string, number>>): Row[] =>
    Object.entries(steps).map(([name, operations]) => {
      const [stock, ours] = copies(name).map(({ workload }) => workload);
      const contenders = { strictfp: () => ours(name, operations), [STOCK]: () => stock(name, operations) };
      return { name, operations, contenders, exactPeers: INEXACT.includes(name) ? [] : [STOCK] };
    });
  return [
    { name: "`float`- or `double`-heavy program", rows: whole(FLOATING), targets: { [STOCK]: 1 / 1.15 } },
    { name: "`long`-heavy program", rows: whole(PROGRAMS), targets: { [STOCK]: 2 } },
    { name: "`long`-heavy step", rows: rows(LONG_HEAVY), targets: { [STOCK]: 2 } },
    { name: "Library step", rows: rows(LIBRARY) },
  ];
}
