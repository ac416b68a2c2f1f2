// The runtime's modules as JavaScript, parsed, with what each name stands for.
import { readFile } from "node:fs/promises";
import { dirname, relative, resolve, sep } from "node:path";
import type { AnyNode, ClassDeclaration, FunctionDeclaration, Identifier, Node, Program } from "acorn";
import { transform } from "esbuild";
import { parseAst } from "rollup/parseAst";

/** Where a name leads: to another module's export, or else to a name of this module. */
interface Link {
  readonly file?: string;
  readonly name: string;
}

export interface Source {
  readonly file: string;
  readonly code: string;
  readonly dependencies: string[];
  readonly declarations: Map<string, Node>;
  /** Imports, and constants that only repeat another name. */
  readonly aliases: Map<string, Link>;
  readonly exports: Map<string, Link>;
  /** The modules behind `export *`. */
  readonly stars: string[];
}

export interface Binding<Kind extends Node = Node> {
  readonly source: Source;
  readonly name: string;
  readonly node: Kind;
}

export type ClassBinding = Binding<ClassDeclaration>;

export function projectPath(file: string): string {
  return relative(".", file).replaceAll(sep, "/");
}

export function importedFile(specifier: string, importer: string): string {
  return resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
}

export async function stripTypes(file: string): Promise<string> {
  return (await transform(await readFile(file, "utf8"), { loader: "ts", target: "es2022", sourcefile: file })).code;
}

function index(file: string, code: string): Source {
  const source: Source = {
    ...{ file, code, dependencies: [], stars: [] },
    ...{ declarations: new Map(), aliases: new Map(), exports: new Map() },
  };
  const nameOf = (node: Node): string => (node as Identifier).name;
  for (const statement of (parseAst(code) as unknown as Program).body) {
    const specifier = "source" in statement ? (statement.source?.value as string | undefined) : undefined;
    if (specifier?.startsWith(".") === false) continue;
    const from = specifier === undefined ? undefined : importedFile(specifier, file);
    if (from !== undefined) source.dependencies.push(from);
    if (statement.type === "ExportAllDeclaration") source.stars.push(from as string);
    for (const each of "specifiers" in statement ? statement.specifiers : []) {
      if (each.type === "ImportSpecifier")
        source.aliases.set(each.local.name, { file: from, name: nameOf(each.imported) });
      if (each.type === "ExportSpecifier")
        source.exports.set(nameOf(each.exported), { file: from, name: nameOf(each.local) });
    }
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const declare = (name: string, node: Node): void => {
      if (node.type === "Identifier") source.aliases.set(name, { name: nameOf(node) });
      source.declarations.set(name, node);
      if (declaration !== statement) source.exports.set(name, { name });
    };
    if (declaration?.type === "VariableDeclaration") {
      for (const { id, init } of declaration.declarations)
        if (id.type === "Identifier") declare(id.name, init ?? declaration);
    } else if (declaration?.type === "FunctionDeclaration" || declaration?.type === "ClassDeclaration") {
      declare((declaration as FunctionDeclaration).id.name, declaration);
    }
  }
  return source;
}

export class Sources {
  readonly byFile = new Map<string, Source>();

  /** These files and all that they import. */
  static async load(files: readonly string[]): Promise<Sources> {
    const sources = new Sources();
    const started = new Set<string>();
    const load = async (file: string): Promise<void> => {
      if (started.has(file)) return;
      started.add(file);
      const source = index(file, await stripTypes(file));
      sources.byFile.set(file, source);
      await Promise.all(source.dependencies.map(load));
    };
    await Promise.all(files.map(load));
    return sources;
  }

  get(file: string): Source {
    const source = this.byFile.get(file);
    if (source === undefined) throw new Error(`${projectPath(file)} is not among the runtime's modules`);
    return source;
  }

  local(source: Source, name: string): Binding | undefined {
    const alias = source.aliases.get(name);
    const node = source.declarations.get(name);
    return (alias && this.follow(source, alias)) ?? (node && { source, name, node });
  }

  exported(source: Source, name: string): Binding | undefined {
    const link = source.exports.get(name);
    if (link !== undefined) return this.follow(source, link);
    return source.stars.map((file) => this.exported(this.get(file), name)).find((found) => found !== undefined);
  }

  exportNames(source: Source): string[] {
    return [
      ...new Set([...source.exports.keys(), ...source.stars.flatMap((file) => this.exportNames(this.get(file)))]),
    ];
  }

  /** The classes at the top level of every module, in an order that does not depend on the order of loading. */
  classes(): ClassBinding[] {
    return [...this.byFile.keys()].sort().flatMap((file) => {
      const source = this.get(file);
      return [...source.declarations].map(([name, node]) => ({ source, name, node })).filter(isClass);
    });
  }

  /** The class, and the declarations above it. */
  lineage(type: ClassBinding): ClassBinding[] {
    const above = this.classBehind(type.source, type.node.superClass);
    return [type, ...(above === undefined ? [] : this.lineage(above))];
  }

  /** The class that an expression names. A call is taken for a mixin, whose result extends its first argument. */
  private classBehind(source: Source, node: AnyNode | null | undefined): ClassBinding | undefined {
    if (node?.type === "CallExpression") {
      return this.classBehind(
        source,
        node.callee.type === "ArrowFunctionExpression" ? node.callee.body : node.arguments[0],
      );
    }
    const binding = node?.type === "Identifier" ? this.local(source, node.name) : undefined;
    if (isClass(binding)) return binding;
    return binding?.node.type === "CallExpression"
      ? this.classBehind(binding.source, binding.node as AnyNode)
      : undefined;
  }

  private follow(source: Source, { file, name }: Link): Binding | undefined {
    return file === undefined ? this.local(source, name) : this.exported(this.get(file), name);
  }
}

export function isClass(binding: Binding | undefined): binding is ClassBinding {
  return binding?.node.type === "ClassDeclaration" || binding?.node.type === "ClassExpression";
}
