// The places where J2CL's library prints a `double` or a `float` without asking its box.
import { type ParsedKey, parseKey } from "../../../manifest/keys.js";
import { evaluate } from "../evaluate.js";
import type { Linker } from "../Linker.js";
import { mangledName, moduleName } from "../mangling.js";
import { label, member } from "../members.js";
import type { SourceFile } from "../SourceFile.js";

const STRING = "Ljava/lang/String;";
const OBJECT = "Ljava/lang/Object;";
const BOXES: Readonly<Record<string, string>> = { D: "java/lang/Double", F: "java/lang/Float" };

function printed(linker: Linker, source: SourceFile, type: string, value: string): string {
  return evaluate(linker, source, member(`${BOXES[type]}.toString(${type})${STRING}`), [value]);
}

function replacePrinter(linker: Linker, key: string, use: (text: string, source: SourceFile) => string): void {
  const printer = parseKey(key) as ParsedKey;
  const source = linker.modules.implementation(moduleName(printer.className));
  const method = source.get(mangledName(printer), 1);
  const text = printed(linker, source, printer.parameters[0], method.parameters[0]);
  source.replaceBody(method, `return ${use(text, source)};`, label(printer));
}

/**
 * Closure knows `String.valueOf(Object)` by its name, and turns it into JavaScript's `String(x)` wherever it sees that
 * `x` is defined, as a boxed `a * b` is. It does not do so through an alias.
 */
function hideValueOfObject({ modules }: Linker): void {
  const source = modules.implementation("java.lang.String");
  const { name, node } = source.get(
    mangledName(parseKey(`java/lang/String.valueOf(${OBJECT})${STRING}`) as ParsedKey),
    1,
  );
  const { self, declaration } = source;
  source.overwrite(node.key, "$valueOfObject");
  source.insert(declaration.end, ` /** @const */ ${self}.${name} = ${self}.$valueOfObject;`);
}

export function replacePrinting(linker: Linker): void {
  for (const type of Object.keys(BOXES)) {
    replacePrinter(linker, `java/lang/String.valueOf(${type})${STRING}`, (text) => text);
    for (const builder of ["java/lang/StringBuilder", "java/lang/StringBuffer"]) {
      const append = mangledName(parseKey(`${builder}.append(${STRING})L${builder};`) as ParsedKey);
      const key = `${builder}.append(${type})L${builder};`;
      replacePrinter(linker, key, (text, source) => `this.${source.get(append).name}(${text})`);
    }
  }
  // A `Double` is a plain number, so this is where one is printed when it is known only as an `Object`.
  const objects = linker.modules.helper("Objects");
  const toString = objects.get("toString", 1);
  const [value] = toString.parameters;
  objects.prepend(toString, `if (typeof ${value} === 'number') return ${printed(linker, objects, "D", value)};`);
  hideValueOfObject(linker);
}
