// Reads and writes the patterns of `ChoiceFormat`, such as `0#none|1#one|1<many`.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { double } from "../../../primitives/types.js";
import { parseDouble } from "../../../text/parseFloating.js";
import { doubleToString } from "../../../text/printDecimal.js";
import { nextDown, nextUp } from "../../lang/arithmetic/neighbours.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { charactersOf } from "./quoting.js";

export interface Choice {
  readonly limit: double;
  readonly text: string | null;
}

function limitOf(text: string, relation: string, earlier: readonly Choice[]): double {
  if (text === "") throw new IllegalArgumentException("Each interval must contain a number before a format");
  const written = text === "∞" ? Infinity : text === "-∞" ? -Infinity : parseDouble(text);
  const limit = relation === "<" && written !== -Infinity ? nextUp(written) : written;
  if (earlier.length > 0 && limit <= earlier[earlier.length - 1].limit) {
    throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
  }
  return limit;
}

/** As in Java, a `|` within a limit is passed over, and so is a last limit without a relation. */
export function readChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let limit: double | undefined;
  let text = "";
  for (const [character, isQuoted] of charactersOf(requireNonNull(pattern, "newPattern must not be null"))) {
    if (!isQuoted && character === "|") {
      if (limit === undefined) continue;
      choices.push({ limit, text });
      [limit, text] = [undefined, ""];
    } else if (!isQuoted && limit === undefined && "<#≤".includes(character)) {
      [limit, text] = [limitOf(text, character, choices), ""];
    } else {
      text += character;
    }
  }
  return limit === undefined ? choices : [...choices, { limit, text }];
}

function distanceToWhole(x: double): double {
  return Math.abs(x - Math.round(x));
}

/** Of the two ways to say it, the one whose number is nearer to a whole one. */
function writeLimit(limit: double): string {
  const below = nextDown(limit);
  if (distanceToWhole(limit) < distanceToWhole(below)) return `${doubleToString(limit)}#`;
  return `${limit === Infinity ? "∞" : limit === -Infinity ? "-∞" : doubleToString(below)}<`;
}

export function writeChoices(choices: readonly Choice[]): string {
  const write = ({ limit, text }: Choice): string => {
    const escaped = requireNonNull(text).replaceAll("'", "''");
    return writeLimit(limit) + (/[<#≤|]/.test(escaped) ? `'${escaped}'` : escaped);
  };
  return choices.map(write).join("|");
}
