// The JDK's ziggurat tables, bit for bit.
//
// Stored whole they would take 12 kB that no compressor shrinks. So each entry is estimated from its definition, and
// only the estimate's error is stored. The estimates use exact operations and fdlibm, and are the same on every
// engine. After any change to them, run `npm run ziggurat` to measure the errors against the JDK again.
import { exp } from "../../../fdlibm/exp.js";
import { TWO_TO_63 } from "../../../primitives/casts.js";
import type { double, int } from "../../../primitives/types.js";
import { EXPONENTIAL_ERRORS, NORMAL_ERRORS } from "./zigguratErrors.js";

export const EXPONENTIAL_LAYERS = 252;
export const NORMAL_LAYERS = 253;
const SLOTS = 256;
const NEWTON_STEPS = 8;
const TAYLOR_TERMS = 24;

export interface Ziggurat {
  /** Scaled to be 1 at 0. */
  readonly density: (x: double) => double;
  /** The top right corners of the rectangles from the lowest up, and then the peak. Both are divided by 2^63. */
  readonly widths: Float64Array;
  readonly heights: Float64Array;
  /** A draw at or above its slot's threshold picks the slot's alias instead. */
  readonly thresholds: bigint[];
  readonly aliases: int[];
}

/** Turns the estimate of an entry into the entry. A double is passed as its bits. */
export type Correction = (estimate: bigint, table: Exclude<keyof Ziggurat, "density">, index: int) => bigint;

/** The area between a density and its own value at `x + width`, from its Taylor series at `x`. */
function overhangArea(normal: boolean, x: double, y: double, width: double): double {
  let area = 0;
  for (let n = 1, term = y, earlier = 0; n < TAYLOR_TERMS; n++) {
    // The derivative of the density is minus the density, and for the normal one, times x.
    const next = (-width * (normal ? x * term + width * earlier : term)) / n;
    earlier = term;
    term = next;
    area -= (term * n) / (n + 1);
  }
  return area * width;
}

export function buildZiggurat(normal: boolean, correct: Correction): Ziggurat {
  const layers = normal ? NORMAL_LAYERS : EXPONENTIAL_LAYERS;
  const density = (x: double): double => exp(normal ? -0.5 * x * x : -x);
  const layerArea = (normal ? Math.sqrt(Math.PI / 2) : 1) / SLOTS;
  const corners = { widths: new Float64Array(layers + 1), heights: new Float64Array(layers + 1) };
  const settle = (table: keyof typeof corners, layer: int, estimate: double): double => {
    const bits = new BigInt64Array(corners[table].buffer);
    corners[table][layer] = estimate / TWO_TO_63;
    bits[layer] = correct(bits[layer], table, layer);
    return corners[table][layer] * TWO_TO_63;
  };

  // How many slots' worth of draws each overhang deserves. The tail's is left to the correction.
  const shares = new Float64Array(SLOTS);
  for (let layer = 0, x = normal ? 3.6 : 7.6, y = 0; layer <= layers; layer++) {
    const before = x;
    // The corner lies on the density, and gives the rectangle its area: x * (density(x) - y) = layerArea.
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const top = density(x);
      x -= (x * (top - y) - layerArea) / (top - y - x * top * (normal ? x : 1));
    }
    x = settle("widths", layer, layer < layers ? x : 0);
    y = settle("heights", layer, layer < layers ? y + layerArea / x : 1);
    if (layer > 0) shares[layer] = (overhangArea(normal, x, y, before - x) * SLOTS) / (layerArea * (SLOTS - layers));
  }

  const aliases: int[] = [];
  for (let slot = 0; slot < SLOTS; slot++) {
    aliases.push(Number(correct(BigInt(aliases[slot - 1] ?? 0), "aliases", slot)));
  }

  // A slot keeps for itself what its overhang does not already get as the alias of other slots.
  const thresholds: bigint[] = new Array<bigint>(SLOTS);
  const thresholdOf = (slot: int): bigint => {
    if (thresholds[slot] === undefined) {
      let estimate = BigInt(Math.round((2 * shares[slot] - 1) * TWO_TO_63));
      for (let other = -1; (other = aliases.indexOf(slot, other + 1)) >= 0;) {
        if (other !== slot) estimate -= BigInt(TWO_TO_63) - thresholdOf(other);
      }
      thresholds[slot] = correct(estimate, "thresholds", slot);
    }
    return thresholds[slot];
  };
  for (let slot = 0; slot < SLOTS; slot++) thresholdOf(slot);
  return { density, ...corners, thresholds, aliases };
}

/**
 * The errors are written one after another, each doubled and, if negative, complemented. Its base-26 digits run from
 * the highest down, as capital letters but for the last.
 */
function readErrors(text: string): Correction {
  let at = 0;
  return (estimate) => {
    let folded = 0n;
    for (let letter = ""; letter < "a";) {
      letter = text[at++];
      folded = folded * 26n + BigInt(parseInt(letter, 36) - 10);
    }
    return estimate + (folded & 1n ? ~folded / 2n : folded / 2n);
  };
}

let exponentialTables: Ziggurat | undefined;
let normalTables: Ziggurat | undefined;

export function exponentialZiggurat(): Ziggurat {
  return (exponentialTables ??= buildZiggurat(false, readErrors(EXPONENTIAL_ERRORS)));
}

export function normalZiggurat(): Ziggurat {
  return (normalTables ??= buildZiggurat(true, readErrors(NORMAL_ERRORS)));
}
