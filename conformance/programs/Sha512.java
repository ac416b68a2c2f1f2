import static java.lang.Long.rotateRight;

import java.math.BigInteger;
import java.util.Arrays;

/** SHA-512, with its constants derived from the roots of primes. The argument scales the work. */
public class Sha512 {
    private static final int BLOCK = 128;
    private static final long[] INITIAL = new long[8];
    private static final long[] K = new long[80];

    static {
        int found = 0;
        candidates:
        for (int n = 2; found < K.length; n++) {
            for (int divisor = 2; divisor * divisor <= n; divisor++) {
                if (n % divisor == 0) continue candidates;
            }
            if (found < INITIAL.length) INITIAL[found] = fractionOfRoot(n, 2);
            K[found++] = fractionOfRoot(n, 3);
        }
    }

    /** The first 64 bits after the point, by Newton's method from above. */
    private static long fractionOfRoot(int n, int degree) {
        BigInteger scaled = BigInteger.valueOf(n).shiftLeft(64 * degree);
        BigInteger root = BigInteger.ONE.shiftLeft(67);
        while (true) {
            BigInteger sum = root.multiply(BigInteger.valueOf(degree - 1)).add(scaled.divide(root.pow(degree - 1)));
            BigInteger next = sum.divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) return root.longValue();
            root = next;
        }
    }

    private static void compress(long[] state, long[] w) {
        for (int t = 16; t < 80; t++) {
            long early = w[t - 15], late = w[t - 2];
            w[t] = w[t - 16] + (rotateRight(early, 1) ^ rotateRight(early, 8) ^ early >>> 7)
                    + w[t - 7] + (rotateRight(late, 19) ^ rotateRight(late, 61) ^ late >>> 6);
        }
        long a = state[0], b = state[1], c = state[2], d = state[3];
        long e = state[4], f = state[5], g = state[6], h = state[7];
        for (int t = 0; t < 80; t++) {
            long t1 = h + (rotateRight(e, 14) ^ rotateRight(e, 18) ^ rotateRight(e, 41))
                    + (e & f ^ ~e & g) + K[t] + w[t];
            long t2 = (rotateRight(a, 28) ^ rotateRight(a, 34) ^ rotateRight(a, 39)) + (a & b ^ a & c ^ b & c);
            h = g;
            g = f;
            f = e;
            e = d + t1;
            d = c;
            c = b;
            b = a;
            a = t1 + t2;
        }
        long[] result = {a, b, c, d, e, f, g, h};
        for (int i = 0; i < 8; i++) state[i] += result[i];
    }

    public static long[] digest(byte[] message) {
        byte[] padded = Arrays.copyOf(message, (message.length + 16) / BLOCK * BLOCK + BLOCK);
        padded[message.length] = (byte) 0x80;
        long bits = 8L * message.length;
        for (int i = padded.length; bits != 0; bits >>>= 8) padded[--i] = (byte) bits;

        long[] state = Arrays.copyOf(INITIAL, 8);
        long[] w = new long[80];
        for (int at = 0; at < padded.length; ) {
            for (int t = 0; t < 16; t++) {
                long word = 0;
                for (int i = 0; i < 8; i++) word = word << 8 | padded[at++] & 0xff;
                w[t] = word;
            }
            compress(state, w);
        }
        return state;
    }

    private static String hex(long[] words) {
        StringBuilder text = new StringBuilder();
        for (long word : words) {
            for (int shift = 60; shift >= 0; shift -= 4) {
                text.append("0123456789abcdef".charAt((int) (word >> shift) & 15));
            }
        }
        return text.toString();
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        System.out.println(Arrays.toString(INITIAL));
        System.out.println(hex(digest(new byte[0])));
        System.out.println(hex(digest(new byte[] {'a', 'b', 'c'})));
        for (int length = 111; length <= 113; length++) System.out.println(hex(digest(new byte[length])));

        byte[] message = new byte[4000];
        for (int round = 0; round < 10 * scale; round++) {
            for (long word : digest(message)) message[(int) Math.floorMod(word, (long) message.length)] += word >> 40;
        }
        System.out.println(hex(digest(message)));
    }
}
