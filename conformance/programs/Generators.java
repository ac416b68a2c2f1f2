import java.util.Arrays;
import java.util.Random;

/** SplitMix64, xoshiro256** and PCG32, the last two as subclasses of Random. The argument scales the work. */
public class Generators {
    static final class SplitMix64 {
        private long state;

        SplitMix64(long seed) {
            state = seed;
        }

        long next() {
            long z = state += 0x9e3779b97f4a7c15L;
            z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
            z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
            return z ^ (z >>> 31);
        }
    }

    static final class Xoshiro256 extends Random {
        private static final long serialVersionUID = 1L;
        private long s0, s1, s2, s3;

        Xoshiro256(long seed) {
            SplitMix64 seeder = new SplitMix64(seed);
            s0 = seeder.next();
            s1 = seeder.next();
            s2 = seeder.next();
            s3 = seeder.next();
        }

        @Override
        public long nextLong() {
            final long result = Long.rotateLeft(s1 * 5, 7) * 9;
            final long shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = Long.rotateLeft(s3, 45);
            return result;
        }

        @Override
        public double nextDouble() {
            return (nextLong() >>> 11) * 0x1.0p-53;
        }

        @Override
        protected int next(int bits) {
            return (int) (nextLong() >>> (64 - bits));
        }
    }

    static final class Pcg32 extends Random {
        private static final long serialVersionUID = 1L;
        private static final long INCREMENT = 1442695040888963407L;
        // Random's constructor sets this through setSeed, so it must have no initializer.
        private long state;

        Pcg32(long seed) {
            super(seed);
        }

        @Override
        public void setSeed(long seed) {
            super.setSeed(seed);
            state = seed + INCREMENT;
        }

        @Override
        protected int next(int bits) {
            long old = state;
            state = old * 6364136223846793005L + INCREMENT;
            return Integer.rotateRight((int) (((old >>> 18) ^ old) >>> 27), (int) (old >>> 59)) >>> (32 - bits);
        }
    }

    static void exercise(String name, Random random, int draws) {
        System.out.println(name + ": " + random.nextInt() + " " + random.nextLong() + " " + random.nextBoolean());
        System.out.println("  " + random.nextFloat() + " " + random.nextDouble() + " " + random.nextGaussian());
        int[] dice = new int[6];
        int inside = 0;
        for (int i = 0; i < draws; i++) {
            dice[random.nextInt(dice.length)]++;
            double x = random.nextDouble(), y = random.nextDouble();
            if (x * x + y * y < 1) inside++;
        }
        System.out.println("  dice " + Arrays.toString(dice) + ", pi is near " + 4.0 * inside / draws);
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        SplitMix64 mixer = new SplitMix64(1234567);
        for (int i = 0; i < 5; i++) System.out.println(mixer.next());
        long sum = 0;
        for (long i = 0; i < 50_000L * scale; i++) sum += mixer.next();
        System.out.println("sum " + sum);

        exercise("xoshiro256**", new Xoshiro256(42), 5000 * scale);
        exercise("pcg32", new Pcg32(42), 5000 * scale);
        exercise("java.util.Random", new Random(42), 5000 * scale);
    }
}
