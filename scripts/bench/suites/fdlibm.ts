import stdlibAcos from "@stdlib/math-base-special-acos";
import stdlibAsin from "@stdlib/math-base-special-asin";
import stdlibAtan from "@stdlib/math-base-special-atan";
import stdlibAtan2 from "@stdlib/math-base-special-atan2";
import stdlibCbrt from "@stdlib/math-base-special-cbrt";
import stdlibCos from "@stdlib/math-base-special-cos";
import stdlibCosh from "@stdlib/math-base-special-cosh";
import stdlibExp from "@stdlib/math-base-special-exp";
import stdlibExpm1 from "@stdlib/math-base-special-expm1";
import stdlibHypot from "@stdlib/math-base-special-hypot";
import stdlibLog from "@stdlib/math-base-special-ln";
import stdlibLog10 from "@stdlib/math-base-special-log10";
import stdlibLog1p from "@stdlib/math-base-special-log1p";
import stdlibPow from "@stdlib/math-base-special-pow";
import stdlibSin from "@stdlib/math-base-special-sin";
import stdlibSinh from "@stdlib/math-base-special-sinh";
import stdlibTan from "@stdlib/math-base-special-tan";
import stdlibTanh from "@stdlib/math-base-special-tanh";
import {
  acos,
  asin,
  atan,
  atan2,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  log,
  log10,
  log1p,
  pow,
  sin,
  sinh,
  tan,
  tanh,
} from "strictfp/java/lang/StrictMath";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

// Enough that the processor cannot learn the branches by heart, as it does with a few thousand inputs.
const COUNT = 65536;
const next = randomWords(2);

function uniform(from: number, to: number): Float64Array {
  return Float64Array.from({ length: COUNT }, () => from + (to - from) * ((next() >>> 0) / 2 ** 32));
}

const angles = uniform(-10, 10);
const units = uniform(-1, 1);
const reals = uniform(-10, 10);
const others = uniform(-10, 10);
const positives = uniform(0, 100);

// Only HotSpot is exact, so only its sums are compared.
function row(name: string, strictfp: Contender, stdlib: Contender, engine: Contender): Row {
  return { name, operations: COUNT, contenders: { strictfp, "@stdlib": stdlib, Math: engine }, jmh: name };
}

// Every contender has a loop of its own, as in a real program: a shared one would see many callees and inline none.
// prettier-ignore
const rows = [
  row("sin",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += sin(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibSin(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.sin(angles[i]); return sum; }),
  row("cos",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += cos(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibCos(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.cos(angles[i]); return sum; }),
  row("tan",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += tan(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibTan(angles[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.tan(angles[i]); return sum; }),
  row("asin",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += asin(units[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibAsin(units[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.asin(units[i]); return sum; }),
  row("acos",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += acos(units[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibAcos(units[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.acos(units[i]); return sum; }),
  row("atan",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += atan(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibAtan(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.atan(reals[i]); return sum; }),
  row("atan2",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += atan2(reals[i], others[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibAtan2(reals[i], others[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.atan2(reals[i], others[i]); return sum; }),
  row("exp",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += exp(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibExp(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.exp(reals[i]); return sum; }),
  row("expm1",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += expm1(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibExpm1(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.expm1(reals[i]); return sum; }),
  row("log",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += log(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibLog(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.log(positives[i]); return sum; }),
  row("log10",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += log10(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibLog10(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.log10(positives[i]); return sum; }),
  row("log1p",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += log1p(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibLog1p(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.log1p(positives[i]); return sum; }),
  row("pow",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += pow(positives[i], reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibPow(positives[i], reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.pow(positives[i], reals[i]); return sum; }),
  row("cbrt",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += cbrt(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibCbrt(positives[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.cbrt(positives[i]); return sum; }),
  row("hypot",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += hypot(reals[i], others[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibHypot(reals[i], others[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.hypot(reals[i], others[i]); return sum; }),
  row("sinh",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += sinh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibSinh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.sinh(reals[i]); return sum; }),
  row("cosh",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += cosh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibCosh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.cosh(reals[i]); return sum; }),
  row("tanh",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += tanh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += stdlibTanh(reals[i]); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.tanh(reals[i]); return sum; }),
];

const targets = { "@stdlib": 2.5, Math: 1 / 1.2, HotSpot: 1 / 1.5 };

export default [{ name: "fdlibm", rows, targets, floors: { "@stdlib": 1 } }] satisfies Group[];
