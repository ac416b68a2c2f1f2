// Members that the oracle's lists lack: the embedded dialect's, and those that only generated code can use.
import { byteSupplements } from "./bytes.js";
import { formatSupplements } from "./formats.js";
import { collectionSupplements } from "./collections.js";
import { languageSupplements } from "./functions.js";
import { primitiveEntries } from "./language.js";
import { objectModelEntries } from "./objectModel.js";
import type { MemberEntry, MemberKind } from "./schema.js";
import { SUPPORT_MODULE, templateOf } from "./templates.js";

type Row = [kind: MemberKind, key: string, template: string];

function entries(module: string, rows: Row[]): Record<string, MemberEntry> {
  return Object.fromEntries(rows.map(([kind, key, template]) => [key, { kind, ...templateOf(module, template) }]));
}

export function extensionEntries(): Record<string, MemberEntry> {
  const double = "java/lang/Double";
  const plain = entries(`strictfp/${double}`, [
    ["field", `${double}.MIN_VALUE_NORM:D`, "{MIN_VALUE_NORM}"],
    ["field", `${double}.INF_EXPONENT:I`, "{INF_EXPONENT}"],
    ["static", `${double}.highPartToIntBits(D)I`, "{highPartToIntBits}({0})"],
    ["static", `${double}.lowPartToIntBits(D)I`, "{lowPartToIntBits}({0})"],
    ["static", `${double}.getExponent(D)I`, "{getExponent}({0})"],
    ["static", `${double}.setExponent(DI)D`, "{setExponent}({0}, {1})"],
    ["static", `${double}.powOf10(I)D`, "{powOf10}({0})"],
    ["static", `${double}.doubleToChars(DI[C)I`, "{doubleToChars}({0}, {1}, {2})"],
  ]);
  return Object.fromEntries(Object.entries(plain).map(([key, entry]) => [key, { ...entry, extension: true }]));
}

const CHARACTER_TESTS = ["isLetter", "isLetterOrDigit", "isUpperCase", "isLowerCase", "isWhitespace"];

function characterRows(): Row[] {
  const row = (name: string, descriptor: string): Row => [
    "static",
    `java/lang/Character.${name}${descriptor}`,
    `{${name}}({0})`,
  ];
  return [
    row("isAlphabetic", "(I)Z"),
    ...[..."CI"].flatMap((type) => [
      ...CHARACTER_TESTS.map((name) => row(name, `(${type})Z`)),
      ...["toUpperCase", "toLowerCase"].map((name) => row(name, `(${type})${type}`)),
    ]),
  ];
}

/** The message is the primitive's text. */
function assertionErrorOf(descriptor: string): [string, MemberEntry] {
  const { template, imports } = primitiveEntries()[descriptor].text;
  return [
    `java/lang/AssertionError.<init>(${descriptor})V`,
    {
      kind: "constructor",
      template: `new {AssertionError}(${template})`,
      imports: { ...imports, AssertionError: "strictfp/java/lang/AssertionError" },
    },
  ];
}

export function supplementEntries(): Record<string, MemberEntry> {
  return {
    ...entries(SUPPORT_MODULE, [
      ["field", "java/lang/System.out:Ljava/io/PrintStream;", "{out}"],
      ["static", "java/lang/IO.print(Ljava/lang/Object;)V", "{out}.print({stringOf}({0}))"],
      ["static", "java/lang/IO.println(Ljava/lang/Object;)V", "{out}.println({stringOf}({0}))"],
      ["static", "java/lang/IO.println()V", "{out}.println()"],
      ["field", "java/lang/System.err:Ljava/io/PrintStream;", "{err}"],
      ["static", "java/lang/System.exit(I)V", "{exit}({0})"],
    ]),
    ...objectModelEntries(),
    ...languageSupplements(),
    ...collectionSupplements(),
    ...formatSupplements(),
    ...byteSupplements(),
    ...entries(SUPPORT_MODULE, characterRows()),
    ...Object.fromEntries([..."ZCIJFD"].map(assertionErrorOf)),
    "java/util/Random.next(I)I": { kind: "method", template: "{0}.next({1})", protected: true },
  };
}

/** The methods that may return null, by name. */
export const NULLABLE: ReadonlySet<string> = new Set([
  "getMessage",
  "getLocalizedMessage",
  "getCause",
  "getException",
  "tryParse",
  "getExtension",
  "getUnicodeLocaleType",
  "getFieldAttribute",
  "getTargetException",
  "getFileName",
  "getProperty",
  "setProperty",
  "clearProperty",
  "getenv",
  "readLine",
  "group",
]);
