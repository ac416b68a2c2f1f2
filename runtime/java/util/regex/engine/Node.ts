// A compiled pattern is a graph of nodes, each of which knows what comes after it.
import type { int } from "../../../../primitives/types.js";
import type { CodePointTest } from "../syntax/tree.js";
import type { Step } from "./Search.js";

/** The match, or the part that was being matched by itself, has succeeded. */
export const DONE = 0;
/** One code point that `has` accepts. */
export const SET = 1;
/** Whatever `step` matches. */
export const STEP = 2;
/** `body`, or else `next`. */
export const EITHER = 3;
/** Notes the position in `slot`. */
export const MARK = 4;
/** `group` reaches from the position in `slot` to here. */
export const CAPTURE = 5;
/** As many code points as `has` accepts, and then fewer, down to `min`. */
export const RUN = 6;
/** `step`, from `min` to `max` times. The last round is `group`, unless that is 0. */
export const GREEDY = 7;
export const LAZY = 8;
export const POSSESSIVE = 9;
/** Starts the loop `next`. */
export const ENTER = 10;
/** The end of a round of `body`. The round's start is in `slot`, and the count of rounds in the slot after it. */
export const GREEDY_LOOP = 11;
export const LAZY_LOOP = 12;

/** Every node has every field, so that engines see one shape. A kind leaves those that it does not use undefined. */
export interface Node {
  readonly kind: int;
  /** Its index among the program's nodes. */
  readonly id: int;
  readonly next: Node;
  body: Node;
  readonly has: CodePointTest;
  readonly step: Step;
  readonly min: int;
  readonly max: int;
  readonly group: int;
  readonly slot: int;
  /** Of a loop: a further round that has failed at some position would fail there again. */
  readonly remembers: boolean;
}

export interface Program {
  readonly start: Node;
  readonly nodes: readonly Node[];
  readonly groupCount: int;
  readonly groupNames: ReadonlyMap<string, int>;
  /** Two for each group, the whole match included, and then those of the nodes. */
  readonly slotCount: int;
  /** No search starts between the halves of a surrogate pair. */
  readonly isWide: boolean;
  /** The one text that matches, if there is just one. */
  readonly literal: string | undefined;
  /** No search starts this near the end of the region. */
  readonly margin: number;
  /** The flags in force at the end of the pattern. */
  readonly flags: int;
}
