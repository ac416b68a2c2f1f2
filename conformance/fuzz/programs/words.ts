// What the generators of whole programs share. scaffold.ts declares the methods that they call.
import type { Dice } from "../Dice.js";

/** The members of a case's class in each of two packages. */
export interface Members {
  readonly near: readonly string[];
  readonly far?: readonly string[];
}

export interface Plan {
  readonly dice: Dice;
  /** The name of the case's class in both packages. */
  readonly name: string;
  /** Keep to what the built-in reader takes. */
  readonly isPlain: boolean;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Joins the parts that there are. */
export function words(...parts: readonly (string | false | undefined | readonly string[])[]): string {
  return parts.flat().filter(Boolean).join(" ");
}

/** Runs statements, and shows what they throw. */
export function guarded(statements: string): string {
  return `try { ${statements} } catch (Throwable t) { e(t); }`;
}

export function runMethod(statements: readonly string[]): string {
  return `public static void run() { ${statements.map(guarded).join(" ")} }`;
}

/** Like `extends A, B`, or nothing. */
export function clause(keyword: string, names: readonly string[]): string {
  return names.length === 0 ? "" : `${keyword} ${names.join(", ")}`;
}
