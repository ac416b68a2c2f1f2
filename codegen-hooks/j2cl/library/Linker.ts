import type { Template } from "../../manifest/schema.js";
import type { Additions } from "./additions.js";
import { IMPL, type Modules } from "./Modules.js";
import type { SourceFile } from "./SourceFile.js";

export const RUNTIME_MODULE = "strictfp.runtime";
export const BRIDGE_MODULE = "strictfp.bridge";

/** Whatever can import: a module of J2CL's, or one that we generate. */
export type Importer = Pick<SourceFile, "require" | "hides">;

/** Hands out the names that generated code calls, and remembers what must be generated to back them. */
export class Linker {
  /** The runtime's methods that the bridge calls or overrides by name. */
  readonly sharedMethods = new Set<string>();
  /** The declarations of the bridge's functions, by name. */
  readonly bridgeFunctions = new Map<string, string>();
  /** The classes of J2CL's that our modules use. They cannot import them, since those classes import our modules. */
  readonly lateBound = new Set<string>();
  /** The bridge imports the runtime in any case. */
  readonly bridge: Importer = { require: (_, alias = "") => alias, hides: () => false };
  private readonly entryLines = new Set<string>();
  private readonly templateNames = new Map<string, string>();

  /** `additions` are given for a library that `strictfp j2cl-init` has added members to. */
  constructor(
    readonly modules: Modules,
    readonly additions?: Additions,
  ) {}

  /** An ES module with all that `runtime` and `expand` have promised. */
  get runtimeEntry(): string {
    return [...this.entryLines].join("\n");
  }

  private imported(module: string, name: string): string {
    const alias = `${module.slice(module.lastIndexOf("/") + 1).replace(/\W/g, "_")}$${name}`;
    this.entryLines.add(`import { ${name} as ${alias} } from "${module}";`);
    return alias;
  }

  private exported(from: Importer, name: string): string {
    this.entryLines.add(`export { ${name} };`);
    return `${from.require(RUNTIME_MODULE, "$runtime")}.${name}`;
  }

  /** An expression for the export `name` of the entry point `module`. */
  runtime(from: Importer, module: string, name: string): string {
    return this.exported(from, this.imported(module, name));
  }

  /**
   * A call that evaluates one of the manifest's templates. The template itself becomes a function of the runtime's
   * module, which Closure inlines: only there are its methods' names and its optional parameters known.
   */
  expand(from: Importer, { template, imports = {} }: Template, operands: readonly string[]): string {
    const body = template.replace(/\{(\w+)\}/g, (_, hole: string) =>
      /^\d+$/.test(hole) ? `$${hole}` : this.imported(imports[hole], hole),
    );
    let name = this.templateNames.get(body);
    if (name === undefined) {
      const words = body.replace(/\$\d+/g, "").match(/[a-z][\w$]*/gi) ?? ["cast"];
      this.templateNames.set(body, (name = [...words, this.templateNames.size].join("_")));
      this.entryLines.add(`function ${name}(${operands.map((_, i) => `$${i}`).join(", ")}) { return ${body}; }`);
    }
    return `${this.exported(from, name)}(${operands.join(", ")})`;
  }

  /** An expression for a function of the bridge. `define` gives its parameters and body, when it is first needed. */
  helper(from: Importer, name: string, define: () => string): string {
    if (!this.bridgeFunctions.has(name)) {
      this.bridgeFunctions.set(name, "");
      this.bridgeFunctions.set(name, `function ${name}${define()}`);
    }
    return from === this.bridge ? name : `${from.require(BRIDGE_MODULE, "$bridge")}.${name}`;
  }

  /** An expression for the engine's `Math`. */
  math(from: Importer): string {
    return from.hides("Math") ? `${this.helper(from, "engineMath", () => "() {\n  return Math;\n}")}()` : "Math";
  }

  /** An expression for a class of J2CL's, good inside a function of one of our modules. */
  j2clClass(name: string): string {
    this.modules.fileOf(name);
    this.lateBound.add(name);
    return `goog.module.get('${name}${IMPL}')`;
  }
}
