// What a vector file holds, once read. docs/vectors.md has the syntax.
import type { JavaMember } from "../../codegen-hooks/manifest/derive.js";

/** A member as a case calls it. */
export interface Callee extends JavaMember {
  /** The descriptors of the receiver, if there is one, and of the parameters. */
  readonly inputs: readonly string[];
}

/** How objects of one class are built as inputs and read as results, through public members alone. */
export interface Form {
  readonly name: string;
  readonly className: string;
  readonly maker: Callee | undefined;
  readonly observers: readonly Callee[];
}

export interface ArrayValue {
  readonly kind: "array";
  /** A primitive's descriptor, or `Ljava/lang/Object;` for any array of references. */
  readonly element: string;
  readonly items: readonly Value[];
}

/** `made` is an input, whose items are the maker's arguments; `seen` is a result, whose items the observers gave. */
export interface ObjectValue {
  readonly kind: "made" | "seen";
  readonly form: Form;
  readonly items: readonly Value[];
}

/** An input of the case's first call, or its result if `index` is `RESULT_INDEX`. */
export interface Reference {
  readonly kind: "reference";
  readonly index: number;
}

export interface Thrown {
  readonly kind: "thrown";
  readonly className: string;
  /** `undefined` if any message will do. */
  readonly message: string | null | undefined;
}

/** What a runtime under test gave that is no Java value of the expected type. No file holds one. */
export interface Alien {
  readonly kind: "alien";
  readonly text: string;
}

export type Value =
  | number
  | bigint
  | string
  | boolean
  | null
  | ArrayValue
  | ObjectValue
  | Reference
  | Thrown
  | Alien
  | typeof VOID
  | typeof ANY;

export const VOID = { kind: "void" } as const;
/** A result that differs from run to run: any value of its type. */
export const ANY = { kind: "any" } as const;
export const RESULT_INDEX = -1;
export const OBJECT = "Ljava/lang/Object;";

export interface Step {
  readonly callee: Callee;
  readonly inputs: readonly Value[];
  readonly outcome: Value;
  /** The new contents of those arrays among the first call's inputs that this step changed, by their position. */
  readonly changes: ReadonlyMap<number, ArrayValue> | undefined;
}

/** A call of the member under test, and any further calls on the objects that it involves. */
export type Case = readonly Step[];

export function isArrayValue(value: Value): value is ArrayValue {
  return typeof value === "object" && value?.kind === "array";
}
