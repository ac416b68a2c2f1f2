// Assignment conversion, casts and `instanceof`.
import { atom } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { applyEntry } from "../emit/entries.js";
import { THROWS, type Value } from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { refuse } from "../JavaTypeError.js";
import {
  boxed,
  erased,
  isNumeric,
  isPrimitive,
  isReference,
  primitive,
  shown,
  unboxed,
  widens,
} from "../types/types.js";
import { checkType, testType } from "./classes.js";
import { fold } from "./constants.js";
import { nonNull } from "./nulls.js";
import { operatorEntry } from "./operatorTable.js";

/** Between two numeric types, or from a type to itself. */
export function convertPrimitive(e: Emitter, value: Value, to: JavaType): Value {
  if (value.type === to) return value;
  if (value.unrounded !== undefined) {
    const { arms, build } = value.unrounded;
    return build(
      arms.map((arm) => convertPrimitive(e, unbox(e, arm), to)),
      to,
    );
  }
  const entry = operatorEntry("cast", value.type, to);
  if (entry.template === "{0}") return value.with({ type: to, unwrapped: undefined });
  return fold(e, to, entry, [value]) ?? applyEntry(e, to, entry, [value], 0);
}

/** Any value that is no box stays as it is. */
export function unbox(e: Emitter, value: Value): Value {
  const type = unboxed(value.type);
  return type === value.type ? value : e.apply(type, MANIFEST.members[primitive(type).unbox], [nonNull(e, value)]);
}

export function box(e: Emitter, value: Value): Value {
  if (!isPrimitive(value.type)) return value;
  // Counted as throwing so that it is never repeated: each box has an identity.
  const result = e.apply(boxed(value.type), MANIFEST.members[primitive(value.type).box], [value], THROWS);
  return result.with({ nonNull: true });
}

/** Whether it is a constant of `int` or a narrower type that `type` can hold. */
export function fitsAsConstant(value: Value, type: JavaType): boolean {
  const range = isPrimitive(type) ? primitive(type).range : undefined;
  if (range === undefined || typeof value.constant !== "number" || !widens(value.type, "int")) return false;
  return value.constant >= range[0] && value.constant <= range[1];
}

/** What a conversion may do: widen; also box or unbox; also narrow a constant. */
export type Context = "strict" | "loose" | "assignment";

export function isConvertible(e: Emitter, value: Value, to: JavaType, context: Context): boolean {
  if (value.poly !== undefined) return value.poly.arms.every((arm) => isConvertible(e, arm, to, context));
  if (e.classes.isSubtype(value.type, to, value.inferred)) return true;
  if (context === "strict") return false;
  if (e.classes.isSubtype(isPrimitive(to) ? unboxed(value.type) : boxed(value.type), to)) return true;
  return context === "assignment" && fitsAsConstant(value, unboxed(to));
}

function incompatible(from: JavaType, to: JavaType): never {
  if (isNumeric(from) && isNumeric(to)) refuse(`incompatible types: possible lossy conversion from ${from} to ${to}`);
  return refuse(`incompatible types: ${shown(from)} cannot be converted to ${shown(to)}`);
}

/** A reference to a string is no constant once its type is another. */
function retyped(e: Emitter, value: Value, type: JavaType): Value {
  // TypeScript gives an expression that can only be null no members. Uses of the literal itself see to that.
  const isOpaque = value.type === "null" && value.text.text !== e.nullText;
  const text = isOpaque ? e.asserted(value.text, type) : value.text;
  return value.with({ type, text, constant: undefined, inferred: false });
}

export function convert(e: Emitter, value: Value, to: JavaType): Value {
  if (value.poly !== undefined)
    return value.poly.build(
      value.poly.arms.map((arm) => convert(e, arm, to)),
      to,
    );
  if (!isConvertible(e, value, to, "assignment")) incompatible(value.type, to);
  if (value.type === to) return value;
  if (isPrimitive(to)) return convertPrimitive(e, unbox(e, value), to);
  return retyped(e, box(e, fitsAsConstant(value, unboxed(to)) ? convertPrimitive(e, value, unboxed(to)) : value), to);
}

function castReference(e: Emitter, value: Value, to: JavaType, declared: JavaType = to): Value {
  if (e.classes.isSubtype(value.type, to, value.inferred)) {
    const same = value.type === to ? value.with({}) : retyped(e, value, to);
    return declared === to ? same : assumeType(e, same, to, "?");
  }
  if (!e.classes.overlap(value.type, to)) incompatible(value.type, to);
  // A cast that only changes type arguments checks nothing.
  if (e.classes.isSubtype(erased(value.type), erased(to))) return assumeType(e, value, to, "?");
  const checked = checkType(e, value, to);
  return checked.with({ type: to, text: e.asserted(checked.text, declared), nonNull: value.nonNull });
}

/** A reference as one of `type`, unchecked. TypeScript is told `declared`, if that is given. */
export function assumeType(e: Emitter, value: Value, type: JavaType, declared?: JavaType): Value {
  const asserted = declared === undefined ? value.text : e.asserted(value.text, declared);
  const text = asserted !== value.text && value.text.depth === 0 ? atom(`(${asserted.text})`) : asserted;
  return value.with({ type, text, constant: type === value.type ? value.constant : undefined, inferred: false });
}

export function cast(e: Emitter, value: Value, to: JavaType, declared?: JavaType): Value {
  const from = value.type;
  if (from === "void" || to === "void") incompatible(from, to);
  if (isPrimitive(from) && isPrimitive(to)) {
    if (isNumeric(from) !== isNumeric(to)) incompatible(from, to);
    return convertPrimitive(e, value, to).with({});
  }
  if (isPrimitive(from))
    return e.classes.isSubtype(boxed(from), to) ? retyped(e, box(e, value), to) : incompatible(from, to);
  if (isReference(to)) return castReference(e, value, to, declared);
  if (unboxed(from) !== from) {
    return widens(unboxed(from), to) ? convertPrimitive(e, unbox(e, value), to) : incompatible(from, to);
  }
  return e.classes.isSubtype(boxed(to), from) ? unbox(e, castReference(e, value, boxed(to))) : incompatible(from, to);
}

export function instanceOf(e: Emitter, value: Value, type: JavaType): Value {
  if (!isReference(value.type) || !isReference(type) || !e.classes.overlap(value.type, type))
    incompatible(value.type, type);
  if (e.classes.isSubtype(erased(value.type), erased(type)))
    return e.apply("boolean", `{0} !== ${e.nullText}`, [value]);
  return testType(e, value, type);
}
