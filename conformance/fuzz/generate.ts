import { blindStatement } from "./blind.js";
import { Dice } from "./Dice.js";
import { Expressions } from "./Expressions.js";
import { NUMERIC } from "./java.js";
import { generateProgram, type ProgramKind } from "./programs/index.js";
import { statement } from "./statements.js";
import { Variables } from "./Variables.js";

const CONSTNESSES = [0, 0.3, 0.3, 0.6, 1];
/** `long` has two forms and the most code, so it comes up most. */
const PREFERRED_TYPES = [NUMERIC, NUMERIC, [...NUMERIC, "int", "long", "long"], ["int", "long"], ["long"]];

/** `typed` cases are built by Java's typing rules, and `blind` ones without them. The others are whole programs. */
export type Kind = "typed" | "blind" | ProgramKind;

/** One line of Java. Unless it is a program, it sets up some variables, runs a statement, and shows the result and the variables. */
export function generateCase(kind: Kind, seed: number, index: number): string {
  const dice = new Dice(seed, kind === "typed" ? index : ~index);
  if (kind !== "typed" && kind !== "blind") return generateProgram(kind, dice, index);
  const variables = new Variables(dice);
  const expressions = new Expressions(dice, variables, dice.pick(CONSTNESSES), dice.pick(PREFERRED_TYPES));
  const makers = { dice, variables, expressions };
  const body = kind === "typed" ? statement(makers, dice.pick([1, 2, 2, 3, 3, 4])) : blindStatement(makers);
  return [...variables.before, `try { ${body} } catch (Exception e) { show(e); }`, ...variables.after].join(" ");
}
