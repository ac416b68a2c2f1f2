// A parsed regular expression. Flags have had their effect, so no node depends on them.
import type { int } from "../../../../primitives/types.js";
import type { Step } from "../engine/Search.js";

/** The count that Java takes for "no limit". */
export const UNBOUNDED: int = 0x7fffffff;

export type CodePointTest = (codePoint: int) => boolean;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Tree;
  readonly min: int;
  readonly max: int;
  readonly mode: "greedy" | "lazy" | "possessive";
  /** Written with `*`, `+` or `{n,}`. */
  readonly isOpen: boolean;
}

export interface Behind {
  readonly kind: "behind";
  readonly body: Tree;
  readonly isNegated: boolean;
  /** Java steps back by code points only if the rest of the pattern spells one beyond the basic plane. */
  readonly byCodePoints: boolean;
}

export type Tree =
  /** One code point. `text` is there if only that text will do. */
  | { readonly kind: "set"; readonly has: CodePointTest; readonly text?: string }
  | { readonly kind: "anchor" | "reference"; readonly step: Step }
  /** `\R`, which `body` spells out. */
  | { readonly kind: "lineBreak"; readonly body: Tree }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Tree[] }
  /** A group that captures nothing has the index 0. */
  | { readonly kind: "group"; readonly body: Tree; readonly index: int }
  | { readonly kind: "atomic"; readonly body: Tree }
  | { readonly kind: "ahead"; readonly body: Tree; readonly isNegated: boolean }
  | Behind
  | Repeat;

export interface Extent {
  /** In code points. `max` is NaN where Java sees no obvious maximum. */
  readonly min: number;
  readonly max: number;
  /** It has no alternatives and no counts that vary. */
  readonly isRigid: boolean;
}

/** How much text a tree can match. */
export function extentOf(tree: Tree): Extent {
  switch (tree.kind) {
    case "set":
      return { min: 1, max: 1, isRigid: true };
    case "lineBreak":
      return { min: 1, max: 2, isRigid: true };
    case "reference":
      return { min: 0, max: NaN, isRigid: true };
    case "group":
    case "atomic":
      return extentOf(tree.body);
    case "sequence":
      return tree.items
        .map(extentOf)
        .reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max, isRigid: a.isRigid && b.isRigid }), NOTHING);
    case "choice":
      return tree.items
        .map(extentOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), isRigid: false }));
    case "repeat": {
      const { min, max, isRigid } = extentOf(tree.body);
      return {
        min: min * tree.min,
        max: isLoop(tree) ? NaN : max * tree.max,
        isRigid: isRigid && tree.min === tree.max,
      };
    }
    default:
      return NOTHING;
  }
}

const NOTHING: Extent = { min: 0, max: 0, isRigid: true };

export function isOptional({ min, max }: Repeat): boolean {
  return min === 0 && max === 1;
}

/** Whether a failure later on can make an earlier round match in another way. In any other repeat, each round is final. */
export function isLoop(tree: Repeat): boolean {
  return tree.body.kind === "group" && tree.mode !== "possessive" && !isOptional(tree) && !extentOf(tree.body).isRigid;
}
