import { type ClassDeclaration, type MethodDefinition, type Node, parse, type Program, type Statement } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import { LocatedError } from "../../UsageError.js";
import { plainName } from "./mangling.js";

export interface Method {
  readonly name: string;
  readonly isStatic: boolean;
  readonly parameters: readonly string[];
  readonly node: MethodDefinition;
}

/** The dotted name that an expression spells, such as `goog.module.get`. */
export function dottedName(node: Node | null | undefined): string | undefined {
  const { type, name, object, property, computed } = (node ?? {}) as Record<string, never>;
  if (type === "Identifier") return name;
  const owner = type === "MemberExpression" && !computed ? dottedName(object) : undefined;
  return owner === undefined ? undefined : `${owner}.${dottedName(property)}`;
}

/** The dotted name of what a statement calls, if it is a bare call. */
export function calledName(statement: Node | undefined): string | undefined {
  const { expression } = (statement ?? {}) as Extract<Statement, { type: "ExpressionStatement" }>;
  return expression?.type === "CallExpression" ? dottedName(expression.callee) : undefined;
}

/** One `goog.module`, parsed and open to edits. No edit moves a line, so J2CL's source maps stay true to the line. */
export class SourceFile {
  readonly program: Program;
  /** What the report lists. */
  readonly changed: string[] = [];
  private readonly edits: MagicString;
  private readonly required = new Set<string>();

  /**
   * @param file relative to the tree
   * @param path as messages show it
   */
  constructor(
    readonly module: string,
    readonly file: string,
    private readonly path: string,
    readonly text: string,
  ) {
    this.edits = new MagicString(text);
    try {
      this.program = parse(text, { ecmaVersion: "latest" });
    } catch (error) {
      const { loc, message } = error as SyntaxError & { loc?: { line: number; column: number } };
      if (loc === undefined) throw error;
      throw new LocatedError(`${path}:${loc.line}:${loc.column + 1}: ${message.replace(/ \(\d+:\d+\)$/, "")}`);
    }
  }

  get isEdited(): boolean {
    return this.edits.hasChanged();
  }

  get declaration(): ClassDeclaration {
    return this.program.body.find((node) => node.type === "ClassDeclaration") ?? this.refuse("it declares no class");
  }

  /** The name under which the module knows its own class. */
  get self(): string {
    return this.declaration.id.name;
  }

  /** Whether the module declares this name at its top level, as J2CL does with `Math` for `java.lang.Math`. */
  hides(global: string): boolean {
    return this.program.body.some((node) =>
      node.type === "VariableDeclaration"
        ? node.declarations.some(({ id }) => dottedName(id) === global)
        : "id" in node && dottedName(node.id) === global,
    );
  }

  get methods(): Method[] {
    return this.declaration.body.body.map((node) => {
      if (node.type !== "MethodDefinition" || node.computed || node.key.type !== "Identifier") {
        return this.refuse("this member is no plain method", node);
      }
      const parameters = node.value.params.map((parameter) => dottedName(parameter) ?? "");
      return { name: node.key.name, isStatic: node.static, parameters, node };
    });
  }

  /** The method that has this name, or else this Java name and count of parameters. */
  find(name: string, count?: number): Method | undefined {
    const fitting = this.methods.filter(({ parameters }) => count === undefined || parameters.length === count);
    return fitting.find((method) => method.name === name) ?? fitting.find((method) => plainName(method.name) === name);
  }

  get(name: string, count?: number): Method {
    return this.find(name, count) ?? this.refuse(`it lacks the method ${name}`);
  }

  refuse(cause: string, node?: Node): never {
    const lines = this.text.slice(0, node?.start ?? 0).split("\n");
    const place = `${this.path}:${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new LocatedError(
      `${place}: this version of ${this.module} has a shape that strictfp does not know: ${cause}`,
    );
  }

  /** Puts `code`, which is one line, in place of a stretch of text. */
  overwrite({ start, end }: Pick<Node, "start" | "end">, code: string): void {
    this.edits.overwrite(start, end, code + this.text.slice(start, end).replace(/[^\r\n]/g, ""));
  }

  /** Removes those of `siblings` that `isDropped` picks, each with the comments before it. */
  remove<T extends Node>(siblings: readonly T[], isDropped: (node: T) => boolean): void {
    siblings.forEach((node, index) => {
      if (isDropped(node)) this.overwrite({ start: siblings[index - 1]?.end ?? node.start, end: node.end }, "");
    });
  }

  insert(position: number, code: string): void {
    this.edits.appendLeft(position, code);
  }

  /** A call of `$clinit` at the start stays, as Java initializes a class on its first use. */
  replaceBody(method: Method, statements: string, label: string = plainName(method.name)): void {
    const { body } = method.node.value;
    const initializer = calledName(body.body[0]) === `${this.self}.$clinit` ? `${this.self}.$clinit(); ` : "";
    this.overwrite(body, `{ ${initializer}${statements} }`);
    this.changed.push(label);
  }

  prepend(method: Method, statements: string, label: string = plainName(method.name)): void {
    this.insert(method.node.value.body.start + 1, ` ${statements}`);
    this.changed.push(label);
  }

  /** Passes whatever the method returns through the function `wrapper`. */
  wrapResult(method: Method, wrapper: string, label: string): void {
    simple(method.node.value.body, {
      ReturnStatement: ({ argument }) => {
        if (argument == null) return;
        this.edits.appendRight(argument.start, `${wrapper}((`);
        this.insert(argument.end, "))");
      },
    });
    this.changed.push(label);
  }

  /** Adds an import, once, and returns `alias`. Without an alias it only has the module loaded. */
  require(module: string, alias: string = ""): string {
    if (this.required.has(module)) return alias;
    this.required.add(module);
    // Closure wants these two statements first, and together.
    const [first, second] = this.program.body;
    const last = calledName(second) === "goog.module.declareLegacyNamespace" ? second : first;
    this.insert(last.end, ` ${alias && `const ${alias} = `}goog.require('${module}');`);
    return alias;
  }

  toString(): string {
    return this.edits.toString();
  }
}
