// The parts of statements that the grammar leaves flat.
import type { Node } from "./Node.js";

export interface Group {
  readonly labels: Node[];
  readonly statements: Node[];
  readonly isRule: boolean;
  readonly from: number;
  to: number;
}

export function groupsOf(node: Node): Group[] {
  const groups: Group[] = [];
  for (const child of node.get("SwitchBlock").children) {
    const { from, to } = child;
    const current = groups[groups.length - 1];
    if (child.name === "SwitchRule")
      groups.push({ labels: [child.first], statements: [child.last], isRule: true, from, to });
    else if (child.name === "SwitchLabel") groups.push({ labels: [child], statements: [], isRule: false, from, to });
    else if (current === undefined || current.isRule) child.report("case or default expected");
    else {
      current.statements.push(child);
      current.to = to;
    }
  }
  return groups;
}

export function isDefault({ labels }: Group): boolean {
  return labels[0].first.name === "default";
}

/** The three parts of the header. A declaration holds its own semicolon. */
export function forParts(node: Node): Node[][] {
  const parts: Node[][] = [[]];
  for (const child of node.get("ForSpec").children) {
    if (child.name !== ";") parts[parts.length - 1].push(child);
    if (child.name === ";" || child.name === "LocalVariableDeclaration") parts.push([]);
  }
  return parts;
}
