import JavaRandom from "java-random";
import { Random } from "strictfp";
import type { Contender, Group, Row } from "../harness.js";

// Long enough that the timer takes each call singly on both sides; it would batch only the faster one.
const COUNT = 32768;
const SEED = 42;

// Each pair starts from one seed and is first compared before any timing, so its two sums must agree.
function row(
  name: string,
  ours: (random: Random) => number,
  theirs: (random: JavaRandom) => number,
  exact: boolean = true,
): Row {
  const random = new Random(SEED);
  const peer = new JavaRandom(SEED);
  const contenders: Record<string, Contender> = { strictfp: () => ours(random), "java-random": () => theirs(peer) };
  return { name, operations: COUNT, contenders, exactPeers: exact ? ["java-random"] : [] };
}

// Every contender has a loop of its own, as in a real program: a shared one would see many callees and inline none.
// prettier-ignore
const rows = [
  row("nextInt()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= random.nextInt(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= random.nextInt(); return sum; }),
  row("nextInt(bound)",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= random.nextInt(i + 1); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= random.nextInt(i + 1); return sum; }),
  row("nextLong()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +random.nextLong().isNegative(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +(random.nextLong() < 0n); return sum; }),
  row("nextBoolean()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +random.nextBoolean(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +random.nextBoolean(); return sum; }),
  row("nextFloat()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextFloat(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextFloat(); return sum; }),
  row("nextDouble()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextDouble(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextDouble(); return sum; }),
  // The peer uses the engine's logarithm, which need not be Java's.
  row("nextGaussian()",
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextGaussian(); return sum; },
    (random) => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += random.nextGaussian(); return sum; }, false),
  row("doubles(size)",
    (random) => { let sum = 0; for (const value of random.doubles(COUNT)) sum += value; return sum; },
    (random) => { let sum = 0; for (const value of random.doubles(COUNT)) sum += value; return sum; }),
];

export default [{ name: "Random", rows, targets: { "java-random": 1 } }] satisfies Group[];
