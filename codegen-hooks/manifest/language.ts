// The rules and code for all of Java's expressions but operators and members.
import { PRIMITIVE_NAMES } from "./keys.js";
import type { PrimitiveEntry, Template } from "./schema.js";
import { PRIMITIVES_MODULE, SUPPORT_MODULE, templateOf } from "./templates.js";

const primitive = (template: string): Template => templateOf(PRIMITIVES_MODULE, template);
const support = (template: string): Template => templateOf(SUPPORT_MODULE, template);

/** Each numeric type that is its own promotion, after those that it absorbs. */
const RANKS = "IJFD";
const NUMERIC = ["B", "S", "C", "I", "J", "F", "D"];
const RANGES: Record<string, [number, number]> = { B: [-128, 127], S: [-32768, 32767], C: [0, 65535] };

type Row = [descriptor: string, box: string, array: string, widensTo: string, text: Template];

const ROWS: Row[] = [
  ["Z", "Boolean", "Uint8Array", "", primitive("{0}")],
  ["B", "Byte", "Int8Array", "SIJFD", primitive("{0}")],
  ["S", "Short", "Int16Array", "IJFD", primitive("{0}")],
  ["C", "Character", "Uint16Array", "IJFD", primitive("String.fromCharCode({0})")],
  ["I", "Integer", "Int32Array", "JFD", primitive("{0}")],
  ["J", "Long", "{Int64Array}", "FD", primitive("{0}.toString()")],
  ["F", "Float", "Float32Array", "D", templateOf("strictfp/java/lang/Float", "{toString}({0})")],
  ["D", "Double", "Float64Array", "", templateOf("strictfp/java/lang/Double", "{toString}({0})")],
];

function promote(...types: string[]): string {
  return RANKS[Math.max(0, ...types.map((type) => RANKS.indexOf(type)))];
}

function primitiveEntry([descriptor, box, array, widensTo, text]: Row): PrimitiveEntry {
  const name = PRIMITIVE_NAMES[descriptor];
  const title = name[0].toUpperCase() + name.slice(1);
  const owner = `java/lang/${box}`;
  const special = (texts: Record<string, string>, usual: string): string => texts[descriptor] ?? usual;
  return {
    name,
    type: primitive(special({ Z: "boolean", J: "{Int64}" }, "number")),
    arrayType: primitive(array),
    default: primitive(special({ Z: "false", J: "{Int64}.ZERO" }, "0")),
    ...(descriptor !== "Z" && {
      promoted: promote(descriptor),
      promotedWith: Object.fromEntries(NUMERIC.map((other) => [other, promote(descriptor, other)])),
    }),
    widensTo: [...widensTo],
    ...(descriptor in RANGES && { range: RANGES[descriptor] }),
    box: `${owner}.valueOf(${descriptor})L${owner};`,
    unbox: `${owner}.${name}Value()${descriptor}`,
    ...("FD".includes(descriptor) && { parse: `${owner}.parse${box}(Ljava/lang/String;)${descriptor}` }),
    text,
    arrayOf: primitive(
      special({ Z: "Uint8Array.from([{0}], Number)", J: `${array}.from([{0}])` }, `new ${array}([{0}])`),
    ),
    get: support(`{get${title}}({0}, {1})`),
    set: support(`{set${title}}({0}, {1}, {2})`),
  };
}

export function primitiveEntries(): Record<string, PrimitiveEntry> {
  return Object.fromEntries(ROWS.map((row) => [row[0], primitiveEntry(row)]));
}

export function snippets(): Record<string, Template> {
  return {
    long: primitive("new {Int64}({0}, {1})"),
    returnWords: primitive("{returnWords}({0}, {1})"),
    lastHigh: primitive("{lastHigh}()"),
    referenceText: support("{stringOf}({0})"),
    nonNull: primitive("{requireNonNull}({0})"),
    nonNullInline: support("{0} ?? {nullPointer}()"),
    receiver: support("{receiver}({0})"),
    newArray: support("{newArray}({0}, {1})"),
    newReferenceArray: support("{newReferenceArray}({0})"),
    newNestedArray: support("{newNestedArray}({0}, [{1}])"),
    newArrayOfClass: support("{newReferenceArray}({0}, {1})"),
    newNestedArrayOfClass: support("{newNestedArray}({0}, [{1}], [{2}])"),
    arrayOfClass: support("{ofClass}({0}, {1})"),
    cloneReferenceArray: support("{cloneReferences}({0})"),
    classOf: support("{classOf}({0})"),
    classNamed: support("{classNamed}({0})"),
    interfaceNamed: support("{interfaceNamed}({0})"),
    arrayClass: support("{arrayClass}({0})"),
    interface: support("{Interface}"),
    implement: support("{implement}({0})"),
    lambda: support("{lambda}({0})"),
    enum: support("{Enum}"),
    record: support("{JavaRecord}"),
    unsupported: support("{unsupported}({0})"),
    fits: support("{fits}({0})"),
    noOverload: support("{noOverload}({0}, {1}, {2})"),
    ...Object.fromEntries(
      ["byte", "short", "char", "int", "long", "float"].map((name) => [
        `${name}Argument`,
        support(`{${name}Argument}({0}, {1})`),
      ]),
    ),
    longOf: primitive("{Int64}.from({0})"),
    blank: support("{BLANK}"),
    allocator: support("{allocator}({0})"),
    withFields: support("{withFields}({0}, {1})"),
    arrayLength: primitive("{0}.length"),
    cloneArray: primitive("{0}.slice()"),
    getReference: support("{getReference}({0}, {1})"),
    setReference: support("{setReference}({0}, {1}, {2})"),
    setChecked: support("{setChecked}({0}, {1}, {2}, {3})"),
    getInline: support("{0}[{1}] ?? {outOfBounds}({2}, {3})"),
    getReferenceInline: support("{0}[{1}] ?? {nullElement}({2}, {3})"),
    arrayWords: primitive("{0}.words"),
    instanceOf: support("{isInstance}({0}, {1})"),
    checkCast: support("{checkCast}({0}, {1})"),
    sameObject: support("{sameObject}({0}, {1})"),
    sameLiteral: support("{sameLiteral}"),
    computed: support("{computed}"),
    throw: support("{raise}({0})"),
    caught: support("{caught}({0})"),
    initializeClass: support("{initializeClass}({0}, {1})"),
    runMain: support("{runMain}({0}, {1})"),
  };
}

export function typeEntries(): Record<string, Template> {
  return {
    "java/lang/Object": support("unknown"),
    "java/lang/String": support("string"),
    "java/lang/Class": support("{JavaClass}"),
    "java/lang/CharSequence": templateOf("strictfp/java/lang/CharSequence", "string | {CharSequence}"),
    // Type arguments follow the template, so the class comes last.
    "java/lang/Comparable": templateOf("strictfp/java/lang/Comparable", "string | {Comparable}"),
  };
}
