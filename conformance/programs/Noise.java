import java.util.Random;

/** Gradient noise in single precision, summed over octaves into a map of terrain. The argument scales the work. */
public class Noise {
    private static final float[][] GRADIENTS = {
        {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {.7071f, .7071f}, {-.7071f, .7071f}, {.7071f, -.7071f}, {-.7071f, -.7071f},
    };

    private final short[] order = new short[256];
    private float persistence = 0.55f;

    {
        for (short i = 0; i < order.length; i++) order[i] = i;
    }

    Noise(long seed) {
        Random random = new Random(seed);
        for (int i = order.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            short held = order[i];
            order[i] = order[j];
            order[j] = held;
        }
    }

    private static int floor(float x) {
        int whole = (int) x;
        return x < whole ? whole - 1 : whole;
    }

    private static float blend(float from, float to, float t) {
        return from + t * t * t * (t * (t * 6 - 15) + 10) * (to - from);
    }

    private float slope(int column, int row, float dx, float dy) {
        float[] gradient = GRADIENTS[order[order[column & 255] + row & 255] & 7];
        return gradient[0] * dx + gradient[1] * dy;
    }

    float at(float x, float y) {
        int column = floor(x), row = floor(y);
        x -= column;
        y -= row;
        float near = blend(slope(column, row, x, y), slope(column + 1, row, x - 1, y), x);
        float far = blend(slope(column, row + 1, x, y - 1), slope(column + 1, row + 1, x - 1, y - 1), x);
        return blend(near, far, y);
    }

    float at(float x, float y, int octaves) {
        float sum = 0, amplitude = 1;
        for (float frequency = 1; octaves > 0; octaves--, frequency *= 1.97) {
            sum += amplitude * at(x * frequency, y * frequency);
            amplitude *= persistence;
        }
        return sum;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        Noise noise = new Noise(2024);
        String shades = " .:-=+*#%@";
        for (int row = -6; row < 6; row++) {
            char[] line = new char[64];
            for (int column = 0; column < line.length; column++) {
                int level = Math.round(noise.at(column / 13f, row / 5f, 4) * 8 + 4.5f);
                line[column] = shades.charAt(Math.max(0, Math.min(level, shades.length() - 1)));
            }
            System.out.println("|" + new String(line) + "|");
        }

        float lowest = Float.POSITIVE_INFINITY, highest = -Float.MAX_VALUE, total = 0;
        int fingerprint = 0;
        for (int i = 0; i < 6000 * scale; i++) {
            float height = noise.at(i % 100 * 0.173f - 9, i / 100 * 0.219f, 5);
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
            total += height;
            fingerprint = 31 * fingerprint + Float.floatToIntBits(height);
        }
        System.out.println("from " + lowest + " to " + highest + ", total " + total + ", bits " + fingerprint);
    }
}
