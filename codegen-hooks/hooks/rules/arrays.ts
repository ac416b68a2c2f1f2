// Creating arrays, and checked access to their elements.
import type { Int64 } from "../../../runtime/primitives/Int64.js";
import { atom, type Code, commaList, fill, table } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { IMPURE, type Place, READS_HEAP, THROWS, type Value, WRITES_HEAP } from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { refuse } from "../JavaTypeError.js";
import { elementOf, isArray, isPrimitive, isReference, primitive, shown } from "../types/types.js";
import { classCode } from "../types/typeScript.js";
import { testedClass, typeToken, withArrayClass } from "./classes.js";
import { bigintCode } from "./constants.js";
import { convert } from "./conversions.js";
import { nonNull } from "./nulls.js";
import { placed, storeWords } from "./places.js";

const READS = READS_HEAP | THROWS;
/** A pure index as short as `i + 1 | 0` is written again, where a longer one goes into a temporary. */
const MAX_REPEATED_LENGTH = 24;

function checkArray(type: JavaType): JavaType {
  return isArray(type) ? elementOf(type) : refuse(`array required, but ${shown(type)} found`);
}

/** Java cannot make an array of a generic type, so a raw one stands for any: `List<Long>[] rows = new List[n]`. */
function withOpenArguments(e: Emitter, type: JavaType): JavaType {
  const base = type.replaceAll("[]", "");
  const parameters = base.includes("<") ? [] : (e.classes.find(base)?.typeParameters ?? []);
  return parameters.length === 0 ? type : `${base}<${parameters.map(() => "null").join()}>${type.slice(base.length)}`;
}

/** `type` is that of the whole array. Its dimensions beyond `lengths` stay null. */
export function newArray(e: Emitter, type: JavaType, lengths: readonly Value[]): Value {
  if (lengths.length === 0) refuse("array dimension missing");
  const elements = lengths.map((_, depth) => lengths.slice(0, depth + 1).reduce(checkArray, type));
  const code = classCode(e, `${elements[elements.length - 1]}[]`);
  const tokens = elements.filter(isReference).map((element) => typeToken(e, element));
  const classes = tokens.includes(undefined) ? undefined : commaList(tokens as Code[]);
  const build = (codes: Code[]): Code => {
    if (codes.length === 1 && code !== undefined) return e.snippet("newArray", atom(code), codes[0]);
    const holes = codes.length === 1 ? codes : [atom(code ?? "null"), commaList(codes)];
    if (classes === undefined) return e.snippet(codes.length === 1 ? "newReferenceArray" : "newNestedArray", ...holes);
    return e.snippet(codes.length === 1 ? "newArrayOfClass" : "newNestedArrayOfClass", ...holes, classes);
  };
  return e
    .combine(
      withOpenArguments(e, type),
      lengths.map((length) => convert(e, length, "int")),
      THROWS,
      build,
    )
    .with({ nonNull: true });
}

export function arrayOf(e: Emitter, type: JavaType, elements: readonly Value[]): Value {
  const element = checkArray(type);
  const template = isPrimitive(element) ? primitive(element).arrayOf : { template: "[{0}]" };
  const converted = elements.map((each) => convert(e, each, element));
  const isTable = e.namedLongs && element === "long" && converted.every(({ constant }) => constant !== undefined);
  const items = (codes: Code[]): Code[] =>
    isTable ? converted.map((each) => bigintCode(each.constant as Int64)) : codes;
  const made = e.combine(type, converted, THROWS, (codes) => e.fill(template, [table(items(codes))]));
  return withArrayClass(e, made).with({ nonNull: true });
}

export function arrayLength(e: Emitter, array: Value): Value {
  checkArray(array.type);
  return e.apply("int", MANIFEST.snippets.arrayLength, [nonNull(e, array)]);
}

export function cloneArray(e: Emitter, array: Value): Value {
  const snippet = MANIFEST.snippets[isPrimitive(elementOf(array.type)) ? "cloneArray" : "cloneReferenceArray"];
  return e.apply(array.type, snippet, [nonNull(e, array)], READS).with({ nonNull: true });
}

type Access = Omit<Place, "parts">;

function accessByCalls(e: Emitter, type: JavaType): Access {
  const { get, set } = isPrimitive(type)
    ? primitive(type)
    : { get: MANIFEST.snippets.getReference, set: MANIFEST.snippets.setReference };
  return {
    read(parts) {
      const element = e.apply(type, get, parts, READS);
      // TypeScript infers no element type for a new array of references.
      return isPrimitive(type) || !parts[0].nonNull || parts[0].text.depth === 0
        ? element
        : element.with({ text: e.asserted(element.text, type) });
    },
    write: (parts, value) => e.apply(type, set, [...parts, value], READS | WRITES_HEAP),
  };
}

function repeatable(e: Emitter, [array, index]: readonly Value[]): Value[] {
  const isCheap = !(index.effects & IMPURE) && index.text.text.length <= MAX_REPEATED_LENGTH;
  return [e.named(array), isCheap ? index : e.named(index)];
}

function inlineAccess(e: Emitter, type: JavaType): Access {
  const load = ([array, index]: readonly Value[]): Value => {
    const snippet = isPrimitive(type) ? "getInline" : "getReferenceInline";
    const text = e.snippet(snippet, nonNull(e, array).text, index.text, array.text, index.text);
    return e.value({ type, text, effects: array.effects | index.effects | READS });
  };
  const asBoolean = (value: Value): Value => (type === "boolean" ? e.apply(type, "{0} !== 0", [value]) : value);
  return {
    read(parts) {
      const all = e.sequence(repeatable(e, parts));
      return e.after(all, asBoolean(load(all.values)));
    },
    write(parts, value, wasRead) {
      const all = e.sequence([...repeatable(e, parts), wasRead ? value : e.settled(value)]);
      const store = e.apply(type, type === "boolean" ? "{0}[{1}] = +{2}" : "{0}[{1}] = {2}", all.values, WRITES_HEAP);
      // Reading the element is the check. Engines drop the load, and share its bounds test with the store.
      const check = { steps: wasRead ? [] : [load(all.values).text.text], stepEffects: READS };
      return e.after(all, e.after(check, asBoolean(store).with({ asStatement: store })));
    },
  };
}

function wordAccess(e: Emitter): Access {
  const locate = ([array, index]: readonly Value[]): { element: Value; check: Code } => {
    const buffer = e.spill(e.apply("int[]", MANIFEST.snippets.arrayWords, [nonNull(e, array)]));
    const position = fill("2 * {0}", [index.text]);
    const [text, high] = ["{0}[{1}]", "{0}[{1} + 1]"].map((template) => fill(template, [buffer.text, position]));
    const element = e.after(buffer, e.value({ type: "long", text, high, effects: index.effects | READS_HEAP }));
    return { element, check: e.snippet("getInline", buffer.text, position, array.text, index.text) };
  };
  return {
    read(parts) {
      const all = e.sequence(repeatable(e, parts));
      const { element, check } = locate(all.values);
      const low = e.spill(element.with({ type: "int", text: check, high: undefined, effects: all.effects | READS }));
      return e.after(all, low.with({ type: "long", high: element.high, effects: element.effects }));
    },
    write(parts, value, wasRead) {
      // An index that reads memory could read the word that is stored first.
      const [array, index] = repeatable(e, parts);
      const all = e.sequence([array, index.text.text.includes("[") ? e.spill(index) : index, e.words(value)]);
      const { element, check } = locate(all.values);
      const located = {
        steps: wasRead ? element.steps : [...element.steps, check.text],
        stepEffects: all.effects | READS,
      };
      return e.after(all, e.after(located, storeWords(e, element, all.values[2], ["[", "["], WRITES_HEAP)));
    },
  };
}

/** For an array that was made for elements of the narrower class `actual`. */
function checkedAccess(e: Emitter, type: JavaType, actual: JavaType): Access {
  const operand = testedClass(e, actual);
  return {
    ...accessByCalls(e, type),
    write: (parts, value) =>
      e.apply(type, MANIFEST.snippets.setChecked, [...parts, value, operand], READS | WRITES_HEAP),
  };
}

function accessFor(e: Emitter, type: JavaType): Access {
  if (type === "long") return e.usesWords ? wordAccess(e) : accessByCalls(e, type);
  if (!e.inlinesChecks) return accessByCalls(e, type);
  // Only the call checks the array's class.
  return e.classes.isExact(type)
    ? inlineAccess(e, type)
    : { ...inlineAccess(e, type), write: accessByCalls(e, type).write };
}

export function element(e: Emitter, array: Value, index: Value, actual?: JavaType): Value {
  const type = checkArray(array.type);
  const access = actual === undefined ? accessFor(e, type) : checkedAccess(e, type, actual);
  // A literal `null` has no elements for TypeScript, so it goes into a variable of the array's type.
  const owner = array.text.text === e.nullText ? e.spill(array) : array;
  return placed({ parts: [owner, convert(e, index, "int")], ...access });
}
