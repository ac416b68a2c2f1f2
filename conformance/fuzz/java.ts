// What the generator knows of Java's types and grammar. It shares nothing with the hooks, which it is there to test.

export const BOXES: Readonly<Record<string, string>> = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
};

export const PRIMITIVES: readonly string[] = Object.keys(BOXES);
export const NUMERIC: readonly string[] = PRIMITIVES.slice(1);
/** The types that arithmetic is done in. Each absorbs those before it. */
export const PROMOTED: readonly string[] = ["int", "long", "float", "double"];
export const ALL_TYPES: readonly string[] = [...PRIMITIVES, ...Object.values(BOXES), "String", "Object"];

export function unboxed(type: string): string {
  return PRIMITIVES.find((primitive) => BOXES[primitive] === type) ?? type;
}

export function isNarrow(type: string): boolean {
  return type === "byte" || type === "short" || type === "char";
}

export function promoted(primitive: string): string {
  return isNarrow(primitive) ? "int" : primitive;
}

/** The primitives that widen to this one, and itself. */
export function widening(primitive: string): readonly string[] {
  if (primitive === "boolean" || primitive === "char") return [primitive];
  return NUMERIC.slice(0, NUMERIC.indexOf(primitive) + 1);
}

/** From the loosest to the tightest. */
const LEVELS = ["=", "?", "||", "&&", "|", "^", "&", "== !=", "< <= > >= instanceof", "<< >> >>>", "+ -", "* / %"];
export const ASSIGNMENT = 0;
export const CONDITIONAL = 1;
export const UNARY = LEVELS.length;
export const POSTFIX = UNARY + 1;
export const PRIMARY = UNARY + 2;

/** Source text. It has only the parentheses that Java needs, so that the parser is tested too. */
export interface Source {
  readonly text: string;
  readonly level: number;
}

export function primary(text: string): Source {
  return { text, level: PRIMARY };
}

export function at(level: number, source: Source): string {
  return source.level < level ? `(${source.text})` : source.text;
}

export function prefixed(operator: string, operand: Source): Source {
  const text = at(UNARY, operand);
  return { text: `${operator}${/^[-+]/.test(text) ? " " : ""}${text}`, level: UNARY };
}

export function postfixed(operand: Source, operator: string): Source {
  return { text: `${at(POSTFIX, operand)}${operator}`, level: POSTFIX };
}

export function binary(left: Source, operator: string, right: Source): Source {
  const level = LEVELS.findIndex((operators) => operators.split(" ").includes(operator));
  return { text: `${at(level, left)} ${operator} ${at(level + 1, right)}`, level };
}

export function assignment(target: Source, operator: string, value: Source): Source {
  return { text: `${at(UNARY, target)} ${operator} ${value.text}`, level: ASSIGNMENT };
}

export function conditional(test: Source, whenTrue: Source, whenFalse: Source): Source {
  const text = `${at(CONDITIONAL + 1, test)} ? ${whenTrue.text} : ${at(CONDITIONAL, whenFalse)}`;
  return { text, level: CONDITIONAL };
}

export function cast(type: string, operand: Source): Source {
  // `(Integer) -x` would be a subtraction.
  const misleads = !PRIMITIVES.includes(type) && /^[-+]/.test(operand.text);
  return { text: `(${type}) ${at(misleads ? PRIMARY : UNARY, operand)}`, level: UNARY };
}

export function call(method: string, ...args: readonly Source[]): Source {
  return primary(`${method}(${args.map(({ text }) => text).join(", ")})`);
}
