// Exponential and normal values by McFarland's method: "A modified ziggurat algorithm for generating exponentially
// and normally distributed pseudorandom numbers" (2016).
//
// Rectangles of area 1/256 are stacked under the density. The low byte of a draw picks one, and the draw scaled to
// its width is the result. The few bytes that have no rectangle stand for what is left: the tail, and the overhang to
// the right of each rectangle. Those are sampled by rejection, on 64-bit objects, since they take 1 or 2 calls in 100.
import { fma } from "../../lang/arithmetic/fma.js";
import { TWO_TO_63, wordsToDouble } from "../../../primitives/casts.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { double, int } from "../../../primitives/types.js";
import { lastHigh } from "../../../primitives/words.js";
import { nextLongWords } from "./draws.js";
import type { GeneratorMethods } from "./generatorMethods.js";
import {
  EXPONENTIAL_LAYERS,
  exponentialZiggurat,
  NORMAL_LAYERS,
  normalZiggurat,
  type Ziggurat,
} from "./zigguratTables.js";

const LAYER_MASK = 0xff;
const TAIL = 0;

/** Where each tail starts. */
const EXPONENTIAL_EDGE = 7.56927469414806264;
const NORMAL_EDGE = 3.63600662550094578;

/** The overhang in which the normal density turns from convex to concave. */
const INFLECTION = 204;

// How far the density strays below and above the diagonal of any overhang's box, in units of 2^-63 of its height.
const EXPONENTIAL_SAG = 853965788476313645n;
const NORMAL_SAG = 760463704284035183n;
const NORMAL_BULGE = 2269182951627976012n;

function drawLong(generator: GeneratorMethods): Int64 {
  return new Int64(nextLongWords(generator), lastHigh());
}

/** Picks the tail or an overhang in proportion to its area, by Walker's alias method. */
function pickRegion(generator: GeneratorMethods, { thresholds, aliases }: Ziggurat): int {
  const draw = drawLong(generator);
  const slot = draw.low & LAYER_MASK;
  return draw.toBigInt() < thresholds[slot] ? slot : aliases[slot];
}

/** The point that lies `fraction / 2^63` of the way from `table[region]` to the entry before it. */
function interpolate(table: Float64Array, region: int, fraction: Int64, fused: boolean): double {
  const start = table[region] * TWO_TO_63;
  const span = table[region - 1] - table[region];
  return fused ? fma(span, fraction.toDouble(), start) : start + span * fraction.toDouble();
}

/**
 * Draws points in the box around an overhang until one lies under the density, and returns its x. `across` is the
 * first point's position from the left. Only a point between `sag` below the box's diagonal and `bulge` above it needs
 * the density evaluated.
 */
function sampleOverhang(
  generator: GeneratorMethods,
  { widths, heights, density }: Ziggurat,
  region: int,
  across: Int64,
  sag: bigint,
  bulge: bigint,
): double {
  // The JDK rounds once in the overhang that both sags and bulges, and twice in the others.
  const fused = sag > 0 && bulge > 0;
  for (; ; across = drawLong(generator).shiftRightUnsigned(1)) {
    let down = drawLong(generator).shiftRightUnsigned(1);
    // Where nothing above the diagonal can be accepted, such a point is mirrored to below it.
    if (bulge === 0n && down.lessThan(across)) [across, down] = [down, across];
    const depth = down.subtract(across).toBigInt();
    const x = interpolate(widths, region, across, fused);
    if (depth >= sag) return x;
    if ((bulge === 0n || depth > -bulge) && interpolate(heights, region, down, fused) <= density(x)) return x;
  }
}

/** The rest of `exponential`, for a first draw that picked no rectangle. */
function exponentialOutsideLayers(generator: GeneratorMethods, draw: Int64, enough: double): double {
  if (enough <= 0) return 0;
  const ziggurat = exponentialZiggurat();
  // The tail is a copy of the whole distribution, moved right by the edge, so landing in it starts the search anew.
  for (let tails = 0; ; tails++) {
    const layer = draw.low & LAYER_MASK;
    const across = draw.shiftRightUnsigned(1);
    if (layer < EXPONENTIAL_LAYERS) return fma(tails, EXPONENTIAL_EDGE, ziggurat.widths[layer] * across.toDouble());
    const region = pickRegion(generator, ziggurat);
    if (region !== TAIL) {
      return fma(tails, EXPONENTIAL_EDGE, sampleOverhang(generator, ziggurat, region, across, EXPONENTIAL_SAG, 0n));
    }
    if (tails + 1 > enough / EXPONENTIAL_EDGE) return enough;
    draw = drawLong(generator);
  }
}

/** A caller that only asks whether the value reaches `enough` may get `enough` itself, from fewer draws. */
export function exponential(generator: GeneratorMethods, enough: double = Infinity): double {
  const low = nextLongWords(generator);
  const high = lastHigh();
  const layer = low & LAYER_MASK;
  if (layer >= EXPONENTIAL_LAYERS) return exponentialOutsideLayers(generator, new Int64(low, high), enough);
  return exponentialZiggurat().widths[layer] * wordsToDouble((low >>> 1) | (high << 31), high >>> 1);
}

/** The magnitude of a normal value whose first draw picked no rectangle. */
function gaussianOutsideLayers(generator: GeneratorMethods, across: Int64): double {
  const ziggurat = normalZiggurat();
  const region = pickRegion(generator, ziggurat);
  if (region !== TAIL) {
    const sag = region <= INFLECTION ? NORMAL_SAG : 0n;
    return sampleOverhang(generator, ziggurat, region, across, sag, region >= INFLECTION ? NORMAL_BULGE : 0n);
  }
  // Marsaglia, "Generating a variable from the tail of the normal distribution" (1964).
  for (;;) {
    const beyond = (1 / NORMAL_EDGE) * exponential(generator);
    const needed = 0.5 * beyond * beyond;
    if (exponential(generator, needed) >= needed) return NORMAL_EDGE + beyond;
  }
}

export function gaussian(generator: GeneratorMethods): double {
  const low = nextLongWords(generator);
  const high = lastHigh();
  const layer = low & LAYER_MASK;
  if (layer < NORMAL_LAYERS) return normalZiggurat().widths[layer] * wordsToDouble(low, high);
  const magnitude = gaussianOutsideLayers(generator, new Int64(low, high & 0x7fffffff));
  return high < 0 ? -magnitude : magnitude;
}
