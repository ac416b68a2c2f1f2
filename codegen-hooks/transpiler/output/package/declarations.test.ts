import ts from "typescript";
import { declarationsOf, parseModule } from "./declarations.js";

const SOURCE = `import { type Int64, pack } from "strictfp/primitives";
type int = number & {};
/** A shape. */
export interface Shape { area(): number; }
export abstract class Box<T> implements Shape {
  /** Kept. */
  static readonly LIMIT: int = (1 + 2);
  declare readonly item: T;
  size!: Int64;
  // Dropped with its method.
  private hidden(): void { pack(1, ";"); }
  static { Box.half(1); }
  constructor();
  constructor(item: T);
  constructor(...args: unknown[]) {}
  static half(x: int): int;
  static half(x: Int64): Int64;
  static half(x: unknown): unknown { return x; }
  half(by: int = 2): void {}
  static get table(): Int32Array { return new Int32Array(1); }
  abstract area(): number;
}
export const ZERO: int = 0;
export function twice(x: int): int { return 2 * x; }
Box.half(2);
`;

const lines = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

test("declarations are those that tsc writes, but for private methods", () => {
  const { outputText } = ts.transpileDeclaration(SOURCE, {});
  const ours = declarationsOf(SOURCE, parseModule(SOURCE), (module) => module);
  const printed = (text) =>
    lines(ts.createPrinter().printFile(ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest)));
  const expected = printed(outputText).filter((line) => line !== "private hidden;");
  expect(printed(ours).slice(1)).toEqual(expected.slice(1));
});

test("imports are relocated", () => {
  expect(declarationsOf(SOURCE, parseModule(SOURCE), () => './a"b.js')).toContain('from "./a\\"b.js";');
});
