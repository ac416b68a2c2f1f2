// Which of Java's kinds of number a format takes a value for.
import { Int64 } from "../../../primitives/Int64.js";
import type { double } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { JavaNumber } from "../../lang/Number.js";
import type { BigDecimal } from "../../math/BigDecimal.js";

const WHOLE_BOXES = /^java\.(lang\.(Long|Integer|Short|Byte)|util\.concurrent\.atomic\.Atomic(Long|Integer))$/;

/** Classes are recognised by name, so that a bundle holds only those that the program itself uses. */
function isOfClass(value: JavaNumber, name: RegExp): boolean {
  let type = value.constructor as { className?: string };
  while (type.className !== undefined && !name.test(type.className)) type = Object.getPrototypeOf(type);
  return type.className !== undefined;
}

export function isNumber(value: unknown): boolean {
  return (
    value instanceof JavaNumber || value instanceof Int64 || typeof value === "number" || typeof value === "bigint"
  );
}

/** A `bigint` stands for a `BigInteger` that is too long for a `long`. */
export type AnyNumber = double | Int64 | bigint | BigDecimal;

export function asNumber(value: unknown): AnyNumber {
  if (typeof value === "number" || value instanceof Int64) return value;
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? Int64.from(value) : value;
  if (!(value instanceof JavaNumber)) throw new IllegalArgumentException("Cannot format given Object as a Number");
  if (isOfClass(value, WHOLE_BOXES)) return value.longValue();
  if (isOfClass(value, /^java\.math\.BigDecimal$/)) return value as BigDecimal;
  return isOfClass(value, /^java\.math\.BigInteger$/) ? asNumber(BigInt(value.toString())) : value.doubleValue();
}
