/** SipHash-2-4, with its state in fields. The argument scales the work. */
public class SipHash {
    private long v0 = 0x736f6d6570736575L;
    private long v1 = 0x646f72616e646f6dL;
    private long v2 = 0x6c7967656e657261L;
    private long v3 = 0x7465646279746573L;
    /** The bytes that do not yet fill a word. */
    private long pending;
    private int length;

    public SipHash(long key0, long key1) {
        v0 ^= key0;
        v1 ^= key1;
        v2 ^= key0;
        v3 ^= key1;
    }

    /** With the key of the paper's test vectors. */
    public SipHash() {
        this(0x0706050403020100L, 0x0f0e0d0c0b0a0908L);
    }

    private void rounds(int count) {
        while (count-- > 0) {
            v0 += v1;
            v2 += v3;
            v1 = (v1 << 13 | v1 >>> -13) ^ v0;
            v3 = (v3 << 16 | v3 >>> -16) ^ v2;
            v0 = v0 << 32 | v0 >>> 32;
            v2 += v1;
            v0 += v3;
            v1 = (v1 << 17 | v1 >>> -17) ^ v2;
            v3 = (v3 << 21 | v3 >>> -21) ^ v0;
            v2 = v2 << 32 | v2 >>> 32;
        }
    }

    private void absorb(long word) {
        v3 ^= word;
        rounds(2);
        v0 ^= word;
    }

    public SipHash add(byte value) {
        // The shift count is taken modulo 64.
        pending |= (value & 0xffL) << 8 * length;
        if ((++length & 7) == 0) {
            absorb(pending);
            pending = 0;
        }
        return this;
    }

    public SipHash add(char value) {
        return add((byte) value).add((byte) (value >> 8));
    }

    public SipHash add(long value) {
        if (length % 8 == 0) {
            absorb(value);
            length += 8;
        } else {
            for (int shift = 0; shift < 64; shift += 8) add((byte) (value >> shift));
        }
        return this;
    }

    public SipHash add(double value) {
        return add(Double.doubleToLongBits(value));
    }

    public long finish() {
        absorb(pending | (long) length << 56);
        v2 ^= 0xff;
        rounds(4);
        return v0 ^ v1 ^ v2 ^ v3;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (int size = 0; size < 16; size++) {
            SipHash hash = new SipHash();
            for (byte b = 0; b < size; b++) hash.add(b);
            System.out.println(size + "\t" + Long.toHexString(hash.finish()));
        }
        // An int widens to long, and a float to double.
        System.out.println(new SipHash().add('\u20ac').add(-1).add(0.1f).add(-0.0).finish());

        long key = 1;
        for (int message = 0; message < 200 * scale; message++) {
            SipHash hash = new SipHash(key, ~key);
            for (long word = 0; word < 100; word++) hash.add(word * key);
            key = hash.finish();
        }
        System.out.println("chain " + key);
    }
}
