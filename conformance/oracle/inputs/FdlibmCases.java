package oracle.inputs;

import static oracle.inputs.Reals.BY_BITS;
import static oracle.inputs.Reals.binades;
import static oracle.inputs.Reals.highWordBounds;
import static oracle.inputs.Reals.highWords;
import static oracle.inputs.Reals.near;
import static oracle.inputs.Reals.nudge;
import static oracle.inputs.Reals.signed;
import static oracle.inputs.Reals.uniform;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Rng;

/** The cases of the 18 fdlibm functions. The thresholds are those at which fdlibm 5.3 branches. */
public final class FdlibmCases {
    public static final String UNARY = "sin cos tan asin acos atan exp expm1 log log10 log1p cbrt sinh cosh tanh";
    public static final String BINARY = "atan2 pow hypot";

    private static final double LN2 = 0.6931471805599453;
    private static final double EXP_OVERFLOW = 709.782712893384;
    private static final Domain<Double> SMALL = signed(binades(-60, 0));
    private static final Domain<Double> SUBNORMAL = binades(-1074, -1020);
    private static final Domain<Double> NEAR_ONE = Domain.random(rng -> nudge(rng, 1, 50));

    private final ClassPlan plan;

    private FdlibmCases(ClassPlan plan) {
        this.plan = plan;
    }

    public static void define(ClassPlan plan) {
        FdlibmCases cases = new FdlibmCases(plan);
        plan.rule(UNARY).cases(250).inputs(Domain.mix(Numbers.DOUBLES, BY_BITS));
        plan.rule(BINARY).cases(730);
        cases.circular();
        cases.inverseCircular();
        cases.exponential();
        cases.logarithmic();
        cases.roots();
        cases.power();
    }

    @SafeVarargs
    private void draw(String names, int count, Domain<Double>... parts) {
        plan.rule(names).cases(count).inputs(Domain.mix(parts));
    }

    /** Every edge of {@code near}, and a third as many values close to them. */
    private void thresholds(String names, double[]... groups) {
        Domain<Double> domain = near(groups);
        draw(names, domain.edges().size() * 4 / 3, domain);
    }

    private void pairs(String names, int count, Function<Rng, Object[]> draw) {
        plan.rule(names).cases(count).tuples(draw);
    }

    private static double[] points(double... values) {
        return values;
    }

    private static Object[] pair(double first, double second) {
        return new Object[] {first, second};
    }

    private void circular() {
        String all = "sin cos tan";
        double[] turns = IntStream.rangeClosed(1, 33).mapToDouble(Angles::quarterTurns).toArray();
        int[] turnWords = Arrays.stream(turns).mapToInt(x -> (int) (Double.doubleToLongBits(x) >> 32)).toArray();
        double[] kernel = highWordBounds(0x3e300000, 0x3e400000, 0x3fd33333, 0x3fe00000, 0x3fe59428, 0x3fe90000);
        thresholds(all, kernel, highWordBounds(0x3fe921fb, 0x4002d97c, 0x413921fb), points(Angles.WORST, Math.PI / 4));
        thresholds(all, turns, highWordBounds(turnWords));
        draw(all, 1300, uniform(-1, 1), uniform(-7, 7), uniform(-400, 400), signed(binades(-30, 22)));
        // Past pi/4 but within its high word, where the nearest multiple of pi/2 is not the one taken.
        draw(all, 80, uniform(Math.PI / 4, highWords(0x3fe921fc)[0]));
        plan.rule("cos").cases(0).always(-0.7853984832763361).always(-0.785398483255412);
        // The kernels' thresholds again, as they are met after a reduction.
        draw(all, 300, Domain.random(rng ->
                nudge(rng, Angles.quarterTurns(rng.between(1, 4)) + signed(rng, kernel[rng.below(kernel.length)]), 2)));
        draw(all, 500, signed(Domain.random(rng ->
                nudge(rng, Angles.quarterTurns(rng.between(1, 2 << rng.below(24))) / rng.oneOf(1, 1, 2), 40))));
        draw(all, 700, signed(binades(20, 1023)),
                signed(Domain.random(rng -> Angles.nearMultiple(rng, rng.between(-52, 970)))),
                signed(Domain.random(rng -> Angles.nearMultiple(rng, rng.between(-52, 30)))));
    }

    private void inverseCircular() {
        thresholds("asin acos", highWordBounds(0x3c600000, 0x3e400000, 0x3fe00000, 0x3fef3333, 0x3ff00000));
        draw("asin acos", 2700, uniform(-1, 1), uniform(-1, 1), SMALL, signed(binades(-53, -2).map(gap -> 1 - gap)));
        double[] bounds = highWords(0x3e200000, 0x3fdc0000, 0x3fe60000, 0x3ff30000, 0x40038000, 0x44100000);
        thresholds("atan", bounds, points(0.5, 1, 1.5));
        draw("atan", 2800, uniform(-3, 3), uniform(-30, 30), signed(binades(-32, 68)));

        plan.rule("atan2").cases(1200).inputs(uniform(-10, 10), uniform(-10, 10));
        Domain<Double> slopes = Domain.mix(near(bounds, points(1, 0x1p60, 0x1p61, 0x1p-60, 0x1p-61)), binades(-70, 70));
        pairs("atan2", 900, rng -> {
            double x = rng.oneIn(8) ? 1 : rng.oneOf(BY_BITS, SMALL, signed(SUBNORMAL)).next(rng);
            return pair(signed(rng, x * slopes.next(rng)), x);
        });
    }

    private void exponential() {
        String all = "exp expm1 sinh cosh tanh";
        // Where the multiple of ln 2 steps, and where expm1 changes its sum: at k = -2, 1, 2, 20 and 57.
        double[] steps = DoubleStream.of(0.5, 1.5, 2.5, 19.5, 55.5, 56.5).map(k -> k * LN2).toArray();
        double[] words = highWordBounds(0x3c800000, 0x3c900000, 0x3e300000, 0x3fd62e42, 0x3ff00000, 0x3ff0a2b2,
                0x40360000, 0x4043687a, 0x40862e42, 0x408633ce);
        thresholds(all, steps, words, points(LN2 - 0.25, EXP_OVERFLOW, 710.4758600739439));
        thresholds("exp", points(745.1332191019411, 1021.5 * LN2, 1022 * LN2, 1023.5 * LN2, 1074 * LN2, 1074.5 * LN2));
        thresholds("tanh", Arrays.stream(steps).map(x -> x / 2).toArray(),
                Arrays.stream(words).map(x -> x / 2).toArray());
        draw(all, 40, signed(uniform(LN2 / 2, highWords(0x3fd62e43)[0])));
        draw(all, 2100, uniform(-2, 2), uniform(-6, 6), uniform(-42, 42), SMALL);
        draw(all, 250, signed(Domain.random(rng -> nudge(rng, rng.between(1, 2 << rng.below(11)) * LN2 / 2, 3))));
        draw("exp expm1 sinh cosh", 500, uniform(-750, 750), uniform(705, 711), uniform(-746, -705));
    }

    private void logarithmic() {
        double[] significands = highWordBounds(0x3feffffd, 0x3feffffe, 0x3fefffff, 0x3ff00000, 0x3ff6147a, 0x3ff6a09c,
                0x3ff6a09e, 0x3ff6b851);
        Domain<Double> scaled = Domain.random(rng -> Math.scalb(
                nudge(rng, significands[rng.below(significands.length)], rng.oneOf(1, 34)),
                rng.oneIn(2) ? rng.between(-3, 60) : rng.between(-1040, 1023)));
        double[] halves = Arrays.stream(significands).map(x -> x / 2).toArray();
        thresholds("log log10", significands, halves, points(Double.MIN_NORMAL));
        draw("log log10", 2800, uniform(0, 4), uniform(0, 1000), binades(-1022, 1023), SUBNORMAL, NEAR_ONE, scaled);
        for (int n = -323; n <= 308; n += Math.abs(n) < 25 ? 1 : 7) {
            plan.rule("log10").cases(0).always(Double.parseDouble("1e" + n));
        }

        thresholds("log1p", highWordBounds(0x3c900000, 0x3e200000, 0x3fd2bec3, 0x3fda827a, 0x3ff00000, 0x43400000),
                DoubleStream.of(significands).map(x -> 2 * x - 1).toArray(), DoubleStream.of(halves).map(x -> x - 1)
                        .toArray());
        draw("log1p", 2800, uniform(-1, 1), uniform(0, 100), SMALL, binades(0, 60),
                binades(-53, -1).map(gap -> gap - 1),
                scaled.map(x -> x - 1));
    }

    private void roots() {
        thresholds("cbrt", points(Double.MIN_NORMAL, 1, 2, 4, 8, 27));
        draw("cbrt", 2700, uniform(-1000, 1000), BY_BITS, signed(SUBNORMAL),
                Domain.random(rng -> rng.between(-200_000, 200_000)).map(n -> (double) n * n * n));

        plan.rule("hypot").cases(900).inputs(uniform(-100, 100), uniform(-100, 100));
        Domain<Double> sizes = Domain.mix(BY_BITS, SMALL, SUBNORMAL, binades(-1030, -955), binades(-505, -495),
                binades(1021, 1023), near(highWordBounds(0x5f300000, 0x20b00000, 0x00100000)));
        // Arguments that share a high word are ordered differently by a test of that word and by one of the values.
        Domain<Double> ratios = Domain.mix(binades(-3, 3), binades(-64, 64), near(points(1)), near(points(2, 0x1p60)));
        pairs("hypot", 1500, rng -> {
            double x = sizes.next(rng);
            double y = signed(rng, x * ratios.next(rng));
            return rng.oneIn(2) ? pair(x, y) : pair(y, x);
        });
    }

    private void power() {
        Domain<Double> bases = near(highWords(0x3fefffff, 0x3ff00000, 0x3ff00001));
        Domain<Double> exponents = near(highWords(0x41e00000, 0x41e00001, 0x43300000, 0x43400000, 0x43f00001));
        plan.rule("pow").cases(450).inputs(bases, exponents);
        plan.rule("pow").cases(150).inputs(Numbers.DOUBLES, near(points(0.5, 1, 2, 3)));
        plan.rule("pow").cases(800).inputs(uniform(0, 100), uniform(-20, 20));
        pairs("pow", 300, rng -> pair(rng.between(-30, 30) / rng.oneOf(1.0, 2.0, 10.0), rng.between(-60, 60)));
        pairs("pow", 60, rng -> pair(signed(rng, Math.scalb(1.0, rng.between(-3, 3))),
                signed(rng, rng.between(1020, 1077))));

        Domain<Double> centres = near(highWordBounds(0x3ff3988e, 0x3ffbb679, 0x3ff80000)).map(Math::abs);
        plan.rule("pow").cases(100).inputs(centres, uniform(-300, 300));
        Domain<Double> anyBase = Domain.mix(NEAR_ONE, NEAR_ONE, binades(-4, 4), binades(-1022, 1023), SUBNORMAL,
                centres);
        // The log2 of the result: anywhere, at a half, where it is subnormal, and at the borders of the range.
        Domain<Double> targets = Domain.mix(uniform(-1080, 1030), uniform(-3, 3), uniform(-1076, -1020),
                near(points(0.5, 1.5, 2.5, highWords(0x3fe00001)[0])), Domain.of(1024.0, -1074.0, -1075.0, -1022.0));
        pairs("pow", 2200, rng -> {
            double x = anyBase.next(rng);
            double y = nudge(rng, targets.next(rng) * LN2 / StrictMath.log(x), 2);
            return rng.oneIn(5) ? pair(-x, Math.rint(y)) : pair(x, y);
        });
    }
}
