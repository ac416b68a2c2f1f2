import { Int64 } from "../../../primitives/Int64.js";
import type { Int64Like } from "../../../primitives/types.js";

export function loadLong(view: DataView, at: number, isLittleEndian: boolean): Int64 {
  const first = view.getInt32(at, isLittleEndian);
  const second = view.getInt32(at + 4, isLittleEndian);
  return isLittleEndian ? new Int64(first, second) : new Int64(second, first);
}

export function storeLong(view: DataView, at: number, { low, high }: Int64Like, isLittleEndian: boolean): void {
  view.setInt32(at, isLittleEndian ? low : high, isLittleEndian);
  view.setInt32(at + 4, isLittleEndian ? high : low, isLittleEndian);
}
