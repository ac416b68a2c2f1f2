import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Token, tokenizer } from "acorn";
import { UsageError } from "../../UsageError.js";
import { SourceFile } from "./SourceFile.js";

/** J2CL writes two modules for a class: a header with the class's name, and its code under that name plus this. */
export const IMPL = "$impl";

/** The name in a file's opening `goog.module('name')`. */
function declaredModule(text: string): string | undefined {
  if (!text.includes("goog.module")) return undefined;
  try {
    const tokens = tokenizer(text, { ecmaVersion: "latest" });
    const [goog, , module, open, name] = Array.from({ length: 5 }, () => tokens.getToken()) as (Token & {
      value: unknown;
    })[];
    const isDeclaration = goog.value === "goog" && module.value === "module" && open.type.label === "(";
    return isDeclaration && name.type.label === "string" ? (name.value as string) : undefined;
  } catch (error) {
    // Such a file is no module. It is copied like any other resource.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The `goog.module`s of a folder, by name. Each is parsed when it is first asked for. */
export class Modules {
  /** The files that the output leaves out. */
  readonly dropped = new Set<string>();
  private readonly places = new Map<string, string[]>();
  private readonly parsed = new Map<string, SourceFile>();

  constructor(
    readonly folder: string,
    files: readonly string[],
  ) {
    for (const file of files.filter((name) => name.endsWith(".js"))) {
      const module = declaredModule(readFileSync(join(folder, file), "utf8"));
      if (module !== undefined) this.places.set(module, [...(this.places.get(module) ?? []), file]);
    }
  }

  get names(): string[] {
    return [...this.places.keys()];
  }

  get edited(): SourceFile[] {
    return [...this.parsed.values()].filter((source) => source.isEdited);
  }

  has(module: string): boolean {
    return this.places.has(module);
  }

  fileOf(module: string): string {
    const [file, twin] = this.places.get(module) ?? [];
    if (file === undefined) {
      throw new UsageError(`${this.folder} lacks the module ${module}: it needs the whole of J2CL's class library`);
    }
    if (twin !== undefined) throw new UsageError(`${this.folder} has ${module} twice: in ${file} and in ${twin}`);
    return file;
  }

  textOf(module: string): string {
    return readFileSync(join(this.folder, this.fileOf(module)), "utf8");
  }

  get(module: string): SourceFile {
    let source = this.parsed.get(module);
    if (source === undefined) {
      const file = this.fileOf(module);
      source = new SourceFile(module.replace(IMPL, ""), file, join(this.folder, file), this.textOf(module));
      this.parsed.set(module, source);
    }
    return source;
  }

  /** The code of a Java class, given as `java.lang.Math`. */
  implementation(name: string): SourceFile {
    return this.get(name + IMPL);
  }

  /** The full name of one of J2CL's own helpers, which have moved from one package to the other over time. */
  helperName(name: string): string {
    const moved = `javaemul.internal.${name}`;
    return this.has(moved + IMPL) ? moved : `vmbootstrap.${name}`;
  }

  helper(name: string): SourceFile {
    return this.implementation(this.helperName(name));
  }
}
