// Tells the brackets of type arguments from operators, where the grammar cannot.

/** From a `<` on, all that type arguments can be made of. */
const STRETCH = /<(?:[\w$\s.,?@<>[\]]+|&(?!&))*=?/g;
const ANGLES = /<<=?|<=?|>+=?/g;
/** Just after the name of a generic class. A name in capitals alone is a constant, as in `f(A < B, C < D >> 1)`. */
const AFTER_CLASS = /(?<=\b[A-Z][a-z][\w$]*\s*)/y;

export interface Angles {
  /** With `>` for each `<` that nothing closes. The parser gives up on a list of many that might open a type. */
  readonly text: string;
  /** The positions that need a space before them: the grammar reads the `>>` of `List<List<T>>` as a shift. */
  readonly gaps: number[];
}

/** `masked` has no comments, and nothing in its string literals. With `isEager`, any name may be a generic class's. */
export function readAngles(masked: string, isEager: boolean): Angles {
  const gaps: number[] = [];
  const followsClass = (position: number): boolean => {
    AFTER_CLASS.lastIndex = position;
    return isEager || AFTER_CLASS.test(masked);
  };
  const text = masked.replace(STRETCH, (stretch, start: number) => {
    const open: number[] = [];
    for (const { 0: token, index } of stretch.matchAll(ANGLES)) {
      if (token === "<") open.push(index);
      if (!/^>+$/.test(token) || token.length > open.length) continue;
      if (!open.splice(-token.length).every((each) => followsClass(start + each))) continue;
      for (let i = 1; i < token.length; i++) gaps.push(start + index + i);
    }
    const comparisons = new Set(open);
    return stretch.replace(/</g, (bracket, index: number) => (comparisons.has(index) ? ">" : bracket));
  });
  return { text, gaps };
}
