// Residues, greatest common divisors and inverses.
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { abs, bitLength, requireBits } from "./size.js";

export function requireModulus(modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
  return modulus;
}

/** The residue from 0 up to `modulus`. */
export function mod(x: bigint, modulus: bigint): bigint {
  const remainder = x % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** Sums of two numbers of this many bits, and the cofactors that go with them, are exact in doubles. */
const LEADING_BITS = 50;

/**
 * Euclid's algorithm on `a` >= `b` >= 0. It returns the divisor, and the factor that `b` has in it modulo `a`, times
 * `unit`: pass 0 to save that work. Runs of steps are taken on the leading bits alone, by Lehmer's method (Knuth,
 * The Art of Computer Programming, 4.5.2).
 */
function euclid(a: bigint, b: bigint, unit: bigint): [divisor: bigint, factor: bigint] {
  let factorOfA = 0n;
  let factorOfB = unit;
  while (b !== 0n) {
    const shift = BigInt(Math.max(bitLength(a) - LEADING_BITS, 0));
    let [x, y] = [Number(a >> shift), Number(b >> shift)];
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      // The true quotient lies between these two.
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
    }
    if (q === 0) {
      const quotient = a / b;
      [a, b, factorOfA, factorOfB] = [b, a - quotient * b, factorOfB, factorOfA - quotient * factorOfB];
    } else {
      const [P, Q, R, S] = [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
      [a, b] = [P * a + Q * b, R * a + S * b];
      if (unit !== 0n) [factorOfA, factorOfB] = [P * factorOfA + Q * factorOfB, R * factorOfA + S * factorOfB];
    }
  }
  return [a, factorOfA];
}

export function gcd(a: bigint, b: bigint): bigint {
  a = abs(a);
  b = abs(b);
  return (a < b ? euclid(b, a, 0n) : euclid(a, b, 0n))[0];
}

export function modInverse(x: bigint, modulus: bigint): bigint {
  const [divisor, factor] = euclid(modulus, mod(x, modulus), 1n);
  if (divisor !== 1n) throw new ArithmeticException("BigInteger not invertible.");
  return mod(factor, modulus);
}

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n % modulus;
  base = exponent < 0n ? modInverse(base, modulus) : mod(base, modulus);
  if (base <= 1n) return base;
  requireBits(2 * bitLength(modulus));
  // One hexadecimal digit of the exponent at a time, with the powers of the base made as they are first needed.
  const powers = [1n, base];
  let result = 1n;
  for (const character of abs(exponent).toString(16)) {
    const digit = parseInt(character, 16);
    while (powers.length <= digit) powers.push((powers[powers.length - 1] * base) % modulus);
    for (let i = 0; i < 4; i++) result = (result * result) % modulus;
    if (digit !== 0) result = (result * powers[digit]) % modulus;
  }
  return result;
}
