import BigJs from "big.js";
import { Big, MC, RoundingMode as PeerMode } from "bigdecimal.js";
import { Decimal } from "decimal.js";
import { BigDecimal, MathContext, RoundingMode } from "strictfp";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

const COUNT = 256;
const next = randomWords(2);
const below = (bound: number): number => (next() >>> 0) % bound;

/** Two to four of the digits follow the point, so most sums must line their operands up. A quarter are negative. */
function amount(digits: number): string {
  const characters = Array.from({ length: digits }, (_, i) => `${i === 0 ? 1 + below(9) : below(10)}`);
  characters.splice(digits - 2 - below(3), 0, ".");
  return [below(4) === 0 ? "-" : "", ...characters].join("");
}

function group(digits: number, target: number): Group {
  const texts = Array.from({ length: COUNT + 1 }, () => amount(digits));
  const context = new MathContext(digits, RoundingMode.HALF_EVEN);
  const peerContext = MC(digits, PeerMode.HALF_EVEN);
  // Sums and products are exact for all. big.js divides to decimal places, so it gets about as many digits.
  const Fixed = Object.assign(BigJs(), { DP: digits, RM: BigJs.roundHalfEven, PE: 1000 });
  const Exact = Decimal.clone({ precision: 1000, toExpPos: 1000 });
  const Rounded = Decimal.clone({ precision: digits, rounding: Decimal.ROUND_HALF_EVEN });

  const a = texts.map((text) => new BigDecimal(text));
  const b = texts.map((text) => Big(text));
  const c = texts.map((text) => new Fixed(text));
  const d = texts.map((text) => new Exact(text));
  const r = texts.map((text) => new Rounded(text));

  // Every result is stored, so none can be optimized away. The text of the last one is compared.
  const out: { toString(): string }[] = new Array(COUNT).fill("");
  const last = (): string => out[COUNT - 1].toString();
  const row = (name: string, ...[strictfp, bigdecimal, big, decimal]: Contender[]): Row => ({
    name,
    operations: COUNT,
    contenders: { strictfp, "bigdecimal.js": bigdecimal, "big.js": big, "decimal.js": decimal },
    exactPeers: ["bigdecimal.js"],
  });
  // Reading a character makes the engine finish a string that it has only promised to join.
  const fold = (text: string): number => text.charCodeAt(text.length >> 1);

  // prettier-ignore
  const rows = [
    row("parse",
      () => { for (let i = 0; i < COUNT; i++) out[i] = new BigDecimal(texts[i]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = Big(texts[i]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = new Fixed(texts[i]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = new Exact(texts[i]); return last(); }),
    row("add",
      () => { for (let i = 0; i < COUNT; i++) out[i] = a[i].add(a[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = b[i].add(b[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = c[i].plus(c[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = d[i].plus(d[i + 1]); return last(); }),
    row("multiply",
      () => { for (let i = 0; i < COUNT; i++) out[i] = a[i].multiply(a[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = b[i].multiply(b[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = c[i].times(c[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = d[i].times(d[i + 1]); return last(); }),
    row("divide",
      () => { for (let i = 0; i < COUNT; i++) out[i] = a[i].divide(a[i + 1], context); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = b[i].divideWithMathContext(b[i + 1], peerContext); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = c[i].div(c[i + 1]); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = r[i].div(r[i + 1]); return last(); }),
    row("setScale",
      () => { for (let i = 0; i < COUNT; i++) out[i] = a[i].setScale(1, RoundingMode.HALF_EVEN); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = b[i].setScale(1, PeerMode.HALF_EVEN); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = c[i].round(1, BigJs.roundHalfEven); return last(); },
      () => { for (let i = 0; i < COUNT; i++) out[i] = d[i].toDecimalPlaces(1, Decimal.ROUND_HALF_EVEN); return last(); }),
    // The negation is a new object, so that a cached string is not what gets measured.
    row("negate and print",
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(a[i].negate().toString()); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(b[i].negate().toString()); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(c[i].neg().toString()); return sum; },
      () => { let sum = 0; for (let i = 0; i < COUNT; i++) sum += fold(d[i].neg().toString()); return sum; }),
  ];
  const targets = { "bigdecimal.js": target, "big.js": 1, "decimal.js": 1 };
  return { name: `BigDecimal, ${digits} digits`, rows, targets };
}

export default [group(10, 1.5), group(100, 1)] satisfies Group[];
