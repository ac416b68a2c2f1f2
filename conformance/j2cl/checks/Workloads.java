package checks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import jsinterop.annotations.JsType;

/** What the benchmark times. Each takes a count of steps, and returns a digest of all its results. */
@JsType
public final class Workloads {
    private Workloads() {}

    public static final String[] NAMES = {
        "SplitMix64", "xoshiro256**", "FNV-1a", "CRC-64", "modular power", "fixed point", "Collatz", "decimal digits",
        "Math.sin, exp, pow", "Double.toString", "parseDouble", "BigInteger", "BigDecimal", "Random",
    };

    public static String run(String name, int steps) {
        return Long.toHexString(digest(name, steps));
    }

    private static long digest(String name, int steps) {
        switch (name) {
            case "SplitMix64": return splitMix(steps);
            case "xoshiro256**": return xoshiro(steps);
            case "FNV-1a": return fnv(steps);
            case "CRC-64": return crc(steps);
            case "modular power": return modularPower(steps);
            case "fixed point": return fixedPoint(steps);
            case "Collatz": return collatz(steps);
            case "decimal digits": return digitSums(steps);
            case "Math.sin, exp, pow": return functions(steps);
            case "Double.toString": return printing(steps);
            case "parseDouble": return parsing(steps);
            case "BigInteger": return bigIntegers(steps);
            case "BigDecimal": return interest(steps);
            case "Random": return draws(steps);
            default: throw new IllegalArgumentException(name);
        }
    }

    private static long splitMix(int steps) {
        long state = steps, digest = 0;
        for (int i = 0; i < steps; i++) {
            long z = state += 0x9e3779b97f4a7c15L;
            z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
            z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
            digest ^= z ^ z >>> 31;
        }
        return digest;
    }

    private static long xoshiro(int steps) {
        long a = steps, b = 0x9e3779b97f4a7c15L, c = 3, d = -4, digest = 0;
        for (int i = 0; i < steps; i++) {
            digest += Long.rotateLeft(b * 5, 7) * 9;
            long shifted = b << 17;
            c ^= a;
            d ^= b;
            b ^= c;
            a ^= d;
            c ^= shifted;
            d = Long.rotateLeft(d, 45);
        }
        return digest;
    }

    private static long fnv(int steps) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < steps; i++) hash = (hash ^ i * 31 & 0xff) * 0x100000001b3L;
        return hash;
    }

    private static long crc(int steps) {
        long crc = -1;
        for (int i = 0; i < steps; i++) {
            crc ^= i & 0xff;
            for (int bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ 0xc96c5795d7870f42L & -(crc & 1);
        }
        return crc;
    }

    private static long modularPower(int steps) {
        long digest = 0;
        for (int i = 0; i < steps; i++) {
            long result = 1, base = i + 2;
            for (int exponent = 65537 + i % 64; exponent > 0; exponent >>= 1) {
                if ((exponent & 1) != 0) result = result * base % 1_000_000_007;
                base = base * base % 1_000_000_007;
            }
            digest += result;
        }
        return digest;
    }

    /** A damped spring, with 24 fraction bits. */
    private static long fixedPoint(int steps) {
        long position = 100L << 24, velocity = 0, digest = 0;
        for (int i = 0; i < steps; i++) {
            velocity += (-position * 167_772 >> 24) - (velocity * 16 >> 24);
            position += velocity;
            digest += Math.abs(position);
        }
        return digest;
    }

    private static long collatz(int steps) {
        long start = 1L << 40, value = start, highest = 0;
        for (int i = 0; i < steps; i++) {
            value = value == 1 ? ++start : (value & 1) == 0 ? value >> 1 : 3 * value + 1;
            if (value > highest) highest = value;
        }
        return highest + start;
    }

    private static long digitSums(int steps) {
        long digest = 0;
        for (int i = 0; i < steps; i++) {
            for (long rest = i * 0x9e3779b97f4a7c15L >>> 1; rest != 0; rest /= 10) digest += rest % 10;
        }
        return digest;
    }

    private static long functions(int steps) {
        double sum = 0;
        for (int i = 0; i < steps; i++) sum += Math.sin(i * 0.01) + Math.exp(-i * 1e-4) + Math.pow(i, 0.3);
        return Double.doubleToLongBits(sum);
    }

    private static long printing(int steps) {
        int digest = 0;
        for (int i = 0; i < steps; i++) digest += Double.toString(i * 1.1 + 0.01).length();
        return digest;
    }

    private static long parsing(int steps) {
        String[] texts = {"3.14159", "-0.001", "6.02214076e23", "1234567.875", "0.1", "2.718281828459045", "42", "1e-9"};
        double sum = 0;
        for (int i = 0; i < steps; i++) sum = sum / 2 + Double.parseDouble(texts[i & 7]);
        return Double.doubleToLongBits(sum);
    }

    private static long bigIntegers(int steps) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));
        BigInteger value = BigInteger.valueOf(steps);
        for (int i = 0; i < steps; i++) value = value.multiply(value).add(BigInteger.TEN).mod(modulus);
        return value.longValue();
    }

    private static long interest(int steps) {
        BigDecimal rate = new BigDecimal("0.0375"), months = new BigDecimal(12), payment = new BigDecimal("781.25");
        BigDecimal balance = new BigDecimal("250000.00");
        for (int i = 0; i < steps; i++) {
            balance = balance.add(balance.multiply(rate).divide(months, 2, RoundingMode.HALF_EVEN)).subtract(payment);
        }
        return balance.unscaledValue().longValue();
    }

    private static long draws(int steps) {
        Random random = new Random(steps);
        double sum = 0;
        for (int i = 0; i < steps; i++) sum += random.nextInt(1000) + random.nextDouble() + (int) random.nextLong();
        return Double.doubleToLongBits(sum);
    }

    public static void main(String[] args) {
        for (String name : NAMES) System.out.println(name + ": " + run(name, 1000));
    }
}
