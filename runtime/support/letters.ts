// `Character`'s questions about text, with JDK 25's answers whatever Unicode version the engine has.
import { isWhitespace as isWhitespaceUnit } from "../java/lang/strings/whitespace.js";
import type { int } from "../primitives/types.js";
import { isDigit } from "../text/characters.js";
import { ALPHABETIC_EDGES, LETTER_EDGES, LOWER_CASE_EDGES, UPPER_CASE_EDGES } from "./letterTables.js";

export { toLowerCase, toUpperCase } from "../text/letterCase.js";

/** A test for the code points of a table, which is read when it is first needed. */
function memberOf(table: string): (codePoint: int) => boolean {
  let edges: int[] | undefined;
  return (codePoint) => {
    let position = 0;
    edges ??= table.split(",").map((gap) => (position += parseInt(gap, 36)));
    let [low, high] = [0, edges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  };
}

export const isLetter: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(LETTER_EDGES);
export const isAlphabetic: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(ALPHABETIC_EDGES);
export const isUpperCase: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(UPPER_CASE_EDGES);
export const isLowerCase: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(LOWER_CASE_EDGES);

export function isLetterOrDigit(codePoint: int): boolean {
  return isLetter(codePoint) || isDigit(codePoint);
}

export function isWhitespace(codePoint: int): boolean {
  return codePoint >>> 16 === 0 && isWhitespaceUnit(codePoint);
}
