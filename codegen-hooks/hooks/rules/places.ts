// Variables and fields, and assignment to them and to elements.
import { atom, type Code, fill } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { wordNames } from "../emit/names.js";
import {
  LaterCode,
  type Place,
  READS_HEAP,
  READS_LOCAL,
  type Value,
  WRITES_HEAP,
  WRITES_LOCAL,
} from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import { isNumeric, isPrimitive, OBJECT, shown, unboxed } from "../types/types.js";
import { constantValue } from "./constants.js";
import { box, cast, convert, convertPrimitive } from "./conversions.js";
import { nonNull, oneOf } from "./nulls.js";
import { binary } from "./operators.js";

export function placed(place: Place): Value {
  return place.read(place.parts).with({ place });
}

/**
 * Stores words into `target`, which is read again for the result. `marks` are text that any read of the target's low
 * and high word contains, so that neither is overwritten while the other still needs it.
 */
export function storeWords(e: Emitter, target: Value, value: Value, marks: readonly string[], effect: number): Value {
  const readsLow = (words: Value): boolean => (words.high as Code).text.includes(marks[0]);
  const words = readsLow(value) && value.text.text.includes(marks[1]) ? e.spill(value) : value;
  const stores = [`${target.text.text} = ${words.text.text}`, `${target.high?.text} = ${words.high?.text}`];
  if (readsLow(words)) stores.reverse();
  return target.with({ steps: [...words.steps, ...stores], stepEffects: words.allEffects | target.effects | effect });
}

export function local(e: Emitter, type: JavaType, name: string): Value {
  const isSplit = e.usesWords && type === "long";
  const names = isSplit ? wordNames(name) : [name];
  const variable = e.value({
    type,
    text: atom(names[0]),
    high: isSplit ? atom(names[1]) : undefined,
    effects: READS_LOCAL,
  });
  return placed({
    parts: [],
    read: () => variable,
    write: (_, value) =>
      isSplit
        ? storeWords(e, variable, e.words(value), names, WRITES_LOCAL)
        : e.combine(type, [value], WRITES_LOCAL, ([code]) => fill("{0} = {1}", [variable.text, code])),
  });
}

/** `first` runs just before each access, as the initialization of a class does. */
export function property(e: Emitter, owner: Value, type: JavaType, name: string, first?: Value): Value {
  const isSplit = e.usesWords && type === "long";
  const names = isSplit ? wordNames(name) : [name];
  const before = { steps: first ? e.statements(first) : [], stepEffects: first?.allEffects ?? 0 };
  const access = (object: Value): Value => {
    const [text, high] = names.map((each) => {
      const code = fill("{0}.{1}", [object.text, atom(each)]);
      return object.text.depth === 0 ? atom(code.text) : code;
    });
    return e.after(object, e.value({ type, text, high, effects: object.effects | READS_HEAP }));
  };
  /** Both words come from one object, which a step of its own checks. */
  const checkedFirst = (object: Value): Value => {
    const named = e.named(object);
    const check = nonNull(e, named);
    return named.with({ steps: e.statements(check), stepEffects: check.allEffects });
  };
  return placed({
    parts: [owner],
    read([object]) {
      const checked = isSplit ? checkedFirst(object) : nonNull(e, object);
      return e.after(checked, e.after(before, access(checked.with({ steps: [], stepEffects: 0 }))));
    },
    write([target], given, wasRead) {
      const isChecked = !wasRead && (!target.nonNull || first !== undefined);
      // Java evaluates the value before it checks the object.
      const settled = isChecked ? e.settled(e.stored(given)) : e.stored(given);
      // What runs first may change what the value reads.
      const value = first !== undefined && !wasRead && settled.effects & READS_HEAP ? e.spill(settled) : settled;
      const all = e.sequence([isSplit ? e.named(target) : target, value]);
      const [object, stored] = all.values;
      const checked = wasRead ? object : isSplit ? checkedFirst(object) : nonNull(e, object);
      const field = access(checked);
      const result = isSplit
        ? e.after(field, storeWords(e, field, stored, names, WRITES_HEAP))
        : e.apply(type, "{0} = {1}", [field, stored], WRITES_HEAP);
      return e.after(all, wasRead ? result : e.after(before, result));
    },
  });
}

function placeOf(target: Value): Place {
  return target.place ?? refuse("unexpected type: a variable is required, not a value");
}

export function checkedPlace(e: Emitter, target: Value): Value {
  const place = placeOf(target);
  return placed({ ...place, read: (parts) => cast(e, place.read(parts).with({ type: OBJECT }), target.type) });
}

export function assign(e: Emitter, target: Value, value: Value): Value {
  const place = placeOf(target);
  const converted = convert(e, value, target.type);
  return oneOf(e, [converted], place.write(place.parts, converted, false));
}

/** Evaluates the target's operands once, and keeps them safe from the code that runs `meanwhile`. */
function update(
  e: Emitter,
  target: Value,
  meanwhile: LaterCode,
  body: (old: Value, write: (value: Value) => Value) => Value,
): Value {
  const place = placeOf(target);
  const held = e.sequence(place.parts.map((part) => (meanwhile.conflictsWith(part) ? e.spill(part) : e.named(part))));
  return e.after(
    held,
    body(place.read(held.values), (value) => place.write(held.values, value, true)),
  );
}

export function compoundAssign(e: Emitter, operator: string, target: Value, value: Value): Value {
  if (!/^([-+*/%&|^]|<<|>>>?)$/.test(operator)) refuse(`no such operator: ${operator}=`);
  const meanwhile = new LaterCode().add([...value.steps, value.text.text], value.allEffects);
  return update(e, target, meanwhile, (old, write) => write(cast(e, binary(e, operator, old, value), target.type)));
}

export function increment(e: Emitter, operator: "++" | "--", target: Value, isPostfix: boolean): Value {
  const type = unboxed(target.type);
  if (!isNumeric(type)) refuse(`bad operand type ${shown(target.type)} for unary operator '${operator}'`);
  const next = (old: Value): Value => {
    const result = convertPrimitive(e, binary(e, operator[0], old, constantValue(e, "int", 1)), type);
    return isPrimitive(target.type) ? result : box(e, result);
  };
  return update(e, target, new LaterCode(), (old, write) => {
    const prefix = write(next(old));
    if (!isPostfix) return prefix;
    const saved = e.spill(e.stored(old));
    const store = write(next(saved));
    return saved.with({ steps: e.statements(store), stepEffects: store.allEffects, asStatement: prefix });
  });
}
