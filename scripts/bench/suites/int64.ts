import Long from "long";
import { Int64 } from "strictfp";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

const COUNT = 1024;
const next = randomWords(1);
// Half of the operands fill 64 bits, as in hashes; the others have every shorter length, as counters and divisors do.
const operands = (): Int64[] =>
  Array.from({ length: COUNT }, () => new Int64(next(), next()).shiftRight(next() & 1 ? 0 : next()).or(Int64.ONE));
const asLong = ({ low, high }: Int64): Long => Long.fromBits(low, high);

const a = operands();
const b = operands();
const x = a.map(asLong);
const y = b.map(asLong);

function row(name: string, strictfp: Contender, long: Contender): Row {
  return { name, operations: COUNT, contenders: { strictfp, long }, exactPeers: ["long"] };
}

const fold = ({ low, high }: Int64): number => low ^ high;
const foldLong = ({ low, high }: Long): number => low ^ high;
// Reading a character makes the engine finish a string that it has only promised to join.
const foldText = (text: string): number => text.charCodeAt(text.length >> 1);

// Every contender has a loop of its own, as in a real program: a shared one would see many callees and inline none.
// prettier-ignore
const rows = [
  row("add",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].add(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].add(y[i])); return sum; }),
  row("multiply",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].multiply(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].multiply(y[i])); return sum; }),
  row("shift",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].shiftLeft(i).shiftRight(b[i].low)); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].shiftLeft(i).shiftRight(y[i].low)); return sum; }),
  row("divide",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= fold(a[i].divide(b[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum ^= foldLong(x[i].divide(y[i])); return sum; }),
  row("compare",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += a[i].compareTo(b[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += x[i].compare(y[i]); return sum; }),
  row("print",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += foldText(a[i].toString()); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += foldText(x[i].toString()); return sum; }),
];

export default [{ name: "Int64", rows, targets: { long: 3 } }] satisfies Group[];
