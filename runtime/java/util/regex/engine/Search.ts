// One pattern at work on one text.
import type { int } from "../../../../primitives/types.js";
import { MAX_CHAR } from "../../../lang/strings/codePoints.js";
import { passCodePoint, resetStack, run } from "./backtrack.js";
import { type Program, SET, STEP } from "./Node.js";
import { startOfInput } from "./steps.js";

/** Matches a part of a pattern at a position. Returns where that match ends, or -1. */
export type Step = (search: Search, at: int) => int;

export class Search {
  /** The start and end of each group, -1 for one that has not matched, and then the nodes' own numbers. */
  slots: Int32Array;
  /** The region. */
  from: int = 0;
  to: int;
  /** Whether anchors match at the region's ends, and whether looking around sees past them. */
  isAnchoring: boolean = true;
  isTransparent: boolean = false;
  /** Of the last match. Without one, `start` is -1, and `end` is still where the next search begins. */
  start: int = -1;
  end: int = 0;
  /** Where `\G` matches, or -1 for wherever the next search begins. */
  previousEnd: int = -1;
  mustReachEnd: boolean = false;
  lookBehindEnd: int = 0;
  /** The rounds of loops that have failed. Without it, `(a+)+b` would take exponential time. */
  failures: Set<number> | undefined = undefined;

  constructor(
    public program: Program,
    public text: string,
  ) {
    this.slots = new Int32Array(program.slotCount).fill(-1);
    this.to = text.length;
  }

  clearGroups(): void {
    // A loop beats `fill` on so few.
    for (let i = 2 * this.program.groupCount + 1; i >= 0; i--) this.slots[i] = -1;
  }

  /** The text of a group, or null if it took no part in the match. */
  group(index: int): string | null {
    const start = this.slots[2 * index];
    return start < 0 ? null : this.text.slice(start, this.slots[2 * index + 1]);
  }

  /** Matches at the start of the region. */
  matchHere(mustReachEnd: boolean): boolean {
    this.begin(this.from, mustReachEnd);
    return this.finish(this.from, run(this, this.program.start, this.from));
  }

  /** Finds the next match, which does not overlap the last one. */
  findNext(): boolean {
    const at = Math.max(this.end === this.start ? this.end + 1 : this.end, this.from);
    if (at <= this.to) return this.findFrom(at);
    this.clearGroups();
    return false;
  }

  findFrom(position: int): boolean {
    this.begin(position, false);
    const { text, to } = this;
    const { start, literal, isWide, margin } = this.program;
    if (literal !== undefined) {
      const at = text.indexOf(literal, position);
      return this.finish(at, at < 0 || at + literal.length > to ? -1 : at + literal.length);
    }
    const first = start.kind === SET ? start.has : undefined;
    const last = start.kind === STEP && start.step === startOfInput ? position : to - margin;
    for (let at = position; at <= last; at += isWide && (text.codePointAt(at) as int) > MAX_CHAR ? 2 : 1) {
      if (first !== undefined && passCodePoint(this, first, at) < 0) continue;
      const end = run(this, start, at);
      if (end >= 0) return this.finish(at, end);
    }
    return this.finish(-1, -1);
  }

  private begin(position: int, mustReachEnd: boolean): void {
    if (this.previousEnd < 0) this.previousEnd = position;
    this.mustReachEnd = mustReachEnd;
    this.clearGroups();
    resetStack();
  }

  private finish(start: int, end: int): boolean {
    resetStack();
    this.failures = undefined;
    this.start = this.slots[0] = end < 0 ? -1 : start;
    if (end >= 0) this.end = this.slots[1] = end;
    this.previousEnd = this.end;
    return end >= 0;
  }
}
