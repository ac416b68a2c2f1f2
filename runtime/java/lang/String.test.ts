import fc from "fast-check";
import { Locale } from "../util/Locale.js";
import { NullPointerException } from "./NullPointerException.js";
import { OutOfMemoryError } from "./OutOfMemoryError.js";
import { JavaString } from "./String.js";
import { StringBuilder } from "./StringBuilder.js";
import { UnsupportedOperationException } from "./UnsupportedOperationException.js";

const SEEDED = { seed: 1, numRuns: 300 };
const texts = fc.string({ unit: "binary" });
const STATICS = ["className", "create", "format", "join", "copyValueOf", "prototype", "name"];

test("getBytes is UTF-8", () => {
  fc.assert(
    fc.property(texts, (text) => Buffer.from(JavaString.getBytes(text).buffer).equals(Buffer.from(text))),
    SEEDED,
  );
});

test("text of any length survives a trip through char[]", () => {
  fc.assert(
    fc.property(texts, fc.constantFrom(1, 1000), (piece, count) => {
      const text = piece.repeat(count);
      return JavaString.create(JavaString.toCharArray(text)) === text;
    }),
    SEEDED,
  );
});

test("join undoes a split at a literal that keeps empty strings", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("a", "|", "😀") }), (text) => {
      return JavaString.join("|", JavaString.split(text, "\\|", -1)) === text;
    }),
    SEEDED,
  );
});

test("join takes its elements spread or from any iterable", () => {
  const expected = JavaString.join(",", ["ab", "c"]);
  expect(JavaString.join(",", "ab", new StringBuilder("c"))).toBe(expected);
  expect(JavaString.join(",", new Set(["ab", "c"]))).toBe(expected);
  expect(JavaString.join(",", "ab")).toBe("ab");
});

test.each(
  Object.getOwnPropertyNames(JavaString).filter((name) => !STATICS.includes(name) && !name.startsWith("valueOf")),
)("%s on null throws NullPointerException", (name) => {
  const rest = ["getBytes", "toUpperCase", "toLowerCase"].includes(name) ? [] : ["a", "a"];
  expect(() => JavaString[name](null, ...rest)).toThrow(NullPointerException);
});

test.each([
  ["a sigma before a digit", () => JavaString.toLowerCase("ΑΣ1")],
  ["Turkish case beside a combining mark", () => JavaString.toLowerCase("I\u0307", Locale.of("tr"))],
  ["another charset", () => JavaString.getBytes("a", "Shift_JIS")],
])("%s is refused", (_, call) => {
  expect(call).toThrow(UnsupportedOperationException);
});

test("a string longer than engines hold is an OutOfMemoryError", () => {
  const half = JavaString.repeat("a", 300_000_000);
  expect(() => JavaString.concat(half, half)).toThrow(OutOfMemoryError);
  expect(() => JavaString.join("", half, half)).toThrow(OutOfMemoryError);
  expect(() => JavaString.repeat(half, 2)).toThrow(OutOfMemoryError);
});

test("valueOf gives the null of an object's toString, where append gives a text", () => {
  const silent = { toString: () => null };
  expect(JavaString.valueOf(silent)).toBeNull();
  expect(new StringBuilder().append(silent).toString()).toBe("null");
});
