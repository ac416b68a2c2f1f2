// The failures that a project knows of. docs/other-runtimes.md has the format.
import { existsSync } from "node:fs";
import { LocatedError, UsageError } from "../../codegen-hooks/UsageError.js";
import { forEachLineOfFile } from "../format/lines.js";
import { writeWhole } from "../report/writeWhole.js";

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

  static async read(file: string, mayBeAbsent: boolean): Promise<Baseline> {
    const baseline = new Baseline();
    if (!existsSync(file)) {
      if (mayBeAbsent) return baseline;
      throw new UsageError(`the baseline ${file} does not exist; --update-baseline writes it`);
    }
    let line = 0;
    let started = false;
    let key: string | undefined;
    await forEachLineOfFile(file, (raw) => {
      const text = normalized(raw);
      const fail = (cause: string): never => {
        throw new LocatedError(`${file}:${line}: ${cause}`);
      };
      line++;
      if (text === "" || text.startsWith("//")) return;
      if (!started) started = text === HEADER || fail(`expected a baseline, which starts with "${HEADER}"`);
      else if (text.startsWith("member ")) key = /^member (\S+\.\S+)$/.exec(text)?.[1] ?? fail('expected "member KEY"');
      else if (key !== undefined && (text === ANY_CASE || text.includes("->"))) baseline.put(key, text);
      else fail(`expected "member KEY", then failing cases or "${ANY_CASE}"`);
    });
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

  write(file: string): void {
    const sections = [...this.members.keys()]
      .sort()
      .map((key) => [`\nmember ${key}`, ...[...(this.of(key) ?? [])].sort()]);
    writeWhole(file, `${[HEADER, ...sections.flat()].join("\n")}\n`);
  }
}
