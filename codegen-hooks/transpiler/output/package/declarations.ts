// A module's `.d.ts`: its TypeScript without the code. That takes no type checker, since every member spells its type.
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type Node, Parser } from "acorn";
import MagicString from "magic-string";

/** The parts of the syntax tree that matter here. */
export interface Syntax extends Node {
  readonly id?: Syntax;
  readonly key?: Syntax;
  readonly name?: string;
  readonly kind?: string;
  readonly body?: Syntax & Syntax[];
  readonly declaration?: Syntax | null;
  readonly declarations?: Syntax[];
  readonly source?: (Node & { readonly value: string }) | null;
  readonly value?: Syntax | null;
  readonly init?: Syntax | null;
  readonly params?: Syntax[];
  readonly left?: Syntax;
  readonly typeAnnotation?: Syntax;
  readonly accessibility?: string;
  readonly static?: boolean;
  readonly declare?: boolean;
}

const TypeScriptParser = Parser.extend(tsPlugin());

export function parseModule(text: string): Syntax[] {
  return TypeScriptParser.parse(text, { ecmaVersion: "latest", sourceType: "module", locations: true })
    .body as Syntax[];
}

const TYPES_ONLY = /^(Import|ExportAll|TSTypeAlias|TSInterface)Declaration$/;

class Stripper {
  readonly out: MagicString;

  constructor(private readonly text: string) {
    this.out = new MagicString(text);
  }

  /** Each item goes with the comments before it, unless `keep` says that it stays. */
  list(items: readonly Syntax[], start: number, keep: (item: Syntax, previous?: Syntax) => boolean): void {
    items.forEach((item, i) => {
      if (!keep(item, items[i - 1])) this.out.remove(items[i - 1]?.end ?? start, item.end);
    });
  }

  statement(node: Syntax): boolean {
    const inner = node.declaration ?? node;
    if (TYPES_ONLY.test(inner.type) || inner.type === "ExportNamedDeclaration" || inner.declare) return true;
    if (inner.type === "ClassDeclaration") {
      const { start, body } = inner.body as Syntax;
      this.list(body ?? [], start + 1, (member, previous) => this.member(member, previous));
    } else if (inner.type === "VariableDeclaration") {
      for (const { id, init } of inner.declarations ?? []) this.initializer(id as Syntax, init);
    } else if (inner.type === "FunctionDeclaration") {
      this.signature(inner);
    } else if (inner.type === "TSModuleDeclaration") {
      const { start, body } = inner.body as Syntax;
      this.list(body ?? [], start + 1, (each) => TYPES_ONLY.test((each.declaration ?? each).type));
    } else {
      return false;
    }
    this.out.appendRight(inner.start, "declare ");
    return true;
  }

  private member(node: Syntax, previous?: Syntax): boolean {
    const { key, value, accessibility, kind } = node;
    if (key === undefined || key.type === "PrivateIdentifier") return node.type === "TSIndexSignature";
    if (node.type === "PropertyDefinition") {
      if (node.declare) this.remove("declare ", node.start, key.start);
      this.remove("!", key.end, key.end + 1);
      this.initializer({ ...key, typeAnnotation: node.typeAnnotation, end: (node.typeAnnotation ?? key).end }, value);
      return true;
    }
    if (!value?.body) return true;
    // The implementation behind a list of overloads is no part of the type.
    const isOverloaded = previous?.type === node.type && !previous.value?.body && previous.static === node.static;
    if (isOverloaded && this.textOf(previous.key) === this.textOf(key)) return false;
    if (accessibility === "private" && kind === "method") return false;
    this.signature(value);
    return true;
  }

  private initializer(target: Syntax, value?: Syntax | null): void {
    if (!value) return;
    // Parentheses are not a part of the value's span.
    const end = this.text.indexOf(";", value.end);
    this.out.overwrite(target.end, end, target.typeAnnotation === undefined ? ": unknown" : "");
  }

  private signature({ params = [], body }: Syntax): void {
    for (const { type, left, end } of params) {
      if (type !== "AssignmentPattern" || left === undefined) continue;
      this.out.appendLeft(left.typeAnnotation?.start ?? left.end, "?");
      this.out.remove((left.typeAnnotation ?? left).end, end);
    }
    if (body !== undefined) this.out.overwrite(body.start - Number(this.text[body.start - 1] === " "), body.end, ";");
  }

  private textOf(node?: Node): string {
    return this.text.slice(node?.start, node?.end);
  }

  private remove(word: string, from: number, to: number): void {
    const at = this.text.slice(from, to).indexOf(word);
    if (at >= 0) this.out.remove(from + at, from + at + word.length);
  }
}

/** @param relocate gives the specifier to import each module by */
export function declarationsOf(
  text: string,
  statements: readonly Syntax[],
  relocate: (from: string) => string,
): string {
  const stripper = new Stripper(text);
  stripper.list(statements, 0, (statement) => stripper.statement(statement));
  for (const { source } of statements) {
    if (source) stripper.out.overwrite(source.start, source.end, JSON.stringify(relocate(source.value)));
  }
  // Without this, a declaration file exports even what it does not mark.
  return `${stripper.out.remove(statements.at(-1)?.end ?? 0, text.length).toString()}\nexport {};\n`;
}
