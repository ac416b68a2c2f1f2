// `?:` and `switch`: the type of the result, and what may be switched on.
import { atom, type Code, fill, textAt } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import type { Value } from "../emit/Value.js";
import { type JavaType, Precedence } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import {
  boxed,
  isNumeric,
  isPrimitive,
  isReference,
  promoted,
  shown,
  STRING,
  unboxed,
  widens,
} from "../types/types.js";
import { constantValue } from "./constants.js";
import { convert, fitsAsConstant, unbox } from "./conversions.js";
import { nonNull, oneOf } from "./nulls.js";
import { widened } from "./operators.js";

export type Build = (arms: readonly Value[], type: JavaType) => Value;

/** The type of arms that are all boolean or all numeric, boxed or not. */
function primitiveType(arms: readonly Value[]): JavaType | undefined {
  const types = arms.map(({ type }) => unboxed(type));
  if (!types.every(isPrimitive)) return undefined;
  if (arms.every(({ type }) => type === arms[0].type)) return arms[0].type;
  if (!types.every(isNumeric)) return types.some(isNumeric) ? undefined : "boolean";
  const holdsAll = (narrow: JavaType): boolean =>
    arms.every((arm, i) => widens(types[i], narrow) || (arm.type === "int" && fitsAsConstant(arm, narrow)));
  const narrow = ["short", "byte", "char"].find((type) => types.includes(type) && holdsAll(type));
  return narrow ?? types.reduce((a, b) => promoted(a, b));
}

/** Whether widening it to `type` can lose digits, here or in an arm of its own. */
function isRounded(arm: Value, type: JavaType): boolean {
  return arm.unrounded !== undefined || /^(int float|long (float|double))$/.test(`${unboxed(arm.type)} ${type}`);
}

/** With `takesTarget`, Java converts even numeric arms one by one to what the result is assigned to. */
export function choice(e: Emitter, arms: readonly Value[], takesTarget: boolean, build: Build): Value {
  if (arms.some(({ type }) => type === "void")) refuse("an expression of type void has no value to choose");
  const simple = primitiveType(arms);
  const type = simple ?? e.classes.commonSupertype(arms.map((arm) => boxed(arm.type)));
  // Javac counts `null` among the numbers here, so that `long n = t ? null : 0` unboxes an Integer.
  const isPlain = arms.every((arm) => isPrimitive(unboxed(arm.type)) || arm.type === "null");
  const standsAlone = !takesTarget && isPlain;
  // Beside a number, an arm that is itself a choice stands alone.
  const standalone =
    simple === undefined && !standsAlone
      ? arms
      : arms.map((arm) => (arm.poly ? arm.with({ unrounded: arm.unrounded }) : arm));
  const result = build(
    standalone.map((arm) => convert(e, arm, type)),
    type,
  );
  const isPoly = !standsAlone && result.constant === undefined;
  const rounds = simple !== undefined && result.constant === undefined && arms.some((arm) => isRounded(arm, type));
  return result.with({
    poly: isPoly ? { arms, build } : undefined,
    unrounded: rounds ? { arms: standalone, build, isSwitch: takesTarget } : undefined,
  });
}

export function parenthesized(value: Value): Value {
  return value.unrounded === undefined ? value : value.with({ poly: value.poly });
}

/** A conditional can be the operand of an operator or a cast only in parentheses. */
export function asOperand(value: Value): Value {
  return value.unrounded?.isSwitch ? value : parenthesized(value);
}

function chooseWords(e: Emitter, test: Value, arms: readonly Value[]): Value {
  const [a, b] = arms.map((arm) => e.words(arm));
  if (a.steps.length + b.steps.length === 0) {
    const named = e.named(test);
    const pick = (x: Code, y: Code): Code => fill("{0} ? {1} : {2}", [named.text, x, y]);
    const [text, high] = [pick(a.text, b.text), pick(a.high as Code, b.high as Code)];
    return e.after(named, e.value({ type: "long", text, high, effects: named.effects | a.effects | b.effects }));
  }
  const [low, high] = [e.temporary("int"), e.temporary("int")];
  const branch = (arm: Value): string =>
    `(${[...arm.steps, `${low} = ${arm.text.text}`, `${high} = ${arm.high?.text}`].join(", ")})`;
  const steps = [...test.steps, `${textAt(test.text, Precedence.or)} ? ${branch(a)} : ${branch(b)}`];
  const stepEffects = test.allEffects | a.allEffects | b.allEffects;
  return e.value({ type: "long", text: atom(low), high: atom(high), steps, stepEffects });
}

/** Chooses between arms that are already of one type. */
export function choose(e: Emitter, test: Value, [a, b]: readonly Value[], type: JavaType): Value {
  if (test.constant !== undefined && a.constant !== undefined && b.constant !== undefined) {
    return constantValue(e, type, test.constant ? a.constant : b.constant);
  }
  if (type === "long" && e.usesWords) return chooseWords(e, test, [a, b]);
  const build = ([first]: Code[]): Code => fill("{0} ? {1} : {2}", [first, e.whole(a), e.whole(b)]);
  const result = e.combine(type, [test], a.allEffects | b.allEffects, build);
  return oneOf(e, [a, b], result.with({ nonNull: a.nonNull && b.nonNull }));
}

export function conditional(e: Emitter, condition: Value, a: Value, b: Value): Value {
  const test = convert(e, condition, "boolean");
  const build: Build = (arms, type) => choose(e, test, arms, type);
  const result = choice(e, [a, b], false, build);
  if (test.constant === undefined || result.unrounded === undefined) return result;
  // Javac puts the arm that a constant picks in the conditional's place, with a cast if its type is another.
  const arms = result.unrounded.arms.map((arm) => convert(e, arm, result.type));
  return result.with({ unrounded: { arms, build, isSwitch: false } });
}

export function isEnum(e: Emitter, type: JavaType): boolean {
  return isReference(type) && e.classes.lineage(type).includes("java.lang.Enum");
}

/** What a JavaScript `switch` can take in the selector's place. */
export function switchSelector(e: Emitter, selector: Value): Value {
  const type = unboxed(selector.type);
  const isInteger = isNumeric(type) && widens(type, "int");
  if (!isInteger && type !== STRING && !isEnum(e, type)) refuse(`cannot switch on ${shown(selector.type)}`);
  const value = isInteger ? unbox(e, selector) : nonNull(e, selector);
  return value.constant === undefined ? widened(e, value) : value.with({ text: e.asserted(value.text, type) });
}

/** `selectorType` is the type that the selector had in Java. */
export function caseLabel(e: Emitter, selectorType: JavaType, label: Value): Value {
  if (isEnum(e, selectorType)) return convert(e, label, selectorType);
  if (label.constant === undefined) refuse("constant expression required");
  convert(e, label, selectorType);
  return convert(e, label, unboxed(selectorType));
}
