// The engine's side of an exhaustive run. The digest must stay in step with conformance/oracle/Exhaustive.java.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { floatBits, highWord, lowWord } from "../../runtime/primitives/bits.js";
import { Int64 } from "../../runtime/primitives/Int64.js";
import { callee } from "../format/callees.js";
import type { Subject } from "../replay/Subject.js";

export const TO_STRING = "java/lang/Float.toString(F)Ljava/lang/String;";
export const PARSE = "java/lang/Float.parseFloat(Ljava/lang/String;)F";
const FLOAT_VALUE = "java/lang/Float.floatValue()F";

/** What stands for a value that is not of its type: `-0` for an int, a double for a float. */
const ILL_TYPED = 0x5bd1e995;

/** For a given word this is a bijection of the digest, so a single wrong word always changes the end result. */
export function mix(digest: number, word: number): number {
  const product = Math.imul(digest ^ word, 0x9e3779b1);
  return (product << 15) | (product >>> 17);
}

function mixInt(digest: number, value: unknown): number {
  return mix(digest, Object.is(value, (value as number) | 0) ? (value as number) : ILL_TYPED);
}

function mixFloat(digest: number, value: unknown): number {
  if (value !== value) return mix(digest, 0x7fc00000);
  return mix(digest, Math.fround(value as number) === value ? floatBits(value as number) : ILL_TYPED);
}

function mixText(digest: number, value: unknown): number {
  if (typeof value !== "string") return mix(digest, ILL_TYPED);
  let hash = 0;
  for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
  return mix(digest, hash);
}

function mixDouble(digest: number, value: unknown): number {
  if (typeof value !== "number") return mix(digest, ILL_TYPED);
  return value === value ? mix(mix(digest, lowWord(value)), highWord(value)) : mix(mix(digest, 0), 0x7ff80000);
}

function mixLong(digest: number, value: unknown): number {
  const words = typeof value === "bigint" ? Int64.from(value) : value;
  return words instanceof Int64 ? mix(mix(digest, words.low), words.high) : mix(digest, ILL_TYPED);
}

type Mixer = (digest: number, value: unknown) => number;

const MIXERS: Record<string, Mixer> = {
  Z: (digest, value) => mix(digest, value === true ? 1 : value === false ? 0 : ILL_TYPED),
  B: mixInt,
  S: mixInt,
  C: mixInt,
  I: mixInt,
  J: mixLong,
  F: mixFloat,
  D: mixDouble,
  "Ljava/lang/String;": mixText,
};

function mixerFor(subject: Subject, key: string, result: string): Mixer | undefined {
  if (key === TO_STRING) {
    const parse = subject.link(callee(PARSE, "static"));
    return parse && ((digest, text) => mixFloat(mixText(digest, text), parse(text)));
  }
  if (result !== "Ljava/lang/Float;") return MIXERS[result];
  const observer = callee(FLOAT_VALUE, "method");
  const unbox = subject.link(observer) ?? subject.standIn?.(observer);
  return unbox && ((digest, box) => mixFloat(digest, unbox(box)));
}

type Loop = (floats: Float32Array, digest: number) => number;

/** Each member gets a loop of its own text, so that the engine sees one callee there and inlines it. */
function compileLoop(key: string, call: Implementation, mixer: Mixer): Loop {
  const source = `// ${JSON.stringify(key)}
    return (floats, digest) => {
      for (let i = 0; i < floats.length; i++) digest = mixer(digest, call(floats[i]));
      return digest;
    };`;
  return new Function("call", "mixer", source)(call, mixer);
}

const PIECE = 4096;
const bits = new Int32Array(PIECE);
const loops = new Map<string, Loop | undefined>();

/** The digest of a member's results on `count` floats from these bits on. It is null if the subject lacks a member. */
export function digestFloats(subject: Subject, key: string, from: number, count: number): number | null {
  if (!loops.has(key)) {
    const member = callee(key, "static");
    const call = subject.link(member);
    const mixer = mixerFor(subject, key, member.result);
    loops.set(key, call && mixer && compileLoop(key, call, mixer));
  }
  const loop = loops.get(key);
  if (loop === undefined) return null;
  let digest = 0;
  for (let done = 0; done < count; done += PIECE) {
    const first = (from + done) | 0;
    for (let i = 0; i < PIECE; i++) bits[i] = ((first + i) & 0x7fffffff) > 0x7f800000 ? 0x7fc00000 : first + i;
    try {
      digest = loop(new Float32Array(bits.buffer, 0, Math.min(PIECE, count - done)), digest);
    } catch {
      // None of these members throws in Java.
      digest = mix(digest, ILL_TYPED);
    }
  }
  return digest;
}
