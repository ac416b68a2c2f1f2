// The members that take one operation.
import type { double } from "../../../primitives/types.js";

/** The double nearest to e. */
export const E: double = 2.718281828459045;
/** The double nearest to 2π. */
export const TAU: double = 6.283185307179586;

const RADIANS_PER_DEGREE = 0.017453292519943295;
const DEGREES_PER_RADIAN = 57.29577951308232;

/** One multiplication, so it can differ from `degrees / 180 * PI` in the last place. */
export function toRadians(degrees: double): double {
  return degrees * RADIANS_PER_DEGREE;
}

/** One multiplication, so it can differ from `radians * 180 / PI` in the last place. */
export function toDegrees(radians: double): double {
  return radians * DEGREES_PER_RADIAN;
}

/** Correctly rounded, as it is on every engine. */
export function sqrt(x: double): double {
  return Math.sqrt(x);
}

/** From 0 up to but not including 1. As in Java it cannot be seeded: for a repeatable sequence, use `Random`. */
export function random(): double {
  return Math.random();
}
