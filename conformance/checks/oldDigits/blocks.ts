// The values on which the old printer is proved, in blocks. They must stay in step with OldDigits.java.
//
// Block 0 has every power of two and of ten with its neighbours. The others take turns: any bits, bits of a middling
// size, where Java works in longs, and short decimals. Some of each have few bits set.
import { stringHashCode } from "../../../runtime/java/lang/objectMethods.js";
import { doubleToString, floatToString } from "../../../runtime/jdk17/index.js";
import { doubleFromWords, floatBits, floatFromBits, highWord, lowWord } from "../../../runtime/primitives/bits.js";
import { scalb } from "../../../runtime/primitives/powersOfTwo.js";
import { mix } from "../../exhaustive/digest.js";

export type Kind = "double" | "float";

export const BLOCK = 50_000;

let state = 0;

function next(): number {
  let z = (state = (state + 0x9e3779b9) | 0);
  z = Math.imul(z ^ (z >>> 16), 0x21f0aaad);
  z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
  return z ^ (z >>> 15);
}

function below(bound: number): number {
  return (next() >>> 1) % bound;
}

function doubleAt(block: number, i: number): number {
  if (block === 0) {
    const power = Math.floor(i / 17);
    const base = power < 2098 ? scalb(1, power - 1074) : Number(`1e${power - 2098 - 323}`);
    const low = (lowWord(base) >>> 0) + (i % 17) - 8;
    return doubleFromWords(low | 0, highWord(base) + Math.floor(low / 2 ** 32));
  }
  if (block % 4 === 3)
    return Number(`${next() >>> (1 + below(31))}e${i % 8 === 0 ? below(640) - 330 : below(50) - 25}`);
  let high = next();
  const low = next();
  if (block % 4 !== 0) high = (high & 0x800fffff) | ((1023 - 30 + below(130)) << 20);
  else if (i % 64 === 0) high = (high & 0xfffff) >>> below(21);
  const cleared = i % 4 === 0 ? below(53) : 0;
  return cleared < 32 ? doubleFromWords(low & (-1 << cleared), high) : doubleFromWords(0, high & (-1 << cleared));
}

function floatAt(block: number, i: number): number {
  if (block === 0) {
    const power = Math.floor(i / 137);
    const base = power < 277 ? scalb(1, power - 149) : Number(`1e${power - 277 - 45}`);
    return floatFromBits(floatBits(Math.fround(base)) + (i % 137) - 68);
  }
  if (block % 4 === 3) return Number(`${next() >>> (8 + below(24))}e${below(80) - 46}`);
  return floatFromBits(i % 8 === 0 ? next() & (-1 << below(24)) : next());
}

export function printBlock(kind: Kind, block: number, visit: (text: string) => void): void {
  state = Math.imul(block, 0x632be5ab);
  for (let i = 0; i < BLOCK; i++) {
    visit(kind === "double" ? doubleToString(doubleAt(block, i)) : floatToString(floatAt(block, i)));
  }
}

export function digestOfBlock(kind: Kind, block: number): number {
  let digest = 0;
  printBlock(kind, block, (text) => (digest = mix(digest, stringHashCode(text))));
  return digest;
}
