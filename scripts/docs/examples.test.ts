// Runs every `ts` block of the README and the docs against the built package: see docs/contributing.md.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { node } from "../testing/cli.js";
import { packageRoot } from "../testing/packageRoot.js";

const CHECKS = `
import { equal as __equal, fail as __fail } from "node:assert/strict";
const __show = (value) => {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return value + "n";
  if (Array.isArray(value) || value?.words || ArrayBuffer.isView(value)) return "[" + Array.from(value, __show).join(", ") + "]";
  return Object.is(value, -0) ? "-0" : String(value);
};
const __gives = (run, text) => __equal(__show(run()), text);
const __throws = (run, text) => {
  try { run(); } catch (error) { return __equal(String(error), text); }
  __fail("expected " + text);
};`;

function withChecks(code) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  let checked = 0;
  const statements = file.statements.map((statement) => {
    const claim = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end));
    if (claim === null || !ts.isExpressionStatement(statement)) return statement.getText();
    checked++;
    const check = claim[1] === "=>" ? "__gives" : "__throws";
    return `${check}(() => (${statement.expression.getText()}), ${JSON.stringify(claim[2].trim())});`;
  });
  expect(checked).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return CHECKS + ts.transpileModule(statements.join("\n"), { compilerOptions }).outputText;
}

const root = packageRoot();
const pages = [
  ...readdirSync(root).filter((name) => name === "README.md"),
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, blocks: [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms)] }))
  .filter(({ blocks }) => blocks.length > 0);

test.each(pages)("the examples of $page give what they claim", ({ page, blocks }) => {
  // Inside the package's folder, "strictfp" resolves to the package itself.
  const folder = join(root, "target", "examples");
  mkdirSync(folder, { recursive: true });
  const imports = blocks.map(([, code], index) => {
    const name = `${page.replace(/\W/g, "-")}-${index + 1}.js`;
    writeFileSync(join(folder, name), withChecks(code));
    return `await import("./target/examples/${name}");`;
  });
  const { status, stderr } = node(["--input-type=module", "-e", imports.join("\n")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
