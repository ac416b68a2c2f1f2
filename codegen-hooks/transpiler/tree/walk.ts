// Walking over code. The tree is plain data, so one walk serves every kind of node.
import type { Expression, Statement, Variable } from "./code.js";

export type Node = Expression | Statement;

type Parts = Record<string, unknown>;

function isNode(part: object): part is Node {
  return (part as Parts).kind !== undefined;
}

/** Calls `look` on each node in or under `root`, parents first. It returns false to stay out of a node. */
export function visit(root: object, look: (node: Node) => unknown): void {
  if (Array.isArray(root)) return root.forEach((item) => typeof item === "object" && visit(item, look));
  if (isNode(root) && look(root) === false) return;
  for (const name in root) {
    const part = (root as Parts)[name];
    if (typeof part === "object" && part !== null) visit(part, look);
  }
}

export function contains(root: object, test: (node: Node) => boolean): boolean {
  let isFound = false;
  visit(root, (node) => !(isFound ||= test(node)));
  return isFound;
}

/** Puts what `change` gives in the place of each node under `root`, children first, but inside none that `enters` refuses. */
export function rewrite(
  root: object,
  change: (node: Node) => Node | undefined,
  enters: (node: Node) => boolean = () => true,
): void {
  for (const name of Array.isArray(root) ? root.keys() : Object.keys(root)) {
    const part = (root as Parts)[name];
    if (typeof part !== "object" || part === null) continue;
    if (!isNode(part) || enters(part)) rewrite(part, change, enters);
    if (isNode(part)) (root as Parts)[name] = change(part) ?? part;
  }
}

/** Every variable that is declared under `root`. */
export function variablesIn(root: object, found: Variable[] = []): Variable[] {
  if ("id" in root && !isNode(root)) found.push(root as Variable);
  for (const name in root) {
    const part = (root as Parts)[name];
    if (typeof part === "object" && part !== null) variablesIn(part, found);
  }
  return found;
}

/** The variables that are assigned after their declaration. */
export function assignedIn(root: object): Set<number> {
  const ids = new Set<number>();
  visit(root, (node) => {
    if ((node.kind === "assign" || node.kind === "update") && node.target.kind === "local") ids.add(node.target.id);
  });
  return ids;
}
