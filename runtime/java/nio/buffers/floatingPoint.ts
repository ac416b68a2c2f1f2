// Engines may alter a NaN's sign and payload, so a NaN is written with the bits of Java's constant.
import type { double, float } from "../../../primitives/types.js";

export function storeFloat(view: DataView, at: number, value: float, isLittleEndian: boolean): void {
  if (value === value) view.setFloat32(at, value, isLittleEndian);
  else view.setInt32(at, 0x7fc00000, isLittleEndian);
}

export function storeDouble(view: DataView, at: number, value: double, isLittleEndian: boolean): void {
  if (value === value) view.setFloat64(at, value, isLittleEndian);
  else view.setBigInt64(at, 0x7ff8000000000000n, isLittleEndian);
}
