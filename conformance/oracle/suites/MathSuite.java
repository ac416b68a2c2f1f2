package oracle.suites;

import static oracle.inputs.Reals.nudge;
import static oracle.inputs.Reals.signed;
import static oracle.inputs.Reals.sparse;

import java.math.BigInteger;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.FdlibmCases;
import oracle.inputs.Numbers;
import oracle.inputs.Reals;

/** {@code StrictMath} in depth, and {@code Math}, which has the same members, with fewer cases. */
public final class MathSuite implements Suite {
    private static final String DIVISIONS = "floorDiv* ceilDiv* floorMod ceilMod divideExact";
    private static final String PRODUCTS = "multiplyExact unsignedMultiplyExact";
    private static final String POWERS = "powExact unsignedPowExact";

    @Override
    public void define(Catalog catalog) {
        ClassPlan strict = catalog.type("java/lang/StrictMath");
        FdlibmCases.define(strict);
        integers(strict, 180);
        floatingPoint(strict, 180);

        ClassPlan math = catalog.type("java/lang/Math");
        math.rule(FdlibmCases.UNARY + " " + FdlibmCases.BINARY).cases(90);
        math.rule(FdlibmCases.UNARY).cases(30).inputs(Reals.uniform(-1, 1));
        integers(math, 45);
        floatingPoint(math, 45);
    }

    private static void integers(ClassPlan plan, int count) {
        plan.cases(count);
        plan.rule("*Exact *Div *Mod multiplyFull *High clamp(J max min").cases(count * 3 / 2);
        // The pairs that overflow or divide by zero, which a sample of the crossed edges could miss.
        Domain<Integer> ints = Domain.of(0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE);
        Domain<Long> longs = Domain.of(0L, 1L, -1L, Long.MIN_VALUE, Long.MAX_VALUE);
        plan.rule("*Exact(II *Div(II *Mod(II").cases(38).inputs(ints, ints);
        plan.rule("*Exact(JI *Div(JI *Mod(JI").cases(38).inputs(longs, ints);
        plan.rule("*Exact(JJ *Div(JJ *Mod(JJ *High").cases(38).inputs(longs, longs);

        plan.rule("addExact subtractExact").cases(count / 3).tuplesFor((rng, member) -> {
            long a = operand(rng, member, 0);
            long limit = (1L << (width(member, 0) - 1)) + rng.between(-2, 1);
            return typed(member, a, member.name.equals("addExact") ? limit - a : a - limit);
        });
        plan.rule(PRODUCTS).cases(count / 2).tuplesFor((rng, member) -> {
            long b = operand(rng, member, 1);
            BigInteger limit = BigInteger.ONE.shiftLeft(width(member,
                    0) - (member.name.startsWith("unsigned") ? 0 : 1));
            long a = limit.divide(BigInteger.valueOf(b == 0 ? 1 : b)).longValue() + rng.between(-1, 1);
            return typed(member, rng.oneIn(3) ? -a : a, b);
        });
        plan.rule(DIVISIONS).cases(count / 3).tuplesFor((rng, member) -> {
            long b = operand(rng, member, 1);
            return typed(member, operand(rng, member, 0) / (b == 0 ? 1 : b) * b + rng.between(-1, 1), b);
        });
        plan.rule(POWERS).tuplesFor((rng, member) -> {
            int exponent = rng.between(1, rng.oneOf(8, width(member, 0) + 1));
            int bits = width(member, 0) - rng.between(0, 1);
            long base = (long) StrictMath.pow(2, (double) bits / exponent) + rng.between(-1, 1);
            return typed(member, rng.oneIn(3) ? -base : base, exponent);
        });
        plan.rule("clamp(J").cases(count / 2).tuplesFor((rng, member) -> {
            long a = operand(rng, member, 1);
            long b = operand(rng, member, 2);
            return typed(member, rng.oneOf(a, b, operand(rng, member, 0)) + rng.between(-1, 1), Math.min(a, b),
                    Math.max(a, b));
        });
    }

    private static void floatingPoint(ClassPlan plan, int count) {
        plan.rule("ceil floor rint round IEEEremainder fma scalb ulp next* getExponent clamp(D clamp(F copySign");
        plan.rule("random").cases(5).unpredictable()
                .then((rng, c) -> c.call("java/lang/StrictMath.floor(D)D", Ref.RESULT));

        Domain<Double> halves = Domain.random(rng -> nudge(rng, Numbers.ofWidth(rng, 54) + 0.5, 1));
        plan.rule("ceil floor rint round(D").inputs(halves.withEdges(Numbers.around(0.5, 1.5, 2.5, 0x1p52, 0x1p53,
                0x1p63)));
        Domain<Float> floatHalves = Domain.random(rng -> Numbers.ofWidth(rng, 25) + 0.5f);
        plan.rule("round(F").inputs(floatHalves.withEdges(Numbers.aroundFloats(0.5f, 1.5f, 0x1p23f, 0x1p24f, 0x1p31f)));

        Domain<Double> powers = Domain.random(rng ->
                signed(rng, nudge(rng, Math.scalb(1.0, rng.between(-1074, 1023)), 1)));
        plan.rule("ulp(D getExponent(D nextUp(D nextDown(D nextAfter(D").cases(count / 2)
                .inputs(powers.withEdges(Numbers.around(Double.MIN_NORMAL, 0x1p-1021, 0x1p-970)));
        Domain<Float> floatPowers = Domain.random(rng -> (float) signed(rng, Math.scalb(1.0, rng.between(-149, 127))));
        plan.rule("ulp(F getExponent(F nextUp(F nextDown(F nextAfter(F").cases(count / 2).inputs(floatPowers);

        Domain<Double> zeros = Domain.of(0.0, -0.0, 1.0, Double.NaN);
        Domain<Float> floatZeros = zeros.map(Double::floatValue);
        plan.rule("max(D min(D copySign(D nextAfter(D").cases(24).inputs(zeros, zeros);
        plan.rule("max(F min(F copySign(F").cases(24).inputs(floatZeros, floatZeros);
        plan.rule("nextAfter(F").cases(24).inputs(floatZeros, zeros);
        plan.rule("clamp(D fma(D").cases(96).inputs(zeros, zeros, zeros);
        plan.rule("clamp(F fma(F").cases(96).inputs(floatZeros, floatZeros, floatZeros);

        plan.rule("scalb").cases(count * 2).tuplesFor(MathSuite::scalingToABorder);
        plan.rule("fma").cases(count * 6).tuplesFor(MathSuite::hardFma);
        plan.rule("IEEEremainder").cases(count * 3).tuples(rng -> {
            int exponent = rng.oneOf(rng.between(-1074, -1015), rng.between(-20, 20), rng.between(1015, 1023));
            double y = Math.scalb(sparse(rng, 53), exponent);
            double x = y * (rng.between(0, 2 << rng.below(12)) / 2.0);
            return new Object[] {signed(rng, rng.oneIn(2) ? x : nudge(rng, x, 52)), signed(rng, y)};
        });
    }

    /** A result that is subnormal, often at a tie, or close to overflow, from any starting exponent. */
    private static Object[] scalingToABorder(Rng rng, Member member) {
        Format format = new Format(member);
        int from = rng.between(format.leastExponent, format.mostExponent);
        int to = rng.oneIn(4) ? format.mostExponent + rng.between(-1, 1) : format.subnormalExponent(rng);
        return new Object[] {format.box(format.value(rng, from)), to - from};
    }

    /** A sum that cancels, or lands on or beside a tie, at any scale from underflow to overflow. */
    private static Object[] hardFma(Rng rng, Member member) {
        Format format = new Format(member);
        int exponent = rng.oneOf(rng.between(-30, 30), rng.between(format.leastExponent, format.mostExponent),
                format.subnormalExponent(rng) + rng.oneOf(0, 2 * format.precision),
                        format.mostExponent + rng.between(-2, 1));
        int share = rng.oneIn(4) ? rng.between(format.leastExponent, format.mostExponent) : exponent / 2;
        double a = format.value(rng, share);
        double b = format.value(rng, exponent - share);
        int gap = rng.oneOf(0, format.precision, -format.precision, -2 * format.precision, -5 * format.precision);
        double c = format.value(rng, exponent + gap + rng.between(-2, 2));
        return new Object[] {format.box(a), format.box(b), format.box(rng.oneIn(4) ? -a * b + rng.oneOf(0.0, c) : c)};
    }

    /** The floating-point type of a member's first parameter. */
    private static final class Format {
        final boolean isFloat;
        final int precision;
        final int leastExponent;
        final int mostExponent;

        Format(Member member) {
            isFloat = member.inputs.get(0) == float.class;
            precision = isFloat ? 24 : 53;
            leastExponent = isFloat ? -149 : -1074;
            mostExponent = isFloat ? 127 : 1023;
        }

        int subnormalExponent(Rng rng) {
            return leastExponent + rng.between(-2, precision);
        }

        double value(Rng rng, int exponent) {
            double significand = rng.oneIn(5) ? rng.uniform(1, 2) : sparse(rng, precision);
            return box(signed(rng, Math.scalb(significand, exponent))).doubleValue();
        }

        Number box(double value) {
            return isFloat ? (Number) (float) value : (Number) value;
        }
    }

    private static int width(Member member, int position) {
        return member.inputs.get(position) == long.class ? 64 : 32;
    }

    private static long operand(Rng rng, Member member, int position) {
        return width(member, position) == 64 ? Numbers.LONGS.next(rng) : (long) Numbers.INTS.next(rng);
    }

    /** Narrows each value to the type of its parameter. */
    private static Object[] typed(Member member, long... values) {
        Object[] inputs = new Object[values.length];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = width(member, i) == 64 ? (Object) values[i] : (Object) (int) values[i];
        }
        return inputs;
    }
}
