// Gives each use of a local constant variable its value, so that it stays a constant in whatever code it is moved to.
import { type Fragment, type Hooks, JavaTypeError } from "../../hooks/index.js";
import { literal } from "../tree/build.js";
import type { Expression, Literal } from "../tree/code.js";
import { isPrimitive, STRING } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";
import { visit } from "../tree/walk.js";

export function literalValue(hooks: Hooks, { type, value }: Literal): Fragment {
  if (type === "null" || type === "boolean") return hooks.literal(value);
  if (type === "long") return hooks.literal(`${value}L`);
  return hooks.constant(type, type === STRING ? value : Number(value));
}

function fold(program: Program, hooks: Hooks, node: Expression): Fragment | undefined {
  const of = (part: Expression): Fragment | undefined => {
    const value = fold(program, hooks, part);
    return value?.constant === undefined ? undefined : value;
  };
  const then = (part: Expression | undefined, use: (value: Fragment) => Fragment | undefined): Fragment | undefined => {
    const value = part && of(part);
    return value && use(value);
  };
  switch (node.kind) {
    case "literal":
      return literalValue(hooks, node);
    case "local":
      return node.constant && of(node.constant);
    case "field": {
      const constant = node.constant ?? program.field(node.key)?.constant;
      return constant && (node.receiver === undefined || node.isSimpleName) ? of(constant) : undefined;
    }
    case "parenthesized":
      return of(node.operand);
    case "unary":
      return then(node.operand, (value) => hooks.unary(node.operator, value));
    case "cast":
      return then(node.operand, (value) => hooks.cast(node.type, value));
    case "binary":
      return node.rest.reduce<Fragment | undefined>(
        (left, { operator, operand }) => left && then(operand, (right) => hooks.binary(operator, left, right)),
        of(node.first),
      );
    case "conditional":
      return then(node.test, (test) =>
        then(node.whenTrue, (a) => then(node.whenFalse, (b) => hooks.conditional(test, a, b))),
      );
    default:
      return undefined;
  }
}

/** The value that a variable of this type gets from the expression, if Java counts it as a constant. */
export function constantOf(program: Program, hooks: Hooks, node: Expression, type: Type): Literal | undefined {
  if (!isPrimitive(type) && type !== STRING) return undefined;
  try {
    const value = fold(program, hooks, node);
    const constant = value?.constant === undefined ? undefined : hooks.convert(type, value).constant;
    return constant === undefined ? undefined : literal(type, Object.is(constant, -0) ? "-0" : `${constant}`, node.at);
  } catch (error) {
    // It is reported where the expression is translated.
    if (error instanceof JavaTypeError) return undefined;
    throw error;
  }
}

export function markConstants(program: Program, hooks: Hooks): void {
  for (const { classes } of program.tree.units) {
    const values = new Map<number, Literal | undefined>();
    const mark = (root: object): void =>
      visit(root, (node) => {
        if (node.kind === "local" && values.get(node.id)) node.constant = values.get(node.id);
        if (node.kind !== "declare") return true;
        for (const { variable, value } of node.declarators) {
          if (value === undefined) continue;
          mark(value);
          if (variable.isFinal) values.set(variable.id, constantOf(program, hooks, value, variable.type));
        }
        return false;
      });
    // A class starts after the one around it, whose variables it may use.
    for (const { members } of classes) {
      for (const member of members) mark([member.kind === "field" ? member.initializer : member.body]);
    }
  }
}
