/** The 64-bit xxHash of byte arrays. The argument scales the work. */
public final class XxHash64 {
    private static final long PRIME_1 = 0x9E3779B185EBCA87L;
    private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
    private static final long PRIME_3 = 0x165667B19E3779F9L;
    private static final long PRIME_4 = 0x85EBCA77C2B2AE63L;
    private static final long PRIME_5 = 0x27D4EB2F165667C5L;

    private XxHash64() {}

    private static int readInt(byte[] data, int at) {
        return data[at] & 0xFF | (data[at + 1] & 0xFF) << 8 | (data[at + 2] & 0xFF) << 16 | data[at + 3] << 24;
    }

    private static long readLong(byte[] data, int at) {
        return readInt(data, at) & 0xFFFFFFFFL | (long) readInt(data, at + 4) << 32;
    }

    private static long round(long accumulator, long lane) {
        return Long.rotateLeft(accumulator + lane * PRIME_2, 31) * PRIME_1;
    }

    private static long merge(long hash, long accumulator) {
        return (hash ^ round(0, accumulator)) * PRIME_1 + PRIME_4;
    }

    public static long hash(byte[] data, int length, long seed) {
        int at = 0;
        long hash;
        if (length >= 32) {
            long a = seed + PRIME_1 + PRIME_2, b = seed + PRIME_2, c = seed, d = seed - PRIME_1;
            do {
                a = round(a, readLong(data, at));
                b = round(b, readLong(data, at + 8));
                c = round(c, readLong(data, at + 16));
                d = round(d, readLong(data, at + 24));
                at += 32;
            } while (at <= length - 32);
            hash = Long.rotateLeft(a, 1) + Long.rotateLeft(b, 7) + Long.rotateLeft(c, 12) + Long.rotateLeft(d, 18);
            hash = merge(merge(merge(merge(hash, a), b), c), d);
        } else {
            hash = seed + PRIME_5;
        }
        hash += length;

        for (; at + 8 <= length; at += 8) {
            hash = Long.rotateLeft(hash ^ round(0, readLong(data, at)), 27) * PRIME_1 + PRIME_4;
        }
        if (at + 4 <= length) {
            hash ^= (readInt(data, at) & 0xFFFFFFFFL) * PRIME_1;
            hash = Long.rotateLeft(hash, 23) * PRIME_2 + PRIME_3;
            at += 4;
        }
        while (at < length) {
            hash ^= (data[at++] & 0xFF) * PRIME_5;
            hash = Long.rotateLeft(hash, 11) * PRIME_1;
        }

        hash = (hash ^ hash >>> 33) * PRIME_2;
        hash = (hash ^ hash >>> 29) * PRIME_3;
        return hash ^ hash >>> 32;
    }

    public static long hash(String ascii) {
        byte[] data = new byte[ascii.length()];
        for (int i = 0; i < data.length; i++) data[i] = (byte) ascii.charAt(i);
        return hash(data, data.length, 0);
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (String text : new String[] {"", "a", "abc", "The quick brown fox jumps over the lazy dog"}) {
            System.out.println('"' + text + "\" " + Long.toHexString(hash(text)));
        }

        byte[] data = new byte[4096];
        for (int i = 0; i < data.length; i++) data[i] = (byte) (i * i * 31 >> 3);
        for (int length = 1; length < 100; length += length / 2 + 1) {
            System.out.println(length + " bytes: " + hash(data, length, -length));
        }

        long chain = 0;
        for (int i = 0; i < 100 * scale; i++) {
            chain = hash(data, data.length - i % 32, chain);
            data[(int) (chain >>> 52)] ^= chain;
        }
        System.out.println("chain " + Long.toHexString(chain));
    }
}
