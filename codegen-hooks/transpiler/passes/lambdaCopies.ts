// In Java each turn of a loop has new variables, and a lambda keeps those of its own turn. A variable that was hoisted
// to the top of the function is assigned again, so a lambda takes a copy of it.
import type { Variable } from "../tree/code.js";
import type { Program } from "../tree/Program.js";
import { contains, visit } from "../tree/walk.js";

export function copyHoistedVariables(program: Program): void {
  for (const { statements } of program.functions()) {
    const declared = statements.flatMap((node) => (node.kind === "declare" ? node.declarators : []));
    const hoisted = declared.map(({ variable }) => variable).filter(({ isHoisted }) => isHoisted);
    if (hoisted.length === 0) continue;
    visit(statements, (node) => {
      if (node.kind !== "lambda") return true;
      const isUsed = ({ id }: Variable): boolean =>
        contains(node.body, (part) => part.kind === "local" && part.id === id);
      node.copies = hoisted.filter(isUsed);
      return false;
    });
  }
}
