// Times Workloads.java as stock J2CL and with the drop-in, both under ADVANCED. It needs the bundles that
// `npm run test:j2cl` builds, and so is no suite of `npm run bench`.
import type { Build } from "../../conformance/j2cl/build.js";
import { load, type ProgramHarness } from "../../conformance/j2cl/harness.js";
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
/** Stock J2CL gives other results for these. */
const INEXACT = ["Math.sin, exp, pow", "Double.toString"];

export function j2clGroups({ bundles }: Pick<Build, "bundles">): Group[] {
  const rows = (steps: Readonly<Record<string, number>>): Row[] =>
    Object.entries(steps).map(([name, operations]) => {
      // Each row loads its own copies, so that what the engine learnt from one program does not slow the next.
      const [stock, ours] = [bundles.stock, bundles["drop-in"]].map(
        (each) => load<ProgramHarness>(`${each["checks.programs"].code}\n// ${name}`).workload,
      );
      const contenders = { strictfp: () => ours(name, operations), [STOCK]: () => stock(name, operations) };
      return { name, operations, contenders, exactPeers: INEXACT.includes(name) ? [] : [STOCK] };
    });
  return [
    { name: "`long`-heavy step", rows: rows(LONG_HEAVY), targets: { [STOCK]: 2 } },
    { name: "Library step", rows: rows(LIBRARY) },
  ];
}
