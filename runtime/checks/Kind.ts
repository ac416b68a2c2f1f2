// What the argument checks are made of. No source calls them: the build puts the calls in (scripts/build/checks).

/** What one parameter takes. */
export interface Kind {
  /** As a list of parameters spells it: `int`. */
  readonly name: string;
  /** What to pass, for a message about this parameter alone. */
  readonly advice?: string;
  /** The value as the runtime holds this type, or `UNFIT`, or `OUT_OF_RANGE`. */
  convert(value: unknown, member: string): unknown;
  /** For varargs, which may also be spelled out: the kind of each. */
  readonly each?: Kind;
}

export const UNFIT: object = {};
export const OUT_OF_RANGE: object = {};

/** The Java name of a value's class, or of the nearest class above it that has one. */
export function javaClassOf(value: unknown): string | undefined {
  return (value as { constructor?: { className?: string } } | null | undefined)?.constructor?.className;
}

/** A value in a message. No code of the value's own runs. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (Object(value) !== value) return typeof value === "bigint" ? `${value}n` : String(value);
  return `an instance of ${javaClassOf(value) ?? (value as object).constructor?.name ?? "Object"}`;
}

export function refuse(isOutOfRange: boolean, member: string, taken: string, given: string): never {
  throw new (isOutOfRange ? RangeError : TypeError)(`${member} takes ${taken}, not ${given}`);
}

/** Converts an argument, or throws an error that names the member and what it takes. */
export function admit<T>(kind: Kind, value: unknown, member: string): T {
  const result = kind.convert(value, member);
  if (result !== UNFIT && result !== OUT_OF_RANGE) return result as T;
  return refuse(result !== UNFIT, member, kind.advice ?? `a ${kind.name}`, describe(value));
}
