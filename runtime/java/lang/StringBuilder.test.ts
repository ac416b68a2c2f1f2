import fc from "fast-check";
import { OutOfMemoryError } from "./OutOfMemoryError.js";
import { StringBuilder } from "./StringBuilder.js";

/** Each changes the builder, and returns what the same change makes of a plain string. */
const EDITS = [
  (builder, text, _, piece) => (builder.append(piece), text + piece),
  (builder, text) => (builder.appendChar(0x78), `${text}x`),
  (builder, text, at, piece) => (builder.insert(at, piece), text.slice(0, at) + piece + text.slice(at)),
  (builder, text, at, piece) => (builder.replace(at, at + 3, piece), text.slice(0, at) + piece + text.slice(at + 3)),
  (builder, text, at) => (builder.setLength(at + 2), text.slice(0, at + 2).padEnd(at + 2, "\0")),
  (builder) => (builder.setLength(0), ""),
  (builder, text) => (builder.reverse(), [...text].reverse().join("")),
  (builder, text) => (builder.trimToSize(), text),
  (builder, text, at) => (at < text.length && expect(builder.charAt(at)).toBe(text.charCodeAt(at)), text),
  (builder, text, at) => (expect(builder.substring(at)).toBe(text.slice(at)), text),
  (builder, text) => (expect(builder.toString()).toBe(text), text),
];

test("any run of edits, short or long, acts as on a plain string", () => {
  const pieces = fc.tuple(fc.string(), fc.constantFrom(1, 1, 700)).map(([piece, count]) => piece.repeat(count));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), pieces), { size: "medium" }), (steps) => {
      const builder = new StringBuilder();
      let text = "";
      for (const [edit, position, piece] of steps) {
        text = edit(builder, text, position % (text.length + 1), piece);
        expect(builder.length()).toBe(text.length);
      }
      expect(builder.toString()).toBe(text);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a builder that cannot grow keeps its text", () => {
  const builder = new StringBuilder("ab");
  expect(() => builder.setLength(2_000_000_000)).toThrow(OutOfMemoryError);
  expect(() => builder.repeat("xy", 1_000_000_000)).toThrow(OutOfMemoryError);
  expect(builder.toString()).toBe("ab");
});
