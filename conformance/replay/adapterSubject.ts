// An adapter as a subject: a module whose default export maps keys to functions on plain values.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { simpleName } from "../../codegen-hooks/manifest/keys.js";
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import type { Subject } from "./Subject.js";

export type Adapter = Readonly<Record<string, Implementation>>;

const same: Implementation = (value) => value;
const BOX = "java/lang/(Boolean|Byte|Short|Character|Integer|Long|Float|Double)";

/** Where an adapter lacks these makers and observers, the objects cross as the plain values that they hold. */
const STAND_INS: readonly (readonly [RegExp, Implementation])[] = [
  [new RegExp(`^${BOX}\\.(valueOf\\(.\\)|\\w+Value\\(\\))`), same],
  [/^java\/math\/BigInteger\.<init>\(Ljava\/lang\/String;\)/, (digits) => BigInt(digits as string)],
  [/^java\/math\/\w+\.(<init>|valueOf)\(Ljava\/lang\/String;\)/, same],
  [/^java\/math\/\w+\.(toString|name)\(\)/, (value) => String(value)],
];

/** Java's exception classes by their simple names. `Error` is left out, as that is JavaScript's own. */
const EXCEPTIONS = new Map(
  Object.entries(MANIFEST.classes)
    .filter(([name, { supertypes }]) => supertypes.includes("java/lang/Throwable") && name !== "java/lang/Error")
    .map(([name]) => [simpleName(name), name]),
);

/** An exception's class may be given as `java.lang.X`, `java/lang/X` or `X`. */
export function exceptionClass(name: string): string {
  return EXCEPTIONS.get(name) ?? name.replaceAll(".", "/");
}

/** The map that a module exports, after checking its shape. Throws an `Error` that says what is wrong. */
export function adapterOf(module: { default?: unknown }): Adapter {
  // CommonJS that was compiled from an ES module keeps its default export one level down.
  const exported = (module.default as { default?: unknown } | undefined)?.default ?? module.default;
  if (typeof exported !== "object" || exported === null || Array.isArray(exported)) {
    throw new Error("its default export must be an object that maps keys to functions");
  }
  const entries = exported instanceof Map ? [...exported] : Object.entries(exported);
  const notFunction = entries.find(([, value]) => typeof value !== "function");
  if (notFunction) throw new Error(`the value of ${JSON.stringify(notFunction[0])} must be a function`);
  return Object.fromEntries(entries);
}

export function adapterSubject(adapter: Adapter): Subject {
  return {
    link: ({ key }) => adapter[key],
    standIn: ({ key }) => STAND_INS.find(([pattern]) => pattern.test(key))?.[1],
    toLong: (value) => value,
    fromLong: (value) => (typeof value === "bigint" ? value : undefined),
    toArray: (_element, items) => items,
    fromArray: (_element, value) =>
      Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as ArrayLike<unknown>) : undefined,
    isInstance: (value) => value !== undefined,
    describeThrown(error) {
      const { name, message, constructor } = Object(error) as Partial<Error>;
      // A subclass of Error that sets no name still inherits "Error".
      const className = `${name === undefined || name === "Error" ? (constructor?.name ?? typeof error) : name}`;
      const text = typeof error === "object" ? message : String(error);
      return { kind: "thrown", className: exceptionClass(className), message: text ? `${text}` : null };
    },
  };
}
