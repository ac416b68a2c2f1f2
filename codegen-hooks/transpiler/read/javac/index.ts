// The reader for all of Java: the JDK's own compiler resolves and types the sources, in the helper beside this file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findReadingJdk, type Jdk, OLDEST_READING_JDK } from "../../../jdk/findJdk.js";
import { guavaStubs } from "../../../jdk/guavaStubs.js";
import { compiledHelper, type Helper } from "../../../jdk/helpers.js";
import { UsageError } from "../../../UsageError.js";
import type { External, Tree, Unit } from "../../tree/declarations.js";
import type { Problem } from "../../tree/types.js";
import { packageRoots } from "../inputs.js";

const READER: Helper = {
  name: "reader",
  folder: "codegen-hooks/transpiler/read/javac/helper",
  release: OLDEST_READING_JDK,
};

/** javac's work is too short for the optimizing compiler or a parallel collector to pay. */
const JVM_OPTIONS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xshare:auto"];

export interface JavacSource {
  /** As it should appear in messages. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface JavacOptions {
  /** Folders and sources jars. Of their files, the tree has those that the program reaches. */
  readonly sourcePath?: readonly string[];
  /** Jars and folders of classes that are needed only to compile. */
  readonly classPath?: readonly string[];
  /** Of files without a byte-order mark. The default is UTF-8. Bytes that it does not allow may stand in comments. */
  readonly encoding?: string;
  /** The folder of a JDK. The default is the newest that is found. */
  readonly jdk?: string;
}

export type Reading =
  | { readonly problems: readonly Problem[]; readonly result?: undefined }
  | { readonly problems?: undefined; readonly result: Tree };

/** One line of the helper's output. */
interface Answer {
  readonly unit?: Unit;
  readonly external?: External;
  readonly problem?: Problem;
  readonly failure?: string;
}

/** See Request.java. */
function request(sources: readonly JavacSource[], options: JavacOptions): Buffer {
  const marked = (text: string): string => (text.startsWith("\ufeff") ? text : `\ufeff${text}`);
  const items = [
    ["encoding", new TextDecoder(options.encoding).encoding],
    ...sources.map(({ path, content }) => ["source", path, typeof content === "string" ? marked(content) : content]),
    ...guavaStubs().map(([name, text]) => ["stub", name, marked(text)]),
    ...(options.sourcePath ?? []).flatMap((path) => packageRoots(path).map((root) => ["source-path", path, root])),
    ...(options.classPath ?? []).map((path) => ["class-path", path]),
    ["end"],
  ].flat();
  return Buffer.concat(
    items.flatMap((item) => {
      const [length, bytes] = [Buffer.alloc(4), Buffer.from(item)];
      length.writeInt32BE(bytes.length);
      return [length, bytes];
    }),
  );
}

/** The answer goes through a file, because a JVM may write notes of its own to standard output. */
function ask(jdk: Jdk, input: Buffer): Buffer {
  const classes = compiledHelper(READER, jdk);
  const folder = mkdtempSync(join(tmpdir(), "strictfp-"));
  try {
    const file = join(folder, "tree");
    const java = spawnSync(jdk.java, [...JVM_OPTIONS, "-cp", classes, "reader.Main", file], { input });
    if (java.status !== 0) {
      const said = `${java.stderr ?? ""}${java.stdout ?? ""}`.trim();
      throw new UsageError(`the javac reader failed on ${jdk.home}:\n${said || (java.error?.message ?? java.signal)}`);
    }
    return readFileSync(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Line by line, since the whole may be longer than a string can be. */
function parse(output: Buffer): Answer[] {
  const answers: Answer[] = [];
  for (let at = 0, end; (end = output.indexOf("\n", at)) >= 0; at = end + 1) {
    answers.push(JSON.parse(output.toString("utf8", at, end)));
  }
  return answers;
}

function byText<T>(textOf: (item: T) => string): (a: T, b: T) => number {
  return (a, b) => Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));
}

/** File by file as javac met them, and from the top of each. */
function inOrder(problems: Problem[]): Problem[] {
  const ranks = new Map([...new Set(problems.map(({ path }) => path))].map((path, rank) => [path, rank]));
  const rank = ({ path }: Problem): number => ranks.get(path) ?? 0;
  return problems.sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column);
}

/** @throws UsageError if there is no JDK, or for a fault that has no place in a source */
export function readWithJavac(sources: readonly JavacSource[], options: JavacOptions = {}): Reading {
  const answers = parse(ask(findReadingJdk(options.jdk), request(sources, options)));
  const failure = answers.at(-1)?.failure;
  if (failure !== undefined) throw new UsageError(failure);
  const problems = answers.flatMap(({ problem }) => problem ?? []);
  if (problems.length > 0) return { problems: inOrder(problems) };
  const units = answers.flatMap(({ unit }) => unit ?? []);
  const reached = units.filter(({ isReached }) => isReached).sort(byText(({ path }) => path));
  return {
    result: {
      units: [...units.filter(({ isReached }) => !isReached), ...reached],
      externals: answers.flatMap(({ external }) => external ?? []).sort(byText(({ type }) => type)),
    },
  };
}
