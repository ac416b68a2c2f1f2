import { LocatedError } from "../../codegen-hooks/UsageError.js";
import { CaseParser } from "../format/CaseParser.js";
import { Breakdown, Hang, type Host } from "../hosts/Host.js";
import { type BatchResult, FAILED, MISSING, OLDER_JDK, type Rules, TOLERATED } from "../replay/batch.js";
import { describe } from "../replay/BatchPlayer.js";
import { ANY_CASE, Baseline, normalized } from "./Baseline.js";
import type { Lane } from "./Pool.js";
import { addFailure, memberResult, type TargetResult } from "./results.js";
import type { Portion } from "./sources.js";
import type { Target } from "./Target.js";

/** After this many hangs and crashes, the rest of a member's cases are not run. */
const MOST_BREAKDOWNS = 3;

/** What is needed of some cases to count their verdicts. */
type Counted = Pick<Portion, "source" | "cases" | "lines"> & { readonly member: { readonly key: string } };

/** Sends one target its cases, finds the case behind each breakdown, and counts the verdicts. */
export class TargetRun {
  /** Every failure, known or not, if a baseline is to be written. */
  readonly found: Baseline = new Baseline();
  private readonly breakdowns = new Map<string, number>();

  constructor(
    private readonly target: Target,
    readonly result: TargetResult,
    private readonly rules: Rules,
    private readonly baseline: Baseline | undefined,
    private readonly isUpdating: boolean,
  ) {}

  async play(portion: Portion, lane: Lane<Host>): Promise<void> {
    const { key } = portion.member;
    if (this.target.keys?.has(key) === false) {
      return this.count(portion, { verdicts: MISSING.repeat(portion.cases.length), mismatches: {}, lacks: key });
    }
    if (this.isAbandoned(key)) return this.abandon(key, portion.cases.length);
    const whole = await this.send(portion, lane);
    if (!(whole instanceof Breakdown)) return this.count(portion, whole);
    if (portion.cases.length === 1) return this.blame(portion, whole.message);
    const before = this.breakdowns.get(key);
    for (let position = 0; position < portion.cases.length; position++) {
      await this.play(slice(portion, position), lane);
    }
    // Many slow cases add up to a timeout with none at fault. A crash is a fault, whether or not one case repeats it.
    if (!(whole instanceof Hang) && this.breakdowns.get(key) === before) {
      memberResult(this.result, key).cases--;
      this.blame(
        slice(portion, 0),
        `${whole.message}\n(among ${portion.cases.length} cases from here, each of which passes alone)`,
      );
    }
  }

  /** Plays one case that other evidence shows to be wrong. If it passes after all, `otherwise` is the failure. */
  async playSuspect(portion: Portion, lane: Lane<Host>, otherwise: string): Promise<void> {
    const result = await this.send(portion, lane);
    if (result instanceof Breakdown) this.blame(portion, result.message);
    else if (result.verdicts === FAILED) this.count(portion, result);
    else this.blame(portion, otherwise);
  }

  private isAbandoned(key: string): boolean {
    return (this.breakdowns.get(key) ?? 0) >= MOST_BREAKDOWNS;
  }

  private abandon(key: string, cases: number): void {
    memberResult(this.result, key).abandoned += cases;
    // Which cases come after the last breakdown depends on the lanes' timing, so a baseline cannot list them.
    if (this.isUpdating) this.found.add(key, ANY_CASE);
  }

  private isKnown(key: string, text: string): boolean {
    const entries = this.baseline?.of(key);
    return this.isUpdating || (entries !== undefined && (entries.has(ANY_CASE) || entries.has(normalized(text))));
  }

  private send({ member, forms, cases, jdk }: Portion, lane: Lane<Host>): Promise<BatchResult | Breakdown> {
    const mayKnow = this.isUpdating || this.baseline?.of(member.key) !== undefined;
    const known = mayKnow ? cases.flatMap((text, position) => (this.isKnown(member.key, text) ? [position] : [])) : [];
    return lane.use((host) => host.play({ member, forms, cases, known, jdk: Number.parseInt(jdk), rules: this.rules }));
  }

  /** Counts a portion of one case as failed by a breakdown. */
  private blame(portion: Portion, cause: string): void {
    const { key } = portion.member;
    this.breakdowns.set(key, (this.breakdowns.get(key) ?? 0) + 1);
    const steps = new CaseParser(portion.forms).parse(portion.member, portion.cases[0]);
    const step = steps.length - 1;
    const mismatch = describe(steps, {
      kind: "difference",
      step,
      expected: steps[step].outcome,
      actual: { kind: "alien", text: cause },
    });
    this.count(portion, { verdicts: FAILED, mismatches: { 0: mismatch } });
  }

  count({ member: { key }, source, cases, lines }: Counted, batch: BatchResult): void {
    if (batch.damage) throw new LocatedError(`${source}:${lines[batch.damage.position]}: ${batch.damage.cause}`);
    const member = memberResult(this.result, key);
    const listed = this.isUpdating ? undefined : this.baseline?.of(key);
    for (let position = 0; position < cases.length; position++) {
      const verdict = batch.verdicts[position];
      const text = cases[position];
      if (verdict === MISSING) {
        member.missing++;
        continue;
      }
      member.cases++;
      if (verdict === TOLERATED) member.tolerated++;
      if (verdict === OLDER_JDK) member.olderJdk++;
      if (verdict !== FAILED) {
        if (listed?.has(normalized(text))) member.unexpectedPasses++;
      } else if (this.isKnown(key, text)) {
        member.knownFailures++;
        if (this.isUpdating) this.found.add(key, text);
      } else {
        member.mismatches++;
        if (text.includes("-> throws ")) member.whereJavaThrows++;
        const mismatch = batch.mismatches[position];
        if (mismatch) addFailure(member, { ...mismatch, source, line: lines[position], text });
      }
    }
    member.lacks ??= batch.lacks;
    member.olderJdkDifference ??= batch.olderJdk;
    for (const [cell, points] of Object.entries(batch.plot ?? {})) {
      (member.plot ??= {})[cell] = (member.plot[cell] ?? 0) + points;
    }
  }

  /** Call it after the last case: a member that the baseline lists as a whole must have failed somewhere. */
  finish(): void {
    for (const [key, member] of Object.entries(this.result.members)) {
      const isListed = !this.isUpdating && this.baseline?.of(key)?.has(ANY_CASE);
      if (isListed && member.cases > 0 && member.knownFailures === 0) member.unexpectedPasses++;
    }
  }
}

function slice(portion: Portion, position: number): Portion {
  return { ...portion, cases: [portion.cases[position]], lines: [portion.lines[position]] };
}
