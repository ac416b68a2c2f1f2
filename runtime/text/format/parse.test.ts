import fc from "fast-check";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.js";
import { IllegalFormatException } from "../../java/util/IllegalFormatException.js";
import { parseFormat } from "./parse.js";

test("a format string is parsed once", () => {
  expect(parseFormat("%5d and %s")).toBe(parseFormat("%5d and %s"));
});

test("the cache is bounded in the number and in the length of its entries", () => {
  const first = parseFormat("%d first");
  for (let i = 0; i < 10_000; i++) parseFormat(`%d ${i}`);
  expect(parseFormat("%d first")).not.toBe(first);
  const long = "x".repeat(1_000_000);
  expect(parseFormat(long)).not.toBe(parseFormat(long));
});

test("any text parses or gets one of Java's exceptions", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."%%019$.-#+ ,(<tTYsdfn\0é") }), (text) => {
      try {
        return text.endsWith(parseFormat(text).suffix);
      } catch (error) {
        return error instanceof IllegalFormatException || error instanceof UnsupportedOperationException;
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(["0", "1", "-"])("a million times %p is refused without backtracking", (character) => {
  expect(() => parseFormat(`%${character.repeat(1_000_000)}!`)).toThrow(IllegalFormatException);
});
