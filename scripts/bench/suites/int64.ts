import GoogLong from "google-closure-library/closure/goog/math/long.js";
import Long from "long";
import { Int64 } from "strictfp";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

const GOOG = "goog.math.Long";
const COUNT = 16384;
const next = randomWords(1);
// Half of the operands fill 64 bits, as in hashes; the others have every shorter length, as counters and divisors do.
const operands = (): Int64[] =>
  Array.from({ length: COUNT }, () => new Int64(next(), next()).shiftRight(next() & 1 ? 0 : next()).or(Int64.ONE));
const asLong = ({ low, high }: Int64): Long => Long.fromBits(low, high);
const asGoog = ({ low, high }: Int64): GoogLong => GoogLong.fromBits(low, high);

const a = operands();
const b = operands();
const x = a.map(asLong);
const y = b.map(asLong);
const g = a.map(asGoog);
const h = b.map(asGoog);
const doubles = Float64Array.from(a, (value) => value.toDouble());

function row(name: string, strictfp: Contender, long: Contender, goog: Contender): Row {
  return { name, operations: COUNT, contenders: { strictfp, long, [GOOG]: goog }, exactPeers: ["long", GOOG] };
}

const fold = ({ low, high }: Int64): number => low ^ high;
const foldLong = ({ low, high }: Long): number => low ^ high;
const foldGoog = (value: GoogLong): number => value.getLowBits() ^ value.getHighBits();
// Reading a character makes the engine finish a string that it has only promised to join.
const foldText = (text: string): number => text.charCodeAt(text.length >> 1);

// Every contender has a loop of its own, as in a real program: a shared one would see many callees and inline none.
// prettier-ignore
const rows = [
  row("add",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].add(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].add(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].add(h[i])); return sum; }),
  row("multiply",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].multiply(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].multiply(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].multiply(h[i])); return sum; }),
  row("shift",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].shiftLeft(i).shiftRight(b[i].low)); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].shiftLeft(i).shiftRight(y[i].low)); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].shiftLeft(i).shiftRight(h[i].getLowBits())); return sum; }),
  row("divide",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].divide(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].divide(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].div(h[i])); return sum; }),
  row("compare",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += a[i].compareTo(b[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += x[i].compare(y[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += g[i].compare(h[i]); return sum; }),
  row("print",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += foldText(a[i].toString()); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += foldText(x[i].toString()); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += foldText(g[i].toString()); return sum; }),
];

// prettier-ignore
const others = [
  row("subtract",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].subtract(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].subtract(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].subtract(h[i])); return sum; }),
  row("remainder",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].remainder(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].modulo(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].modulo(h[i])); return sum; }),
  row("negate",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].negate()); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].negate()); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].negate()); return sum; }),
  row("xor",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].xor(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].xor(y[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].xor(h[i])); return sum; }),
  row("unsigned shift",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].shiftRightUnsigned(i)); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].shiftRightUnsigned(i)); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(g[i].shiftRightUnsigned(i)); return sum; }),
  row("less than",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +a[i].lessThan(b[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +x[i].lessThan(y[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += +g[i].lessThan(h[i]); return sum; }),
  row("to double",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += a[i].toDouble(); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += x[i].toNumber(); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += g[i].toNumber(); return sum; }),
  row("from double",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(Int64.fromDouble(doubles[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(Long.fromNumber(doubles[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldGoog(GoogLong.fromNumber(doubles[i])); return sum; }),
];

const floors = { long: 1, [GOOG]: 1 };

export default [
  { name: "Int64", rows, targets: { long: 3, [GOOG]: 2 }, floors },
  { name: "Int64, other operations", rows: others, floors },
] satisfies Group[];
