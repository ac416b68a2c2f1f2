// `Math`, `StrictMath` and the boxes. The objects, their caches and their instance methods stay J2CL's: those methods
// forward to the static ones, which become ours.
import { PRIMITIVE_NAMES, simpleName } from "../../../manifest/keys.js";
import { callInward, canCross, outward } from "../border.js";
import { evaluate } from "../evaluate.js";
import type { Linker } from "../Linker.js";
import { mangledName, moduleName } from "../mangling.js";
import { label, type Member, member, membersOf, pairMembers } from "../members.js";
import type { Method, SourceFile } from "../SourceFile.js";

/** For each class: the primitive that it boxes, and a member that every J2CL has, by which we know its mangling. */
const CLASSES: Readonly<Record<string, { boxes?: string; witness: string }>> = {
  "java/lang/Math": { witness: "round(D)J" },
  "java/lang/StrictMath": { witness: "sin(D)D" },
  "java/lang/Double": { boxes: "D", witness: "toString(D)Ljava/lang/String;" },
  "java/lang/Float": { boxes: "F", witness: "toString(F)Ljava/lang/String;" },
  "java/lang/Long": { boxes: "J", witness: "parseLong(Ljava/lang/String;)J" },
  "java/lang/Integer": { boxes: "I", witness: "parseInt(Ljava/lang/String;)I" },
  "java/lang/Short": { boxes: "S", witness: "parseShort(Ljava/lang/String;)S" },
  "java/lang/Byte": { boxes: "B", witness: "parseByte(Ljava/lang/String;)B" },
  "java/lang/Character": { boxes: "C", witness: "digit(CI)I" },
  "java/lang/Boolean": { boxes: "Z", witness: "parseBoolean(Ljava/lang/String;)Z" },
};

/** `valueOf` is the boxing itself, after a parser that is ours. The others are private in J2CL, and lose their caller. */
const LEFT_ALONE = ["valueOf", "doubleToRawLongBits", "floatToRawIntBits"];

/** A result that is a box, such as that of `decode`, leaves the runtime's box for one of J2CL's. */
function reboxed(linker: Linker, source: SourceFile, className: string, primitive: string, call: string): string {
  const { entry } = member(`${className}.${PRIMITIVE_NAMES[primitive]}Value()${primitive}`);
  const value = outward(linker, source, primitive, linker.expand(source, entry, [call]));
  const boxing = mangledName(member(`${className}.valueOf(${primitive})L${className};`));
  const valueOf = source.methods.find(({ name }) => name === "valueOf") ?? source.get(boxing);
  return `${source.self}.${valueOf.name}(${value})`;
}

function replaceStatic(linker: Linker, source: SourceFile, method: Method, found: Member): void {
  const { className, name, result } = found;
  const { boxes } = CLASSES[className];
  const returnsBox = boxes !== undefined && result === `L${className};`;
  if (LEFT_ALONE.includes(name) || !canCross(returnsBox ? { ...found, result: boxes } : found)) return;
  const value = returnsBox
    ? reboxed(linker, source, className, boxes, callInward(linker, source, found, method.parameters))
    : evaluate(linker, source, found, method.parameters);
  source.replaceBody(method, `return ${value};`, label(found));
}

/** J2CL leaves out the cast to `float`, which these few members consist of. */
function roundFloats(linker: Linker): void {
  for (const name of ["java.lang.Double", "java.lang.Integer"]) {
    const source = linker.modules.implementation(name);
    source.wrapResult(source.get("floatValue"), `${linker.math(source)}.fround`, "floatValue()");
  }
  const source = linker.modules.implementation("java.lang.Float");
  for (const constructor of ["F", "D"].map((type) => member(`java/lang/Float.<init>(${type})V`))) {
    const method = source.get(mangledName(constructor), 1);
    const [value] = method.parameters;
    source.prepend(method, `${value} = ${linker.math(source)}.fround(${value});`, label(constructor));
  }
}

export function replaceStatics(linker: Linker): void {
  for (const [className, { witness }] of Object.entries(CLASSES)) {
    const source = linker.modules.implementation(moduleName(className));
    const pairs = pairMembers(
      source,
      membersOf(className).filter(({ entry }) => entry.kind === "static"),
    );
    const expected = member(`${className}.${witness}`);
    if (![...pairs.values()].some(({ key }) => key === expected.key)) {
      source.refuse(`${simpleName(className)}.${label(expected)} is not named ${mangledName(expected)}`);
    }
    for (const [method, found] of pairs) replaceStatic(linker, source, method, found);
  }
  roundFloats(linker);
}
