import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { node } from "./cli.js";
import { packageRoot } from "./packageRoot.js";

/** What `tsc --strict` says about these files, each error with its line. They may import the built package by name. */
export function strictErrors(folderName: string, files: Record<string, string>): string[] {
  // Inside the package's folder, "strictfp" resolves to the package itself.
  const folder = join(packageRoot(), "target", "strict", folderName);
  rmSync(folder, { recursive: true, force: true });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "ES2022",
    lib: ["ES2022"],
    module: "NodeNext",
    types: [],
    skipLibCheck: true,
  };
  for (const [name, text] of Object.entries({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const { status, stdout, stderr } = node([join(packageRoot(), "node_modules/typescript/bin/tsc")], { cwd: folder });
  const errors = [...stdout.matchAll(/^(.*)\((\d+),\d+\): error (.*)/gm)];
  if (errors.length === 0 && status !== 0) return [stdout + stderr];
  return errors.map(([, name, line, message]) => `${message} @ ${files[name]?.split("\n")[Number(line) - 1] ?? name}`);
}
