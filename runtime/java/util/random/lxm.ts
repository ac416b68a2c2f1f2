// The LXM family: Steele and Vigna, "LXM: Better Splittable Pseudorandom Number Generators (and Almost as Fast)"
// (2021). An output is a mix of the sum of a linear congruential generator (L) and an xor-based one (X).
//
// The state is the congruential generator's odd addend, its value, and then X. A 128-bit number has its upper `long`
// first, which is the order in which a seed or a parent fills them.
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { addHigh, lastHigh, productHigh, returnWords } from "../../../primitives/words.js";
import { unsignedMultiplyHighWords } from "../../lang/arithmetic/wideProduct.js";
import type { GeneratorMethods } from "./generatorMethods.js";
import { GOLDEN_RATIO, lea32, leaWords, murmur32, murmur64 } from "./mixers.js";
import { fillBySplitMix, isZeroFrom, longAt, setLong, SILVER_RATIO, stateFromBytes } from "./seeding.js";
import { SplittingGenerator } from "./splittingGenerator.js";
import { stepXoroshiro, stepXoshiro } from "./xorEngines.js";

// Steele and Vigna, "Computationally Easy, Spectrally Good Multipliers for Congruential Pseudorandom Number Generators".
const MULTIPLIER_32 = -0x524b56d3;
/** 0xd1342543de82ef95 */
const MULTIPLIER_64_LOW = -0x217d106b;
const MULTIPLIER_64_HIGH = -0x2ecbdabd;
/** 2^64 + 0xd605bbb58c8abbfd */
const MULTIPLIER_128_LOW = -0x73754403;
const MULTIPLIER_128_HIGH = -0x29fa444b;

const SALT_DIGITS = 15;

/** Fifteen digits of `bits` in base 15, the last on top, above a digit 15 that marks their end. */
function saltOf(bits: Int64): Int64 {
  let salt = Int64.fromInt(15);
  for (let digit = 1; digit <= SALT_DIGITS; digit++, bits = bits.multiply(Int64.fromInt(15))) {
    salt = salt.or(Int64.fromInt(unsignedMultiplyHighWords(bits.low, bits.high, 15, 0)).shiftLeft(4 * digit));
  }
  return salt;
}

export abstract class Lxm extends SplittingGenerator<Lxm> {
  declare protected state: Int32Array;

  constructor(state: Int32Array) {
    super();
    this.state = state;
  }

  /** The state of a child, whose addend comes from `brine` and the rest from `source`. */
  protected abstract childState(source: GeneratorMethods, brine: Int64): Int32Array;

  private child(source: GeneratorMethods, brine: Int64): Lxm {
    return new (this.constructor as new (state: Int32Array) => Lxm)(this.childState(source, brine));
  }

  split(source: GeneratorMethods | null = this): Lxm {
    return this.child(source as GeneratorMethods, requireNonNull(source).nextLong());
  }

  /** Each child's addend is its number under a random salt, which retreats as the numbers grow: no two are alike. */
  protected override splitter(source: GeneratorMethods): () => Lxm {
    let salt = saltOf(this.nextLong());
    let index = Int64.ZERO;
    return () => {
      const child = this.child(source, salt.or(index));
      index = index.add(Int64.ONE);
      if (!index.and(salt).isZero()) salt = salt.shiftLeft(4);
      return child;
    };
  }
}

export class Lxm32 extends Lxm {
  static stateFrom(seed: Int64 | Int8Array | Uint8Array): Int32Array {
    if (!(seed instanceof Int64)) return withOddAddend(stateFromBytes(seed, 4, 2, 1), 0);
    const { low, high } = seed.xor(SILVER_RATIO);
    return Int32Array.of(murmur32(high) | 1, 1, lea32(low), lea32((low + GOLDEN_RATIO.high) | 0));
  }

  protected childState(source: GeneratorMethods, brine: Int64): Int32Array {
    const state = Int32Array.of((brine.low << 1) | 1, source.nextInt(), source.nextInt(), source.nextInt());
    if (isZeroFrom(state, 2)) for (const i of [1, 2]) state[1 + i] = murmur32((state[1] + i * GOLDEN_RATIO.high) | 0);
    return state;
  }

  /** X is xoroshiro64. */
  private step(): int {
    const x = this.state;
    const first = x[2];
    const mixed = x[3] ^ first;
    const output = lea32((x[1] + first) | 0);
    x[1] = Math.imul(x[1], MULTIPLIER_32) + x[0];
    x[2] = ((first << 26) | (first >>> 6)) ^ mixed ^ (mixed << 9);
    x[3] = (mixed << 13) | (mixed >>> 19);
    return output;
  }

  override nextInt(first?: int, second?: int): int {
    return first === undefined ? this.step() : super.nextInt(first, second as int);
  }

  override nextLongWords(): int {
    const high = this.step();
    const low = this.step();
    // The second draw is joined with its sign.
    return returnWords(low, high ^ (low >> 31));
  }
}

function withOddAddend(state: Int32Array, at: int): Int32Array {
  state[at] |= 1;
  return state;
}

/** Those whose values are `long`s. X starts at word 4 or 8, for a congruential generator of 64 or 128 bits. */
abstract class WideLxm extends Lxm {
  /** Where X's leading `long` is. Xoroshiro1024 goes round its sixteen. */
  declare protected lead: int;
  declare private readonly xorStart: int;

  constructor(state: Int32Array, xorStart: int) {
    super(state);
    this.lead = this.xorStart = xorStart;
  }

  protected childState(source: GeneratorMethods, brine: Int64): Int32Array {
    const state = new Int32Array(this.state.length);
    const addendAt = this.xorStart / 2 - 2;
    for (let at = 0; at < state.length; at += 2)
      setLong(state, at, at === addendAt ? brine.shiftLeft(1) : source.nextLong());
    const { xorStart } = this;
    if (isZeroFrom(state, xorStart)) fillBySplitMix(state, xorStart, longAt(state, xorStart / 2).add(GOLDEN_RATIO));
    return withOddAddend(state, addendAt);
  }

  protected stepX(): void {
    const { state, lead, xorStart } = this;
    const words = state.length - xorStart;
    if (words === 4) stepXoroshiro(state, lead, lead + 2, lead, 24, 16, 37);
    else if (words === 8) stepXoshiro(state, lead);
    else {
      const previous = xorStart + ((lead - xorStart - 2) & 31);
      stepXoroshiro(state, lead, previous, previous, 25, 27, 36);
      this.lead = xorStart + ((lead - xorStart + 2) & 31);
    }
  }
}

function wideStateFrom(seed: Int64 | Int8Array | Uint8Array, xorStart: int, xorBits: int): Int32Array {
  const length = xorStart + xorBits / 32;
  const addendAt = xorStart / 2 - 2;
  if (!(seed instanceof Int64)) return withOddAddend(stateFromBytes(seed, length, xorStart, 2), addendAt);
  const state = new Int32Array(length);
  let counter = seed.xor(SILVER_RATIO);
  setLong(state, 0, murmur64(counter));
  if (addendAt > 0) setLong(state, addendAt, murmur64((counter = counter.add(GOLDEN_RATIO))));
  state[xorStart - 2] = 1;
  fillBySplitMix(state, xorStart, counter);
  return withOddAddend(state, addendAt);
}

export class Lxm64 extends WideLxm {
  static stateFrom(seed: Int64 | Int8Array | Uint8Array, xorBits: int): Int32Array {
    return wideStateFrom(seed, 4, xorBits);
  }

  constructor(state: Int32Array) {
    super(state, 4);
  }

  protected scrambleWords(low: int, high: int): int {
    return leaWords(low, high);
  }

  override nextLongWords(): int {
    const { state: x, lead } = this;
    const low = x[2];
    const high = x[3];
    const sumLow = (low + x[lead]) | 0;
    const sumHigh = addHigh(low, high, x[lead], x[lead + 1]);
    const productLow = Math.imul(low, MULTIPLIER_64_LOW);
    x[2] = productLow + x[0];
    x[3] = addHigh(productLow, productHigh(low, high, MULTIPLIER_64_LOW, MULTIPLIER_64_HIGH), x[0], x[1]);
    this.stepX();
    return this.scrambleWords(sumLow, sumHigh);
  }
}

export class Lxm64StarStar extends Lxm64 {
  /** Times 5, rotated by 7, times 9. */
  protected override scrambleWords(low: int, high: int): int {
    const fiveLow = Math.imul(low, 5);
    const fiveHigh = productHigh(low, high, 5, 0);
    const rotatedLow = (fiveLow << 7) | (fiveHigh >>> 25);
    return returnWords(Math.imul(rotatedLow, 9), productHigh(rotatedLow, (fiveHigh << 7) | (fiveLow >>> 25), 9, 0));
  }
}

/** Adds the `long` at `from` to the one at `to`. */
function addInto(x: Int32Array, to: int, from: int): void {
  x[to + 1] = addHigh(x[to], x[to + 1], x[from], x[from + 1]);
  x[to] += x[from];
}

export class Lxm128 extends WideLxm {
  static stateFrom(seed: Int64 | Int8Array | Uint8Array, xorBits: int): Int32Array {
    return wideStateFrom(seed, 8, xorBits);
  }

  constructor(state: Int32Array) {
    super(state, 8);
  }

  private stepL(): void {
    const x = this.state;
    const low = x[6];
    const high = x[7];
    x[5] = productHigh(x[4], x[5], MULTIPLIER_128_LOW, MULTIPLIER_128_HIGH);
    x[4] = Math.imul(x[4], MULTIPLIER_128_LOW);
    // The multiplier's 65th bit adds the lower half to the upper one. Then comes the addend's upper half.
    addInto(x, 4, 6);
    addInto(x, 4, 0);
    const upperLow = unsignedMultiplyHighWords(low, high, MULTIPLIER_128_LOW, MULTIPLIER_128_HIGH);
    x[5] = addHigh(x[4], x[5], upperLow, lastHigh());
    x[4] += upperLow;
    const lowerHigh = productHigh(low, high, MULTIPLIER_128_LOW, MULTIPLIER_128_HIGH);
    x[6] = Math.imul(low, MULTIPLIER_128_LOW);
    x[7] = lowerHigh;
    addInto(x, 6, 2);
    const carry = ((lowerHigh & x[3]) | ((lowerHigh | x[3]) & ~x[7])) >>> 31;
    x[5] = addHigh(x[4], x[5], carry, 0);
    x[4] += carry;
  }

  override nextLongWords(): int {
    const { state: x, lead } = this;
    const sumLow = (x[4] + x[lead]) | 0;
    const sumHigh = addHigh(x[4], x[5], x[lead], x[lead + 1]);
    this.stepL();
    this.stepX();
    return leaWords(sumLow, sumHigh);
  }
}
