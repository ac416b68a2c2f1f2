// The published types: one copy, which both module formats share, with every `long` parameter as wide as its check.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import type { Library } from "./bundle.js";
import { staticField } from "./checks/Hierarchy.js";
import { type Binding, type ClassBinding, isClass, projectPath, type Source, type Sources } from "./Sources.js";

const EMITTED = "dist/types";
const WIDE = "LongLike";

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function specifier(from: string, to: string): string {
  return `./${relative(dirname(from), to).replaceAll(sep, "/")}.js`.replace(/^\.\/\.\./, "..");
}

/** The types that stand for a `long` in this one. */
function longsIn(type: ts.TypeNode | undefined): ts.TypeNode[] {
  if (type === undefined) return [];
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(longsIn);
  if (ts.isParenthesizedTypeNode(type)) return longsIn(type.type);
  if (ts.isTypeLiteralNode(type))
    return type.members.map(({ name }) => name?.getText()).join() === "low,high" ? [type] : [];
  return ts.isTypeReferenceNode(type) && /^Int64(Like)?$/.test(type.typeName.getText()) ? [type] : [];
}

const parsed = new Map<string, ts.SourceFile>();

function declarationsOf(path: string): ts.SourceFile {
  const file = `${EMITTED}/${path}.d.ts`;
  if (!existsSync(file)) throw new Error(`tsc wrote no types for ${path}`);
  if (!parsed.has(file))
    parsed.set(file, ts.createSourceFile(path, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  return parsed.get(file) as ts.SourceFile;
}

/** The first doc comment of a function or a constant, whichever of its overloads has it. */
function docCommentOf({ source, name }: Binding): string | undefined {
  const nameOf = (node: ts.Statement): string | undefined =>
    (ts.isVariableStatement(node)
      ? node.declarationList.declarations[0]
      : (node as ts.FunctionDeclaration)
    ).name?.getText();
  const declarations = declarationsOf(projectPath(source.file).replace(/\.ts$/, "")).statements.filter(
    (node) => nameOf(node) === name,
  );
  return declarations
    .map((node) =>
      ts
        .getJSDocCommentsAndTags(ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node)
        .at(-1)
        ?.getText(),
    )
    .find(Boolean);
}

/** An editor shows nothing for `StrictMath.sin` unless the field repeats the comment of the function that it holds. */
function repeatComments(code: MagicString, type: ts.ClassDeclaration, sources: Sources, source: Source): void {
  const binding = sources.local(source, `${type.name?.text}`);
  for (const member of isClass(binding) ? type.members : []) {
    const value = staticField(binding as ClassBinding, `${member.name?.getText()}`)?.value;
    if (!ts.isPropertyDeclaration(member) || value?.type !== "Identifier" || member.getFullText().includes("/**"))
      continue;
    const target = sources.local(source, value.name);
    const comment = target && docCommentOf(target);
    if (comment !== undefined) code.appendLeft(member.getStart(), `${comment}\n    `);
  }
}

function published(path: string, { sources, checks }: Library): string {
  const declarations = declarationsOf(path);
  const { text } = declarations;
  const source = sources.byFile.get(resolve(`${path}.ts`));
  const longs = checks.longs.get(resolve(`${path}.ts`));
  const code = new MagicString(text);
  const widen = ({ parameters }: ts.SignatureDeclaration, key: string): void => {
    for (const position of longs?.get(key) ?? []) {
      for (const type of longsIn(parameters[position]?.type)) code.overwrite(type.getStart(), type.end, WIDE);
    }
  };
  for (const statement of declarations.statements) {
    if (source && ts.isClassDeclaration(statement)) repeatComments(code, statement, sources, source);
    if (ts.isFunctionDeclaration(statement)) widen(statement, `${statement.name?.text}`);
    if (!ts.isClassDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue;
    for (const member of statement.members) {
      if (ts.isFunctionLike(member)) widen(member, `${statement.name?.text}.${member.name?.getText() ?? "<init>"}`);
    }
  }
  if (!`${code}`.includes(WIDE) || text.includes(WIDE)) return `${code}`;
  return `import type { ${WIDE} } from "${specifier(path, "runtime/primitives/types")}";\n${code}`;
}

export function writeTypes(library: Library): void {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", EMITTED];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  // An unchecked module has the types of the checked one: see "exports" in package.json.
  const roots = Object.keys(library.entries).filter((path) => !path.includes("/unchecked/"));
  // Only what the entry points reach is kept.
  const reached = new Set(roots.map((path) => join(path)));
  for (const path of reached) {
    const text = published(path, library);
    write(
      `dist/cjs/${path}.d.ts`,
      text.replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2)),
    );
    for (const [, imported] of text.matchAll(/(?:from |import\(?\s?)"(\.[^"]*)\.js"/g))
      reached.add(join(dirname(path), imported));
  }
  for (const path of roots) {
    write(`dist/esm/${path}.d.ts`, `export * from "${specifier(`dist/esm/${path}`, `dist/cjs/${path}`)}";\n`);
  }
  rmSync(EMITTED, { recursive: true });
}
