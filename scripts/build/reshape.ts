// Reshapes the top level of the runtime's chunks, for engines and for users' bundlers.
//
// - Functions become constants. V8 must check before each call of a declared function, inlined or not, that nothing
//   has replaced it. It folds no export and no import either, so those go by a second name, and a number is repeated.
// - Classes become pure calls. webpack keeps every class declaration that has a static field or a computed key.
// - Statements are sorted by kind. esbuild inlines numeric constants only if they come first, and like code next to like
//   compresses 3% better.
// - Doc comments go. The types have them.
import MagicString from "magic-string";
import type { Plugin, ProgramNode, RenderedChunk } from "rollup";

interface Range {
  start: number;
  end: number;
}
type Statement = ProgramNode["body"][number] & Range;
type Declaration = Extract<Statement, { type: "FunctionDeclaration" }> & { id: Range & { name: string }; body: Range };

const [NUMBER, OTHER_LITERAL, UNSET, FUNCTION, IN_ORDER] = [0, 1, 2, 3, 4];
const LONGEST_ARROW = 130;

/** Only what can be evaluated at any time moves up. */
function kindOf(statement: Statement): number {
  if (statement.type === "ImportDeclaration") return NUMBER;
  if (statement.type === "FunctionDeclaration") return FUNCTION;
  if (statement.type !== "VariableDeclaration" || statement.declarations.length > 1) return IN_ORDER;
  const { init } = statement.declarations[0];
  if (!init) return UNSET;
  const value = init.type === "UnaryExpression" ? init.argument : init;
  if (value.type !== "Literal") return IN_ORDER;
  return typeof value.value === "number" ? NUMBER : OTHER_LITERAL;
}

/** In a module, V8 parses an arrow function in full and only skims any other. An arrow minifies better, if it is short. */
function makeConstant(code: MagicString, { start, end, id, body, generator, async }: Declaration): void {
  if (generator || async) return;
  const isArrow =
    end - start < LONGEST_ARROW && !/\b(this|arguments|new\.target)\b/.test(code.original.slice(start, end));
  code.overwrite(start, id.end, `const ${id.name} = ${isArrow ? "" : "function "}`).appendLeft(end, ";");
  if (isArrow) code.appendLeft(body.start, "=> ");
}

/** A chunk's constants and functions, by name: for a number its text, and otherwise the name again. */
function constantsOf({ modules }: RenderedChunk): Map<string, string> {
  const code = Object.values(modules)
    .map((module) => module.code)
    .join("\n");
  const declarations = code.matchAll(/^(?:function|const) ([\w$]+)(?: = (-?[\d.]+(?:e-?\d+)?);$)?/gm);
  // A checked wrapper or class is called from outside alone, and a `Kind` only on the way to an error.
  const isHot = ([, name]: string[]): boolean => !/\$checked|Kind(\$\d+)?$/.test(name);
  return new Map([...declarations].filter(isHot).map(([, name, number]) => [name, number ?? name]));
}

function aliasExports(code: MagicString, specifiers: readonly Range[], constants: Map<string, string>): void {
  const uses = new Map<string, number>();
  for (const name of code.original.match(/[\w$]+/g) ?? []) uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const { start, end } of specifiers) {
    const [local, exported = local] = code.original.slice(start, end).split(" as ");
    // Two of its uses are its declaration and its export.
    if (!constants.has(local) || (uses.get(local) ?? 0) <= 2) continue;
    code.append(`\nconst $$${local} = ${constants.get(local)};`);
    code.overwrite(start, end, `$$${local} as ${exported}`);
  }
}

function aliasImports(
  code: MagicString,
  statement: Range,
  specifiers: readonly Range[],
  constants: Map<string, string>,
): void {
  for (const { start, end } of specifiers) {
    const [imported, local = imported] = code.original.slice(start, end).split(" as ");
    const value = constants.get(imported);
    if (value === undefined) continue;
    code.appendLeft(statement.end, `\nconst ${local} = ${value === imported ? `$_${local}` : value};`);
    code.overwrite(start, end, `${imported} as $_${local}`);
  }
}

export const reshapeRuntime: Plugin = {
  name: "reshape",
  renderChunk(original, chunk, { format }, { chunks }) {
    // Loading a chunk of the runtime does nothing, and esbuild warns of an import that names nothing.
    const source = original.replace(/^(?:import |require\()'[^']*\/runtime-[^']*'\)?;$\n?/gm, "");
    if (!chunk.name.startsWith("runtime-") || format !== "es") return source;
    const statements = this.parse(source).body as Statement[];
    const code = new MagicString(source);
    for (const statement of statements) {
      if (statement.type === "FunctionDeclaration") makeConstant(code, statement as Declaration);
      if (statement.type === "ClassDeclaration") {
        code
          .appendRight(statement.start, `const ${statement.id.name} = /* @__PURE__ */ (() => `)
          .appendLeft(statement.end, ")();");
      }
      const specifiers = ("specifiers" in statement ? statement.specifiers : []) as unknown as Range[];
      if (statement.type === "ExportNamedDeclaration") aliasExports(code, specifiers, constantsOf(chunk));
      if (statement.type === "ImportDeclaration") {
        aliasImports(
          code,
          statement,
          specifiers,
          constantsOf(chunks[`chunks/${`${statement.source.value}`.slice("./".length)}`]),
        );
      }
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
    return code.toString().replace(/^ *\/\*\*[^]*?\*\/\n|^\s*\n/gm, "");
  },
};
