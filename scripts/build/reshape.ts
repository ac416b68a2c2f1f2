// Reshapes the top level of the runtime's chunks, for engines and for users' bundlers.
//
// - Functions become constants. V8 must check before each call of a declared function, inlined or not, that nothing
//   has replaced it. It folds no export and no import either, so those go by a second name, and a number is repeated.
// - Classes become pure calls. webpack keeps every class declaration that has a static field or a computed key.
// - Statements are sorted by kind. esbuild inlines numeric constants only if they come first, and like code next to like
//   compresses 3% better.
// - Doc comments go. The types have them.
import { posix } from "node:path";
import type { FunctionDeclaration, Identifier, Program } from "acorn";
import MagicString from "magic-string";
import type { Plugin } from "rollup";
import { parseAst } from "rollup/parseAst";

type Statement = Program["body"][number];

const [NUMBER, OTHER_LITERAL, UNSET, FUNCTION, IN_ORDER] = [0, 1, 2, 3, 4];
const LONGEST_ARROW = 130;

/** A checked wrapper or class is called from outside alone, and a `Kind` only on the way to an error. */
const COLD = /\$checked|Kind(\$\d+)?$/;

interface Chunk {
  readonly source: string;
  readonly statements: readonly Statement[];
  /** The exported constants and functions, by the name of the export: for a number its text, and otherwise null. */
  readonly constants: ReadonlyMap<string, string | null>;
}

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

function parseChunk(source: string): Chunk {
  const statements = (parseAst(source) as unknown as Program).body;
  const locals = new Map<string, string | null>();
  for (const statement of statements) {
    if (statement.type === "FunctionDeclaration") locals.set(statement.id.name, null);
    if (statement.type !== "VariableDeclaration" || statement.kind !== "const") continue;
    const [{ id, init }] = statement.declarations;
    if (id.type === "Identifier")
      locals.set(id.name, kindOf(statement) === NUMBER ? source.slice(init?.start, init?.end) : null);
  }
  // An export's name may be the local name of something else.
  const constants = new Map<string, string | null>();
  for (const statement of statements) {
    for (const { local, exported } of statement.type === "ExportNamedDeclaration" ? statement.specifiers : []) {
      const value = locals.get((local as Identifier).name);
      if (value !== undefined && !COLD.test((local as Identifier).name))
        constants.set((exported as Identifier).name, value);
    }
  }
  return { source, statements, constants };
}

/** In a module, V8 parses an arrow function in full and only skims any other. An arrow minifies better, if it is short. */
function makeConstant(code: MagicString, { start, end, id, body, generator, async }: FunctionDeclaration): void {
  if (generator || async) return;
  const isArrow =
    end - start < LONGEST_ARROW && !/\b(this|arguments|new\.target)\b/.test(code.original.slice(start, end));
  code.overwrite(start, id.end, `const ${id.name} = ${isArrow ? "" : "function "}`).appendLeft(end, ";");
  if (isArrow) code.appendLeft(body.start, "=> ");
}

function aliasExports(code: MagicString, statement: Statement, { source, constants }: Chunk): void {
  if (statement.type !== "ExportNamedDeclaration") return;
  const uses = new Map<string, number>();
  for (const name of source.match(/[\w$]+/g) ?? []) uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const { start, end, ...names } of statement.specifiers) {
    const [local, exported] = [names.local, names.exported].map((node) => (node as Identifier).name);
    // Two of its uses are its declaration and its export.
    if (!constants.has(exported) || (uses.get(local) ?? 0) <= 2) continue;
    code.append(`\nconst $$${exported} = ${constants.get(exported) ?? local};`);
    code.overwrite(start, end, `$$${exported} as ${exported}`);
  }
}

function aliasImports(code: MagicString, statement: Statement, chunks: ReadonlyMap<string, Chunk>): void {
  if (statement.type !== "ImportDeclaration") return;
  const constants = chunks.get(posix.basename(`${statement.source.value}`))?.constants;
  for (const specifier of statement.specifiers) {
    const imported = specifier.type === "ImportSpecifier" ? (specifier.imported as Identifier).name : "";
    if (!constants?.has(imported)) continue;
    const local = specifier.local.name;
    code.appendLeft(statement.end, `\nconst ${local} = ${constants.get(imported) ?? `$_${local}`};`);
    code.overwrite(specifier.start, specifier.end, `${imported} as $_${local}`);
  }
}

function reshaped(chunk: Chunk, chunks: ReadonlyMap<string, Chunk>): string {
  const { source, statements } = chunk;
  const code = new MagicString(source);
  for (const statement of statements) {
    if (statement.type === "FunctionDeclaration") makeConstant(code, statement);
    if (statement.type === "ClassDeclaration") {
      code
        .appendRight(statement.start, `const ${statement.id.name} = /* @__PURE__ */ (() => `)
        .appendLeft(statement.end, ")();");
    }
    aliasExports(code, statement, chunk);
    aliasImports(code, statement, chunks);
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
}

/** Reshapes ES modules that import each other, by their file names. */
export function reshapeChunks(sources: ReadonlyMap<string, string>): Map<string, string> {
  const chunks = new Map([...sources].map(([name, source]) => [name, parseChunk(source)]));
  return new Map([...chunks].map(([name, chunk]) => [name, reshaped(chunk, chunks)]));
}

export const reshapeRuntime: Plugin = {
  name: "reshape",
  // Loading a chunk of the runtime does nothing, and esbuild warns of an import that names nothing.
  renderChunk: (source) => source.replace(/^(?:import |require\()'[^']*\/runtime-[^']*'\)?;$\n?/gm, ""),
  generateBundle({ format }, bundle) {
    if (format !== "es") return;
    const files = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" && file.name.startsWith("runtime-") ? file : [],
    );
    const results = reshapeChunks(new Map(files.map(({ fileName, code }) => [posix.basename(fileName), code])));
    for (const file of files) file.code = results.get(posix.basename(file.fileName)) as string;
  },
};
