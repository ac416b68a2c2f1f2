// The replay runs each member's template. This runs its word form and its shortcuts on the same recorded cases.
import fc from "fast-check";
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { link } from "../../codegen-hooks/manifest/link.js";
import { shortcutFor } from "../../codegen-hooks/manifest/shortcuts.js";
import { Int64 } from "../../runtime/primitives/Int64.js";
import { lastHigh } from "../../runtime/primitives/words.js";
import { readVectorFile, vectorFiles } from "../format/files.js";
import { Player } from "./Player.js";
import { RUNTIME } from "./runtimeSubject.js";

const ENTRIES = { ...MANIFEST.members, ...MANIFEST.operators };
const linked = new Map();

/** The operands, with the third as the hole `{1.rest}`. */
function linkText(text, imports) {
  if (!linked.has(text)) {
    const body = text
      .replaceAll("{1.rest}", "$2")
      .replace(/\{(\d)\.(\w+)\}/g, "$$$1.$2")
      .replace(/\{(\d)\}/g, "$$$1");
    linked.set(text, link({ template: `(($0, $1, $2) => ${body})({0}, {1}, {2})`, imports }));
  }
  return linked.get(text);
}

function evaluate(key, { template, low, high, imports }, operands) {
  const words = (template ? [template] : [low, high]).map((text) => linkText(text, imports)(...operands));
  if (!key.endsWith("J")) return words[0];
  if (template) words.push(lastHigh());
  // Int64's constructor would hide a word that is out of range, or -0.
  return words.every((word) => Object.is(word, word | 0)) ? new Int64(...words) : words;
}

const usual = (form) => form;
const inLoops = (form) => form.inLoops ?? form;

function byWords(key, variant) {
  const { words } = ENTRIES[key] ?? {};
  return words && ((...operands) => evaluate(key, variant(words), operands));
}

function byShortcut(key, variant) {
  if (!ENTRIES[key]?.shortcuts) return undefined;
  return (first, second) => {
    const [shortcut, ...holes] = shortcutFor(ENTRIES[key], second) ?? [];
    return shortcut ? evaluate(key, variant(shortcut), [first, ...holes]) : RUNTIME.link({ key })(first, second);
  };
}

test.each([
  ["word form", "words", (key) => byWords(key, usual)],
  ["word form in loops", "words", (key) => byWords(key, inLoops)],
  ["shortcuts", "shortcuts", (key) => byShortcut(key, usual)],
  ["shortcuts in loops", "shortcuts", (key) => byShortcut(key, inLoops)],
])("the recorded cases match through each member's %s", async (_, property, linkKey) => {
  const player = new Player({ ...RUNTIME, link: (member) => linkKey(member.key) ?? RUNTIME.link(member) });
  const keys = Object.keys(ENTRIES).filter((key) => ENTRIES[key][property]);
  const unplayed = new Set(keys);
  const wrong = [];
  const classes = keys.map((key) => `${key.split(".")[0].replaceAll("/", ".")}.txt`);
  for (const file of vectorFiles().filter((each) => classes.some((name) => each.endsWith(name)))) {
    await readVectorFile(file, {
      member: ({ key }) => keys.includes(key),
      case(steps, text, line) {
        unplayed.delete(steps[0].callee.key);
        if (player.play(steps)) wrong.push(`${file}:${line}: ${text}`);
      },
    });
  }
  expect({ wrong: wrong.slice(0, 5), unplayed: [...unplayed] }).toEqual({ wrong: [], unplayed: [] });
});

test("the product in loops is exact where the 16-bit digits carry", () => {
  const digit = fc.oneof(fc.constantFrom(0, 1, 0x7fff, 0x8000, 0xfffe, 0xffff), fc.nat(0xffff));
  const word = fc.tuple(digit, digit).map(([high, low]) => (high << 16) | low);
  const long = fc.tuple(word, word).map(([low, high]) => new Int64(low, high));
  const multiply = byWords("operators/long.multiply(JJ)J", inLoops);
  const isExact = (a, b) => multiply(a, b).toBigInt() === BigInt.asIntN(64, a.toBigInt() * b.toBigInt());
  fc.assert(fc.property(long, long, isExact), { seed: 7, numRuns: 20000 });
});

test.each([
  ["as a rule", usual],
  ["in loops", inLoops],
])("every shortcut agrees with its member's template %s, also next to a multiple of the constant", (_, variant) => {
  const draw = fc.tuple(
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    fc.nat(63),
    fc.integer({ min: -1, max: 2 }),
  );
  for (const [key, entry] of Object.entries(ENTRIES)) {
    const [first, second] = /\((.)(.)/.exec(key)?.slice(1) ?? [];
    const as = (type, value) =>
      type === "J" ? Int64.from(BigInt.asIntN(64, value)) : Number(BigInt.asIntN(32, value));
    for (const { min, max } of entry.shortcuts ?? []) {
      const [general, short] = [link(entry), byShortcut(key, variant)];
      const constants = fc
        .tuple(fc.bigInt({ min: BigInt(min), max: BigInt(max) }), fc.nat(31))
        .map(([value, drop]) => (value >> BigInt(drop) >= min ? value >> BigInt(drop) : value));
      const agrees = ([bits, drop, step], constant) => {
        const value = bits >> BigInt(drop);
        const near = step === 2 || constant === 0n ? value : (value / constant) * constant + BigInt(step);
        const operands = [as(first, near), as(second, constant)];
        const [actual, expected] = [short(...operands), general(...operands)];
        return actual instanceof Int64 ? actual.equals(expected) : Object.is(actual, expected);
      };
      fc.assert(fc.property(draw, constants, agrees), { seed: 7, numRuns: min === max ? 200 : 2000 });
    }
  }
});
