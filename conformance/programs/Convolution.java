/** Exact polynomial products by the number-theoretic transform. The argument scales the work. */
public class Convolution {
    static final int MOD = 998_244_353;
    static final int GENERATOR = 3;

    static long power(long base, long exponent) {
        long result = 1;
        for (base %= MOD; exponent != 0; exponent /= 2, base = base * base % MOD) {
            if (exponent % 2 != 0) result = result * base % MOD;
        }
        return result;
    }

    static void transform(long[] a, boolean inverse) {
        int n = a.length;
        for (int i = 1, j = 0; i < n; i++) {
            int bit = n >> 1;
            for (; (j & bit) != 0; bit >>= 1) j ^= bit;
            if (i < (j ^= bit)) {
                a[i] ^= a[j];
                a[j] ^= a[i];
                a[i] ^= a[j];
            }
        }
        for (int half = 1; half < n; half <<= 1) {
            long root = power(GENERATOR, (MOD - 1) / (2 * half));
            if (inverse) root = power(root, MOD - 2);
            for (int start = 0; start < n; start += 2 * half) {
                long twiddle = 1;
                for (int i = start; i < start + half; i++) {
                    long even = a[i], odd = a[i + half] * twiddle % MOD;
                    a[i] = (even + odd) % MOD;
                    a[i + half] = (even - odd + MOD) % MOD;
                    twiddle = twiddle * root % MOD;
                }
            }
        }
        if (!inverse) return;
        long share = power(n, MOD - 2);
        for (int i = 0; i < n; i++) a[i] = a[i] * share % MOD;
    }

    static long[] multiply(long[] p, long... q) {
        int terms = p.length + q.length - 1;
        int size = Integer.highestOneBit(2 * terms - 1);
        long[] a = java.util.Arrays.copyOf(p, size), b = java.util.Arrays.copyOf(q, size);
        transform(a, false);
        transform(b, false);
        for (int i = 0; i < size; i++) {
            a[i] *= b[i];
            a[i] %= MOD;
        }
        transform(a, true);
        return java.util.Arrays.copyOf(a, terms);
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        long[] row = {1};
        for (int n = 1; n <= 6; n++) System.out.println(java.util.Arrays.toString(row = multiply(row, 1, 1)));

        long[] series = new long[512];
        for (int i = 0; i < series.length; i++) series[i] = power(i + 2, 1_000_000_007L * i);
        for (int round = 1; round <= 4 * scale; round++) {
            long[] square = multiply(series, series);
            System.arraycopy(square, 255, series, 0, series.length);
            if (round % scale == 0) System.out.println(square[511] + " " + java.util.Arrays.hashCode(square));
        }
    }
}
