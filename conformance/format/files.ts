import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { JavaClass } from "../../codegen-hooks/manifest/derive.js";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { CaseParser } from "./CaseParser.js";
import { forEachLineOfFile } from "./lines.js";
import type { Callee, Case } from "./model.js";
import { VectorReader } from "./VectorReader.js";

export function shippedVectors(): string {
  return join(packageRoot(), "conformance", "vectors");
}

/** The `.txt` files of a folder in name order, any that is only there as `.txt.gz` included; or the one file named. */
export function vectorFiles(path: string = shippedVectors()): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found === undefined) throw new UsageError(`no vectors at ${path}: it does not exist`);
  if (!found.isDirectory()) return [path];
  const all = readdirSync(path).filter((name) => /^[^.].*\.txt(\.gz)?$/i.test(name));
  const names = all.filter((name) => !all.includes(name.slice(0, -".gz".length)));
  if (names.length === 0) throw new UsageError(`no vector files (*.txt) in ${path}`);
  return names.sort().map((name) => join(path, name));
}

export interface CaseListener {
  /** Returns whether its cases are wanted. */
  member(member: Callee): boolean;
  case(steps: Case, text: string, line: number): void;
}

export async function readVectorFile(file: string, listener: CaseListener): Promise<VectorReader> {
  let current: Callee;
  let parser = new CaseParser([]);
  const reader: VectorReader = new VectorReader(file, {
    member: (member) => listener.member((current = member)),
    case(text, line) {
      if (parser.forms !== reader.forms) parser = new CaseParser(reader.forms);
      listener.case(parser.parse(current, text), text, line);
    },
  });
  await forEachLineOfFile(file, (line) => reader.readLine(line));
  reader.finish();
  return reader;
}

/** The classes and members that the files declare, without their cases. */
export async function declaredClasses(files: readonly string[] = vectorFiles()): Promise<JavaClass[]> {
  const classes: JavaClass[] = [];
  for (const file of files) {
    classes.push(...(await readVectorFile(file, { member: () => false, case: () => undefined })).classes);
  }
  return classes;
}
