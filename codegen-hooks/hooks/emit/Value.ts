import type { Constant, Fragment, Import, JavaType } from "../Fragment.js";
import type { Code } from "./code.js";
import type { Emitter } from "./Emitter.js";
import { namesIn } from "./names.js";

// What evaluating some code may do, as bits. No call can touch a local variable, and temporaries do not count.
export const READS_LOCAL = 1;
export const READS_HEAP = 2;
export const WRITES_LOCAL = 4;
export const WRITES_HEAP = 8;
export const THROWS = 16;
export const CALL = READS_HEAP | WRITES_HEAP | THROWS;
export const ANYTHING = CALL | READS_LOCAL | WRITES_LOCAL;
/** Code with none of these may be dropped or repeated. */
export const IMPURE = WRITES_LOCAL | WRITES_HEAP | THROWS;

/** Code that is evaluated after some value, and is to be moved before it. */
export class LaterCode {
  effects = 0;
  /** Those of all code that writes a local variable. Code cannot write one that it does not name. */
  private readonly names = new Set<string>();

  add(expressions: readonly string[], effects: number): this {
    this.effects |= effects;
    if (effects & WRITES_LOCAL) for (const name of namesIn(expressions.join())) this.names.add(name);
    return this;
  }

  /** Whether the move would change what either does. */
  conflictsWith({ effects, text, high }: Value): boolean {
    const disturbed = (this.effects & WRITES_HEAP ? READS_HEAP : 0) | (this.effects & IMPURE ? THROWS : 0);
    if (effects & (WRITES_LOCAL | WRITES_HEAP | disturbed)) return true;
    if (!(effects & READS_LOCAL && this.effects & WRITES_LOCAL)) return false;
    return [...namesIn(`${text.text},${high?.text ?? ""}`)].some((name) => this.names.has(name));
  }
}

/** A variable, a field or an element. Its `parts` are the operands that say which. */
export interface Place {
  readonly parts: readonly Value[];
  read(parts: readonly Value[]): Value;
  /** `wasRead` means that the checks have been made. */
  write(parts: readonly Value[], value: Value, wasRead: boolean): Value;
}

/** The arms of a conditional or a `switch`, and how to choose among them once they have one type. */
export interface Choice {
  readonly arms: readonly Value[];
  build(arms: readonly Value[], type: JavaType): Value;
}

export interface ValueParts {
  readonly type: JavaType;
  /** The expression, or the low word of a `long`. */
  readonly text: Code;
  /** The high word. Words are never impure. */
  readonly high?: Code;
  readonly effects?: number;
  /** Expressions to evaluate first, in order. */
  readonly steps?: readonly string[];
  readonly stepEffects?: number;
  readonly constant?: Constant;
  readonly nonNull?: boolean;
  /** An `int` sum before its `| 0`. */
  readonly unwrapped?: Code;
  /** Shorter code for when the result is not used. */
  readonly asStatement?: Value;
  readonly place?: Place;
  /** Its type arguments were inferred, and may be widened to suit a target. */
  readonly inferred?: boolean;
  /** The arms of a conditional or a `switch` that Java converts one by one to the target type. */
  readonly poly?: Choice;
  /**
   * Javac converts the arms of a numeric choice straight to the type that it is used as, unless it is in parentheses.
   * So `double d = t ? 1f : 16777217` does not round to `float`, whatever the specification says.
   */
  readonly unrounded?: Choice & { readonly isSwitch: boolean };
}

const NO_STEPS: readonly string[] = [];

/** A fragment, with what the hooks need to combine it with others. */
export class Value implements Fragment, ValueParts {
  declare readonly type: JavaType;
  declare readonly text: Code;
  declare readonly high?: Code;
  declare readonly effects: number;
  declare readonly steps: readonly string[];
  declare readonly stepEffects: number;
  declare readonly constant?: Constant;
  declare readonly nonNull?: boolean;
  declare readonly unwrapped?: Code;
  declare readonly asStatement?: Value;
  declare readonly place?: Place;
  declare readonly inferred?: boolean;
  declare readonly poly?: Choice;
  declare readonly unrounded?: ValueParts["unrounded"];
  readonly #emitter: Emitter;

  constructor(emitter: Emitter, parts: ValueParts) {
    this.#emitter = emitter;
    this.type = parts.type;
    this.text = parts.text;
    this.high = parts.high;
    this.effects = parts.effects ?? 0;
    this.steps = parts.steps ?? NO_STEPS;
    this.stepEffects = parts.stepEffects ?? 0;
    this.constant = parts.constant;
    this.nonNull = parts.nonNull;
    this.unwrapped = parts.unwrapped;
    this.asStatement = parts.asStatement;
    this.place = parts.place;
    this.inferred = parts.inferred;
    this.poly = parts.poly;
    this.unrounded = parts.unrounded;
  }

  get code(): string {
    return this.#emitter.whole(this).text;
  }

  get precedence(): number {
    return this.#emitter.whole(this).precedence;
  }

  get imports(): readonly Import[] {
    return this.#emitter.imports.usedIn(this.code);
  }

  get allEffects(): number {
    return this.effects | this.stepEffects;
  }

  /** The same value with these changes. It keeps nothing that only held for the old code, and cannot be assigned. */
  with(changes: Partial<ValueParts>): Value {
    const { type, text, high, effects, steps, stepEffects, constant, nonNull, inferred } = this;
    const unwrapped = changes.text === undefined ? this.unwrapped : undefined;
    const kept = { type, text, high, effects, steps, stepEffects, constant, nonNull, inferred, unwrapped };
    return new Value(this.#emitter, Object.assign(kept, changes));
  }
}
