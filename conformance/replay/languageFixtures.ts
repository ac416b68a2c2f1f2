// The runtime's side of conformance/oracle/fixtures/Language.java.
import { withComponent } from "../../runtime/java/lang/arrayClasses.js";
import { getClass, JavaClass } from "../../runtime/java/lang/Class.js";
import { RuntimeException } from "../../runtime/java/lang/RuntimeException.js";
import type { StackTraceElement } from "../../runtime/java/lang/StackTraceElement.js";
import { charAt, substring } from "../../runtime/java/lang/String.js";
import type { Throwable } from "../../runtime/java/lang/Throwable.js";
import type { Matcher } from "../../runtime/java/util/regex/Matcher.js";
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { PROSE_FIXTURES } from "./proseFixtures.js";
import { addSuppressed, setStackTrace } from "../../runtime/support/throwables.js";

const STRING = "Ljava/lang/String;";
const MATCHER = "Ljava/util/regex/Matcher;";
const THROWABLE = "Ljava/lang/Throwable;";

class Limited extends RuntimeException {
  override toString(): string {
    return `limited: ${this.getMessage()}`;
  }
}

class Ranked {
  constructor(private readonly rank: number) {}

  compareTo(other: unknown): number {
    return this.rank - `${other}`.length;
  }
}

const MEMBERS: Record<string, (...operands: never[]) => unknown> = {
  [`sequence(${STRING})Ljava/lang/CharSequence;`]: (text: string) => ({
    length: () => text.length,
    charAt: (index: number) => charAt(text, index),
    subSequence: (begin: number, end: number) => substring(text, begin, end),
    toString: () => text,
  }),
  "ranked(I)Ljava/lang/Comparable;": (rank: number) => new Ranked(rank),
  [`type(${STRING})Ljava/lang/Class;`]: (name: string) => JavaClass.withName(name, name === "java.lang.Comparable"),
  [`className(Ljava/lang/Object;)${STRING}`]: (value: unknown) => getClass(value).getName(),
  "holding(Ljava/lang/Class;[Ljava/lang/Object;)[Ljava/lang/Object;": (type: JavaClass, elements: unknown[]) =>
    withComponent([...elements], type),
  [`found(${MATCHER})${MATCHER}`](matcher: Matcher) {
    matcher.find();
    return matcher;
  },
  [`spans(${MATCHER})${STRING}`]: (matcher: Matcher) =>
    matcher.hasMatch()
      ? Array.from({ length: matcher.groupCount() + 1 }, (_, i) => `${matcher.start(i)}:${matcher.end(i)}`).join(" ")
      : "none",
  [`traced(${THROWABLE}[Ljava/lang/StackTraceElement;[${THROWABLE})${THROWABLE}`](
    exception: Throwable,
    trace: StackTraceElement[],
    suppressed: Throwable[],
  ) {
    setStackTrace(exception, trace);
    for (const each of suppressed) addSuppressed(exception, each);
    return exception;
  },
  [`limited(${STRING}${THROWABLE}ZZ)${THROWABLE}`]: (...given: [string, Throwable, boolean, boolean]) =>
    new Limited(...given),
};

function inClass(className: string, members: typeof MEMBERS): [string, Implementation][] {
  return Object.entries(members).map(([member, code]) => [`fixtures/${className}.${member}`, code as Implementation]);
}

export const LANGUAGE_FIXTURES = Object.fromEntries([
  ...inClass("Language", MEMBERS),
  ...inClass("Prose", PROSE_FIXTURES),
]);
