import type { Position, Span } from "../../../tree/types.js";
import type { Remedy, SourceFile } from "./SourceFile.js";

/** Thrown to abandon a construct whose problem has been reported. */
export class Reported extends Error {}

/** A node of @lezer/java's tree, under that grammar's name for it. Brackets, commas and dots are left out. */
export class Node {
  readonly children: Node[] = [];

  constructor(
    readonly file: SourceFile,
    readonly name: string,
    readonly from: number,
    public to: number,
  ) {}

  get text(): string {
    return this.file.text.slice(this.from, this.to);
  }

  get at(): Position {
    return this.file.place(this.from);
  }

  get span(): Span {
    return { at: this.at, end: this.file.place(this.to) };
  }

  get first(): Node {
    return this.children[0];
  }

  get last(): Node {
    return this.children[this.children.length - 1];
  }

  find(name: string): Node | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** A child that the grammar guarantees. */
  get(name: string): Node {
    return this.find(name) ?? this.refuse(`syntax error: ${name} expected`);
  }

  all(name: string): Node[] {
    return this.children.filter((child) => child.name === name);
  }

  hasModifier(modifier: string): boolean {
    return this.find("Modifiers")?.find(modifier) !== undefined;
  }

  /** Without the parentheses around it. */
  get bare(): Node {
    return this.name === "ParenthesizedExpression" ? this.first.bare : this;
  }

  /** Itself and all below it, in no particular order. */
  *descendants(): Generator<Node> {
    const pending: Node[] = [this];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      yield node;
      for (const child of node.children) pending.push(child);
    }
  }

  report(message: string, remedy?: Remedy): void {
    this.file.report(this.from, message, remedy);
  }

  refuse(message: string, remedy?: Remedy): never {
    this.report(message, remedy);
    throw new Reported();
  }

  /** Reports Java that only javac reads. */
  reportBeyond(message: string): void {
    this.report(message, { needsJdk: true });
  }

  refuseBeyond(message: string): never {
    return this.refuse(message, { needsJdk: true });
  }
}
