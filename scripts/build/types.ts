// The published types: one copy, which both module formats share, with every `long` parameter as wide as its check.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import type { Library } from "./bundle.js";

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
  return ts.isTypeReferenceNode(type) && /^Int64(Like)?$/.test(type.typeName.getText()) ? [type] : [];
}

function widened(path: string, text: string, longs: ReadonlyMap<string, ReadonlySet<number>>): string {
  const code = new MagicString(text);
  const widen = ({ parameters }: ts.SignatureDeclaration, key: string): void => {
    for (const position of longs.get(key) ?? []) {
      for (const type of longsIn(parameters[position]?.type)) code.overwrite(type.getStart(), type.end, WIDE);
    }
  };
  for (const statement of ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements) {
    if (ts.isFunctionDeclaration(statement)) widen(statement, `${statement.name?.text}`);
    if (!ts.isClassDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue;
    for (const member of statement.members) {
      if (ts.isFunctionLike(member)) widen(member, `${statement.name?.text}.${member.name?.getText() ?? "<init>"}`);
    }
  }
  if (!code.hasChanged() || new RegExp(`\\b${WIDE}\\b`).test(text)) return code.toString();
  return `import type { ${WIDE} } from "${specifier(path, "runtime/primitives/types")}";\n${code}`;
}

export function writeTypes({ entries, checks }: Library): void {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", EMITTED];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  // An unchecked module has the types of the checked one: see "exports" in package.json.
  const roots = Object.keys(entries).filter((path) => !path.includes("/unchecked/"));
  // Only what the entry points reach is kept.
  const reached = new Set(roots.map((path) => join(path)));
  for (const path of reached) {
    if (!existsSync(`${EMITTED}/${path}.d.ts`)) throw new Error(`tsc wrote no types for ${path}`);
    const longs = checks.longs.get(resolve(`${path}.ts`));
    const emitted = readFileSync(`${EMITTED}/${path}.d.ts`, "utf8");
    const text = longs === undefined ? emitted : widened(path, emitted, longs);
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
