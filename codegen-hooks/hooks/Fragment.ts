// The values that go into the hooks and come out of them.
import type { Int64 } from "../../runtime/primitives/Int64.js";

/**
 * A type as Java source spells it, with packages, and with `$` before a nested class: `int`, `double[][]`,
 * `java.util.List<java.lang.Double>`. The literal `null` has the type `null`, and `#T` is a type variable.
 */
export type JavaType = string;

/** The value of a constant expression. A `char` is its code. */
export type Constant = number | boolean | string | Int64;

/** How tightly JavaScript binds an expression. */
export const Precedence = {
  comma: 1,
  assignment: 2,
  conditional: 3,
  or: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  equality: 9,
  relational: 10,
  shift: 11,
  additive: 12,
  multiplicative: 13,
  unary: 14,
  primary: 15,
} as const;

/** `import { name as local } from "module"` */
export interface Import {
  readonly module: string;
  readonly name: string;
  readonly local: string;
}

/** An expression with its Java type. Use each fragment once: its code may assign temporaries. */
export interface Fragment {
  readonly type: JavaType;
  /** A complete expression. A `long` is an `Int64` here, in either form. */
  readonly code: string;
  readonly precedence: number;
  readonly imports: readonly Import[];
  /** Present if Java counts the expression as a constant. */
  readonly constant?: Constant;
  /** It is a reference that cannot be null. */
  readonly nonNull?: boolean;
}

/**
 * A fragment, or code of your own. A bare name counts as a local variable. Other code is assumed to have side effects,
 * and is put in parentheses unless it gives its `precedence`.
 */
export type Operand = Fragment | { readonly type: JavaType; readonly code: string; readonly precedence?: number };

export interface HookOptions {
  /** `"words"` keeps each `long` in two `int`s. The default is `"objects"`, an `Int64` for each. */
  readonly longs?: "objects" | "words";
  /** Spells out null and bounds checks, where a call would read better. The default is on for `"words"`. */
  readonly inlineChecks?: boolean;
  /** Writes a `long` constant as a name, such as `$0x9e3779b97f4a7c15L`, which only `header` declares. */
  readonly namedLongs?: boolean;
  /** `"javascript"` leaves out the types. */
  readonly language?: "typescript" | "javascript";
}
