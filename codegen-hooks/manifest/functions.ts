// The members that are functions, the receiver first, although the naming rule would make them methods or statics of
// their class: few programs use them, and on the class they would be in the bundle of everyone who uses that.
import type { MemberEntry } from "./schema.js";
import { SUPPORT_MODULE } from "./templates.js";

const SEQUENCES = "strictfp/java/lang/CharSequence";

/** The start of their keys, after `java/`, and the module that has them. */
const MODULES: [RegExp, string][] = [
  [/^lang\/Throwable\.(initCause|\w+Suppressed|(get|set|print)StackTrace)\(/, SUPPORT_MODULE],
  [/^lang\/(String\w*|CharSequence)\.(chars\(|codePoints\(|CASE_INSENSITIVE_ORDER)/, SUPPORT_MODULE],
  [/^nio\/CharBuffer\.chars\(/, SUPPORT_MODULE],
  [/^(\w+\/(String|BufferedReader)\.lines|util\/regex\/\w+\.(splitAsStream|results))\(/, SUPPORT_MODULE],
  // The numbers of the categories are beside `getType`.
  [/^lang\/Character\.\w+:B/, SUPPORT_MODULE],
  [/^lang\/Appendable\.append\(C/, "strictfp/java/lang/Appendable"],
  [/^util\/\w+\.stream\(\)Ljava\/util\/stream\/Stream;/, SUPPORT_MODULE],
  [/^util\/stream\/BaseStream\.iterator\(/, SUPPORT_MODULE],
  ...["Int", "Long", "Double"].flatMap((type): [RegExp, string][] => [
    [
      new RegExp(`^util/stream/${type}Stream\\.(boxed|mapToObj|iterator)\\(`),
      `strictfp/java/util/stream/${type}Stream`,
    ],
    [
      new RegExp(`^util/PrimitiveIterator.Of${type}\\.forEachRemaining\\(Ljava/util/function/${type}`),
      `strictfp/java/util/PrimitiveIteratorOf${type}`,
    ],
  ]),
];

/** Those that a subclass may override. The function calls the object's method, if it has one. */
const WITH_BODY =
  /^util\/(Collection|\w*List)\.stream\(|^lang\/(Throwable\.(initCause|(get|set|print)StackTrace)|CharSequence\.(isEmpty|getChars))\(/;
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

/** A field of an instance. */
function field(key: string, isProtected: boolean): [string, MemberEntry] {
  const template = `{0}.${key.slice(key.indexOf(".") + 1, key.indexOf(":"))}`;
  return [`java/io/${key}`, { kind: "field", template, ...(isProtected && { protected: true }) }];
}

function textStreamSupplements(): [string, MemberEntry][] {
  const [object, reader, writer] = ["lang/Object", "io/Reader", "io/Writer"].map((name) => `Ljava/${name};`);
  const inherited = [
    ...[`Reader.lock:${object}`, `Writer.lock:${object}`, `FilterReader.in:${reader}`, `FilterWriter.out:${writer}`],
    ...[`PrintWriter.out:${writer}`, "CharArrayWriter.buf:[C", "CharArrayWriter.count:I", "CharArrayReader.buf:[C"],
    ...["pos", "markedPos", "count"].map((name) => `CharArrayReader.${name}:I`),
  ];
  return [
    ...["ttype:I", "nval:D", "sval:Ljava/lang/String;"].map((name) => field(`StreamTokenizer.${name}`, false)),
    ...inherited.map((key) => field(key, true)),
    ...[[], [object]].flatMap((lock) =>
      ["Reader", "Writer"].map((name) => protectedConstructor(`java/io/${name}`, lock)),
    ),
    protectedConstructor("java/io/FilterReader", [reader]),
    protectedConstructor("java/io/FilterWriter", [writer]),
    ...["PrintStream.setError", "PrintStream.clearError", "PrintWriter.setError", "PrintWriter.clearError"].map(
      (name): [string, MemberEntry] => [
        `java/io/${name}()V`,
        { kind: "method", template: `{0}.${name.split(".")[1]}()`, protected: true },
      ],
    ),
  ];
}

/** `Character`'s further questions. The tests compare their answers with the JDK's on every code point. */
function characterSupplements(): [string, MemberEntry][] {
  const names =
    "getType isTitleCase isSpaceChar isDefined isIdentifierIgnorable isJavaIdentifierStart isJavaIdentifierPart";
  return names
    .split(" ")
    .flatMap((name) =>
      [..."CI"].map((type) =>
        entry(
          "static",
          `java/lang/Character.${name}(${type})${name === "getType" ? "I" : "Z"}`,
          `{${name}}({0})`,
          SUPPORT_MODULE,
        ),
      ),
    );
}

/** What generated code needs of `java.lang` and `java.io`, and no vector can record. */
export function languageSupplements(): Record<string, MemberEntry> {
  const [string, throwable] = ["Ljava/lang/String;", "Ljava/lang/Throwable;"];
  const longest = [string, throwable, "Z", "Z"];
  return Object.fromEntries([
    ...textStreamSupplements(),
    ...characterSupplements(),
    entry("method", "java/lang/Throwable.printStackTrace()V", "{printStackTrace}({0})", SUPPORT_MODULE),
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
