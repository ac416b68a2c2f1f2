// Choosing among the overloads that share a name, for a call whose arguments fit none as they are.
import { describe, type Kind, OUT_OF_RANGE, refuse, UNFIT } from "./Kind.js";

/** Trailing `undefined`s count as absent. */
function given(args: readonly unknown[]): unknown[] {
  let count = args.length;
  while (count > 0 && args[count - 1] === undefined) count--;
  return args.slice(0, count);
}

/** Whether the arguments end in the index and the array that `map` and `reduce` add. */
function endsInIndex(args: readonly unknown[]): boolean {
  const [element, index, array] = args.slice(-3) as [unknown, number, unknown[]];
  const isArray = Array.isArray(array) || ArrayBuffer.isView(array);
  const isCallback = args.length === 3 || (args.length === 4 && !ArrayBuffer.isView(args[0]));
  return isCallback && isArray && typeof index === "number" && Object.is(array[index], element);
}

/** `(int), (int, int) or (String)`. An overload with a nameless kind is only there to let a harmless call pass. */
export function inWords(overloads: readonly (readonly Pick<Kind, "name">[])[]): string {
  const named = overloads.map((kinds) => kinds.map(({ name }) => name)).filter((names) => !names.includes(""));
  return [...new Set(named.map((names) => `(${names.join(", ")})`))].join(", ").replace(/, (?=\([^(]*$)/, " or ");
}

/** @param taken the lists of parameters, in words */
export function refuseCall(member: string, taken: string, args: readonly unknown[], isOutOfRange = false): never {
  return refuse(isOutOfRange, member, taken, `(${given(args).map(describe).join(", ")})`);
}

/** For a call with more arguments than any overload has, such as `max(1, 2, 3)`: those that count, or an error. */
export function withoutSurplus(member: string, least: number, args: readonly unknown[]): unknown[] {
  const all = given(args);
  return endsInIndex(all) ? all.slice(0, Math.max(least, all.length - 2)) : refuseCall(member, "fewer arguments", all);
}

function convertAll(member: string, kinds: readonly Kind[], args: readonly unknown[]): unknown[] {
  const last = kinds.length - 1;
  const each = kinds[last]?.each;
  if (each !== undefined && (args.length !== kinds.length || kinds[last].convert(args[last], member) === UNFIT)) {
    kinds = [...kinds.slice(0, last), ...args.slice(last).map(() => each)];
  }
  return args.length > kinds.length ? [UNFIT] : kinds.map((kind, index) => kind.convert(args[index], member));
}

/** A number that changes its value, as 0xffffffff does in becoming an `int`, is the last resort. */
function costOf(converted: readonly unknown[], args: readonly unknown[]): number {
  const cost = (value: unknown, arg: unknown): number =>
    Object.is(value, arg) ? 0 : typeof value === "number" && typeof arg === "number" && value !== arg ? 9 : 1;
  return converted.reduce((sum: number, value, index) => sum + cost(value, args[index]), 0);
}

/** The arguments as the overload takes them that needs the least conversion, or an error that lists the overloads. */
export function resolve(member: string, overloads: readonly (readonly Kind[])[], all: readonly unknown[]): unknown[] {
  const args = given(all);
  let best: unknown[] | undefined;
  let isOutOfRange = false;
  for (const kinds of overloads) {
    const converted = convertAll(member, kinds, args);
    if (converted.includes(UNFIT)) continue;
    if (converted.includes(OUT_OF_RANGE)) isOutOfRange = true;
    else if (best === undefined || costOf(converted, args) < costOf(best, args)) best = converted;
  }
  if (best !== undefined) return best;
  if (endsInIndex(args)) return resolve(member, overloads, args.slice(0, -2));
  return refuseCall(member, inWords(overloads), args, isOutOfRange);
}
