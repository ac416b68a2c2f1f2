// Small edits to the Java of J2CL's library, where it differs from the JDK in a way that no member of the manifest mends.
import { UsageError } from "../../../UsageError.js";

type Correction = [pattern: RegExp, replacement: string];

const END = /\}\s*$/;

function optional(name: string): [string, Correction[]] {
  return [
    `java/util/${name}`,
    [
      [/\.of\(" \+ (.*) \+ "\)"/, '[" + $1 + "]"'],
      [/\.empty\(\)"/, '.empty"'],
    ],
  ];
}

const PRINTF = ["format", "printf"].flatMap((name) => [
  `public PrintStream ${name}(String format, Object... values) { print(String.format(format, values)); return this; }`,
  `public PrintStream ${name}(java.util.Locale locale, String format, Object... values) { print(String.format(locale, format, values)); return this; }`,
]);

const CAST_MESSAGE = `private static String castMessage(String from, String to) {
  String text = "class " + from + " cannot be cast to class " + to;
  return from.startsWith("java.") && to.startsWith("java.") ? text + " (" + from + " and " + to + " are in module java.base of loader 'bootstrap')" : text;
}`;

const CORRECTIONS: Readonly<Record<string, readonly Correction[]>> = {
  // As methods, these get their bodies from the drop-in. J2CL would write calls of the engine's functions.
  "java/lang/Math": [
    [
      /@JsMethod\(namespace = JsPackage.GLOBAL, name = "Math\.(?!abs|ceil|floor|max|min|random|sign|sqrt)\w+"\)(\s+public static) native(.*);/g,
      "$1$2 { throw new AssertionError(); }",
    ],
  ],
  // The default locale is now `Locale.US`, whose letters must not follow the browser's language.
  "java/lang/String": [[/locale == Locale\.getDefault\(\)/g, "false"]],
  // The engine's text is no message of Java's, and becomes the cause.
  "java/lang/Throwable": [
    [
      /t\.privateInitError\(e\);/,
      "if (t instanceof NullPointerException) { t.cause = new JsException(t.detailMessage); t.detailMessage = null; } $&",
    ],
  ],
  "javaemul/internal/Casts": [
    [/(instance\.getClass\(\)\.getName\(\)) \+ " cannot be cast to " \+ (.*);/, "castMessage($1, $2);"],
    [END, `${CAST_MESSAGE}\n}\n`],
  ],
  "javaemul/internal/InternalPreconditions": [
    [
      /(StringIndexOutOfBoundsException\()"Index: " \+ index \+ ", Size: "/,
      '$1"Index " + index + " out of bounds for length "',
    ],
  ],
  "java/io/PrintStream": [[END, `${PRINTF.join("\n")}\n}\n`]],
  ...Object.fromEntries(["Optional", "OptionalInt", "OptionalLong", "OptionalDouble"].map(optional)),
};

export const CORRECTED: readonly string[] = Object.keys(CORRECTIONS);

export function edited(name: string, source: string, pattern: RegExp, replacement: string): string {
  if (source.search(pattern) < 0) {
    throw new UsageError(`J2CL's ${name}.java has a shape that strictfp does not know: it lacks ${pattern}`);
  }
  return source.replace(pattern, replacement);
}

export function corrected(name: string, source: string): string {
  return (CORRECTIONS[name] ?? []).reduce((text, correction) => edited(name, text, ...correction), source);
}

export function withMembers(name: string, source: string, members: readonly string[]): string {
  return edited(name, source, END, `${members.map((member) => `  ${member}\n`).join("")}}\n`.replaceAll("$", "$$$$"));
}
