// xoroshiro128++ and xoshiro256++: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
import { Int64 } from "../../../primitives/Int64.js";
import { powerOfTwo } from "../../../primitives/powersOfTwo.js";
import type { double, int } from "../../../primitives/types.js";
import { addHigh, lastHigh, returnWords } from "../../../primitives/words.js";
import { LeapingMethods } from "./jumpingMethods.js";
import { fillBySplitMix, SILVER_RATIO, stateFromBytes } from "./seeding.js";
import type { LongValue } from "./streamRequests.js";
import { stepXoroshiro, stepXoshiro } from "./xorEngines.js";

// A step is a linear map T over GF(2), so T^n is a polynomial in T of less than the state's degree: x^n modulo the
// characteristic polynomial. These are the authors' for a jump and for a leap, lowest coefficient first.
const JUMP_128: readonly number[] = [0xe99c2ddc, 0x2bd7a6a6, 0x6a6fca05, 0x0992ccaf];
const LEAP_128: readonly number[] = [0xcf8d5d99, 0x360fd5f2, 0x736c46e3, 0x9c6e6877];
const JUMP_256: readonly number[] = [
  0x3cfd0aba, 0x180ec6d3, 0xf0c9392c, 0xd5a61266, 0xe03fc9aa, 0xa9582618, 0x29b1661c, 0x39abdc45,
];
const LEAP_256: readonly number[] = [
  0xfefdcbbf, 0x76e15d3e, 0x1c522fb3, 0xc5004e44, 0x854ee241, 0x77710069, 0x2acbe635, 0x39109bb0,
];

/** Either generator, by the length of its state. */
export class PlusPlus extends LeapingMethods {
  static stateFrom(seed: Int64 | Int8Array | Uint8Array, bits: int): Int32Array {
    if (!(seed instanceof Int64)) return stateFromBytes(seed, bits / 32, 0, 2);
    const state = new Int32Array(bits / 32);
    fillBySplitMix(state, 0, seed.xor(SILVER_RATIO));
    return state;
  }

  declare private readonly state: Int32Array;

  constructor(state: Int32Array) {
    super();
    this.state = state;
  }

  /** The sum of the first and the last `long`, rotated, plus the first. */
  override nextLongWords(): int {
    const x = this.state;
    const isSmall = x.length === 4;
    const last = isSmall ? 2 : 6;
    const rotation = isSmall ? 17 : 23;
    const low = x[0];
    const high = x[1];
    const sumLow = (low + x[last]) | 0;
    const sumHigh = addHigh(low, high, x[last], x[last + 1]);
    const rotatedLow = (sumLow << rotation) | (sumHigh >>> -rotation);
    const rotatedHigh = (sumHigh << rotation) | (sumLow >>> -rotation);
    if (isSmall) stepXoroshiro(x, 0, 2, 0, 49, 21, 28);
    else stepXoshiro(x, 0);
    return returnWords((rotatedLow + low) | 0, addHigh(rotatedLow, rotatedHigh, low, high));
  }

  override nextLong(first?: LongValue, second?: LongValue): Int64 {
    if (first !== undefined) return super.nextLong(first, second as LongValue);
    return new Int64(this.nextLongWords(), lastHigh());
  }

  copy(): PlusPlus {
    return new (this.constructor as typeof PlusPlus)(this.state.slice());
  }

  private applyPolynomial(coefficients: readonly number[]): void {
    const x = this.state;
    const sum = new Int32Array(x.length);
    for (let power = 0; power < 32 * x.length; power++) {
      if ((coefficients[power >> 5] >>> power) & 1) for (let i = 0; i < x.length; i++) sum[i] ^= x[i];
      this.nextLongWords();
    }
    x.set(sum);
  }

  jump(): void {
    this.applyPolynomial(this.state.length === 4 ? JUMP_128 : JUMP_256);
  }

  leap(): void {
    this.applyPolynomial(this.state.length === 4 ? LEAP_128 : LEAP_256);
  }

  /** Half of the state's bits. */
  jumpDistance(): double {
    return powerOfTwo(16 * this.state.length);
  }

  /** Three quarters of them. */
  leapDistance(): double {
    return powerOfTwo(24 * this.state.length);
  }
}
