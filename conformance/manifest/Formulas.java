import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;

/** What TinyTranspiler is tried on. Each formula takes the same parameters, and gives its results as text. */
public class Formulas {
    public static String integers(int i, long n, float f, double d) {
        return i * 0x9e3779b9 + (i >>> 3 ^ ~i << n) + " " + -i % 7 + " " + (byte) i * (char) i + " " + (short) (i - 1);
    }

    public static String mix(int i, long n, float f, double d) {
        long a = (n ^ n >>> 30) * 0xbf58476d1ce4e5b9L;
        long b = (a ^ a >> 27) * 0x94d049bb133111ebL + i;
        return b + " " + (b << i | -b & ~a) + " " + (a < b ^ !(n == i)) + " " + (int) b;
    }

    public static String quotients(int i, long n, float f, double d) {
        return n / i + " " + n % i + " " + Integer.MIN_VALUE / i + " " + Math.floorMod(n, i);
    }

    public static String reals(int i, long n, float f, double d) {
        float single = f * 0.1f + n;
        return single + " " + f / i + " " + d % f + " " + (single - d) + " " + (float) d + " " + (f >= i) + ' ' + -d;
    }

    public static String casts(int i, long n, float f, double d) {
        return (int) d + " " + (long) f + " " + (byte) d + " " + +(char) f + " " + (float) n + " " + (double) n;
    }

    public static String overloads(int i, long n, float f, double d) {
        return Math.abs(i) + " " + Math.abs(n) + " " + Math.max(n, f) + " " + Math.round(f) + " " + Math.round(d);
    }

    public static String functions(int i, long n, float f, double d) {
        return StrictMath.sin(d) + " " + Math.pow(f, 1.0 / 3) + " " + Long.toHexString(Double.doubleToLongBits(d));
    }

    public static String checked(int i, long n, float f, double d) {
        return Math.multiplyExact(n, i) + " " + Math.toIntExact(n);
    }

    public static String objects(int i, long n, float f, double d) {
        return new Random(n).nextGaussian() + " " + BigInteger.valueOf(n).pow(3).shiftRight(i & 63) + " "
                + new BigDecimal(d).setScale(2, RoundingMode.HALF_EVEN) + " " + Float.valueOf(f).hashCode();
    }
}
