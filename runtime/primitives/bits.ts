// The raw bits of floating-point values, through one scratch buffer.
import type { double, float, int } from "./types.js";

// A DataView has a stated byte order, so this is right on big-endian machines too. Engines inline its accessors.
const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The sign, the exponent and the top 20 bits of the fraction. */
export function highWord(x: double): int {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true);
}

/** The low 32 bits of the fraction. */
export function lowWord(x: double): int {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(0, true);
}

/**
 * The double with these bits. Reading back whole what was written in halves stalls the processor, so hot code
 * builds its value by exact arithmetic instead.
 */
export function doubleFromWords(low: int, high: int): double {
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  return scratch.getFloat64(0, true);
}

export function floatBits(x: float): int {
  scratch.setFloat32(0, x, true);
  return scratch.getInt32(0, true);
}

/** The `float` with these 32 bits. */
export function floatFromBits(bits: int): float {
  scratch.setInt32(0, bits, true);
  return scratch.getFloat32(0, true);
}
