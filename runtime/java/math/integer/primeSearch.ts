// Random integers and searches for primes. Which candidates are tried, and how many bases each is tried with, decide
// what a seeded generator yields afterwards, so the thresholds here are the JDK's.
import { allocate } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import type { Random } from "../../util/Random.js";
import { fromUnsignedBytes } from "./bytes.js";
import { hasSmallFactor, isPrime, passesLucas, passesMillerRabin } from "./primality.js";
import { bitLength, requireBits } from "./size.js";

/** From this many bits on, candidates come from a sieve. */
const SIEVED_BITS = 95;
/** The sieve strikes out the multiples of every prime below this. */
const SIEVE_LIMIT = 19200;
/** From this many bits on, a candidate must pass the Lucas test too. */
const LUCAS_BITS = 100;
/** The most rounds of Miller-Rabin that a candidate gets, by size. */
const ROUNDS: readonly (readonly [belowBits: number, rounds: int])[] = [
  [LUCAS_BITS, 50],
  [256, 27],
  [512, 15],
  [768, 8],
  [1024, 4],
];
const FEWEST_ROUNDS = 2;

let sievePrimes: int[] | undefined;

/** Uniform from 0 up to 2^bits. */
export function randomBits(bits: int, random: Random): bigint {
  if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative");
  if (bits === 0) return 0n;
  requireNonNull(random);
  requireBits(bits);
  const bytes = allocate(Int8Array, Math.ceil(bits / 8));
  random.nextBytes(bytes);
  bytes[0] &= 0xff >> (-bits & 7);
  return fromUnsignedBytes(bytes);
}

function passesRandomBases(candidate: bigint, certainty: int, random: Random): boolean {
  const bits = bitLength(candidate);
  const limit = ROUNDS.find(([belowBits]) => bits < belowBits)?.[1] ?? FEWEST_ROUNDS;
  // A round lets at most a quarter of composites through, which is two bits of certainty.
  for (let rounds = Math.min(limit, Math.ceil(certainty / 2)); rounds > 0;) {
    const base = randomBits(bits, random);
    if (base < 2n || base >= candidate) continue;
    if (!passesMillerRabin(candidate, base)) return false;
    rounds--;
  }
  return bits < LUCAS_BITS || passesLucas(candidate);
}

function oddPrimesBelow(limit: int): int[] {
  const primes: int[] = [];
  const composite = new Uint8Array(limit);
  for (let n = 3; n < limit; n += 2) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple < limit; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

/** How many odd numbers are sieved at once. */
function windowLength(bits: int): int {
  return Math.floor(bits / 20) * 64;
}

/** The first of `length` odd numbers from `first` on that has no small factor and passes `test`. */
function searchWindow(first: bigint, length: int, test: (candidate: bigint) => boolean): bigint | undefined {
  const composite = new Uint8Array(length);
  for (const prime of (sievePrimes ??= oddPrimesBelow(SIEVE_LIMIT))) {
    const gap = (prime - Number(first % BigInt(prime))) % prime;
    for (let i = (gap % 2 === 0 ? gap : gap + prime) / 2; i < length; i += prime) composite[i] = 1;
  }
  for (let i = composite.indexOf(0); i >= 0; i = composite.indexOf(0, i + 1)) {
    const candidate = first + BigInt(2 * i);
    if (test(candidate)) return candidate;
  }
  return undefined;
}

function drawPrime(bits: int, certainty: int, random: Random): bigint {
  const forcedBits = (1n << BigInt(bits - 1)) | (bits > 2 ? 1n : 0n);
  for (;;) {
    let words = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) words = (words << 32n) | BigInt(random.nextInt() >>> 0);
    const candidate = BigInt.asUintN(bits, words) | forcedBits;
    // These can only be 2, 3, 5 and 7.
    if (bits < 4) return candidate;
    if (bits > 6 && hasSmallFactor(candidate)) continue;
    if (passesRandomBases(candidate, certainty, random)) return candidate;
  }
}

function sievePrime(bits: int, certainty: int, random: Random): bigint {
  requireBits(2 * bits);
  const length = windowLength(bits);
  const end = 1n << BigInt(bits);
  for (;;) {
    for (let first = randomBits(bits, random) | (end >> 1n) | 1n; first < end; first += BigInt(2 * length)) {
      const prime = searchWindow(first, length, (candidate) => passesRandomBases(candidate, certainty, random));
      if (prime !== undefined && prime < end) return prime;
    }
  }
}

export function randomPrime(bits: int, certainty: int, random: Random): bigint {
  if (bits < 2) throw new ArithmeticException("bitLength < 2");
  return (bits < SIEVED_BITS ? drawPrime : sievePrime)(bits, certainty, requireNonNull(random));
}

/** The least prime above `start`. */
export function nextPrime(start: bigint): bigint {
  if (start < 0n) throw new ArithmeticException(`start < 0: ${start}`);
  if (start < 2n) return 2n;
  const bits = bitLength(start);
  requireBits(2 * bits);
  let first = (start + 1n) | 1n;
  if (bits < SIEVED_BITS) {
    while (!isPrime(first)) first += 2n;
    return first;
  }
  for (const length = windowLength(bits); ; first += BigInt(2 * length)) {
    const prime = searchWindow(first, length, isPrime);
    if (prime !== undefined) return prime;
  }
}
