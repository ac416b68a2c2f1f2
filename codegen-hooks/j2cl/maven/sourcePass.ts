// `strictfp j2cl-sources`: the pass from folder to folder, for builds other than Maven's.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { findJdk } from "../../jdk/findJdk.js";
import { compiledHelper } from "../../jdk/helpers.js";
import { packageRoot } from "../../packageRoot.js";
import { LocatedError, UsageError } from "../../UsageError.js";
import {
  checkInput,
  checkOutput,
  type Content,
  listFiles,
  readReceipt,
  RECEIPT,
  writeOutput,
} from "../library/tree.js";
import { packageVersion } from "../packageVersion.js";
import { passRules } from "./rules.js";
import { HOME, OLDEST_JDK_FOR_PASS, runTool } from "./tools.js";

export interface PassOptions {
  readonly out: string;
  /** The jars and folders that the sources are compiled against. */
  readonly classpath?: readonly string[];
  /** The classes and packages whose arithmetic is left as it is. */
  readonly exclude?: readonly string[];
  /** Whether to write the two classes that edited code calls. A program must have them once. */
  readonly support?: boolean;
  readonly jdk?: string;
  readonly force?: boolean;
}

/** Writes a copy of the folder, and returns the names of the files that differ. */
export function editSources(input: string, options: PassOptions): string[] {
  const { out, classpath = [], exclude = [], support = true, force } = options;
  checkInput(input);
  checkOutput(input, out);
  if (readReceipt(input)) throw new UsageError(`${input} was written by strictfp: run this on your own sources`);
  const missing = classpath.find((entry) => !existsSync(entry));
  if (missing !== undefined) throw new UsageError(`${missing} is on the class path, but does not exist`);
  const files = new Map<string, Content>(listFiles(input).map((file) => [file, { from: join(input, file) }]));
  const sources = [...files.keys()].filter((file) => file.endsWith(".java"));
  if (sources.length === 0) throw new UsageError(`${input} holds no Java source`);
  const jdk = findJdk(options.jdk, OLDEST_JDK_FOR_PASS, Infinity);
  const classes = compiledHelper({ name: "j2cl-pass", folder: `${HOME}/java/pass`, release: OLDEST_JDK_FOR_PASS }, jdk);
  const work = mkdtempSync(join(tmpdir(), "strictfp-"));
  try {
    const lists = { files: sources, classpath: classpath.map((entry) => resolve(entry)), excluded: exclude };
    for (const [name, list] of Object.entries(lists)) writeFileSync(join(work, name), list.join("\n"));
    writeFileSync(join(work, "rules"), passRules());
    runTool(jdk, "java", ["-cp", classes, "strictfpj2cl.pass.Main", input, work]);
    if (existsSync(join(work, "errors"))) throw new LocatedError(readFileSync(join(work, "errors"), "utf8").trimEnd());
    const edited = existsSync(join(work, "out")) ? listFiles(join(work, "out")) : [];
    for (const file of edited) files.set(file, { from: join(work, "out", file) });
    for (const part of support ? ["all", "folder"] : []) {
      const folder = join(packageRoot(), HOME, "support", part);
      for (const file of listFiles(folder)) files.set(file, { from: join(folder, file) });
    }
    files.delete(RECEIPT);
    writeOutput(out, files, { version: packageVersion(), replaced: [], redirected: [] }, force);
    return edited;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
