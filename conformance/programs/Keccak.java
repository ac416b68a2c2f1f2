/** The Keccak permutation on 25 lanes, and SHA3-256 on top of it. The argument scales the work. */
public class Keccak {
    private static final int RATE = 136;
    private static final long[] ROUND_CONSTANTS = roundConstants();
    private static final int[][] ROTATIONS = new int[5][5];

    static {
        for (int t = 0, x = 1, y = 0; t < 24; t++) {
            ROTATIONS[x][y] = (t + 1) * (t + 2) / 2;
            int next = (2 * x + 3 * y) % 5;
            x = y;
            y = next;
        }
    }

    private final long[] lanes = new long[25];
    private final long[] moved = new long[25];
    private final long[] parity = new long[5];

    private static long[] roundConstants() {
        long constants[] = new long[24];
        byte register = 1;
        for (int round = 0; round < constants.length; round++) {
            for (int bit = 1; bit <= 64; bit *= 2) {
                if ((register & 1) != 0) constants[round] |= 1L << bit - 1;
                register = (byte) (register < 0 ? register << 1 ^ 0b0111_0001 : register << 1);
            }
        }
        return constants;
    }

    void permute() {
        for (long constant : ROUND_CONSTANTS) {
            for (int x = 0; x < 5; x++) {
                parity[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
            }
            for (int x = 0; x < 5; x++) {
                long effect = parity[(x + 4) % 5] ^ Long.rotateLeft(parity[(x + 1) % 5], 1);
                for (int y = 0; y < 5; y++) {
                    moved[y + 5 * ((2 * x + 3 * y) % 5)] = Long.rotateLeft(lanes[x + 5 * y] ^ effect, ROTATIONS[x][y]);
                }
            }
            for (int row = 0; row < 25; row += 5) {
                for (int x = 0; x < 5; x++) {
                    lanes[row + x] = moved[row + x] ^ ~moved[row + (x + 1) % 5] & moved[row + (x + 2) % 5];
                }
            }
            lanes[0] ^= constant;
        }
    }

    private void mix(int position, int value) {
        lanes[position >> 3] ^= (long) value << (position << 3);
    }

    static String sha3(String ascii) {
        Keccak sponge = new Keccak();
        int position = 0;
        for (char c : ascii.toCharArray()) {
            sponge.mix(position, c);
            if (++position == RATE) {
                sponge.permute();
                position = 0;
            }
        }
        sponge.mix(position, 006);
        sponge.mix(RATE - 1, 0x80);
        sponge.permute();

        String digest = "";
        for (int i = 0; i < 4; i++) {
            String digits = "000000000000000" + Long.toHexString(Long.reverseBytes(sponge.lanes[i]));
            digest += digits.substring(digits.length() - 16);
        }
        return digest;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        System.out.println(sha3("abc"));
        String text = "";
        for (int i = 0; i < 6; i++) {
            String digest = sha3(text);
            System.out.println(digest);
            text += digest;
        }

        Keccak sponge = new Keccak();
        for (int i = 0; i < 150 * scale; i++) sponge.permute();
        for (int i = 0; i < 25; i += 6) System.out.println("lane " + i + " = " + sponge.lanes[i]);
    }
}
