import type { Tree } from "@lezer/common";
import { parser } from "@lezer/java";
import { mask, type Masked } from "./mask.js";
import { reportNewerSyntax } from "./newer.js";
import { Node } from "./Node.js";
import type { SourceFile } from "./SourceFile.js";

export const MAX_NESTING = 400;
/** The parser flattens a tree that is deeper than 2,500, and each operator of a chain is one level. */
export const MAX_DEPTH = 2400;

const PUNCTUATION = new Set(["(", ")", "[", "]", "{", "}", ",", ".", ":"]);
/** Where a semicolon is a statement or marks a place. */
const KEEPS_SEMICOLONS = /^(ForSpec|(If|While|Do|For|EnhancedFor|Labeled)Statement|Block|SwitchBlock|ConstructorBody)$/;

function parseAll(text: string): Tree {
  const parse = parser.startParse(text);
  for (;;) {
    const tree = parse.advance();
    if (tree !== null) return tree;
    // To keep editors responsive, the parser gives up on a chain of over 300 operators, and no option stops it.
    Object.assign(parse, { bigReductionCount: 0 });
  }
}

function errorCount(tree: Tree): number {
  let count = 0;
  for (const cursor = tree.cursor(); cursor.next();) if (cursor.type.isError) count++;
  return count;
}

/** A `>>` that was taken for a shift may close type arguments after all. Where it is a shift, `> >` does not parse. */
function bestReading(file: SourceFile, first: Masked): [Masked, Tree] {
  const tree = parseAll(first.text);
  const second = errorCount(tree) > 0 ? mask(file, true) : first;
  const other = second.text === first.text ? tree : parseAll(second.text);
  return other !== tree && errorCount(other) < errorCount(tree) ? [second, other] : [first, tree];
}

function describeError(file: SourceFile, { text, original }: Masked, at: number): string {
  const next = /\S[\w$]*/g;
  next.lastIndex = at;
  const token = next.exec(text);
  const from = token === null ? Infinity : original(token.index);
  if (token === null || from >= file.text.length - file.hiddenEnd) return "syntax error: the text ends too early";
  return `syntax error before '${file.text.slice(from, from + Math.min(token[0].length, 30))}'`;
}

/** The parser recovers from errors in silence, so each error node is reported here. There is no tree if there is one. */
export function parse(file: SourceFile): Node | undefined {
  if (file.problemCount > 0) return undefined;
  const first = mask(file);
  if (file.problemCount > 0) return undefined;
  const [masked, tree] = bestReading(file, first);
  const { text, original } = masked;
  const cursor = tree.cursor();
  const root = new Node(file, "Program", 0, file.text.length);
  const path = [{ node: root, nesting: 0 }];
  const errors: number[] = [];
  for (let more = cursor.firstChild(); more;) {
    const { node: parent, nesting: above } = path[path.length - 1];
    const from = original(cursor.from);
    const isYield = cursor.name === "ThrowStatement" && file.text[from] === "y";
    const node = new Node(file, isYield ? "YieldStatement" : cursor.name, from, original(cursor.to));
    const continuesChain = node.name === "BinaryExpression" && parent.name === node.name && parent.from === node.from;
    const nesting = continuesChain ? above : above + 1;
    if (nesting > MAX_NESTING || path.length > MAX_DEPTH) {
      node.report(
        nesting > MAX_NESTING
          ? `nested too deeply: the limit is ${MAX_NESTING} levels`
          : `too many operators in a row: the limit is ${MAX_DEPTH}, less the nesting`,
      );
      return undefined;
    }
    if (cursor.type.isError) errors.push(cursor.from);
    // A label ends with its colon, which the grammar leaves outside.
    if (node.name === ":" && parent.last?.name === "SwitchLabel") parent.last.to = node.to;
    if (node.name === ";" ? KEEPS_SEMICOLONS.test(parent.name) : !PUNCTUATION.has(node.name))
      parent.children.push(node);
    if (cursor.firstChild()) path.push({ node, nesting });
    else while (!cursor.nextSibling() && (more = cursor.parent() && path.length > 1)) path.pop();
  }
  if (errors.length > 0 && reportNewerSyntax(file, masked)) return undefined;
  // One mistake often leaves several error nodes on its line.
  errors
    .filter((at, i) => i === 0 || text.slice(errors[i - 1], at).includes("\n"))
    .forEach((at) => file.report(original(at), describeError(file, masked, at)));
  return errors.length > 0 ? undefined : root;
}
