import type { Callee, Case } from "../format/model.js";
import { OBJECT } from "../format/model.js";
import { type VectorListener, VectorReader } from "../format/VectorReader.js";
import { ulpDistance } from "./compare.js";
import { bitsText, caseSource, valueSource } from "./javaSource.js";
import { type Difference, Player } from "./Player.js";
import { type Failure, FAILURES_KEPT_PER_MEMBER, type MemberResult, memberResult, type Results } from "./results.js";
import type { Subject } from "./Subject.js";

export function selects(only: readonly string[], key: string): boolean {
  return only.length === 0 || only.some((text) => key.includes(text));
}

/** Replays one vector file or stream, line by line, and adds what it finds to `results`. */
export class Replay implements VectorListener {
  readonly reader: VectorReader;
  private readonly player: Player;
  private current!: MemberResult;

  constructor(
    source: string,
    subject: Subject,
    private readonly only: readonly string[],
    private readonly results: Results,
  ) {
    this.reader = new VectorReader(source, this);
    this.player = new Player(subject);
  }

  member({ key }: Callee): boolean {
    if (!selects(this.only, key)) return false;
    this.current = memberResult(this.results, key);
    return true;
  }

  case(steps: Case, text: string, line: number): void {
    const { current } = this;
    const verdict = this.player.play(steps);
    if (verdict?.kind === "missing") {
      current.missing++;
      current.lacks ??= verdict.key;
      return;
    }
    current.cases++;
    if (verdict !== undefined && current.mismatches++ < FAILURES_KEPT_PER_MEMBER) {
      current.failures.push(describe(steps, verdict, `${this.reader.file}:${line}`, text));
    }
  }

  finish(): void {
    this.reader.finish();
    if (!this.results.jdks.includes(this.reader.jdk)) this.results.jdks.push(this.reader.jdk);
    for (const { key, omitted } of this.reader.classes.flatMap(({ members }) => members)) {
      if (omitted !== undefined && selects(this.only, key)) this.results.omitted[key] = omitted;
    }
  }
}

function describe(steps: Case, difference: Difference, where: string, text: string): Failure {
  const { step, input, expected, actual } = difference;
  const type = input === undefined ? steps[step].callee.result : OBJECT;
  const [expectedText, actualText] = [expected, actual].map((value) => {
    const isFloating = typeof value === "number" && (type === "D" || type === "F");
    return valueSource(value, type) + (isFloating ? ` (${bitsText(value, type)})` : "");
  });
  const ulps = ulpDistance(expected, actual, type);
  return { where, text, call: caseSource(steps, step, input), expected: expectedText, actual: actualText, ulps };
}
