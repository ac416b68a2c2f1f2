// Where e^-x no longer counts beside e^x, sinh and cosh are both e^x / 2, and tanh is 1.
import type { double } from "../primitives/types.js";
import { exp } from "./exp.js";

export const TAIL_FROM = 22;
const ABOUT_EXP_OVERFLOW = 709.7822265625; // high word 0x40862e42
/** The largest x whose e^x / 2 is finite. */
const HALF_EXP_OVERFLOW = 710.4758600739439;

/** e^x / 2, even where e^x itself would overflow. */
export function halfExp(x: double): double {
  if (x < ABOUT_EXP_OVERFLOW) return 0.5 * exp(x);
  if (x > HALF_EXP_OVERFLOW) return Infinity;
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}
