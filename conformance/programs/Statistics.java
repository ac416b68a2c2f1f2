import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Summarizes measurements with gaps, held in boxes and lists. The argument scales the work. */
public class Statistics {
    /** Welford's running mean and variance. */
    static class Moments {
        private static int instances;
        final int id = ++instances;
        Long count = 0L;
        Double largest;
        double mean, squares;

        void add(double x) {
            double step = x - mean;
            mean += step / ++count;
            squares += step * (x - mean);
            if (largest == null || x > largest) largest = x;
        }

        void add(Number... values) {
            for (Number value : values) if (value != null) add(value.doubleValue());
        }

        @Override
        public String toString() {
            double deviation = StrictMath.sqrt(squares / (count - 1));
            return "#%d: n=%d mean=%.9g sd=%s max=%s".formatted(id, count, mean, deviation, largest);
        }
    }

    static double quantile(List<Double> sorted, double share) {
        double rank = share * (sorted.size() - 1);
        int below = (int) rank;
        return Math.fma(rank - below, sorted.get((int) Math.ceil(rank)) - sorted.get(below), sorted.get(below));
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        long started = System.nanoTime();
        Moments mixed = new Moments();
        System.out.println(mixed);
        mixed.add(1, 2L, null, 0.1f, 1e-3, (byte) 200);
        mixed.add('A');
        System.out.println(mixed);

        Integer[] votes = {120, null, 127, 128, 1000};
        Integer total = 0;
        for (int i = 0; i < votes.length; i++) {
            try {
                total += votes[i]++;
                Integer again = votes[i] - 1, andAgain = votes[i] - 1;
                System.out.println(again + (again == andAgain ? " is cached" : " is not cached"));
            } catch (NullPointerException e) {
                System.out.println("no count for district " + i);
            }
        }
        System.out.println(total + " " + Arrays.toString(votes) + " " + total.equals(1375L) + " " + total.equals(1375));

        var random = new SplittableRandom(99);
        var latencies = new Moments();
        List<Double> sample = new ArrayList<>();
        long[][][] histogram = new long[2][2][4];
        for (int i = 0; i < 4000 * scale; i++) {
            double latency = StrictMath.exp(random.nextGaussian() / 2) + random.nextExponential();
            latencies.add(latency);
            if (i % scale == 0) sample.add(latency);
            histogram[i & 1][random.nextBoolean() ? 1 : 0][Math.clamp(Math.round(latency), 1, 4) - 1]++;
        }
        Collections.sort(sample);
        System.out.println(latencies);
        for (double share : new double[] {0, .5, .9, .999, 1}) {
            System.out.println(share + " -> " + quantile(sample, share));
        }
        for (long[][] plane : histogram) {
            for (long[] row : plane) System.out.println(Arrays.toString(row) + " " + Arrays.stream(row).average());
        }
        System.out.println(random.doubles(1000).sum() + " " + random.ints(1000, -5, 50).summaryStatistics());
        boolean areSane = System.nanoTime() - started >= 0 && System.currentTimeMillis() > 0;
        System.out.println("the clocks run forward: " + areSane);
    }
}
