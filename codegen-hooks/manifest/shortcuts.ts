import { Int64 } from "../../runtime/primitives/Int64.js";
import type { Entry, Shortcut } from "./schema.js";

/** The first shortcut for a constant second operand, and the values of its holes `{1}` and `{1.rest}`. */
export function shortcutFor(entry: Entry, operand: unknown): [Shortcut, value: number, rest: number] | undefined {
  // A `long` that rounds is beyond every shortcut, and none of those with a mask takes a `long`.
  const constant = operand instanceof Int64 ? operand.toDouble() : operand;
  if (typeof constant !== "number") return undefined;
  for (const shortcut of entry.shortcuts ?? []) {
    const value = shortcut.mask === undefined ? constant : constant & shortcut.mask;
    if (value < shortcut.min || value > shortcut.max) continue;
    const count = shortcut.mask === undefined ? value : value & 31;
    return [shortcut, count, 32 - count];
  }
  return undefined;
}
