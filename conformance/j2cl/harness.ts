// Replays recorded cases against a compiled bundle. It uses no Node API, since it also runs in the browser.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { CaseParser } from "../format/CaseParser.js";
import type { Callee, Case, Step, Value } from "../format/model.js";
import { VectorReader } from "../format/VectorReader.js";
import { sameValue } from "../replay/compare.js";
import { caseSource, valueSource } from "../replay/javaSource.js";
import { Player } from "../replay/Player.js";
import type { Subject } from "../replay/Subject.js";

/** Between a key and the name of another way to reach the same result. */
export const ROUTE = " through ";

/** What the entry point `checks.members` exports. */
export interface MemberHarness {
  members: Record<string, Implementation>;
  isInstance: Record<string, ((value: unknown) => boolean) | undefined>;
  toLong(low: number, high: number): unknown;
  words(value: unknown): [low: number, high: number];
  newArray(element: string, length: number): unknown[];
  isArray(element: string, value: unknown): boolean;
  caught(action: () => void): [className: string, message: string | null | undefined];
}

/** What the entry point `checks.programs` exports. */
export interface ProgramHarness {
  programs: Record<string, (scale: string) => string>;
  workload(name: string, steps: number): string;
}

/** Runs a bundle, and returns what it exports. */
export function load<T>(bundle: string): T {
  new Function(bundle).call(globalThis);
  return (globalThis as { harness?: T }).harness as T;
}

export interface Tally {
  cases: number;
  /** Another value or another class of exception. */
  wrong: number;
  /** The right exception, with another message. */
  reworded: number;
  /** Cases that differ only by a listed limit, by its name. */
  excused: Record<string, number>;
  /** Cases that were cut off for taking too long, or that came after those and were not tried. */
  unfinished: number;
  example?: string;
}

function subjectOf(harness: MemberHarness, route: string): Subject {
  return {
    link: ({ key }) => harness.members[key + route] ?? harness.members[key],
    toLong: (value) => harness.toLong(Number(BigInt.asIntN(32, value)), Number(value >> 32n)),
    fromLong(value) {
      const [low, high] = harness.words(value);
      return (BigInt(high) << 32n) | BigInt(low >>> 0);
    },
    toArray: (element, items) => Object.assign(harness.newArray(element, items.length), items),
    fromArray: (element, value) => (harness.isArray(element, value) ? [...(value as unknown[])] : undefined),
    isInstance: (value, className) => harness.isInstance[className]?.(value) ?? false,
    describeThrown(error) {
      const [className, message] = harness.caught(() => {
        throw error;
      });
      return { kind: "thrown", className: className.replaceAll(".", "/"), message: message ?? null };
    },
  };
}

function thrownClass(value: Value): string | undefined {
  return typeof value === "object" && value?.kind === "thrown" ? value.className : undefined;
}

/** The limit in docs/j2cl.md that accounts for exactly this difference in a case of `member`, if there is one. */
function limitBehind(member: string, { callee, outcome }: Step, actual: Value): string | undefined {
  if (callee.className === "operators/Object" && /^java\/lang\/(Double|Boolean)\./.test(member)) return "identity";
  const isOutOfMemory = thrownClass(outcome) === "java/lang/OutOfMemoryError";
  return isOutOfMemory && thrownClass(actual) === "java/lang/Error" ? "no OutOfMemoryError" : undefined;
}

/** The cases of one member. It keeps its place, so that a run that was cut off can go on. */
export class MemberRun {
  readonly tally: Tally = { cases: 0, wrong: 0, reworded: 0, excused: {}, unfinished: 0 };
  position: number = 0;
  private readonly player: Player;
  private rewording: string | undefined;
  private limit: string | undefined;

  constructor(
    readonly name: string,
    readonly cases: readonly Case[],
    subject: Subject,
  ) {
    this.player = new Player(subject, (step, actual) => {
      const expected = step.outcome;
      if (sameValue(expected, actual)) return true;
      const limit = limitBehind(name, step, actual);
      this.limit ??= limit;
      if (limit !== undefined) return true;
      if (thrownClass(expected) === undefined || thrownClass(expected) !== thrownClass(actual)) return false;
      this.rewording = `${valueSource(actual, "V")}, not ${valueSource(expected, "V")}`;
      return true;
    });
  }

  play(): void {
    const { tally } = this;
    for (; this.position < this.cases.length; this.position++) {
      // The streams are J2CL's own, and do not refuse what the JDK's do, such as an endless array.
      const all = this.cases[this.position];
      const end = all.findIndex(({ callee, outcome }) => callee.className.includes("/stream/") && thrownClass(outcome));
      const steps = end < 0 ? all : all.slice(0, end);
      this.rewording = this.limit = undefined;
      const verdict = this.player.play(steps);
      // A case counts up to its first call of a member that J2CL lacks.
      if (verdict?.kind === "missing" && verdict.step === 0) continue;
      tally.cases++;
      if (verdict?.kind === "difference") {
        const type = steps[verdict.step].callee.result;
        const outcome = `${valueSource(verdict.actual, type)}, not ${valueSource(verdict.expected, type)}`;
        if (tally.wrong++ === 0) tally.example = `${caseSource(steps, verdict.step, verdict.input)} gives ${outcome}`;
      } else if (this.rewording !== undefined) {
        tally.reworded++;
        tally.example ??= `${caseSource(steps, 0)} gives ${this.rewording}`;
      } else if (this.limit !== undefined) {
        tally.excused[this.limit] = (tally.excused[this.limit] ?? 0) + 1;
      }
    }
  }

  giveUp(count: number): void {
    this.tally.cases += count;
    this.tally.unfinished += count;
    this.position += count;
  }
}

/** A run for each member among `keys`. `files` are the texts of vector files, by name. */
export function memberRuns(
  harness: MemberHarness,
  files: Readonly<Record<string, string>>,
  keys: ReadonlySet<string>,
): MemberRun[] {
  const cases = new Map<string, Case[]>();
  for (const [file, text] of Object.entries(files)) {
    let current: Callee;
    let parser = new CaseParser([]);
    const reader: VectorReader = new VectorReader(file, {
      member(member) {
        current = member;
        if (keys.has(member.key)) cases.set(member.key, []);
        return cases.has(member.key);
      },
      case(line) {
        if (parser.forms !== reader.forms) parser = new CaseParser(reader.forms);
        cases.get(current.key)?.push(parser.parse(current, line));
      },
    });
    for (const line of text.split(/\r?\n/)) reader.readLine(line);
    reader.finish();
  }
  return Object.keys(harness.members).flatMap((name) => {
    const [key] = name.split(ROUTE);
    const found = cases.get(key);
    return found ? [new MemberRun(name, found, subjectOf(harness, name.slice(key.length)))] : [];
  });
}
