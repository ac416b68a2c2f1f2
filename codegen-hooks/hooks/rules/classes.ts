// Types at run time: what stands for one, and the tests against it.
import { MANIFEST } from "../../generated/manifest.js";
import { atom, type Code, fill, textAt } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { quote } from "../emit/names.js";
import { CALL, THROWS, type Value } from "../emit/Value.js";
import { type JavaType, Precedence } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import type { TypeCode } from "../types/ClassTable.js";
import { elementOf, erased, isArray, isReference, OBJECT, shown, STRING } from "../types/types.js";
import { classCode } from "../types/typeScript.js";

/** The JavaScript classes that stand for Java's. */
const BUILT_IN: Readonly<Record<JavaType, string | undefined>> = { [OBJECT]: "Object", [STRING]: "String" };

const named = (e: Emitter, snippet: string, type: JavaType): Code => e.snippet(snippet, atom(quote(type)));

/** A class or a `JavaClass` that can stand right of `instanceof`. There is none for a type that the hooks do not know. */
export function typeToken(e: Emitter, given: JavaType): Code | undefined {
  const type = erased(given);
  if (!isReference(type)) return named(e, "classNamed", type);
  if (isArray(type) && isReference(elementOf(type))) {
    const component = typeToken(e, elementOf(type));
    return component && e.snippet("arrayClass", component);
  }
  const info = e.classes.find(type);
  const { code, test } = info?.declaration ?? {};
  // An interface of the runtime is a class too, but not all that implement it extend that.
  if (test !== undefined || (info === undefined && !isArray(type))) return undefined;
  if (info?.kind === "interface" && code === undefined) return named(e, "interfaceNamed", type);
  const own = BUILT_IN[type] ?? classCode(e, type);
  return own === undefined ? named(e, "classNamed", type) : atom(own);
}

export function testedClass(e: Emitter, type: JavaType): Value {
  const text = typeToken(e, type) ?? refuse(`a run-time test for ${shown(type)} is not supported`);
  return e.value({ type: OBJECT, text });
}

export function classLiteral(e: Emitter, type: JavaType): Value {
  const token = testedClass(e, type).text;
  return e.value({
    type: "java.lang.Class",
    text: token.depth > 0 ? token : e.snippet("classOf", token),
    nonNull: true,
  });
}

function callersOwn(e: Emitter, type: JavaType, value: Value, code: TypeCode): Value {
  const text = ([operand]: Code[]): Code => ({
    text: code(textAt(operand, Precedence.primary)),
    precedence: Precedence.comma,
    depth: operand.depth + 1,
  });
  return e.combine(type, [e.named(value)], CALL, text);
}

export function testType(e: Emitter, value: Value, type: JavaType): Value {
  const own = e.classes.find(type)?.declaration?.test;
  if (own !== undefined && !isArray(type)) return callersOwn(e, "boolean", value, own);
  return e.apply("boolean", MANIFEST.snippets.instanceOf, [value, testedClass(e, type)]);
}

/** The value, still without a type for TypeScript, or a `ClassCastException`. */
export function checkType(e: Emitter, value: Value, type: JavaType): Value {
  const { cast, test } = (!isArray(type) && e.classes.find(type)?.declaration) || {};
  if (cast !== undefined) return callersOwn(e, OBJECT, value, cast);
  if (test === undefined) return e.apply(OBJECT, MANIFEST.snippets.checkCast, [value, testedClass(e, type)], THROWS);
  // The runtime finds nothing to be of a class that it knows only by name, and so lets only null pass.
  const checked = (code: string): string =>
    fill("{0} ? {1} : {2}", [
      atom(`(${test(code)})`),
      atom(code),
      e.snippet("checkCast", atom(code), named(e, "classNamed", erased(type))),
    ]).text;
  return callersOwn(e, OBJECT, value, checked);
}

/** An array of references, with the class of its elements if that can be told. */
export function withArrayClass(e: Emitter, array: Value): Value {
  const component = isArray(array.type) && isReference(elementOf(array.type)) && typeToken(e, elementOf(array.type));
  return component ? array.with({ text: e.snippet("arrayOfClass", array.text, component) }) : array;
}
