/**
 * Prints a digest of this JDK's {@code Double.toString} or {@code Float.toString} for each block of values, or every text
 * of one block. The values and the digest must stay in step with blocks.ts.
 *
 * <p>Arguments: {@code double} or {@code float}, the first block, and the count of blocks or {@code texts}.
 */
public final class OldDigits {
    private static final int BLOCK = 50_000;
    private static int state;

    private OldDigits() {}

    private static int next() {
        int z = state += 0x9e3779b9;
        z = (z ^ z >>> 16) * 0x21f0aaad;
        z = (z ^ z >>> 15) * 0x735a2d97;
        return z ^ z >>> 15;
    }

    private static int below(int bound) {
        return (next() >>> 1) % bound;
    }

    private static double doubleAt(int block, int i) {
        if (block == 0) {
            int power = i / 17;
            double base = power < 2098 ? Math.scalb(1.0, power - 1074) : Double.parseDouble("1e" + (power - 2098 - 323));
            return Double.longBitsToDouble(Double.doubleToLongBits(base) + i % 17 - 8);
        }
        if (block % 4 == 3) return Double.parseDouble((next() >>> 1 + below(31)) + "e" + (i % 8 == 0 ? below(640) - 330 : below(50) - 25));
        int high = next();
        int low = next();
        if (block % 4 != 0) high = high & 0x800fffff | 1023 - 30 + below(130) << 20;
        else if (i % 64 == 0) high = (high & 0xfffff) >>> below(21);
        long bits = (long) high << 32 | low & 0xffffffffL;
        return Double.longBitsToDouble(i % 4 == 0 ? bits & -1L << below(53) : bits);
    }

    private static float floatAt(int block, int i) {
        if (block == 0) {
            int power = i / 137;
            double base = power < 277 ? Math.scalb(1.0, power - 149) : Double.parseDouble("1e" + (power - 277 - 45));
            return Float.intBitsToFloat(Float.floatToIntBits((float) base) + i % 137 - 68);
        }
        if (block % 4 == 3) return (float) Double.parseDouble((next() >>> 8 + below(24)) + "e" + (below(80) - 46));
        return Float.intBitsToFloat(i % 8 == 0 ? next() & -1 << below(24) : next());
    }

    public static void main(String[] arguments) {
        boolean isDouble = arguments[0].equals("double");
        boolean texts = arguments[2].equals("texts");
        int first = Integer.parseInt(arguments[1]);
        for (int block = first; block < first + (texts ? 1 : Integer.parseInt(arguments[2])); block++) {
            state = block * 0x632be5ab;
            StringBuilder lines = new StringBuilder();
            int digest = 0;
            for (int i = 0; i < BLOCK; i++) {
                String text = isDouble ? Double.toString(doubleAt(block, i)) : Float.toString(floatAt(block, i));
                if (texts) lines.append(text).append('\n');
                digest = Integer.rotateLeft((digest ^ text.hashCode()) * 0x9e3779b1, 15);
            }
            System.out.print(texts ? lines : digest + "\n");
        }
    }
}
