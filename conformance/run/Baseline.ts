// The failures that a project knows of. docs/other-runtimes.md has the format.
import { existsSync } from "node:fs";
import { writeFiles } from "../../codegen-hooks/files/writeFiles.js";
import { LocatedError, UsageError } from "../../codegen-hooks/UsageError.js";
import { forEachLineOfFile } from "../format/lines.js";

const HEADER = "strictfp-baseline 1";
/** Stands for every case of a member. */
export const ANY_CASE = "*";
/** A member that fails more often than this is written as `*`, which bounds the file and the memory behind it. */
const MOST_CASES_LISTED = 10_000;

/** A case without the blanks that do not count. */
export function normalized(text: string): string {
  return text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, string?: string) => string ?? " ").trim();
}

export class Baseline {
  /** By key: the lines of its failing cases. */
  private readonly members = new Map<string, Set<string>>();
  /** The user's comments, by the key of the member that each stands before or among. Those of no member come first. */
  private readonly comments = new Map<string | undefined, string[]>();

  static async read(file: string, mayBeAbsent: boolean): Promise<Baseline> {
    const baseline = new Baseline();
    if (!existsSync(file)) {
      if (mayBeAbsent) return baseline;
      throw new UsageError(`the baseline ${file} does not exist; --update-baseline writes it`);
    }
    let line = 0;
    let started = false;
    let key: string | undefined;
    const pending: string[] = [];
    const keepComments = (): void => {
      if (pending.length > 0) baseline.comments.set(key, [...(baseline.comments.get(key) ?? []), ...pending.splice(0)]);
    };
    await forEachLineOfFile(file, (raw) => {
      const text = normalized(raw);
      const fail = (cause: string): never => {
        throw new LocatedError(`${file}:${line}: ${cause}`);
      };
      line++;
      if (text.startsWith("//")) return void pending.push(raw.trim());
      // A comment that a blank line follows belongs to what came before it.
      if (text === "") return keepComments();
      if (!started) started = text === HEADER || fail(`expected a baseline, which starts with "${HEADER}"`);
      else if (text.startsWith("member ")) key = /^member (\S+\.\S+)$/.exec(text)?.[1] ?? fail('expected "member KEY"');
      else if (key !== undefined && (text === ANY_CASE || text.includes("->"))) baseline.put(key, text);
      else fail(`expected "member KEY", then failing cases or "${ANY_CASE}"`);
      keepComments();
    });
    keepComments();
    if (!started) throw new LocatedError(`${file}:1: expected a baseline, which starts with "${HEADER}"`);
    return baseline;
  }

  of(key: string): ReadonlySet<string> | undefined {
    return this.members.get(key);
  }

  private put(key: string, entry: string): Set<string> {
    const entries = (this.members.get(key) ?? new Set<string>()).add(entry);
    this.members.set(key, entries);
    return entries;
  }

  add(key: string, text: string): void {
    if (this.of(key)?.has(ANY_CASE)) return;
    if (text === ANY_CASE || this.put(key, normalized(text)).size > MOST_CASES_LISTED) {
      this.members.set(key, new Set([ANY_CASE]));
    }
  }

  /** Takes what `found` has for the members that were run, and keeps the rest. A `*` stays while its member fails. */
  update(keysRun: readonly string[], found: Baseline): void {
    for (const key of keysRun) {
      const entries = found.members.get(key);
      if (entries === undefined) this.members.delete(key);
      else if (!this.of(key)?.has(ANY_CASE)) this.members.set(key, entries);
    }
  }

  /** The file was read as a baseline, and all that a user can have put in it is written back, so no guard applies. */
  write(file: string): void {
    const orphans = [...this.comments].filter(([key]) => key === undefined || !this.members.has(key));
    const sections = [...this.members.keys()]
      .sort()
      .map((key) => ["", ...(this.comments.get(key) ?? []), `member ${key}`, ...[...(this.of(key) ?? [])].sort()]);
    const lines = [HEADER, ...orphans.flatMap(([, comments]) => comments), ...sections.flat()];
    writeFiles([{ path: file, text: `${lines.join("\n")}\n`, syntax: null }], { force: true });
  }
}
