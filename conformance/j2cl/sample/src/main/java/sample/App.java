package sample;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import jsinterop.annotations.JsType;

/** Ordinary Java, which knows nothing of strictfp. Stock J2CL prints each of these lines differently from the JVM. */
@JsType
public final class App {
    private App() {}

    public static String report() {
        StringBuilder out = new StringBuilder();
        out.append("bearing ").append(StrictMath.atan2(1, -2));
        out.append("\nmass ").append(2e23);
        out.append("\nhex ").append(parse("0x1.8p1"));
        out.append("\nhash ").append(Double.hashCode(0.1));
        out.append("\nrotated ").append(Long.rotateLeft(0x9e3779b97f4a7c15L, -7));
        out.append("\nnoise ").append(new Random(42).nextFloat());
        out.append("\nexact ").append(new BigDecimal(0.1).round(new MathContext(30)));
        out.append("\nclock " + clock(1f / 60));
        try {
            out.append(Math.multiplyExact(1L << 40, 1L << 40));
        } catch (ArithmeticException e) {
            out.append("\ncaught ").append(e.getMessage());
        }
        return out.toString();
    }

    private static float clock(float step) {
        float time = 0;
        for (int frame = 0; frame < 60; frame++) time += step;
        return time;
    }

    private static double parse(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public static void main(String[] args) {
        System.out.println(report());
    }
}
