import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import {
  type Alien,
  type ArrayValue,
  type Callee,
  type Case,
  isArrayValue,
  OBJECT,
  type ObjectValue,
  RESULT_INDEX,
  type Step,
  type Value,
  VOID,
} from "../format/model.js";
import { isOfPrimitiveType, sameValue } from "./compare.js";
import type { Subject } from "./Subject.js";

/** Where a case first went wrong. */
export interface Difference {
  readonly kind: "difference";
  readonly step: number;
  /** Set if what differs is the contents of this input, an array, rather than the step's outcome. */
  readonly input?: number;
  readonly expected: Value;
  readonly actual: Value;
}

/** Thrown by a subject's own plumbing, as opposed to the code under test. It ends the case. */
export class Interruption {}

/** The case needs a member that the subject lacks. */
export class Missing extends Interruption {
  readonly kind = "missing";
  /** The steps before this one gave what was recorded. */
  step: number = 0;

  constructor(readonly key: string) {
    super();
  }
}

/** Says whether the outcome of `step` will do. */
export type Judge = (step: Step, actual: Value) => boolean;

const LONGEST_ALIEN_TEXT = 200;

/** Runs cases against one subject. */
export class Player {
  private readonly linked = new Map<string, Implementation | undefined>();
  /** The current case's first inputs and first result, as the subject holds them. */
  private held: unknown[] = [];
  private result: unknown;

  constructor(
    private readonly subject: Subject,
    private readonly accepts: Judge = (step, actual) => sameValue(step.outcome, actual),
  ) {}

  /** `undefined` if every step gives what was recorded. */
  play(steps: Case): Difference | Missing | undefined {
    let index = 0;
    try {
      for (; index < steps.length; index++) {
        const { outcome } = steps[index];
        const actual = this.run(steps, index);
        if (!this.accepts(steps[index], actual)) return { kind: "difference", step: index, expected: outcome, actual };
        const changed = this.checkArrays(steps, index);
        if (changed !== undefined) return changed;
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      error.step = index;
      return error;
    }
  }

  private implementation(callee: Callee, isAside: boolean): Implementation {
    let found = this.linked.get(callee.key);
    if (found === undefined && !this.linked.has(callee.key)) {
      this.linked.set(callee.key, (found = this.subject.link(callee)));
    }
    if (isAside) found ??= this.subject.standIn?.(callee);
    if (found === undefined) throw new Missing(callee.key);
    return found;
  }

  private run(steps: Case, index: number): Value {
    const { callee, inputs, outcome } = steps[index];
    const call = this.implementation(callee, false);
    const built: unknown[] = [];
    if (index === 0) this.held = built;
    try {
      for (const input of inputs) built.push(this.build(input));
    } catch (error) {
      return this.failedAside("building an input", error);
    }
    let returned: unknown;
    try {
      returned = call(...built);
    } catch (error) {
      if (error instanceof Interruption) throw error;
      return this.subject.describeThrown(error);
    }
    if (index === 0) this.result = returned;
    return callee.result === "V" ? VOID : this.observe(returned, callee.result, outcome);
  }

  /** An exception from a maker or an observer must not pass for the one that the case expects. */
  private failedAside(activity: string, error: unknown): Alien {
    if (error instanceof Interruption) throw error;
    const { className, message } = this.subject.describeThrown(error);
    return { kind: "alien", text: `${className.replaceAll("/", ".")} while ${activity}: ${message}` };
  }

  private build(input: Value): unknown {
    if (typeof input === "bigint") return this.subject.toLong(input);
    if (typeof input !== "object" || input === null) return input;
    if (input.kind === "reference") return input.index === RESULT_INDEX ? this.result : this.held[input.index];
    const composite = input as ArrayValue | ObjectValue;
    const items = composite.items.map((item) => this.build(item));
    if (composite.kind === "array") return this.subject.toArray(composite.element, items);
    return this.implementation(composite.form.maker as Callee, true)(...items);
  }

  /** Reads what the subject gave as a value of `type`, in the shape that `expected` has. */
  private observe(actual: unknown, type: string, expected: Value | undefined): Value {
    if (type === "J") return this.subject.fromLong(actual) ?? alien(actual);
    if (type.length === 1) return isOfPrimitiveType(actual, type) ? actual : alien(actual);
    if (actual === null) return null;
    const shape = typeof expected === "object" ? expected : null;
    if (shape?.kind === "any" && actual !== undefined) return shape;
    if (shape?.kind === "array") {
      const items = this.subject.fromArray(shape.element, actual);
      if (items !== undefined) {
        return { ...shape, items: items.map((item, i) => this.observe(item, shape.element, shape.items[i])) };
      }
    }
    if (shape?.kind === "seen" && this.subject.isInstance(actual, shape.form.className)) {
      try {
        const items = shape.form.observers.map((observer, i) =>
          this.observe(this.implementation(observer, true)(actual), observer.result, shape.items[i]),
        );
        return { ...shape, items };
      } catch (error) {
        return this.failedAside("reading the result", error);
      }
    }
    return typeof actual === "string" ? actual : alien(actual);
  }

  /** Each array among the first inputs must hold what the latest change gave it, or else what it started with. */
  private checkArrays(steps: Case, index: number): Difference | undefined {
    const { inputs } = steps[0];
    for (let input = 0; input < inputs.length; input++) {
      const initial = inputs[input];
      if (!isArrayValue(initial)) continue;
      let expected: ArrayValue | undefined;
      for (let step = index; step >= 0 && expected === undefined; step--) expected = steps[step].changes?.get(input);
      // Objects are spelled differently as inputs and as results, so an array of them has no first reading.
      if (expected === undefined && initial.element === OBJECT) continue;
      expected ??= initial;
      const actual = this.observe(this.held[input], OBJECT, expected);
      if (!sameValue(expected, actual)) return { kind: "difference", step: index, input, expected, actual };
    }
    return undefined;
  }
}

function alien(value: unknown): Alien {
  let text: string;
  try {
    text = Object.is(value, -0) ? "-0" : String(value).slice(0, LONGEST_ALIEN_TEXT);
  } catch {
    text = "without text";
  }
  const type = typeof value === "object" ? (value?.constructor?.name ?? "object") : typeof value;
  return { kind: "alien", text: value == null ? text : `the ${type} ${text}` };
}
