// esbuild keeps a class whole, and with it all that any of its methods needs: `Random` would bring the streams. This
// drops the members that nothing names, and then whatever only they used.
import type { AnyNode, MethodDefinition, PropertyDefinition } from "acorn";
import { full } from "acorn-walk";
import { dottedName } from "../SourceFile.js";
import { bundledClass, type Pass } from "./edit.js";

/** The language calls these without naming them. */
const IMPLICIT = ["constructor", "toString", "Symbol.iterator", "next", "return"];

/** A piece of the module, which stays once everything in `needs` has been mentioned by a piece that stays. */
interface Piece {
  readonly range: AnyNode;
  readonly code: readonly AnyNode[];
  readonly needs: readonly string[];
}

/** Variables by their names, properties as `.name`, and a variable's property also as `variable.name`. */
function addMentions(code: AnyNode, mentions: Set<string>): void {
  full(code, (node) => {
    if (node.type === "Identifier") mentions.add(node.name);
    if (node.type === "MemberExpression" && !node.computed) {
      mentions.add(`.${dottedName(node.property)}`).add(`${dottedName(node)}`.replace(/^_/, ""));
    }
    if (node.type === "ObjectPattern") {
      for (const each of node.properties) if (each.type === "Property") mentions.add(`.${dottedName(each.key)}`);
    }
    if (node.type === "ExportNamedDeclaration") {
      for (const { local } of node.specifiers) mentions.add(`${dottedName(local)}`);
    }
    if (node.type === "Literal" && typeof node.value === "string") mentions.add(`.${node.value}`);
  });
}

function memberNeeds(owner: string, member: MethodDefinition | PropertyDefinition): string[] {
  const name = dottedName(member.key) ?? "";
  if (IMPLICIT.includes(name) && !member.static) return [owner];
  if (member.type === "PropertyDefinition" && !member.static) return [owner];
  // A static field that only repeats one of the module's exports is there for users, who name it through the class.
  const isFacade = member.type === "PropertyDefinition" && member.value?.type === "Identifier";
  return [owner, isFacade ? `${owner}.${name}` : `.${name}`];
}

function piecesOf(statement: Parameters<typeof bundledClass>[0]): Piece[] {
  const type = bundledClass(statement);
  if (type !== undefined) {
    const { name, node } = type;
    const members = node.body.body.map((member) => ({
      range: member,
      code: [member],
      needs: member.type === "StaticBlock" ? [name] : memberNeeds(name, member),
    }));
    return [{ range: statement, code: node.superClass ? [node.superClass] : [], needs: [name] }, ...members];
  }
  const isSingle = statement.type === "VariableDeclaration" && statement.declarations.length === 1;
  const name = dottedName(isSingle ? statement.declarations[0].id : "id" in statement ? statement.id : undefined);
  return [{ range: statement, code: [statement], needs: name === undefined ? [] : [name] }];
}

/** `usedOutside` are the names of the methods that other modules call or override. */
export function prune(usedOutside: ReadonlySet<string>): Pass {
  return (program, code) => {
    const mentions = new Set([...usedOutside].map((name) => `.${name}`));
    const unused = new Set(program.body.flatMap(piecesOf));
    for (let before = -1; before !== unused.size;) {
      before = unused.size;
      for (const piece of unused) {
        if (!piece.needs.every((need) => mentions.has(need))) continue;
        unused.delete(piece);
        for (const node of piece.code) addMentions(node, mentions);
      }
    }
    for (const { range } of unused) code.remove(range.start, range.end);
  };
}
