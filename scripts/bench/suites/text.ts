import { parseDouble, toString as doubleToString } from "strictfp/java/lang/Double";
import { parseFloat, toString as floatToString } from "strictfp/java/lang/Float";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

// More values than V8's cache of printed numbers holds, so that `String(x)` has to print them too.
const COUNT = 32768;
const next = randomWords(2);
const fraction = (): number => ((next() >>> 0) * 2 ** 21 + (next() >>> 11)) / 2 ** 53;

/** By name, a source of values whose binary exponent may reach `range`. */
const KINDS: Record<string, (range: number) => number> = {
  prices: () => (next() % 10_000_000) / 100,
  "0 to 1": fraction,
  "any exponent": (range) => (1 + fraction()) * 2 ** (next() % range),
};

// Reading a character makes the engine finish a string that it has only promised to join.
const fold = (text: string): number => text.charCodeAt(text.length >> 1);

function row(name: string, strictfp: Contender, engine: Contender, exact = false): Row {
  return { name, operations: COUNT, contenders: { strictfp, engine }, exactPeers: exact ? ["engine"] : [] };
}

const rowsByKind = Object.entries(KINDS).map(([kind, draw]) => {
  const doubles = Float64Array.from({ length: COUNT }, () => draw(1000));
  const floats = Float32Array.from({ length: COUNT }, () => draw(120));
  // Through JSON, as from a file, so that no contender meets the kind of string that it made itself.
  const [doubleTexts, floatTexts]: string[][] = JSON.parse(
    JSON.stringify([Array.from(doubles, (x) => doubleToString(x)), Array.from(floats, (x) => floatToString(x))]),
  );
  // prettier-ignore
  return [
    row(kind,
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(doubleToString(doubles[i])); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(String(doubles[i])); return sum; }),
    row(kind,
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(floatToString(floats[i])); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(String(floats[i])); return sum; }),
    row(kind,
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += parseDouble(doubleTexts[i]); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Number(doubleTexts[i]); return sum; }, true),
    row(kind,
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += parseFloat(floatTexts[i]); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += Math.fround(Number(floatTexts[i])); return sum; }, true),
  ];
});

export default ["Double.toString", "Float.toString", "Double.parseDouble", "Float.parseFloat"].map((name, i) => ({
  name,
  rows: rowsByKind.map((rows) => rows[i]),
  targets: { engine: 1 / 1.5 },
})) satisfies Group[];
