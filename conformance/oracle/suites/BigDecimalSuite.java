package oracle.suites;

import static oracle.inputs.BigDecimals.CONTEXTS;
import static oracle.inputs.BigDecimals.INPUTS;
import static oracle.inputs.BigDecimals.MODES;
import static oracle.inputs.BigDecimals.any;
import static oracle.inputs.BigDecimals.context;
import static oracle.inputs.BigDecimals.of;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BigDecimals;
import oracle.inputs.BigIntegers;
import oracle.inputs.Numbers;
import oracle.inputs.SharedConstants;

public final class BigDecimalSuite implements Suite {
    private static final int MAX = Integer.MAX_VALUE;
    private static final String DECIMAL = "Ljava/math/BigDecimal;";
    private static final String CONTEXT = "Ljava/math/MathContext;";
    private static final String SUMS = "add subtract multiply compareTo(" + DECIMAL + " min max";
    private static final String WHOLE_QUOTIENTS = "divideToIntegralValue remainder divideAndRemainder";
    private static final String QUOTIENTS = WHOLE_QUOTIENTS + " divide(" + DECIMAL + ") divide(" + DECIMAL + CONTEXT;
    private static final String UNARY =
            "abs negate plus round sqrt stripTrailingZeros ulp precision scale signum hashCode"
            + " unscaledValue toString toEngineeringString toBigInteger* *Value() *ValueExact";

    private static final Domain<Form.Made> EXTREMES = Domain.random(BigDecimals::extreme).map(BigDecimals::of);
    private static final Domain<Integer> SCALES = new Domain<>(List.of(-1, 0, 2, 19), BigDecimals::scale);
    private static final Domain<Integer> EXTREME_SCALES = Domain.random(BigDecimals::extremeScale);
    private static final Domain<Integer> OLD_MODES = new Domain<>(List.of(-1, 8), rng -> rng.below(8));

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(BigDecimals.FORM);
        catalog.defaultInputs(BigDecimal.class, INPUTS.orNull());
        ClassPlan plan = catalog.type("java/math/BigDecimal").receivers(INPUTS).cases(80);
        parsing(plan);
        construction(plan);
        arithmetic(plan);
        scaling(plan);
        powers(plan);
        conversions(plan);
        identity(plan);
    }

    /** Java code often compares a result with a constant by {@code ==}. */
    private static void identity(ClassPlan plan) {
        String[] texts = "0 0.0 0E+1 1 1.0 -1 2 -2 0.5 1.5 4 10 1E+1 10.0 20 0.1 1.00000000000000000000".split(" ");
        String members = "add subtract multiply divide divideToIntegralValue remainder min max abs negate plus round pow"
                + " sqrt setScale movePoint* scaleByPowerOfTen stripTrailingZeros ulp unscaledValue toBigInteger*";
        plan.rule(members).cases(40).tuplesFor((rng, member) -> member.inputs.stream().map(type -> {
            if (type == BigDecimal.class) return decimal(rng.oneOf(texts));
            if (type == MathContext.class) return context(rng.oneOf(0, 1, 2, 16), "HALF_UP");
            return type == int.class ? rng.oneOf(0, 0, 1, 2) : MODES.next(rng);
        }).toArray()).then((rng, call) -> {
            // Which results the JDK makes anew while it rounds to a context follows from no rule.
            SharedConstants.identity(call.member.inputs.contains(MathContext.class)).accept(rng, call);
        });
    }

    private static Form.Made decimal(String text) {
        return BigDecimals.FORM.of(text);
    }

    /** These inputs, and then a context if the member takes one. */
    private static Object[] withContext(Rng rng, Member member, Object... inputs) {
        Object[] all = Arrays.copyOf(inputs, member.inputs.size());
        if (all.length > inputs.length) all[inputs.length] = rng.oneIn(50) ? null : CONTEXTS.next(rng);
        return all;
    }

    private static void rule(ClassPlan plan, String patterns, int cases, Function<Rng, Object[]> draw) {
        plan.rule(patterns).cases(cases).tuplesFor((rng, member) -> withContext(rng, member, draw.apply(rng)));
    }

    private static String text(Rng rng) {
        StringBuilder digits =
                new StringBuilder("0".repeat(rng.oneOf(0, 0, 0, 1, 20))).append(BigDecimals.unscaled(rng).abs());
        if (!rng.oneIn(3)) digits.insert(rng.between(0, digits.length()), '.');
        if (rng.oneIn(3)) {
            long exponent = rng.oneOf((long) rng.below(400), MAX + (long) rng.between(-30, 30),
                    rng.nextLong() >>> rng.between(26, 36));
            digits.append(rng.oneOf("e", "E", "e+", "e-", "E-")).append("0".repeat(rng.oneOf(0, 0, 1, 11)))
                    .append(exponent);
        }
        String text = rng.oneOf("", "", "-", "+") + digits;
        return rng.oneIn(3) ? BigIntegers.damaged(rng, text) : text;
    }

    private static void parsing(ClassPlan plan) {
        Domain<String> texts = new Domain<>(
                List.of("", "-", "+", ".", "-.", "e", "e1", ".e1", "1e", "1e-", "1e+-1", "1.", ".1", "-0", "-0.0",
                        " 1", "1 ", "NaN", "Infinity", "0x1", "1_0", "1f", "1..", "1e1.0",
                        "1e2147483648", "1e2147483649", "1e-2147483647",
                        "1e-2147483648", "0e9999999999", "1e10000000000", "12345678901234567x", "123456789012345678x",
                        "9007199254740991", "9007199254740993", "0." + "0".repeat(45),
                        "-" + "1234567890".repeat(210) + ".5"),
                BigDecimalSuite::text).orNull();
        plan.rule("<init>(Ljava/lang/String;").cases(400).inputs(texts);
        plan.rule("<init>([C) <init>([C" + CONTEXT).inputs(texts.map(String::toCharArray));
        rule(plan, "<init>([CII", 200, rng -> {
            char[] characters = text(rng).toCharArray();
            int offset = rng.oneIn(2) ? 0 : rng.between(-1, characters.length);
            int length = rng.oneIn(30) ? MAX : characters.length - offset - rng.between(-1, 4);
            return new Object[] {rng.oneIn(50) ? null : characters, offset, length};
        });
    }

    private static void construction(ClassPlan plan) {
        Domain<Double> prices =
                Domain.random(rng -> rng.between(-100000, 100000) / rng.oneOf(1.0, 8.0, 100.0, 1e9, 1e-5));
        plan.rule("<init>(D valueOf(D)").cases(60);
        plan.rule("<init>(D valueOf(D)").cases(60).inputs(prices);
        // In JavaScript 0 and 0.0 are one value. With a null context they act differently, and the double prevails.
        plan.rule("<init>(D" + CONTEXT).cases(0).always(0.0, null).always(-0.0, null);
        plan.rule("<init>(I" + CONTEXT).inputs(null, CONTEXTS).always(1, null);
        Domain<Integer> anyScale = Domain.mix(SCALES, EXTREME_SCALES);
        plan.rule("<init>(Ljava/math/BigInteger;I valueOf(JI)").inputs(null, anyScale);
    }

    private static void arithmetic(ClassPlan plan) {
        plan.rule(SUMS + " " + QUOTIENTS).cases(110);
        plan.rule(SUMS + " " + QUOTIENTS).cases(60).inputs(EXTREMES, EXTREMES);
        // Equal or nearly so, at different scales: cancellation, and order decided by the last digit.
        rule(plan, SUMS + " equals", 40, rng -> {
            BigDecimal x = any(rng);
            BigDecimal longer = x.setScale(x.scale() + rng.oneOf(0, 1, rng.below(30)));
            BigDecimal y = new BigDecimal(BigIntegers.nudged(rng, longer.unscaledValue()), longer.scale());
            if (rng.oneIn(4)) y = y.negate();
            return rng.oneIn(2) ? new Object[] {of(x), of(y)} : new Object[] {of(y), of(x)};
        });
        rule(plan, QUOTIENTS, 60, rng -> {
            BigDecimal y = any(rng);
            BigDecimal x = any(rng).multiply(y);
            return new Object[] {of(rng.oneIn(2) ? x : x.stripTrailingZeros()), of(y)};
        });
        plan.rule("equals").cases(10).inputs(null, Domain.<Object>of(null, "1", BigIntegers.of(BigInteger.ONE)));
        plan.rule("add(" + DECIMAL + ")").cases(0).always(decimal("1e999999999"), decimal("1"));
        plan.rule("add(" + DECIMAL + CONTEXT + " divide(" + DECIMAL + CONTEXT).cases(0)
                .always(decimal("1e999999999"), decimal("-1"), context(5, "DOWN"))
                .always(decimal("1e5000000"), decimal("3e-5000000"), context(5, "UP"))
                .always(decimal("7.57390639104E-2147483636"), decimal("2.7114279700000000E-2147483630"),
                        context(3, "HALF_UP"))
                .always(decimal("1"), decimal("4"), context(1000000000, "UP"))
                .always(decimal("1"), decimal("400"), context(MAX, "UP"));
    }

    private static void scaling(ClassPlan plan) {
        String divide = "divide(" + DECIMAL;
        for (boolean extreme : new boolean[] {false, true}) {
            Domain<?> values = extreme ? EXTREMES : null;
            Domain<?> scales = extreme ? EXTREME_SCALES : SCALES;
            int cases = extreme ? 60 : 200;
            plan.rule(divide + "II)").cases(cases).inputs(values, values, scales, OLD_MODES);
            plan.rule(divide + "ILjava").cases(cases).inputs(values, values, scales);
            plan.rule(divide + "I)").cases(cases / 2).inputs(values, values, OLD_MODES);
            plan.rule(divide + "Ljava/math/RoundingMode;").cases(cases / 2).inputs(values, values);
            plan.rule("setScale(I) setScale(ILjava").cases(cases / 2).inputs(values, scales);
            plan.rule("setScale(II)").cases(cases / 2).inputs(values, scales, OLD_MODES);
            plan.rule("movePoint* scaleByPowerOfTen").cases(60).inputs(values, scales);
        }
        plan.rule(divide + "II)").cases(0).always(decimal("2E+2147483646"), decimal("7.1417110E+2147483654"), -2, 0)
                .always(decimal("1E-2147483629"), decimal("2.576093590E-2147483636"), 3, 4);
        // Every mode on the few digits that hold ties.
        plan.rule("setScale(II) setScale(ILjava").cases(200).tuplesFor((rng, member) -> {
            BigDecimal x = any(rng);
            Object mode = member.inputs.get(2) == int.class ? OLD_MODES.next(rng) : MODES.next(rng);
            return new Object[] {of(x), x.stripTrailingZeros().scale() - rng.oneOf(0, 1, 1, rng.below(20)), mode};
        });
        plan.rule("round").cases(200).tuples(rng -> {
            BigDecimal x = any(rng);
            int precision = Math.max(x.stripTrailingZeros().precision() - rng.between(0, 2), 0);
            return new Object[] {of(x), BigDecimals.CONTEXT.of(precision, MODES.next(rng))};
        });
        plan.rule("stripTrailingZeros precision").cases(20).tuples(rng -> {
            BigInteger padded = BigDecimals.unscaled(rng).multiply(BigInteger.TEN.pow(rng.below(700)));
            return new Object[] {of(new BigDecimal(BigIntegers.nudged(rng, padded), 3))};
        });
    }

    private static void powers(ClassPlan plan) {
        Domain<Form.Made> bases =
                Domain.random(rng -> of(BigDecimal.valueOf(rng.between(-2000, 2000), rng.between(-2, 4))));
        Domain<Integer> huge = Domain.of(999999999, 1000000000, -999999999, -1000000000, Integer.MIN_VALUE);
        plan.rule("pow").inputs(Domain.mix(INPUTS, EXTREMES), Numbers.between(-2, 5));
        plan.rule("pow").inputs(bases, Numbers.between(-12, 40));
        plan.rule("pow").cases(30)
                .inputs(Domain.of("0", "0.000", "1", "-1", "0.001", "1e3", "10").map(BigDecimalSuite::decimal), huge);
        plan.rule("pow(I" + CONTEXT).cases(60).inputs(
                bases, Domain.random(rng -> rng.nextInt() >> rng.between(1, 26)),
                Domain.random(rng -> BigDecimals.CONTEXT.of(rng.between(1, 34), MODES.next(rng))))
                .always(decimal("2"), 3, context(MAX, "UP"));
        rule(plan, "sqrt", 300, rng -> {
            BigDecimal square = any(rng).pow(2);
            if (rng.oneIn(2)) square = square.stripTrailingZeros();
            square = square.setScale(square.scale() + rng.oneOf(0, 0, 1, 2, rng.below(30)));
            if (rng.oneIn(3)) square = square.add(BigDecimal.valueOf(rng.oneOf(-1, 1), square.scale()));
            return new Object[] {of(square)};
        });
        plan.rule("sqrt").cases(0).always(decimal("1.0485760000000E+2147483661"), context(0, "UP"))
                .always(decimal("2"), context(2000000000, "UP")).always(decimal("2"), context(1000000000, "UP"));
    }

    private static void conversions(ClassPlan plan) {
        plan.rule(UNARY + " toPlainString").cases(70);
        plan.rule(UNARY).cases(25).inputs(EXTREMES);
        plan.rule("toPlainString").cases(0)
                .always(decimal("1e2147483647")).always(decimal("1e2147483648")).always(decimal("1e-2147483647"))
                .always(decimal("0e2147483648"));
        rule(plan, "toString toEngineeringString toPlainString", 80, rng -> new Object[] {
            of(BigDecimal.valueOf(rng.oneOf(0, rng.between(-20, 20), rng.between(-20000, 20000)), rng.between(-9, 14)))
        });
        rule(plan, "*ValueExact intValue longValue", 50, rng -> {
            BigInteger limit = BigIntegers.signed(rng, BigInteger.ONE.shiftLeft(rng.oneOf(3, 7, 15, 31, 63, 64)));
            BigDecimal x = new BigDecimal(BigIntegers.nudged(rng, limit)).setScale(rng.oneOf(0, 1, 25));
            if (rng.oneIn(4)) x = x.add(x.ulp());
            else if (rng.oneIn(4)) x = x.scaleByPowerOfTen(rng.below(70));
            return new Object[] {of(x)};
        });
        plan.rule("floatValue doubleValue").cases(150)
                .tuplesFor((rng, member) -> new Object[] {of(nearTie(rng, member))});
    }

    /** On or beside the midpoint of two floats or doubles, now and then where they run out. */
    private static BigDecimal nearTie(Rng rng, Member member) {
        boolean single = member.name.equals("floatValue");
        double low = Math.abs(Numbers.ordinary(rng));
        if (rng.oneIn(12)) {
            low = single ? rng.oneOf(0f, Float.MIN_VALUE, Float.MIN_NORMAL, Float.MAX_VALUE)
                    : rng.oneOf(0d, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE);
        }
        if (single) low = Math.min((float) low, Float.MAX_VALUE);
        BigDecimal unit = new BigDecimal(single ? Math.ulp((float) low) : Math.ulp(low));
        BigDecimal tie = new BigDecimal(low).add(unit.multiply(new BigDecimal("0.5")));
        MathContext shorter = new MathContext(rng.between(7, 20), rng.oneOf(RoundingMode.UP, RoundingMode.DOWN));
        if (rng.oneIn(3)) tie = tie.round(shorter);
        else tie = tie.add(BigDecimal.valueOf(rng.between(-1, 1), tie.scale() + (rng.oneIn(20) ? 850 : 2)));
        return rng.oneIn(3) ? tie.negate() : tie;
    }
}
