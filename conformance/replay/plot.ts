// The data behind the report's plots of error against input. Points are binned, so their number is bounded.

export const PLOT_COLUMNS = 161;
const HALF = (PLOT_COLUMNS - 1) / 2;
/** The larger it is, the more of the axis goes to the extreme exponents rather than to those near 0. */
const EXPONENT_SCALE = 6;
const WIDEST = Math.asinh(1075 / EXPONENT_SCALE);

/** How many cases fell on each `column,level`. */
export type Plot = Record<string, number>;

/** Negative inputs lie left of the middle column, which is zero's. The axis stretches the magnitudes around 1. */
export function columnOf(input: number): number {
  if (input === 0) return HALF;
  const exponent = Math.min(Math.log2(Math.abs(input)), 1075);
  const fraction = (Math.asinh(exponent / EXPONENT_SCALE) / WIDEST + 1) / 2;
  return HALF + Math.sign(input) * (1 + Math.round(fraction * (HALF - 1)));
}

/** Errors of up to 4 ulps are a level each. Above that, level 5 holds up to 16, and each further one 256 times more. */
export function levelOf(ulps: number): number {
  const size = Math.abs(ulps);
  return Math.sign(ulps) * (size <= 4 ? size : 5 + Math.max(0, Math.ceil((Math.log2(size) - 4) / 8))) || 0;
}

export function addPoint(plot: Plot, input: number, ulps: number): void {
  const cell = `${columnOf(input)},${levelOf(ulps)}`;
  plot[cell] = (plot[cell] ?? 0) + 1;
}
