/** Q32.32 arithmetic, as a lockstep game uses it, and an orbit computed with it. The argument scales the work. */
public class FixedPoint {
    static final int SHIFT = 32;
    static final long ONE = 1L << SHIFT;
    static final long FRACTION = ONE - 1;
    static final long PI = of(Math.PI);

    static long of(int whole) {
        return (long) whole << SHIFT;
    }

    static long of(double real) {
        return Math.round(real * ONE);
    }

    static long multiply(long a, long b) {
        long aWhole = a >> SHIFT, aPart = a & FRACTION;
        long bWhole = b >> SHIFT, bPart = b & FRACTION;
        return (aWhole * bWhole << SHIFT) + aWhole * bPart + aPart * bWhole + (aPart * bPart >>> SHIFT);
    }

    /** Long division, as many bits at a time as the remainder has room for. */
    static long divide(long a, long b) {
        long divisor = Math.abs(b);
        long quotient = Math.abs(a) / divisor, remainder = Math.abs(a) % divisor;
        for (int left = SHIFT, step; left > 0; left -= step) {
            step = Math.min(left, Long.numberOfLeadingZeros(divisor) - 1);
            remainder <<= step;
            quotient = (quotient << step) + remainder / divisor;
            remainder %= divisor;
        }
        return (a ^ b) < 0 ? -quotient : quotient;
    }

    static long sqrt(long x) {
        if (x < 0) throw new ArithmeticException("no root of " + format(x));
        long root = 0;
        for (long bit = 1L << 62; bit != 0; bit >>= 2) {
            if (x >= root + bit) {
                x -= root + bit;
                root += bit << 1;
            }
            root >>= 1;
        }
        return root << SHIFT / 2;
    }

    static long sin(long angle) {
        angle %= 2 * PI;
        long square = multiply(angle, angle), sum = 0;
        for (int n = 2; angle != 0; n += 2) {
            sum += angle;
            angle = -multiply(angle, square) / (n * (n + 1));
        }
        return sum;
    }

    static String format(long x) {
        long size = Math.abs(x);
        StringBuilder text = new StringBuilder(x < 0 ? "-" : "").append(size >> SHIFT).append('.');
        for (int i = 0; i < 9; i++) {
            size = (size & FRACTION) * 10;
            text.append((char) ('0' + (size >> SHIFT)));
        }
        return text.toString();
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        for (int n = -3; n <= 7; n += 2) {
            System.out.print(n + ": sin " + format(sin(of(n))) + ", pi/n " + format(divide(PI, of(n))));
            try {
                System.out.println(", root " + format(sqrt(of(n))));
            } catch (ArithmeticException e) {
                System.out.println(", " + e.getMessage());
            }
        }

        long x = of(10), y = 0, vx = 0, vy = of(2.5);
        final long mass = of(100), tick = ONE / 60;
        int steps = 4000 * scale;
        for (int step = 1; step <= steps; step++) {
            long square = multiply(x, x) + multiply(y, y);
            long pull = multiply(divide(mass, multiply(square, sqrt(square))), tick);
            x += multiply(vx -= multiply(pull, x), tick);
            y += multiply(vy -= multiply(pull, y), tick);
            if (step % (steps / 8) == 0) System.out.println(format(x) + " " + format(y) + " " + (vx ^ vy));
        }
    }
}
