// Tests of primality.
import type { int } from "../../../primitives/types.js";
import { sqrt } from "./arithmetic.js";
import { lowestSetBit } from "./bits.js";
import { mod, modPow } from "./modular.js";
import { bitLength, requireBits } from "./size.js";

/** The product of the odd primes up to 41, which a double holds exactly. */
const SMALL_PRIME_PRODUCT = 152125131763605n;
const SMALL_PRIMES: readonly int[] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/** Whether an odd prime up to 41, other than `n` itself, divides `n`. */
export function hasSmallFactor(n: bigint): boolean {
  const residue = Number(n % SMALL_PRIME_PRODUCT);
  return SMALL_PRIMES.some((prime) => residue % prime === 0 && n !== BigInt(prime));
}

/** One round of the Miller-Rabin test of an odd `n` > 2. Every prime passes. */
export function passesMillerRabin(n: bigint, base: bigint): boolean {
  const minusOne = n - 1n;
  const twos = lowestSetBit(minusOne);
  let power = modPow(base, minusOne >> BigInt(twos), n);
  if (power === 1n) return true;
  for (let i = 1; i < twos && power !== minusOne; i++) power = (power * power) % n;
  return power === minusOne;
}

/** The Jacobi symbol of `a` over an odd `n` > 0, by quadratic reciprocity. */
function jacobi(a: bigint, n: bigint): int {
  let sign = 1;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    const twos = lowestSetBit(a);
    const nMod8 = Number(n & 7n);
    a >>= BigInt(twos);
    if (twos % 2 === 1 && (nMod8 === 3 || nMod8 === 5)) sign = -sign;
    if (nMod8 % 4 === 3 && (a & 3n) === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

/** The Lucas test of an odd `n` with Selfridge's parameters (Baillie and Wagstaff, 1980). Every prime passes. */
export function passesLucas(n: bigint): boolean {
  requireBits(2 * bitLength(n));
  // For a square, the search for a discriminant would never end.
  const root = sqrt(n);
  if (root * root === n) return false;
  let discriminant = 5n;
  while (jacobi(discriminant, n) !== -1) discriminant = (discriminant < 0n ? 2n : -2n) - discriminant;
  const q = (1n - discriminant) / 4n;
  // U(k) and U(k + 1) of the sequence U(k + 1) = U(k) - q U(k - 1), as k takes on the bits of n + 1.
  let [u, next] = [0n, 1n];
  for (const bit of (n + 1n).toString(2)) {
    [u, next] = [(u * (2n * next - u)) % n, (next * next - q * u * u) % n];
    if (bit === "1") [u, next] = [next, (next - q * u) % n];
  }
  return u === 0n;
}

/**
 * The Baillie-PSW test of `n` >= 0. It is exact below 2^64 and no composite is known to pass it. The JDK tries bases
 * from an unseeded generator instead, so it has no sequence to follow.
 */
export function isPrime(n: bigint): boolean {
  if (n < 3n || (n & 1n) === 0n) return n === 2n;
  return !hasSmallFactor(n) && passesMillerRabin(n, 2n) && passesLucas(n);
}
