package oracle.suites;

import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BoxPlans;
import oracle.inputs.Boxes;
import oracle.inputs.IntegerTexts;
import oracle.inputs.Numbers;

/** {@code Integer}, {@code Long}, {@code Short} and {@code Byte}. */
public final class IntegerBoxesSuite implements Suite {
    private static final String TEXT = "(Ljava/lang/String;)";
    private static final String TEXT_AND_RADIX = "(Ljava/lang/String;I)";
    private static final String RANGE = "(Ljava/lang/CharSequence;";

    @Override
    public void define(Catalog catalog) {
        ClassPlan bytes = BoxPlans.of(catalog, "Byte", "B", Boxes.BYTE, Numbers.BYTES, (byte) 1);
        parsers(bytes, Boxes.BYTE, 8, 90);
        ClassPlan shorts = BoxPlans.of(catalog, "Short", "S", Boxes.SHORT, Numbers.SHORTS, (short) 1);
        parsers(shorts, Boxes.SHORT, 16, 90);

        Domain<Integer> intValues = Numbers.INTS.withEdges(List.of(127, -128));
        ClassPlan ints = BoxPlans.of(catalog, "Integer", "I", Boxes.INTEGER, intValues, 1);
        parsers(ints, Boxes.INTEGER, 32, 300);
        wideMembers(ints, "I", 32, Numbers.INTS);

        // The last two have a cached value's low word.
        Domain<Long> longValues = Numbers.LONGS.withEdges(List.of(127L, 128L, -128L, -129L, (1L << 32) + 1, 0xffffff80L));
        ClassPlan longs = BoxPlans.of(catalog, "Long", "J", Boxes.LONG, longValues, 1L);
        parsers(longs, Boxes.LONG, 64, 300);
        wideMembers(longs, "J", 64, Numbers.LONGS);
        longs.rule("floatValue doubleValue").inputs(
                longValues.withEdges(Numbers.aroundLongs((1L << 60) + (1L << 36), (1L << 60) + 128)).map(Boxes.LONG::of));
        longs.rule("divideUnsigned remainderUnsigned").cases(100).tuples(IntegerBoxesSuite::nearlyExactDivision);
        longs.rule("compare compareUnsigned max min").cases(50).tuples(rng -> {
            long value = Numbers.LONGS.nextOrEdge(rng);
            return new Object[] {value, value ^ rng.oneOf(0L, 1L, 1L << 31, 1L << 32, 1L << 63)};
        });
    }

    private static void parsers(ClassPlan plan, Form box, int bits, int cases) {
        IntegerTexts texts = new IntegerTexts(bits);
        plan.rule("parse*" + TEXT).cases(cases).inputs(texts.decimal());
        plan.rule("valueOf" + TEXT + " <init>" + TEXT).cases(50).inputs(texts.decimal());
        plan.rule("parse*" + TEXT_AND_RADIX).cases(2 * cases).tuples(texts::withRadix);
        plan.rule("valueOf" + TEXT_AND_RADIX).cases(50).tuples(texts::withRadix);
        plan.rule("*" + TEXT_AND_RADIX).cases(42).inputs(Domain.of(null, "", "-", "-1"), IntegerTexts.RADIXES);
        plan.rule("decode").cases(cases).inputs(texts.prefixed());
        BoxPlans.parsedIdentity(plan, "decode valueOf" + TEXT + " <init>" + TEXT, box, "127", "128", "-128", "-129");
    }

    /** What only {@code Integer} and {@code Long} have. */
    private static void wideMembers(ClassPlan plan, String type, int bits, Domain<?> values) {
        plan.rule("parse*" + RANGE).cases(400).tuples(new IntegerTexts(bits)::inRange)
                .always(null, 0, 0, 10).always(null, -1, 0, 1).always("1", 0, 2, 37).always("1", 1, 1, 37)
                .always("1", 1, 1, 16).always("1", Integer.MIN_VALUE, Integer.MAX_VALUE, 10);
        plan.rule("to*String(" + type + "I)").cases(500).inputs(values, IntegerTexts.RADIXES);
        plan.rule("to*String(" + type + ")").cases(150);
        plan.rule("rotate*").cases(400).inputs(values, Numbers.SHIFT_COUNTS);
        plan.rule("compress expand divideUnsigned remainderUnsigned").cases(450);
        plan.rule("compare compareUnsigned max min sum").cases(150);
        plan.rule("bitCount *OneBit numberOf* reverse* signum").cases(200);
    }

    private static Object[] nearlyExactDivision(Rng rng) {
        long divisor = Numbers.ofWidth(rng, 64);
        long multiple = divisor == 0 ? 0 : Long.divideUnsigned(rng.nextLong(), divisor) * divisor;
        return new Object[] {multiple + rng.between(-1, 1), divisor};
    }
}
