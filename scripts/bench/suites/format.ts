import { format } from "strictfp/java/lang/String";
import { DecimalFormat } from "strictfp/java/text/DecimalFormat";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

const COUNT = 1024;
const next = randomWords(1);
const amounts = Float64Array.from({ length: COUNT }, () => next() / 21_474.83648);
// A tenth of these end in a 5, which only the shortest decimal can round.
const mills = amounts.map((amount) => Math.round(amount * 1000) / 1000);
const counts = Int32Array.from({ length: COUNT }, () => next() >> next());

// The engine's own functions round differently, so they only show what exactness costs.
function row(name: string, strictfp: Contender, engine: Contender, jmh?: string): Row {
  return { name, operations: COUNT, contenders: { strictfp, engine }, jmh };
}

// Reading a character makes the engine finish a string that it has only promised to join.
const fold = (text: string): number => text.charCodeAt(text.length >> 1);

// prettier-ignore
const rows = [
  row("%.2f",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(format("%.2f", amounts[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(amounts[i].toFixed(2)); return sum; }, "formatAmounts"),
  row("%.2f of three decimals",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(format("%.2f", mills[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(mills[i].toFixed(2)); return sum; }, "formatMills"),
];

// prettier-ignore
const others = [
  row("%e",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(format("%e", amounts[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(amounts[i].toExponential(6)); return sum; }),
  row("%12d",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(format("%12d", counts[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(`${counts[i]}`.padStart(12)); return sum; }),
];

const money = new DecimalFormat("#,##0.00");
const allDigits = new DecimalFormat("0.####################");
const intlMoney = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const intlAllDigits = new Intl.NumberFormat("en-US", { maximumFractionDigits: 20, useGrouping: false });

function patternRow(name: string, strictfp: Contender, intl: Contender, jmh: string): Row {
  return { name, operations: COUNT, contenders: { strictfp, "Intl.NumberFormat": intl }, jmh };
}

// prettier-ignore
const patterns = [
  patternRow("#,##0.00",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(money.format(amounts[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(intlMoney.format(amounts[i])); return sum; }, "patternAmounts"),
  patternRow("#,##0.00 of three decimals",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(money.format(mills[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(intlMoney.format(mills[i])); return sum; }, "patternMills"),
];

// prettier-ignore
const longPatterns = [
  patternRow("0.####################",
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(allDigits.format(amounts[i])); return sum; },
    () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(intlAllDigits.format(amounts[i])); return sum; }, "patternAllDigits"),
];

export default [
  { name: 'String.format("%.2f")', rows, targets: { HotSpot: 1 } },
  { name: "String.format, others", rows: others },
  { name: 'DecimalFormat("#,##0.00")', rows: patterns, targets: { HotSpot: 1, "Intl.NumberFormat": 1 } },
  { name: "DecimalFormat, every digit", rows: longPatterns },
] satisfies Group[];
