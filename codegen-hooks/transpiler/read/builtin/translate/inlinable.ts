// Which methods can stand in the place of their calls.
import { type Method, OBJECT } from "../model/model.js";
import type { Node } from "../syntax/Node.js";

/** These need a function of their own, or the class around them. */
const NEEDS_ITS_HOME = /^(SwitchExpression|TypePattern|super)$/;

/** How statements can end. Those that are no expression in JavaScript, or that return on only some paths, have none. */
type Ending = "returns" | "goes on" | undefined;

export function statementsOf(node: Node | undefined): readonly Node[] {
  return node === undefined ? [] : node.name === "Block" ? node.children : [node];
}

export function branchesOf({ children }: Node): [readonly Node[], readonly Node[]] {
  return [statementsOf(children[2]), statementsOf(children[4])];
}

export function endingOf(statements: readonly Node[]): Ending {
  let hasGuard = false;
  for (const node of statements) {
    if (node.name === "ReturnStatement") return "returns";
    if (node.name === "IfStatement") {
      const endings = branchesOf(node).map(endingOf);
      if (endings.includes(undefined)) return undefined;
      if (!endings.includes("goes on")) return "returns";
      hasGuard ||= endings.includes("returns");
    } else if (node.name !== "ExpressionStatement" && node.name !== "LocalVariableDeclaration") return undefined;
  }
  return hasGuard ? undefined : "goes on";
}

/** A subclass, in the program or in its user's TypeScript, could put another method in its place. */
function isVirtual({ isStatic, isPrivate, node, owner }: Method): boolean {
  if (isStatic || isPrivate || node.hasModifier("final") || owner.node.hasModifier("final")) return false;
  return owner.superclass !== OBJECT || node.hasModifier("public") || node.hasModifier("protected");
}

function measure(method: Method): number {
  const block = method.node.find("Block");
  if (block === undefined || isVirtual(method)) return Infinity;
  const nodes = [...block.descendants()];
  if (nodes.some(({ name }) => NEEDS_ITS_HOME.test(name))) return Infinity;
  return endingOf(block.children) === undefined ? Infinity : nodes.length;
}

/** The number of syntax nodes in its body. It is infinite if the method cannot be inlined. */
export function inlinedSize(method: Method): number {
  return (method.inlinedSize ??= measure(method));
}
