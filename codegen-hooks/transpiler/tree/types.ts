// How the tree spells types, members and places.

/**
 * An erased type, with binary names: `int`, `void`, `double[][]`, `java.util.Map$Entry`, `a.Outer$1`. The literal `null`
 * has the type `null`. A type variable or an intersection is its first bound.
 */
export type Type = string;

/**
 * A type as it was declared, without spaces but in wildcards: `java.util.Map<#K,? extends java.util.List<#V>>[]`.
 * `#K` is a type variable. The arguments of an enclosing class are left out.
 */
export type GenericType = string;

/**
 * The declaration of a member, spelled as in the manifest: `a/B.f(I[D)V`, `a/B.<init>()V`, `a/B.count:I`. A
 * constructor's parameters are those of its source, without an outer instance, captures, or an enum's name and ordinal.
 */
export type Key = string;

/** An offset into the `text` of a unit, in UTF-16 code units. */
export type Position = number;

export interface Span {
  /** The first character, modifiers and annotations included. */
  at: Position;
  /** Just after the last character. */
  end: Position;
}

/** A place in a source, and what is wrong there. */
export interface Problem {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}
