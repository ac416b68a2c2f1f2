import java.util.Arrays;

/** Packs timestamps and readings into varints, and reads them back. The argument scales the work. */
public class TimeSeries {
    static class DamagedException extends Exception {
        private static final long serialVersionUID = 1L;
        final int offset;

        DamagedException(String message, int offset, Throwable cause) {
            super(message + " at byte " + offset, cause);
            this.offset = offset;
        }
    }

    static class Buffer {
        byte[] bytes = new byte[16];
        int size, position;

        void write(long value) {
            if (size + 10 > bytes.length) bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            long zigzag = value << 1 ^ value >> 63;
            for (; (zigzag & ~0x7FL) != 0; zigzag >>>= 7) bytes[size++] = (byte) (zigzag | 0x80);
            bytes[size++] = (byte) zigzag;
        }

        long read() throws DamagedException {
            long zigzag = 0;
            for (int shift = 0; shift < Long.SIZE; shift += 7) {
                if (position >= size) throw new DamagedException("no more input", position, null);
                byte next = bytes[position++];
                zigzag |= (long) (next & 0x7F) << shift;
                if (next >= 0) return zigzag >>> 1 ^ -(zigzag & 1);
            }
            throw new DamagedException("overlong number", position, new IllegalStateException("over 64 bits"));
        }
    }

    /** The date and time in UTC, counted in eras of 400 years that start on 1 March. */
    static String civil(long millis) {
        long days = Math.floorDiv(millis, 86_400_000L) + 719_468;
        int ofDay = (int) Math.floorMod(millis, 86_400_000L);
        long ofEra = Math.floorMod(days, 146_097L);
        long year = (ofEra - ofEra / 1460 + ofEra / 36_524 - ofEra / 146_096) / 365;
        int ofYear = (int) (ofEra - (365 * year + year / 4 - year / 100));
        int month = (5 * ofYear + 2) / 153;
        int day = ofYear - (153 * month + 2) / 5 + 1;
        year += Math.floorDiv(days, 146_097L) * 400 + (month >= 10 ? 1 : 0);
        return year + "-" + ((month + 2) % 12 + 1) + "-" + day + " " + ofDay / 3_600_000 + "h" + ofDay / 60_000 % 60;
    }

    static void summarize(Buffer buffer, int points) {
        long time = 0, interval = 0, bits = 0;
        double total = 0;
        try {
            for (int i = 0; i < points; i++) {
                time += interval += buffer.read();
                total += Double.longBitsToDouble(bits ^= Long.reverse(buffer.read()));
            }
            System.out.println("total " + total + " until " + civil(time));
        } catch (DamagedException e) {
            System.out.println(e.getMessage() + ", " + (buffer.size - e.offset) + " left, cause: " + e.getCause());
        } finally {
            buffer.position = 0;
        }
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (long value : new long[] {0, -1, 951_782_400_000L, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE}) {
            Buffer one = new Buffer();
            one.write(value);
            System.out.println(civil(value) + " " + Arrays.toString(Arrays.copyOf(one.bytes, one.size)));
        }

        Buffer buffer = new Buffer();
        int points = 5000;
        for (int round = 0; round < scale; round++) {
            buffer.size = 0;
            long noise = 88172645463325252L + round, time = 0, interval = 0, bits = 0;
            for (int i = 0; i < points; i++) {
                noise ^= noise << 13;
                noise ^= noise >>> 7;
                noise ^= noise << 17;
                long now = 1_700_000_000_000L + i * 60_000L + noise % 500;
                buffer.write(-interval + (interval = now - time));
                buffer.write(Long.reverse(bits ^ (bits = Double.doubleToLongBits(20 + noise / 1e18f))));
                time = now;
            }
            summarize(buffer, points);
        }
        System.out.println(buffer.size + " bytes, hash " + Arrays.hashCode(buffer.bytes));
        summarize(buffer, points + 1);
        Arrays.fill(buffer.bytes, 100, 120, (byte) -1);
        summarize(buffer, points);
    }
}
