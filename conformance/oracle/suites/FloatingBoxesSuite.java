package oracle.suites;

import java.util.ArrayList;
import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BoxPlans;
import oracle.inputs.Boxes;
import oracle.inputs.FloatingTexts;
import oracle.inputs.Numbers;

/** {@code Double} and {@code Float}. */
public final class FloatingBoxesSuite implements Suite {
    @Override
    public void define(Catalog catalog) {
        ClassPlan doubles = BoxPlans.of(catalog, "Double", "D", Boxes.DOUBLE, Numbers.DOUBLES, 1.0);
        shared(doubles, FloatingTexts.DOUBLE);
        doubles.rule("toString(D)").cases(9500).inputs(printedDoubles());
        doubles.rule("toHexString").cases(500).inputs(Domain.mix(Numbers.DOUBLES, Domain.random(FloatingBoxesSuite::sparse)));
        doubles.rule("*Value").cases(100).inputs(Numbers.DOUBLES
                .withEdges(Numbers.around(128, 0x1p15, 0x1p31, 0x1p63, 0x1p-150, 0x1.ffffffp127)).map(Boxes.DOUBLE::of));

        ClassPlan floats = BoxPlans.of(catalog, "Float", "F", Boxes.FLOAT, Numbers.FLOATS, 1f);
        shared(floats, FloatingTexts.FLOAT);
        floats.rule("toString(F)").cases(8000).inputs(printedFloats());
        floats.rule("toHexString").cases(500).inputs(Domain.mix(Numbers.FLOATS,
                Domain.random(rng -> Float.intBitsToFloat((int) Numbers.ofWidth(rng, 32)))));
        floats.rule("*Value").cases(100).inputs(
                Numbers.FLOATS.withEdges(Numbers.aroundFloats(128, 0x1p15f, 0x1p31f, 0x1p63f)).map(Boxes.FLOAT::of));
        floats.rule("float16ToFloat").cases(800).inputs(Numbers.SHORTS.withEdges(
                Domain.of(0x3ff, 0x400, 0x3c00, 0x7bff, 0x7c00, 0x7c01, 0x7e00, 0xfc00).map(Integer::shortValue).edges()));
        floats.rule("floatToFloat16").cases(1500).inputs(
                Domain.mix(Numbers.FLOATS, Domain.random(FloatingBoxesSuite::nearFloat16Tie))
                        .withEdges(Numbers.aroundFloats(0x1p-25f, 0x1p-24f, 0x1.8p-24f, 0x1.ffcp-15f, 0x1p-14f, 65504, 65520)));
    }

    private static void shared(ClassPlan plan, FloatingTexts texts) {
        plan.rule("parse*").cases(5500).inputs(texts.all());
        plan.rule("*(Ljava/lang/String;)").cases(60).inputs(texts.few());
        plan.rule("compare max min").cases(730);
        plan.rule("sum *Bits* hashCode").cases(150);
    }

    private static Domain<Double> printedDoubles() {
        List<Double> edges = new ArrayList<>(Numbers.DOUBLES.edges());
        edges.addAll(Numbers.around(1e-3, 1e7, 2e23, 0x1p31, 0x1p53, Double.MIN_NORMAL, 2e-3, 9999999, 1e8, 1e16));
        // A power of two has a lopsided interval, and the smallest subnormals show the minimum of two digits.
        for (int exponent = -1074; exponent <= 1023; exponent++) edges.add(Math.scalb(1.0, exponent));
        for (int exponent = -323; exponent <= 308; exponent++) edges.add(Double.parseDouble("1e" + exponent));
        for (int units = 1; units <= 210; units++) edges.add(units * Double.MIN_VALUE);
        return new Domain<>(edges, rng -> {
            switch (rng.below(8)) {
                case 0: return sparse(rng);
                case 1: return (double) Numbers.FLOATS.next(rng);
                // Among large whole numbers, the end of an interval is often a short decimal.
                case 2: return Math.scalb((double) (rng.nextLong() >> 10), rng.between(-6, 40));
                case 3: {
                    double value = Double.parseDouble(shortDecimal(rng, 15, rng.oneIn(2) ? 30 : 320));
                    return value + rng.between(-1, 1) * Math.ulp(value);
                }
                case 4: return Numbers.ordinary(rng);
                default: return Double.longBitsToDouble(rng.nextLong());
            }
        });
    }

    private static Domain<Float> printedFloats() {
        List<Float> edges = new ArrayList<>(Numbers.FLOATS.edges());
        edges.addAll(Numbers.aroundFloats(1e-3f, 1e7f, 0x1p24f, 0x1p31f, Float.MIN_NORMAL, 7.038531e-26f, 1e8f));
        for (int exponent = -149; exponent <= 127; exponent++) edges.add(Math.scalb(1f, exponent));
        for (int exponent = -45; exponent <= 38; exponent++) edges.add(Float.parseFloat("1e" + exponent));
        for (int units = 1; units <= 210; units++) edges.add(units * Float.MIN_VALUE);
        return new Domain<>(edges, rng -> {
            switch (rng.below(6)) {
                case 0: return Math.scalb((float) Numbers.ofWidth(rng, 25), rng.oneIn(4) ? -149 : rng.between(-30, 30));
                case 1: {
                    float value = Float.parseFloat(shortDecimal(rng, 7, 42));
                    return value + rng.between(-1, 1) * Math.ulp(value);
                }
                case 2: return (float) Numbers.ordinary(rng);
                default: return Float.intBitsToFloat(rng.nextInt());
            }
        });
    }

    /** A double with few significant bits, whose decimal expansion ends early, or a subnormal. */
    private static double sparse(Rng rng) {
        return Math.scalb((double) Numbers.ofWidth(rng, 54), rng.oneIn(4) ? -1074 : rng.between(-80, 60));
    }

    private static String shortDecimal(Rng rng, int mostDigits, int largestExponent) {
        String digits = Long.toString(rng.nextLong() >>> 2 | 1L << 61).substring(2, 2 + rng.between(1, mostDigits));
        return "0." + digits + "e" + rng.between(-largestExponent, largestExponent);
    }

    private static float nearFloat16Tie(Rng rng) {
        float tie = Math.scalb((float) (rng.between(-4095, 4095) | 1), rng.between(-27, 5));
        return tie + rng.between(-1, 1) * Math.ulp(tie);
    }
}
