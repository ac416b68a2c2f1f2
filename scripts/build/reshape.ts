// Reshapes the top level of the runtime's chunk, for engines and for users' bundlers.
//
// - Functions become constants. V8 must check before each call of a declared function, inlined or not, that nothing
//   has replaced it. It does so for an export too, so the word functions are exported under a second name.
// - Statements are sorted by kind. esbuild inlines numeric constants only if they come first, and like code next to like
//   compresses 3% better.
import MagicString from "magic-string";
import type { Plugin, ProgramNode, RenderedChunk } from "rollup";

interface Range {
  start: number;
  end: number;
}
type Statement = ProgramNode["body"][number] & Range;
type Declaration = Extract<Statement, { type: "FunctionDeclaration" }> & { id: Range & { name: string }; body: Range };

const [NUMBER, OTHER_LITERAL, UNSET, FUNCTION, IN_ORDER] = [0, 1, 2, 3, 4];

/** Only what can be evaluated at any time moves up. */
function kindOf(statement: Statement): number {
  if (statement.type === "FunctionDeclaration") return FUNCTION;
  if (statement.type !== "VariableDeclaration" || statement.declarations.length > 1) return IN_ORDER;
  const { init } = statement.declarations[0];
  if (!init) return UNSET;
  const value = init.type === "UnaryExpression" ? init.argument : init;
  if (value.type !== "Literal") return IN_ORDER;
  return typeof value.value === "number" ? NUMBER : OTHER_LITERAL;
}

function makeConstant(code: MagicString, { start, end, id, body, generator, async }: Declaration): void {
  if (generator || async || /\b(this|arguments|new\.target)\b/.test(code.original.slice(start, end))) return;
  code.overwrite(start, id.end, `const ${id.name} = `).appendLeft(body.start, "=> ").appendLeft(end, ";");
}

function aliasWordFunctions(code: MagicString, statement: Statement, { modules }: RenderedChunk): void {
  if (statement.type !== "ExportNamedDeclaration") return;
  const wordModules = Object.keys(modules).filter((file) =>
    /primitives[\\/](words|wordDivision|casts)\.ts$/.test(file),
  );
  for (const { start, end } of statement.specifiers as unknown as Range[]) {
    const [local, exported = local] = code.original.slice(start, end).split(" as ");
    if (!wordModules.some((file) => modules[file].code?.includes(`function ${local}(`))) continue;
    code.append(`\nconst $${local} = ${local};`);
    code.overwrite(start, end, `$${local} as ${exported}`);
  }
}

export const reshapeRuntime: Plugin = {
  name: "reshape",
  renderChunk(source, chunk, { format }) {
    if (!chunk.name.startsWith("runtime-") || format !== "es") return null;
    const statements = this.parse(source).body as Statement[];
    const code = new MagicString(source);
    for (const statement of statements) {
      if (statement.type === "FunctionDeclaration") makeConstant(code, statement as Declaration);
      aliasWordFunctions(code, statement, chunk);
    }
    // A statement takes the comments before it along.
    const pieces = statements.map((each, i) => ({
      kind: kindOf(each),
      start: statements[i - 1]?.end ?? 0,
      end: each.end,
    }));
    // The last statement is the list of exports, which may stand anywhere.
    for (const { start, end } of pieces.sort((a, b) => a.kind - b.kind)) {
      if (end < source.length) code.move(start, end, source.length);
    }
    return code.toString();
  },
};
