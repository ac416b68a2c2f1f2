// Two places where `equals` and `==` need help in JavaScript.
import { call, exit, hiddenMethod, local, self } from "../tree/build.js";
import type { Binary, Expression } from "../tree/code.js";
import type { Class, Method } from "../tree/declarations.js";
import { erased, methodKey, OBJECT, signatureOf } from "../tree/keys.js";
import { methodsOf, type Program } from "../tree/Program.js";
import { visit } from "../tree/walk.js";

export const EQUALS = "java/lang/Object.equals(Ljava/lang/Object;)Z";

function equalsMethods(classes: readonly Class[]): Method[] {
  return classes
    .flatMap(methodsOf)
    .filter(({ name, isStatic, access }) => name === "equals" && !isStatic && access !== "private");
}

/**
 * A class that overloads `equals` also overrides `equals(Object)`. The plain name then chooses by its argument, and the
 * runtime's collections find the one that Java would call under a name of its own.
 */
export function separateEquals(program: Program): void {
  const isOverride = ({ overrides }: Method): boolean => overrides.includes(EQUALS);
  for (const owner of program.ordered) {
    if (owner.kind === "interface" || equalsMethods(program.ancestors(owner)).every(isOverride)) continue;
    if (equalsMethods(program.lineage(owner)).some(isOverride)) continue;
    const { at, type } = owner;
    const other = program.variable("other", OBJECT);
    const inherited = { ...call(EQUALS, at, [local(other, at)], self(type, at)), superType: erased(owner.superclass) };
    const method = hiddenMethod(owner, "equals", [other], "boolean", [exit("return", inherited)]);
    const key = methodKey(type, "equals", [OBJECT], "boolean");
    program.add(owner, { ...method, key, code: undefined, access: "public", overrides: [EQUALS] });
  }
}

/** A variable or a field, which can be read twice, as text to compare. */
function spelling(node: Expression): string | undefined {
  if (node.kind === "local") return `${node.id}`;
  if (node.kind === "this") return node.type;
  const receiver = node.kind === "field" && (node.receiver === undefined ? "" : spelling(node.receiver));
  return node.kind === "field" && receiver !== undefined ? `${receiver} ${node.key}` : undefined;
}

/** Whether `node` is `a.equals(b)` or the reverse, perhaps after null checks that are joined to it by `&&`. */
function callsEquals(node: Expression, pair: readonly (string | undefined)[]): boolean {
  if (node.kind === "binary") {
    const [check, last] = node.rest;
    const isNullCheck = check.operator === "!=" && check.operand.type === "null" && pair.includes(spelling(node.first));
    return isNullCheck && node.rest.length === 2 && last.operator === "&&" && callsEquals(last.operand, pair);
  }
  if (node.kind !== "call" || node.receiver === undefined || node.args.length !== 1) return false;
  const { name, parameters } = signatureOf(node.key);
  const operands = [node.receiver, node.args[0]].map(spelling);
  return name === "equals" && parameters[0] === OBJECT && pair.every((each) => each && operands.includes(each));
}

/**
 * In `a == b || a.equals(b)`, the first test only saves time, so it does not matter that equal strings are the same
 * in JavaScript. Its operator becomes `===`, which is JavaScript's own.
 */
export function dropIdentityShortcuts(program: Program): void {
  const mark = ({ first, rest: [same, or] }: Binary): void => {
    if (same.operator !== "==" || or?.operator !== "||") return;
    if (callsEquals(or.operand, [first, same.operand].map(spelling))) same.operator = "===";
  };
  for (const { statements } of program.methods()) {
    visit(statements, (node) => void (node.kind === "binary" && mark(node)));
  }
}
