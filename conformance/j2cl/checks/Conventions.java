package checks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Numerics as the rest of the language and of J2CL's library meet them, which no single recorded call shows. */
public final class Conventions {
    private Conventions() {}

    /** Runs while the class is initialized, before anything has touched the classes that it uses. */
    private static final BigDecimal EARLY = BigDecimal.TEN.divide(new BigDecimal(3), MathContext.DECIMAL32);

    private static int zero;

    public static void main(String[] args) {
        System.out.println(EARLY);
        boxes();
        exceptions();
        bigNumbers();
        generators();
        waysAround(0.1f, 16777217, new double[] {0.1, 0.2, 0.3});
    }

    /** What docs/j2cl.md advises for the faults that Limits.java shows. */
    private static void waysAround(float tenth, int odd, double[] factors) {
        float sum = 0;
        for (int i = 0; i < 100; i++) sum = Float.valueOf(sum + tenth).floatValue();
        print((double) sum, (double) Float.valueOf(odd).floatValue(), factors[1] * factors[2] * factors[0]);
        System.out.println(String.valueOf(tenth) + " " + String.valueOf(zero + 1e6));
    }

    private static void print(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    private static void boxes() {
        Object object = 1e21;
        Double box = 100.0;
        Number number = 1e-4;
        System.out.println("boxed " + object + " " + box + " " + number + " " + Float.valueOf(0.1f));
        System.out.println("computed " + (Object) (zero * 1.0) + " " + String.valueOf((Object) (zero + 1e7)));
        print(object.toString(), object.hashCode(), Objects.hash(0.5, 0.5f, -1L), Objects.toString(number));
        print(Arrays.asList(1.0, 2.5e10, -0.0), Arrays.toString(new double[] {1, 1e7}), Arrays.toString(new float[] {0.3f}));
        print(Arrays.toString(new int[] {1, 10000000}), Arrays.hashCode(new double[] {0.1, -0.0}), 7, 7L, 'c');
        print(Arrays.deepToString(new Object[] {new int[] {1}, new double[] {1}, new long[] {1}}));
        print(new StringBuilder("ab").insert(1, 3.0).insert(0, 0.7f).append(object), number.floatValue());
        print(Long.valueOf(127) == Long.valueOf(127), Integer.decode("0x7f") == Integer.valueOf(127));
        Map<Object, String> names = new HashMap<>();
        for (Object key : new Object[] {0.0, -0.0, Double.NaN, 1L, 1, 1f, BigInteger.ONE}) names.put(key, key.toString());
        print(names.size(), names.get(-0.0), names.get(Double.NaN), names.get(1f), names.get(new BigInteger("1")));
        DoubleUnaryOperator reference = Math::sin;
        double sum = 0;
        for (int i = 1; i < 2000; i++) sum = sum / 2 + reference.applyAsDouble(i * 0.37) * Math.pow(i, 0.3);
        System.out.println(sum);
    }

    private static void exceptions() {
        Runnable[] faults = {
            () -> print(1 / zero),
            () -> print(1L % zero),
            () -> Integer.parseInt("12a"),
            () -> new BigDecimal("1").divide(new BigDecimal("3")),
            () -> new Random(1).nextInt(0),
        };
        for (Runnable fault : faults) {
            try {
                fault.run();
            } catch (ArithmeticException e) {
                print("arithmetic", e);
            } catch (IllegalArgumentException e) {
                print("argument", e, e instanceof NumberFormatException);
            }
        }
    }

    private static final class Money extends BigDecimal {
        Money(String amount) {
            super(amount);
        }

        @Override
        public String toString() {
            return "$" + setScale(2, RoundingMode.HALF_EVEN);
        }
    }

    private static void bigNumbers() {
        BigInteger big = BigInteger.ONE.shiftLeft(100);
        print(BigInteger.valueOf(0) == BigInteger.ZERO, big.max(BigInteger.TEN) == big, big.equals(big.toString()));
        print(new TreeSet<>(Arrays.asList(big, big.negate(), BigInteger.TEN)), ((Number) big).doubleValue());
        Object parts = big.divideAndRemainder(BigInteger.TEN);
        print(parts instanceof BigInteger[], parts instanceof BigDecimal[], Arrays.toString((Number[]) parts));
        Money price = new Money("2.345");
        print(price, price.add(price), BigDecimal.ONE.min(price), price.max(BigDecimal.ONE), price.byteValue());
    }

    private static final class Counter extends Random {
        private int calls;

        @Override
        protected int next(int bits) {
            return ++calls * 0x9e3779b9 >>> 32 - bits;
        }
    }

    private static final class Skewed extends Random {
        Skewed(long seed) {
            super(seed);
        }

        @Override
        public void setSeed(long seed) {
            super.setSeed(seed + 1);
        }

        @Override
        protected int next(int bits) {
            return super.next(bits) ^ 1;
        }

        @Override
        public double nextDouble() {
            return 1 - super.nextDouble();
        }

        @Override
        public void nextBytes(byte[] bytes) {
            super.nextBytes(bytes);
            bytes[1] = 7;
        }
    }

    private static void generators() {
        for (Random random : new Random[] {new Random(5), new Counter(), new Skewed(5)}) {
            byte[] bytes = new byte[6];
            random.nextBytes(bytes);
            print(random.nextInt(), random.nextInt(1000), random.nextLong(), random.nextBoolean(), random.nextFloat());
            print(random.nextDouble(), random.nextGaussian(), Arrays.toString(bytes), new BigInteger(70, random));
            List<Integer> deck = new ArrayList<>(Arrays.asList(1, 2, 3, 4, 5, 6, 7, 8));
            Collections.shuffle(deck, random);
            print(deck);
        }
    }
}
