import {
  createHooks,
  type Fragment,
  type HookOptions,
  type Hooks,
  JavaTypeError,
  Precedence,
} from "../../hooks/index.js";
import { PASSES } from "../passes/index.js";
import { inlineSmallMethods } from "../passes/inlining.js";
import type { Class, Field, Method, Tree, Unit } from "../tree/declarations.js";
import { STRING } from "../tree/keys.js";
import { Program } from "../tree/Program.js";
import type { Key, Position, Problem, Type } from "../tree/types.js";
import { type Construction, constructionOf } from "./construction.js";
import { marked } from "./lines.js";
import { Names } from "./Names.js";
import { SourceText } from "./SourceText.js";

export interface EmitOptions extends HookOptions {
  /** With `"throw"`, a use of what the runtime lacks becomes code that throws. The default is to refuse it. */
  readonly unsupported?: "refuse" | "throw";
}

/** A place that has no translation, and the method that it is in. */
export interface Unsupported extends Problem {
  readonly within?: Key;
}

/** What the translation of all classes shares. Making one runs the passes, which change the tree. */
export class Context {
  readonly program: Program;
  readonly hooks: Hooks;
  readonly names: Names;
  readonly isTyped: boolean;
  readonly usesWords: boolean;
  readonly throwsUnsupported: boolean;
  private readonly places = new Map<string, Unsupported>();
  private readonly sources = new Map<Unit, { index: number; text: SourceText }>();
  private readonly constructions = new Map<Class, Construction>();

  /** With `hasFacades`, the output is for JavaScript to call and to extend. Otherwise it is a whole program. */
  constructor(
    tree: Tree,
    options: EmitOptions,
    readonly hasFacades: boolean,
  ) {
    this.isTyped = options.language !== "javascript";
    this.usesWords = options.longs === "words";
    this.throwsUnsupported = options.unsupported === "throw";
    this.hooks = createHooks({ namedLongs: hasFacades, ...options });
    this.program = new Program(tree);
    tree.units.forEach((unit, index) => this.sources.set(unit, { index, text: new SourceText(unit.text, hasFacades) }));
    this.declareExternals(tree);
    for (const owner of this.program.classes.values()) this.declare(owner, owner.type);
    for (const pass of PASSES) pass(this.program, this.hooks);
    if (this.usesWords) inlineSmallMethods(this.program, this.hooks, !hasFacades);
    this.names = new Names(this.program, this.hooks, this, (owner, code) => this.declare(owner, code));
  }

  private declareExternals({ externals }: Tree): void {
    const lacking = externals.filter(({ type }) => this.hooks.findClass(type) === undefined);
    for (const { type, kind, supertypes } of lacking)
      this.hooks.declareClass({ type, kind, superclass: supertypes[0], interfaces: supertypes.slice(1) });
  }

  private declare(owner: Class, code: string): void {
    const { type, superclass, interfaces } = owner;
    const kind = owner.kind === "interface" ? owner.kind : "class";
    // Only translated code makes arrays that know their class, so a subclass in JavaScript does not count.
    const isFinal = kind === "class" && this.program.descendants(owner).length === 1;
    const typeParameters = owner.typeParameters.map(({ name }) => name);
    this.hooks.declareClass({ type, code, kind, superclass, interfaces, typeParameters, isFinal });
  }

  sourceOf(owner: Class): SourceText {
    return this.sources.get(this.program.unitOf(owner))?.text as SourceText;
  }

  textOf(unit: Unit): SourceText {
    return this.sources.get(unit)?.text as SourceText;
  }

  /** The lines, with a mark for the source map. */
  from(owner: Class, at: Position, lines: readonly string[]): string[] {
    const { index, text } = this.sources.get(this.program.unitOf(owner)) as { index: number; text: SourceText };
    return marked([index, ...text.lineAndColumn(at)], lines);
  }

  constructionOf(owner: Class): Construction {
    const root = this.program.lineage(owner).pop() as Class;
    if (!this.constructions.has(root)) this.constructions.set(root, constructionOf(this.program, this.hooks, root));
    return this.constructions.get(root) as Construction;
  }

  codeOf(member: Field | Method): string {
    return `${this.names.ofClass(this.program.ownerOf(member))}.${this.names.of(member).code}`;
  }

  quoted(text: string): string {
    return this.hooks.constant(STRING, text).code;
  }

  /** The text if the output is TypeScript. */
  typed(text: string): string {
    return this.isTyped ? text : "";
  }

  /** Notes a place that has no translation, and gives the code that throws there. */
  unsupported(unit: Unit, at: Position, message: string, type: Type, within?: Method): Fragment {
    const [line, column] = this.textOf(unit)
      .lineAndColumn(at)
      .map((count) => count + 1);
    this.places.set(`${unit.path} ${at} ${message}`, { path: unit.path, line, column, message, within: within?.key });
    const text = this.quoted(`${message} (${unit.path.replace(/^.*[/\\]/, "")}:${line})`);
    const code = this.hooks.snippet("unsupported", text).replace("(", `${this.typed("<any>")}(`);
    return this.hooks.expression(type, code, { precedence: Precedence.primary });
  }

  /** What `translate` gives, or else what throws in its place. */
  attempt(unit: Unit, at: Position, type: Type, within: Method | undefined, translate: () => Fragment): Fragment {
    try {
      return translate();
    } catch (error) {
      if (!(error instanceof JavaTypeError)) throw error;
      return this.unsupported(unit, at, error.message, type, within);
    }
  }

  get unsupportedPlaces(): Unsupported[] {
    const order = new Map(this.program.tree.units.map(({ path }, index) => [path, index]));
    const rank = ({ path }: Problem): number => order.get(path) as number;
    return [...this.places.values()].sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column);
  }
}
