// Parsers for option values that several commands take.
import { InvalidArgumentError } from "./commander.js";

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Takes `5000000`, `5_000_000` and `5e6`. */
export function positiveCount(text: string): number {
  const value = /^\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : NaN;
  if (!(value >= 1 && value <= 1e12)) throw new InvalidArgumentError("It must be a whole number from 1 to 1e12.");
  return value;
}

export function seed(text: string): string {
  if (!/^-?\d{1,19}$/.test(text) || BigInt(text) !== BigInt.asIntN(64, BigInt(text))) {
    throw new InvalidArgumentError("It must be a whole number that fits a long.");
  }
  return text;
}
