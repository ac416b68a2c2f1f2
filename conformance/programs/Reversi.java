/** Counts Reversi's move sequences on 64-bit boards, then plays a greedy game. The argument scales the work. */
public class Reversi {
    private static final long NOT_LEFT_EDGE = 0xfefe_fefe_fefe_fefeL;
    private static final long NOT_RIGHT_EDGE = ~0x8080_8080_8080_8080L;
    private static final long BLACK = 1L << 28 | 1L << 35, WHITE = 1L << 27 | 1L << 36;

    private static long visited;

    static long step(long discs, int direction) {
        switch (direction) {
            case 0:
                return discs << 8;
            case 1:
                return discs >>> 8;
            case 2:
                discs <<= 8;
                // fall through
            case 3:
                return discs << 1 & NOT_LEFT_EDGE;
            case 4:
                discs >>>= 8;
                // fall through
            case 5:
                return discs >>> 1 & NOT_RIGHT_EDGE;
            case 6:
                return discs << 7 & NOT_RIGHT_EDGE;
            default:
                return discs >>> 7 & NOT_LEFT_EDGE;
        }
    }

    /** The unbroken runs of the other side's discs that start beside these squares. */
    static long runs(long from, long other, int direction) {
        long all = 0;
        while ((from = step(from, direction) & other) != 0) all |= from;
        return all;
    }

    static long moves(long own, long other) {
        long ends = 0;
        for (int direction = 0; direction < 8; direction++) ends |= step(runs(own, other, direction), direction);
        return ends & ~(own | other);
    }

    static long flips(long move, long own, long other) {
        long flipped = 0;
        for (int direction = 0; direction < 8; direction++) {
            long run = runs(move, other, direction);
            if ((step(run, direction) & own) != 0) flipped |= run;
        }
        return flipped;
    }

    static long count(long own, long other, int depth) {
        visited++;
        long choices = moves(own, other);
        if (depth == 1) return Long.bitCount(choices);
        long total = 0;
        for (; choices != 0; choices &= choices - 1) {
            long move = choices & -choices, flipped = flips(move, own, other);
            total += count(other ^ flipped, own | flipped | move, depth - 1);
        }
        return total;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (int depth = 1; depth <= 6; depth++) {
            long total = 0;
            for (int i = 0; i < scale; i++) total += count(BLACK, WHITE, depth);
            System.out.println("depth " + depth + ": " + total + " after " + visited + " positions");
        }

        long[] sides = {BLACK, WHITE};
        StringBuilder record = new StringBuilder();
        for (int turn = 0, passes = 0; passes < 2; turn ^= 1) {
            long best = 0, gain = 0;
            for (long left = moves(sides[turn], sides[1 - turn]), move; left != 0; left -= move) {
                long flipped = flips(move = Long.highestOneBit(left), sides[turn], sides[1 - turn]);
                if (Long.bitCount(flipped) <= Long.bitCount(gain)) continue;
                best = move;
                gain = flipped;
            }
            passes = best == 0 ? passes + 1 : 0;
            sides[turn] |= best | gain;
            sides[1 - turn] &= ~gain;
            int square = Long.numberOfTrailingZeros(best);
            record.append(best == 0 ? "--" : "" + (char) ('a' + square % 8) + (square / 8 + 1));
        }
        System.out.println(record);
        for (int square = 0; square < 64; square++) {
            System.out.print((sides[0] >> square & 1) != 0 ? 'X' : (sides[1] >> square & 1) != 0 ? 'O' : '.');
            if (square % 8 == 7) System.out.println();
        }
    }
}
