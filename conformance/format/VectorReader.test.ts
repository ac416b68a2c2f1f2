import { join } from "node:path";
import fc from "fast-check";
import { LocatedError } from "../../codegen-hooks/UsageError.js";
import { folderWith, removeFolders } from "../../scripts/testing/cli.js";
import { ADD_EXACT, excerpt, SIN } from "../testing.js";
import { readVectorFile } from "./files.js";
import { LineSplitter } from "./lines.js";
import { plainText } from "./literals.js";
import { Scanner } from "./Scanner.js";

afterAll(removeFolders);

const SAMPLE = excerpt([ADD_EXACT, SIN], 3);

async function read(content) {
  const cases = [];
  await readVectorFile(join(folderWith({ "v.txt": content }), "v.txt"), {
    member: () => true,
    case: (steps) => cases.push(steps),
  });
  return cases;
}

function withLine(number, text) {
  return SAMPLE.split("\n")
    .with(number - 1, text)
    .join("\n");
}

test.each([
  ["a byte-order mark", `\ufeff${SAMPLE}`],
  ["CRLF", SAMPLE.replaceAll("\n", "\r\n")],
  ["CR alone", SAMPLE.replaceAll("\n", "\r")],
  ["blank lines and comments", `\n${SAMPLE.replaceAll("\n", "\n \t\n// note\n")}`],
  ["extra blanks", SAMPLE.replaceAll(" ", " \t").replaceAll("\n", " \n ")],
  ["no final line break", SAMPLE.trimEnd()],
  ["UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le").swap16()],
])("%s changes nothing", async (_, content) => {
  const plain = await read(SAMPLE);
  expect(plain).toHaveLength(6);
  expect(await read(content)).toEqual(plain);
});

test.each([
  [1, "strictfp-vectors 2", "format version 2 is unknown"],
  [1, "hello", "expected a vector file"],
  [2, "seed 1", 'expected the "jdk" line'],
  [5, "member static java/lang/StrictMath.sin", "is not a key"],
  [5, `member magic ${SIN}`, 'not "magic"'],
  [5, "member static java/lang/Math.sin(D)D", 'not under a "class" line'],
  [5, "1 2 -> 3", 'expected "class", "member"'],
  [6, "1 -> 3", 'expected a decimal int, found "->"'],
  [6, "1 2 3 -> 3", 'expected "->", found "3"'],
  [6, "1 2147483648 -> 3", "expected a decimal int"],
  [6, "1 2 -> 3 4", 'expected ";" or the end of the line'],
  [6, "1 2 ->", "found the end of the line"],
  [6, '1 2 -> throws java/lang/ArithmeticException "open', "closing quote"],
  [6, "1 $1 -> 3", "$1 stands for nothing"],
  [6, "1 2 -> 3 $0=int[1]", "an input that is an array"],
  [10, "#3ff00000 -> #3ff0000000000000", "16 hex digits"],
  [10, "#3ff000000000000g -> #3ff0000000000000", "16 hex digits"],
  [10, "#3ff0000000000000 -> #3ff00000000000000", "16 hex digits"],
])("damage on line %d, %j, is refused with its place and cause", async (line, text, cause) => {
  const error = await read(withLine(line, text)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LocatedError);
  expect(error.message).toContain(`v.txt:${line}: `);
  expect(error.message).toContain(cause);
});

test("a file that is empty, cut short or goes on after its end is refused", async () => {
  await expect(read("")).rejects.toThrow("v.txt:1: not a vector file");
  await expect(read(SAMPLE.replace(/end\n$/, ""))).rejects.toThrow("cut short");
  await expect(read(`${SAMPLE}1 2 -> 3\n`)).rejects.toThrow('text after "end"');
});

test("any change of one character either reads or is refused with a place", async () => {
  const edits = fc.tuple(fc.nat(SAMPLE.length - 1), fc.string({ unit: "binary-ascii", maxLength: 2 }));
  const survives = async ([at, text]) => {
    const outcome = await read(SAMPLE.slice(0, at) + text + SAMPLE.slice(at + 1)).catch((error) => error);
    return Array.isArray(outcome) || outcome instanceof LocatedError;
  };
  await fc.assert(fc.asyncProperty(edits, survives), { seed: 1, numRuns: 150 });
});

test("values read back as they were written", () => {
  const typed = fc.oneof(
    fc.tuple(fc.constant("D"), fc.double()),
    fc.tuple(fc.constant("F"), fc.float()),
    fc.tuple(fc.constant("I"), fc.integer()),
    fc.tuple(fc.constant("J"), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    fc.tuple(
      fc.constant("Ljava/lang/String;"),
      fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes)),
    ),
  );
  const readsBack = ([type, value]) =>
    Object.is(new Scanner(new Map()).start(plainText(value, type)).value(type, true), value);
  fc.assert(fc.property(typed, readsBack), { seed: 1, numRuns: 2000 });
});

test("lines do not depend on where the pieces are cut", () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom("a", "\r", "\n") }));
  fc.assert(
    fc.property(pieces, (parts) => {
      const lines = [];
      const splitter = new LineSplitter((line) => lines.push(line));
      [...parts, "z"].forEach((part) => splitter.push(part));
      splitter.finish();
      expect(lines).toEqual(`${parts.join("")}z`.split(/\r\n|\r|\n/));
    }),
    { seed: 1 },
  );
});
