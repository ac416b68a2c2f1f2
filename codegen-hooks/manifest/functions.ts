// The members that are functions, the receiver first, although the naming rule would make them methods or statics of
// their class: few programs use them, and on the class they would be in the bundle of everyone who uses that.
import type { MemberEntry } from "./schema.js";
import { SUPPORT_MODULE } from "./templates.js";

const SEQUENCES = "strictfp/java/lang/CharSequence";

/** The start of their keys, after `java/`, and the module that has them. */
const MODULES: [RegExp, string][] = [
  [/^lang\/Throwable\.(initCause|\w+Suppressed|(get|set|print)StackTrace)\(/, SUPPORT_MODULE],
  [/^lang\/Appendable\.append\(C/, "strictfp/java/lang/Appendable"],
];

/** Those that a subclass may override. The function calls the object's method, if it has one. */
const WITH_BODY = /^lang\/(Throwable\.(initCause|(get|set|print)StackTrace)|CharSequence\.(isEmpty|getChars))\(/;
const ABSTRACT = /^lang\/(Comparable\.|Appendable\.append\(C|CharSequence\.(length|charAt|subSequence|toString))/;

const shortened = (key: string): string => key.replace(/^java\//, "");

/** Where the member's function is, if not in its class's own module. */
export function functionModule(key: string): string | undefined {
  return MODULES.find(([pattern]) => pattern.test(shortened(key)))?.[1];
}

/** What a subclass needs to override a member whose template is a function. */
export function overrideForms(key: string, { template, imports = {} }: MemberEntry): Partial<MemberEntry> {
  const [[property, module] = []] = Object.entries(imports);
  if (ABSTRACT.test(shortened(key))) return { property };
  if (!WITH_BODY.test(shortened(key)) || property === undefined) return {};
  const name = `inherited${property[0].toUpperCase()}${property.slice(1)}`;
  return { property, inherited: { template: template.replace(property, name), imports: { [name]: module as string } } };
}

function entry(kind: MemberEntry["kind"], key: string, template: string, module: string): [string, MemberEntry] {
  const plain = { kind, template, imports: { [(/\{([a-z]\w*)\}/i.exec(template) as string[])[1]]: module } };
  return [key, { ...plain, ...overrideForms(key, plain) }];
}

/** A constructor that only subclasses can call. */
function protectedConstructor(className: string, parameters: string[], name = className): [string, MemberEntry] {
  const holes = parameters.map((_, i) => `{${i}}`).join(", ");
  const template = `new {${name.replace(/.*\//, "")}}(${holes})`;
  const [key, made] = entry(
    "constructor",
    `${className}.<init>(${parameters.join("")})V`,
    template,
    `strictfp/${className}`,
  );
  return [key, { ...made, protected: true }];
}

/** What generated code needs of `java.lang` and `java.io`, and no vector can record. */
export function languageSupplements(): Record<string, MemberEntry> {
  const [string, throwable] = ["Ljava/lang/String;", "Ljava/lang/Throwable;"];
  const longest = [string, throwable, "Z", "Z"];
  return Object.fromEntries([
    entry("method", "java/lang/Throwable.printStackTrace()V", "{printStackTrace}({0})", SUPPORT_MODULE),
    entry("static", "java/lang/System.setOut(Ljava/io/PrintStream;)V", "{setOut}({0})", SUPPORT_MODULE),
    entry("static", "java/lang/System.setErr(Ljava/io/PrintStream;)V", "{setErr}({0})", SUPPORT_MODULE),
    // These two are members as well. Readers of the manifest have always found them here.
    entry("method", "java/lang/CharSequence.length()I", "{length}({0})", SEQUENCES),
    entry("method", "java/lang/CharSequence.charAt(I)C", "{charAt}({0}, {1})", SEQUENCES),
    ...["Throwable", "Exception", "RuntimeException"].map((name) => protectedConstructor(`java/lang/${name}`, longest)),
    protectedConstructor("java/lang/Error", longest, "JavaError"),
    ...[[], [string], [throwable], [string, throwable]].flatMap((parameters) => [
      protectedConstructor("java/lang/VirtualMachineError", parameters),
      protectedConstructor("java/io/ObjectStreamException", parameters),
    ]),
  ]);
}
