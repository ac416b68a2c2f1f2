import java.util.Arrays;

/** Miller-Rabin and Pollard's rho on 62-bit numbers, in Montgomery form. The argument scales the work. */
public class Primes {
    private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    /** Arithmetic modulo an odd number below 2^62, on residues multiplied by 2^64. */
    static class Montgomery {
        final long modulus, inverse, one;
        private final long shiftSquared;

        Montgomery(long modulus) {
            this.modulus = modulus;
            long inverse = modulus;
            for (int i = 0; i < 5; i++) inverse *= 2 - modulus * inverse;
            this.inverse = inverse;
            long power = one = (Long.MAX_VALUE % modulus + 1) * 2 % modulus;
            for (int i = 0; i < 64; i++) power = add(power, power);
            shiftSquared = power;
        }

        static long highProduct(long a, long b) {
            long a0 = a & 0xFFFF_FFFFL, a1 = a >>> 32, b0 = b & 0xFFFF_FFFFL, b1 = b >>> 32;
            long middle = a1 * b0 + (a0 * b0 >>> 32);
            return a1 * b1 + (middle >>> 32) + ((middle & 0xFFFF_FFFFL) + a0 * b1 >>> 32);
        }

        long add(long a, long b) {
            return (a += b) >= modulus ? a - modulus : a;
        }

        long multiply(long a, long b) {
            long result = highProduct(a, b) - highProduct(a * b * inverse, modulus);
            return result < 0 ? result + modulus : result;
        }

        long power(int base, long exponent) {
            long result = one;
            for (long square = multiply(base, shiftSquared); exponent > 0; exponent >>= 1) {
                if ((exponent & 1) == 1) result = multiply(result, square);
                square = multiply(square, square);
            }
            return result;
        }
    }

    static boolean isPrime(long n) {
        for (int small : WITNESSES) if (n % small == 0) return n == small;
        if (n < 2) return false;
        Montgomery ring = new Montgomery(n);
        int twos = Long.numberOfTrailingZeros(n - 1);
        witnesses:
        for (int witness : WITNESSES) {
            long x = ring.power(witness, n - 1 >> twos);
            if (x == ring.one) continue;
            for (int i = 0; i < twos; i++, x = ring.multiply(x, x)) {
                if (x == n - ring.one) continue witnesses;
            }
            return false;
        }
        return true;
    }

    static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    static long someFactor(long n) {
        for (int small : WITNESSES) if (n % small == 0) return small;
        Montgomery ring = new Montgomery(n);
        for (long step = 1; ; step++) {
            long slow = 2, fast = 2, factor;
            do {
                slow = ring.add(ring.multiply(slow, slow), step);
                fast = ring.add(ring.multiply(fast, fast), step);
                fast = ring.add(ring.multiply(fast, fast), step);
            } while ((factor = gcd(slow - fast, n)) == 1);
            if (factor != n) return factor;
        }
    }

    static long[] factors(long n) {
        if (isPrime(n)) return new long[] {n};
        long factor = someFactor(n);
        long[] left = factors(factor), right = factors(n / factor);
        long[] all = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, all, left.length, right.length);
        Arrays.sort(all);
        return all;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        long[] samples = {561, 3215031751L, 600851475143L, (1L << 59) - 1, (1L << 61) - 1, 999999999999999999L};
        for (long n : samples) System.out.println(n + " = " + Arrays.toString(factors(n)));

        long candidate = (long) 1e18 + 1;
        for (int found = 0; found < 16 * scale; candidate += 2) {
            if (isPrime(candidate) && ++found % (2 * scale) == 0) System.out.println("prime " + candidate);
        }
    }
}
