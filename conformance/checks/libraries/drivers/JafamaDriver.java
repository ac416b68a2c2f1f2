import net.jafama.FastMath;
import net.jafama.StrictFastMath;

/** Walks through every entry of the look-up tables, which random arguments would only sample. */
public final class JafamaDriver {
    private JafamaDriver() {}

    public static void main(String[] args) {
        for (int block = -20; block < 20; block++) {
            long hash = 0;
            for (int i = 0; i < 1000; i++) {
                double x = (block * 1000 + i) / 20000.0;
                double[] values = {
                    FastMath.sin(7 * x), FastMath.cosQuick(7 * x), FastMath.tan(2 * x), FastMath.asin(x),
                            FastMath.atan(80 * x),
                    FastMath.exp(700 * x), FastMath.logQuick(2 + x), FastMath.cbrt(1e9 * x), StrictFastMath.log1p(x),
                            StrictFastMath.pow(2 + x, 9 * x),
                };
                for (double value : values) hash = 31 * hash + Double.doubleToLongBits(value);
            }
            Out.show("tables " + block, hash);
        }
    }
}
