// Sorts the runtime's top-level statements by kind. A user's bundler then inlines the numeric constants, which esbuild
// does only for those at the top of a module, and like code next to like compresses 3% better.
import MagicString from "magic-string";
import type { Plugin, ProgramNode } from "rollup";

type Statement = ProgramNode["body"][number] & { start: number; end: number };

const [NUMBER, OTHER_LITERAL, UNSET, IN_ORDER, FUNCTION] = [0, 1, 2, 3, 4];

/** Only what depends on nothing moves up, and only functions, which are hoisted anyway, move down. */
function kindOf(statement: Statement): number {
  if (statement.type === "FunctionDeclaration") return FUNCTION;
  if (statement.type !== "VariableDeclaration" || statement.declarations.length > 1) return IN_ORDER;
  const { init } = statement.declarations[0];
  if (!init) return UNSET;
  const value = init.type === "UnaryExpression" ? init.argument : init;
  if (value.type !== "Literal") return IN_ORDER;
  return typeof value.value === "number" ? NUMBER : OTHER_LITERAL;
}

export const orderRuntime: Plugin = {
  name: "order",
  renderChunk(source, chunk, { format }) {
    if (chunk.name !== "runtime" || format !== "es") return null;
    const statements = this.parse(source).body as Statement[];
    // A statement takes the comments before it along.
    const pieces = statements.map((each, i) => ({
      kind: kindOf(each),
      start: statements[i - 1]?.end ?? 0,
      end: each.end,
    }));
    const code = new MagicString(source);
    for (const { start, end } of pieces.sort((a, b) => a.kind - b.kind)) {
      if (end < source.length) code.move(start, end, source.length);
    }
    return { code: code.toString(), map: code.generateMap({ hires: "boundary" }) };
  },
};
