import { Int64 } from "../../runtime/primitives/Int64.js";
import type { Entry, Shortcut } from "./schema.js";

/** The shortcut for a constant second operand, and the values of its holes `{1}` and `{1.rest}`. */
export function shortcutFor(entry: Entry, operand: unknown): [Shortcut, value: number, rest: number] | undefined {
  const constant = operand instanceof Int64 && operand.high === operand.low >> 31 ? operand.low : operand;
  if (typeof constant !== "number") return undefined;
  for (const shortcut of entry.shortcuts ?? []) {
    const value = constant & (shortcut.mask ?? -1);
    if (value < shortcut.min || value > shortcut.max) continue;
    const count = shortcut.mask === undefined ? value : value & 31;
    return [shortcut, count, 32 - count];
  }
  return undefined;
}
