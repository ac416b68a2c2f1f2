import type { Dice } from "../Dice.js";
import { closures } from "./closures.js";
import { data } from "./data.js";
import { hierarchy } from "./hierarchy.js";
import { initialization } from "./initialization.js";
import { pollution } from "./pollution.js";
import { references } from "./references.js";
import { programCase } from "./scaffold.js";
import type { Members, Plan } from "./words.js";

type Generator = readonly [write: (plan: Plan) => Members, isPlain: boolean];

/** The plain ones keep to the built-in reader's subset. */
export const PROGRAM_KINDS = {
  "plain-hierarchy": [hierarchy, true],
  "plain-initialization": [initialization, true],
  hierarchy: [hierarchy, false],
  initialization: [initialization, false],
  closures: [closures, false],
  references: [references, false],
  pollution: [pollution, false],
  data: [data, false],
} as const satisfies Record<string, Generator>;

export type ProgramKind = keyof typeof PROGRAM_KINDS;

/** Its class is named after `index`, so that what it prints does not depend on the programs beside it. */
export function generateProgram(kind: ProgramKind, dice: Dice, index: number): string {
  const [write, isPlain] = PROGRAM_KINDS[kind];
  const name = `K${index}`;
  return programCase(name, write({ dice, name, isPlain }));
}
