import { CaseParser } from "../format/CaseParser.js";
import { bitsText } from "../format/literals.js";
import { type Case, OBJECT, type Step, type Value } from "../format/model.js";
import { Damage } from "../format/Scanner.js";
import {
  type Batch,
  type BatchResult,
  FAILED,
  type Mismatch,
  MISMATCHES_DESCRIBED,
  MISSING,
  OLDER_JDK,
  PASSED,
  TOLERATED,
} from "./batch.js";
import { sameValue, ulpDistance } from "./compare.js";
import { caseSource, valueSource } from "./javaSource.js";
import { olderJdkDifference } from "./olderJdks.js";
import { type Difference, Player } from "./Player.js";
import { addPoint } from "./plot.js";
import type { Subject } from "./Subject.js";

/** With the lowered thresholds that engines are started with, each has optimized a function well before this. */
const CALLS_UNTIL_OPTIMIZED = 3000;
/** A slow member stops short of that count. Its time goes into loops, which get optimized by themselves. */
const MOST_HEATING_MILLISECONDS = 100;

/** Says whether a result that differs from the recorded one is still permitted. */
export type Tolerance = (step: Step, actual: Value) => boolean;

/** Plays the cases of one batch, and keeps their verdicts. */
export class BatchPlayer {
  readonly cases: Case[] = [];
  private readonly result: BatchResult = { verdicts: "", mismatches: {} };
  private readonly verdicts: string[] = [];
  private readonly player: Player;
  private readonly known: Set<number>;
  private described: number = 0;
  /** Of the case being played: how it passed, and its first outcome. */
  private leniency: string = PASSED;
  private firstActual: Value | undefined;

  /** @param tolerance given for other people's runtimes; our own must give the recorded bits */
  constructor(
    private readonly batch: Batch,
    subject: Subject,
    private readonly tolerance?: Tolerance,
  ) {
    this.player = new Player(subject, (step, actual) => this.accepts(step, actual));
    this.known = new Set(batch.known);
    const parser = new CaseParser(batch.forms);
    try {
      for (const text of batch.cases) this.cases.push(parser.parse(batch.member, text));
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.result.damage = { position: this.cases.splice(0).length, cause: error.message };
    }
  }

  private accepts(step: Step, actual: Value): boolean {
    const expected = step.outcome;
    if (this.firstActual === undefined) this.firstActual = actual;
    if (sameValue(expected, actual)) return true;
    if (!this.batch.rules.messages && typeof expected === "object" && expected?.kind === "thrown") {
      if (sameValue({ ...expected, message: undefined }, actual)) return true;
    }
    if (!this.tolerance?.(step, actual)) return false;
    this.leniency = TOLERATED;
    return true;
  }

  /** Plays a case for the first time, or again if it has passed so far. */
  play(position: number): void {
    const steps = this.cases[position];
    const isRepeat = position < this.verdicts.length;
    this.leniency = PASSED;
    this.firstActual = undefined;
    const found = this.player.play(steps);
    // The further calls of a case only add checks, so another runtime need not have their members.
    if (found?.kind === "missing" && (found.step === 0 || this.tolerance === undefined)) {
      this.result.lacks ??= found.key;
      this.verdicts[position] = MISSING;
      return;
    }
    if (!isRepeat && this.batch.rules.plots) this.plot(steps[0]);
    this.verdicts[position] = found?.kind === "difference" ? this.fail(position, found, isRepeat) : this.leniency;
  }

  private fail(position: number, difference: Difference, isRepeat: boolean): string {
    const steps = this.cases[position];
    const older = olderJdkDifference(this.batch.jdk, steps, difference);
    if (older !== undefined) {
      this.result.olderJdk ??= older;
      return OLDER_JDK;
    }
    if (!this.known.has(position) && this.described++ < MISMATCHES_DESCRIBED) {
      this.result.mismatches[position] = { ...describe(steps, difference), ...(isRepeat && { whenRepeated: true }) };
    }
    return FAILED;
  }

  private plot({ callee, inputs: [input], outcome }: Step): void {
    const ulps = ulpDistance(outcome, this.firstActual ?? null, callee.result);
    if (ulps === undefined || !"DF".includes(callee.inputs[0]) || Number.isNaN(input)) return;
    addPoint((this.result.plot ??= {}), input as number, ulps);
  }

  playAll(): this {
    for (let position = 0; position < this.cases.length; position++) this.play(position);
    if (!this.batch.rules.heat) return this;
    const passing = this.cases.map((_, position) => position).filter((position) => this.verdicts[position] === PASSED);
    const deadline = Date.now() + MOST_HEATING_MILLISECONDS;
    // The last round starts when the count is reached, so that every case runs once in optimized code.
    for (let calls = 0; passing.length > 0 && calls < CALLS_UNTIL_OPTIMIZED; calls += passing.length) {
      for (const position of passing) if (this.verdicts[position] === PASSED) this.play(position);
      if (Date.now() > deadline) break;
    }
    return this;
  }

  finish(): BatchResult {
    return { ...this.result, verdicts: this.verdicts.join("") };
  }
}

export function describe(steps: Case, { step, input, expected, actual }: Difference): Mismatch {
  const type = input === undefined ? steps[step].callee.result : OBJECT;
  const show = (value: Value): string => {
    const isFloating = typeof value === "number" && (type === "D" || type === "F");
    return valueSource(value, type) + (isFloating ? ` (${bitsText(value, type)})` : "");
  };
  const ulps = ulpDistance(expected, actual, type);
  return { call: caseSource(steps, step, input), expected: show(expected), actual: show(actual), ulps };
}
