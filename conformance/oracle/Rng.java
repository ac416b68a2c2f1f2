package oracle;

import java.util.List;

/** SplitMix64. The oracle has a generator of its own so that its inputs do not depend on the JDK under test. */
public final class Rng {
    private long state;

    Rng(long seed, String stream) {
        state = seed;
        for (char c : stream.toCharArray()) state = nextLong() ^ c;
    }

    public long nextLong() {
        long z = state += 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    public int nextInt() {
        return (int) nextLong();
    }

    /** From 0 up to, and not including, {@code bound}. */
    public int below(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    /** Both ends included. */
    public int between(int least, int most) {
        return (int) (least + (nextLong() >>> 1) % ((long) most - least + 1));
    }

    public boolean oneIn(int times) {
        return below(times) == 0;
    }

    public double uniform(double from, double to) {
        return from + (to - from) * ((nextLong() >>> 11) * 0x1p-53);
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    @SafeVarargs
    public final <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }
}
