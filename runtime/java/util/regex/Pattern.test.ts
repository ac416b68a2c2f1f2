import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { StringBuilder } from "../../lang/StringBuilder.js";
import { isUncatchable } from "../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import { quoteReplacement } from "./Matcher.js";
import { CANON_EQ, compile, quote, UNICODE_CHARACTER_CLASS } from "./Pattern.js";

const SEEDED = { seed: 1, numRuns: 300 };
const awkward = fc.string({ unit: fc.constantFrom(..."\\EQ$1.*[a\n😀") });

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test.each(
  [
    ["\\X"],
    ["\\b{g}"],
    ["\\N{DIGIT ONE}"],
    ["\\p{IsGreek}"],
    ["\\p{InGreek}"],
    ["(?U)\\w"],
    ["[a&&]"],
    ["[a&&[b]c&&d]"],
    ["(?<=a*b*)c"],
    ["a", CANON_EQ],
    ["a", UNICODE_CHARACTER_CLASS],
  ].map(([regex, flags = 0]) => [regex, flags]),
)("%s with the flags %d is refused, and no Java catch takes that", (regex, flags) => {
  const error = thrownBy(() => compile(regex, flags));
  expect(error).toBeInstanceOf(UnsupportedOperationException);
  expect(error.message).toContain(regex);
  expect(isUncatchable(error)).toBe(true);
});

test("a quoted pattern matches its text, and a quoted replacement gives its text", () => {
  fc.assert(
    fc.property(awkward, awkward, (text, replacement) => {
      const matcher = compile(`\\A${quote(text)}\\z`).matcher(text);
      return matcher.replaceFirst(quoteReplacement(replacement)) === replacement;
    }),
    SEEDED,
  );
});

test("a long text overflows no stack", () => {
  const text = "ab".repeat(100_000);
  for (const regex of ["(a|b)*", "(?:ab)*", ".*?", "(a|b)*?"])
    expect(compile(regex).matcher(text).matches()).toBe(true);
});

test("a matcher sees changes to its builder, and refuses one that has shrunk", () => {
  const builder = new StringBuilder("a-b");
  const matcher = compile("\\w").matcher(builder);
  matcher.find();
  builder.setCharAt(2, 99);
  expect(matcher.find() && matcher.group()).toBe("c");
  builder.setLength(1);
  expect(() => matcher.find()).toThrow(UnsupportedOperationException);
});

test("a replacer must leave the matcher alone", () => {
  const matcher = compile("a").matcher("aa");
  expect(() => matcher.replaceAll(() => `${matcher.find()}`)).toThrow(ConcurrentModificationException);
});

test("replacing needs a few bytes of heap for each character, however many matches there are", () => {
  const script = `
    import { replace, replaceAll, toUpperCase } from "strictfp/java/lang/String";
    const text = "a\\xe9".repeat(1.5e6);
    const results = [() => replaceAll(text, "[^b]", "$0"), () => replace(text, "a", "b"), () => toUpperCase(text)];
    console.log(results.map((result) => result().length).join());`;
  const flags = ["--max-old-space-size=26", "--input-type=module"];
  expect(spawnSync(process.execPath, [...flags, "-e", script], { encoding: "utf8" }).stdout).toBe(
    "3000000,3000000,3000000\n",
  );
});
