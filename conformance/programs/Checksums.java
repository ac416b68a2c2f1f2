/** CRC-16, CRC-32, Adler-32, the Internet checksum and 32-bit MurmurHash3. The argument scales the work. */
public class Checksums {
    private static final int[] CRC_TABLE = new int[256];

    static {
        for (int n = 0; n < 256; n++) {
            int c = n;
            for (int k = 8; --k >= 0; ) c = (c & 1) != 0 ? 0xEDB88320 ^ c >>> 1 : c >>> 1;
            CRC_TABLE[n] = c;
        }
    }

    static short crc16(byte[] data) {
        short crc = (short) 0xFFFF;
        for (byte b : data) {
            crc ^= b << 8;
            for (int bit = 0; bit < 8; bit++) {
                boolean carry = crc < 0;
                crc <<= 1;
                if (carry) crc ^= 0x1021;
            }
        }
        return crc;
    }

    static long crc32(byte[] data) {
        int crc = ~0;
        for (byte b : data) crc = CRC_TABLE[(crc ^ b) & 0xFF] ^ crc >>> 8;
        return ~crc & 0xFFFFFFFFL;
    }

    static int adler32(byte[] data) {
        int low = 1, high = 0;
        for (int b : data) high = (high + (low = (low + (b & 0xFF)) % 65521)) % 65521;
        return high << 16 | low;
    }

    static char internet(byte[] data) {
        int sum = 0;
        for (int i = 0; i < data.length; i++) sum += (data[i] & 0xFF) << (i % 2 == 0 ? 8 : 0);
        while (sum >>> 16 != 0) sum = (char) sum + (sum >>> 16);
        return (char) ~sum;
    }

    private static int scramble(int word) {
        return Integer.rotateLeft(word * 0xcc9e2d51, 15) * 0x1b873593;
    }

    static int murmur3(byte[] data, int hash) {
        int at = 0;
        while (at + 4 <= data.length) {
            int word = data[at++] & 0xFF | (data[at++] & 0xFF) << 8 | (data[at++] & 0xFF) << 16 | data[at++] << 24;
            hash = Integer.rotateLeft(hash ^ scramble(word), 13) * 5 + 0xe6546b64;
        }
        int tail = 0;
        switch (data.length & 3) {
            case 3:
                tail |= (data[at + 2] & 0xFF) << 16;
                // fall through
            case 2:
                tail |= (data[at + 1] & 0xFF) << 8;
                // fall through
            case 1:
                hash ^= scramble(tail | data[at] & 0xFF);
        }
        hash ^= data.length;
        hash = (hash ^ hash >>> 16) * 0x85ebca6b;
        hash = (hash ^ hash >>> 13) * 0xc2b2ae35;
        return hash ^ hash >>> 16;
    }

    static void report(byte[] data) {
        System.out.println(data.length + " bytes: crc16 " + crc16(data) + ", crc32 " + Long.toHexString(crc32(data))
                + ", adler " + Integer.toHexString(adler32(data)) + ", internet " + (int) internet(data)
                + ", murmur " + murmur3(data, 0));
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (int length = 0; length <= 9; length++) {
            byte[] digits = new byte[length];
            for (int i = 0; i < length; i++) digits[i] = (byte) ('1' + i);
            report(digits);
        }

        byte[] data = new byte[8191];
        int state = 1;
        for (int round = 0; round < 6 * scale; round++) {
            for (int i = 0; i < data.length; i++) data[i] += (state = state * 1103515245 + 12345) >> 16;
            state ^= crc16(data) + crc32(data) + adler32(data) + internet(data) + murmur3(data, round);
        }
        report(data);
    }
}
