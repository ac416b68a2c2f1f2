package oracle.suites;

import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Numbers;
import oracle.operators.Operators;

/** Every operator on the primitive types, and every conversion among them. */
public final class OperatorsSuite implements Suite {
    private static final String COMPARISONS = "equal notEqual lessThan* greaterThan*";

    @Override
    public void define(Catalog catalog) {
        catalog.type("operators/boolean", Operators.OfBoolean.class);
        catalog.type("operators/byte", Operators.OfByte.class).cases(20);
        catalog.type("operators/short", Operators.OfShort.class).cases(30);
        catalog.type("operators/char", Operators.OfChar.class).cases(30);
        ClassPlan objects = catalog.type("operators/Object", Operators.OfObject.class).cases(10);
        Domain<Object> identities = Domain.of(null, new int[0], new int[] {1});
        objects.rule("*").inputs(identities, identities);
        objects.rule("*").inputs(identities, Domain.of(Ref.input(0)));

        ClassPlan ints = catalog.type("operators/int", Operators.OfInt.class);
        ints.rule("add subtract multiply divide remainder").cases(500);
        ints.rule("shift*").cases(300).inputs(null, Numbers.SHIFT_COUNTS);
        compareNeighbours(ints, Numbers.INTS, (value, step) -> value + step);

        ClassPlan longs = catalog.type("operators/long", Operators.OfLong.class);
        longs.rule("add subtract multiply divide remainder").cases(650);
        longs.rule("divide remainder").cases(500).tuples(OperatorsSuite::nearlyExactDivision);
        longs.rule("shift*").cases(350).inputs(null, Numbers.SHIFT_COUNTS);
        longs.rule("toFloat toDouble").cases(400).inputs(Domain.mix(Numbers.LONGS, Domain.random(OperatorsSuite::nearTie)));
        compareNeighbours(longs, Numbers.LONGS, (value, step) -> value + ((long) step << (value & 1) * 31));

        double[] integerLimits = {0.5, 1, 128, 0x1p15, 0x1p16, 0x1p31 - 1, 0x1p31, 0x1p31 + 1, 0x1p32, 0x1p53, 0x1p63, 0x1p64};
        ClassPlan doubles = catalog.type("operators/double", Operators.OfDouble.class);
        doubles.rule("add subtract multiply divide remainder").cases(400);
        doubles.rule("toByte toShort toChar toInt toLong").cases(200)
                .inputs(Numbers.DOUBLES.withEdges(Numbers.around(integerLimits)));
        doubles.rule("toFloat").cases(300).inputs(Domain.mix(Numbers.DOUBLES, Domain.random(OperatorsSuite::nearFloatTie))
                .withEdges(Numbers.around(0x1p-150, 0x1.8p-149, 0x1.ffffffp127)));
        compareNeighbours(doubles, Numbers.DOUBLES, (value, step) -> value + step * Math.ulp(value));

        ClassPlan floats = catalog.type("operators/float", Operators.OfFloat.class);
        floats.rule("add subtract multiply divide remainder").cases(400);
        floats.rule("toByte toShort toChar toInt toLong").cases(150)
                .inputs(Numbers.FLOATS.withEdges(Numbers.aroundFloats(1, 128, 0x1p15f, 0x1p16f, 0x1p31f, 0x1p32f, 0x1p63f)));
        compareNeighbours(floats, Numbers.FLOATS, (value, step) -> value + step * Math.ulp(value));
    }

    private static <T> void compareNeighbours(
            ClassPlan plan, Domain<T> values, java.util.function.BiFunction<T, Integer, T> neighbour) {
        plan.rule(COMPARISONS).cases(90);
        plan.rule(COMPARISONS).cases(50).tuples(rng -> {
            T value = values.nextOrEdge(rng);
            return new Object[] {value, neighbour.apply(value, rng.between(-1, 1))};
        });
    }

    /** A dividend next to a multiple of the divisor: where a quotient estimated in floating point is off by one. */
    private static Object[] nearlyExactDivision(Rng rng) {
        long divisor = rng.oneIn(4) ? (1L << 21) + rng.between(-3, 3) : Numbers.ofWidth(rng, 64);
        long multiple = divisor == 0 ? 0 : rng.nextLong() / divisor * divisor;
        return new Object[] {multiple + rng.between(-1, 1), divisor};
    }

    /** A long halfway between two floats or two doubles, or a hair off, where rounding twice goes wrong. */
    private static long nearTie(Rng rng) {
        int precision = rng.pick(List.of(24, 53));
        long tie = (rng.nextLong() >>> (63 - precision) | 1L << precision | 1) << rng.between(0, 62 - precision);
        return (rng.oneIn(2) ? tie : -tie) + rng.oneOf(0, 1, -1, 1024, -1024, 2048, -2048);
    }

    private static double nearFloatTie(Rng rng) {
        float below = Numbers.FLOATS.next(rng);
        double tie = below + Math.ulp(below) / 2.0;
        return tie + rng.between(-1, 1) * Math.ulp(tie);
    }
}
