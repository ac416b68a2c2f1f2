// The Java class `Border`, which converts the values whose class is known only when the program runs.
import { MANIFEST } from "../../../generated/manifest.js";
import { simpleName } from "../../../manifest/keys.js";
import { javaFile } from "./classes.js";
import { type Glue, javaType, PACKAGE, PEER } from "./Glue.js";

const STRING = "Ljava/lang/String;";
const BIG_NUMBERS = ["java/math/BigInteger", "java/math/BigDecimal"];
/** A `Boolean` is JavaScript's own on both sides. */
const BOXES = Object.entries(MANIFEST.primitives)
  .filter(([type]) => type !== "Z")
  .map(([type, { box, unbox }]) => ({ type, box, unbox, name: box.slice(0, box.indexOf(".")) }));

const SAME = { template: "{0}" };

function inward(glue: Glue): string {
  const test = (name: string): string => `if (value instanceof ${javaType(`L${name};`)}) return`;
  const cast = (name: string): string => `(${javaType(`L${name};`)}) value`;
  // Any other object can be printed and hashed, and named in a message.
  const foreign = glue.native(
    { template: "({ constructor: { className: {0} }, toString: {1}, hashCode: {2} })" },
    [
      [STRING, "value.getClass().getName()"],
      [PEER, "(Text) () -> value.toString()"],
      [PEER, "(Hash) () -> value.hashCode()"],
    ],
    PEER,
  );
  return [
    "public static Object inward(Object value) {",
    "if (value == null) return null;",
    "if (value instanceof String || value instanceof Boolean) return value;",
    ...BOXES.map(
      ({ type, box, name }) => `${test(name)} ${glue.native(MANIFEST.members[box], [[type, cast(name)]], PEER)};`,
    ),
    ...BIG_NUMBERS.map((name) => `${test(name)} ${glue.native(SAME, [[`L${name};`, cast(name)]], PEER)};`),
    "if (value instanceof Object[]) return allInward((Object[]) value);",
    // A subclass of an exception or of `Random` may print otherwise than its peer.
    "if (value instanceof Peered && !(value instanceof Throwable || value instanceof java.util.Random)) return ((Peered) value).$peer();",
    `return ${foreign}; }`,
  ].join("\n    ");
}

function outward(glue: Glue): string {
  const label = (name: string): string => `case "${javaType(`L${name};`)}": return`;
  return [
    "public static Object outward(Object value) {",
    "if (value == null || value instanceof String || value instanceof Boolean) return value;",
    "if (value instanceof Object[]) return allOutward((Object[]) value);",
    `switch ("" + ${glue.native({ template: "{0}.constructor.className" }, [[PEER, "value"]], STRING)}) {`,
    ...BOXES.map(({ type, unbox, name }) => {
      return `${label(name)} ${simpleName(name)}.valueOf(${glue.native(MANIFEST.members[unbox], [[PEER, "value"]], type)});`;
    }),
    ...BIG_NUMBERS.map((name) => `${label(name)} ${glue.native(SAME, [[PEER, "value"]], `L${name};`)};`),
    'default: throw new UnsupportedOperationException("strictfp cannot hand this result to J2CL"); } }',
  ].join("\n    ");
}

/** J2CL's own stream, which draws each element from the runtime's when it needs it. */
function stream(glue: Glue, type: string, name: string): string {
  return `public static java.util.stream.${name}Stream to${name}Stream(Object peer) {
    Object items = ${glue.native({ template: "{0}[Symbol.iterator]()" }, [[PEER, "peer"]], PEER)};
    return java.util.stream.StreamSupport.${name.toLowerCase()}Stream(new java.util.Spliterators.Abstract${name}Spliterator(Long.MAX_VALUE, java.util.Spliterator.ORDERED) {
      @Override public boolean tryAdvance(java.util.function.${name}Consumer action) {
        Object step = ${glue.native({ template: "{0}.next()" }, [[PEER, "items"]], PEER)};
        if (${glue.native({ template: "!!{0}.done" }, [[PEER, "step"]], "Z")}) return false;
        action.accept(${glue.native({ template: "{0}.value" }, [[PEER, "step"]], type)});
        return true;
      }
    }, false);
  }`;
}

export function borderSources(glue: Glue): [string, string][] {
  const peer: [string, string] = [PEER, "peer"];
  const border = javaFile(`${PACKAGE}/Border`, "public final class Border", [
    "@jsinterop.annotations.JsFunction interface Text { String get(); }",
    "@jsinterop.annotations.JsFunction interface Hash { int get(); }",
    "public static String text(CharSequence text) { return text == null ? null : text.toString(); }",
    "public static Object peerOf(Peered object) { return object == null ? null : object.$peer(); }",
    `public static Object ownerOf(Object peer) { return ${glue.native({ template: "{0}.$owner" }, [peer], PEER)}; }`,
    `public static void own(Object peer, Object owner) { ${glue.native({ template: "{0}.$owner = {1}" }, [peer, [PEER, "owner"]], "V")}; }`,
    inward(glue),
    ...Object.entries({ allInward: "inward", allOutward: "outward" }).map(
      ([name, convert]) => `public static Object ${name}(Object[] values) {
    if (values == null) return null;
    Object[] converted = new Object[values.length];
    for (int i = 0; i < values.length; i++) converted[i] = ${convert}(values[i]);
    return converted;
  }`,
    ),
    outward(glue),
    ...Object.entries({ I: "Int", J: "Long", D: "Double" }).map(([type, name]) => stream(glue, type, name)),
  ]);
  const peered = javaFile(`${PACKAGE}/Peered`, "public interface Peered", [
    "@jsinterop.annotations.JsMethod Object $peer();",
  ]);
  return [
    [`${PACKAGE}/Border`, border],
    [`${PACKAGE}/Peered`, peered],
  ];
}

/** Call it last, since it declares all that the other sources call. */
export function nativesSource({ natives }: Glue): [string, string] {
  const annotation = '@jsinterop.annotations.JsType(isNative = true, namespace = "strictfp", name = "members")';
  const methods = natives.map(({ name, parameters, result }) => {
    const list = parameters.map((type, i) => `${javaType(type)} a${i}`).join(", ");
    return `public static native ${javaType(result)} ${name}(${list});`;
  });
  return [`${PACKAGE}/Natives`, javaFile(`${PACKAGE}/Natives`, `${annotation}\npublic final class Natives`, methods)];
}
