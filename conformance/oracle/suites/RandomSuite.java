package oracle.suites;

import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Numbers;
import oracle.inputs.Streams;

/**
 * The generators. Every case ends with one more draw, which shows that the call left the right state.
 * Subclasses cannot be written as vectors, and are recorded by conformance/subclasses.
 */
public final class RandomSuite implements Suite {
    private static final String RANDOM = "java/util/Random";
    private static final String SPLITTABLE = "java/util/SplittableRandom";
    private static final String GENERATOR = "java/util/random/RandomGenerator";
    private static final String STREAM = "java/util/stream/Stream";
    private static final String TO_ARRAY = STREAM + ".toArray()[Ljava/lang/Object;";

    private static final Form SEEDED = new Form("Random", RANDOM, RANDOM + ".<init>(J)V").readBy(RANDOM + ".nextLong()J");
    private static final Form ROOT = new Form("Splittable", SPLITTABLE, SPLITTABLE + ".<init>(J)V")
            .readBy(SPLITTABLE + ".nextLong()J", SPLITTABLE + ".nextInt()I");
    private static final Form CHILD = new Form("Split", SPLITTABLE, SPLITTABLE + ".split()L" + SPLITTABLE + ";");
    private static final Form WRAPPED = new Form("RandomFrom", RANDOM, RANDOM + ".from(L" + GENERATOR + ";)L" + RANDOM + ";");
    private static final Form SPLITS = new Form("Splits", STREAM, SPLITTABLE + ".splits(J)L" + STREAM + ";");
    private static final Form LIMIT = new Form("Limit", STREAM, STREAM + ".limit(J)L" + STREAM + ";");

    private static final Domain<Long> SEEDS = Domain.random(Numbers.LONGS::nextOrEdge);
    private static final Domain<Form.Made> SPLITTABLES =
            Domain.random(rng -> rng.oneIn(4) ? CHILD.of(ROOT.of(SEEDS.next(rng))) : ROOT.of(SEEDS.next(rng)));
    private static final Domain<Form.Made> RANDOMS =
            Domain.random(rng -> rng.oneIn(10) ? WRAPPED.of(SPLITTABLES.next(rng)) : SEEDED.of(SEEDS.next(rng)));
    private static final Domain<Long> SIZES = new Domain<>(List.of(-1L, 0L, Long.MIN_VALUE), rng -> (long) rng.below(7));

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(SEEDED, ROOT,
                new Form("Stream", STREAM, null).readBy(TO_ARRAY));

        ClassPlan random = generator(catalog, RANDOM, RANDOMS, 24);
        rareRegions(random, RANDOM, SEEDED);
        random.rule("<init>()").cases(1).unpredictable().then((rng, made) -> onlyChoice(made, RANDOM));
        random.rule("from").inputs(Domain.mix(RANDOMS, SPLITTABLES).orNull());
        // The polar method makes two values at once, and a new seed discards the second.
        random.rule("nextGaussian()").cases(30).then((rng, first) -> {
            if (rng.oneIn(3)) first.call(RANDOM + ".setSeed(J)V", Ref.RECEIVER, SEEDS.next(rng));
            if (rng.oneIn(3)) first.call(RANDOM + ".nextGaussian(DD)D", Ref.RECEIVER, 0.0, 1.0);
            first.call(RANDOM + ".nextGaussian()D", Ref.RECEIVER).call(RANDOM + ".nextGaussian()D", Ref.RECEIVER);
        });
        random.rule("setSeed").then((rng, first) -> drawAgain(first));

        ClassPlan splittable = generator(catalog, SPLITTABLE, SPLITTABLES, 20);
        rareRegions(splittable, SPLITTABLE, ROOT);
        splittable.rule("<init>()").cases(1).unpredictable().then((rng, made) -> onlyChoice(made, SPLITTABLE));
        splits(splittable);
        fillsTheHeap(splittable, "ints()", Streams.INT.toArray());
        fillsTheHeap(splittable, "longs()", Streams.LONG.toArray());
        fillsTheHeap(splittable, "doubles()", Streams.DOUBLE.toArray());
        fillsTheHeap(splittable, "splits()", TO_ARRAY);

        generator(catalog, GENERATOR, AlgorithmsSuite.GENERATORS, 10);

        Domain<Object> splits = Domain.random(rng -> SPLITS.of(SPLITTABLES.next(rng), (long) rng.below(4)));
        ClassPlan stream = catalog.type(STREAM);
        stream.rule("limit skip").cases(10).inputs(splits, StreamsSuite.COUNTS);
        stream.rule("close count").cases(10).inputs(splits).then((rng, first) -> first.call(STREAM + ".count()J", Ref.RECEIVER));
    }

    private static ClassPlan generator(Catalog catalog, String name, Domain<?> receivers, int cases) {
        ClassPlan plan = catalog.type(name).cases(cases).receivers(receivers);
        plan.rule("isDeprecated").cases(2);
        plan.rule("next*()").then((rng, first) -> drawAgain(first));
        plan.rule("nextBytes").inputs(null, Domain.random(rng -> new byte[rng.below(20)]).orNull())
                .then((rng, first) -> drawAgain(first));
        plan.rule("nextInt(I nextLong(J nextFloat(F nextDouble(D nextGaussian(D").cases(cases * 2)
                .then((rng, first) -> drawAgain(first));
        plan.rule("nextInt(II nextLong(JJ nextFloat(FF nextDouble(DD").cases(cases * 2).tuplesFor((rng, member) -> {
            Object[] range = range(rng, member.inputs.get(1));
            return new Object[] {receivers.next(rng), range[0], range[1]};
        }).then((rng, first) -> drawAgain(first));

        streams(plan, "ints", Streams.INT, receivers);
        streams(plan, "longs", Streams.LONG, receivers);
        streams(plan, "doubles", Streams.DOUBLE, receivers);
        plan.rule("equiDoubles").cases(cases * 2).unpredictable().then(RandomSuite::readEquiDoubles);
        plan.rule("equiDoubles").cases(cases * 2).unpredictable().tuples(rng -> {
            Object[] range = range(rng, double.class);
            return new Object[] {receivers.next(rng), range[0], range[1], rng.oneIn(2), rng.oneIn(2)};
        }).then(RandomSuite::readEquiDoubles);
        return plan;
    }

    private static void drawAgain(Case first) {
        String key = first.member.key;
        first.call(key.substring(0, key.indexOf('.')) + ".nextInt()I", Ref.RECEIVER);
    }

    /** What can be known of an unseeded generator. */
    private static void onlyChoice(Case made, String name) {
        made.call(name + ".nextInt(I)I", Ref.RESULT, 1);
    }

    /** An origin and a bound: far apart, a power of two apart, or a few values apart. */
    private static Object[] range(Rng rng, Class<?> type) {
        boolean wide = rng.oneIn(2);
        if (type == int.class) {
            int a = Numbers.INTS.nextOrEdge(rng);
            int b = wide ? Numbers.INTS.nextOrEdge(rng) : a + (1 << rng.below(32)) + rng.between(-1, 1);
            return new Object[] {Math.min(a, b), Math.max(a, b)};
        }
        if (type == long.class) {
            long a = Numbers.LONGS.nextOrEdge(rng);
            long b = wide ? Numbers.LONGS.nextOrEdge(rng) : a + (1L << rng.below(64)) + rng.between(-1, 1);
            return new Object[] {Math.min(a, b), Math.max(a, b)};
        }
        boolean overflows = rng.oneIn(8);
        if (type == float.class) {
            float a = overflows ? (float) rng.uniform(-Float.MAX_VALUE, 0) : Numbers.FLOATS.nextOrEdge(rng);
            float b = overflows ? Float.MAX_VALUE : wide ? Numbers.FLOATS.nextOrEdge(rng) : a + rng.below(4) * Math.ulp(a);
            return new Object[] {Math.min(a, b), Math.max(a, b)};
        }
        double a = overflows ? rng.uniform(-Double.MAX_VALUE, 0) : Numbers.DOUBLES.nextOrEdge(rng);
        double b = overflows ? Double.MAX_VALUE : wide ? Numbers.DOUBLES.nextOrEdge(rng) : a + rng.below(4) * Math.ulp(a);
        return new Object[] {Math.min(a, b), Math.max(a, b)};
    }

    private static boolean isSized(Member member) {
        return member.inputs.size() % 2 == 0;
    }

    private static void streams(ClassPlan plan, String name, Streams type, Domain<?> receivers) {
        // A stream may be endless, so it is read by the further calls and not as a result.
        plan.rule(name).unpredictable().tuplesFor((rng, member) -> {
            Object[] inputs = new Object[member.inputs.size()];
            inputs[0] = receivers.next(rng);
            if (isSized(member)) inputs[1] = SIZES.nextOrEdge(rng);
            if (inputs.length > 2) {
                Object[] range = range(rng, member.inputs.get(inputs.length - 1));
                int swapped = rng.oneIn(10) ? 1 : 0;
                inputs[inputs.length - 2] = range[swapped];
                inputs[inputs.length - 1] = range[1 - swapped];
            }
            return inputs;
        }).then((rng, first) -> {
            boolean endless = !isSized(first.member);
            // The generators that jump give streams of unknown size, where a sort draws until the heap is full.
            boolean knowsSize = !first.resolve(Ref.RECEIVER).getClass().getName().endsWith("PlusPlus");
            if (endless && rng.oneIn(5) && knowsSize && first.resolve(Ref.RESULT) != null) {
                // An endless stream has a count, and is refused by a sort.
                String terminal = rng.oneOf(type.toArray(), type.stream + ".count()J", type.terminal(rng));
                first.call(terminal, type.apply("sorted", "", Ref.RESULT));
            } else {
                type.consume(rng, first, endless);
            }
            drawAgain(first);
        });
    }

    /** One case only, since it is slow, and no draw after it, since the state then depends on the size of the heap. */
    private static void fillsTheHeap(ClassPlan plan, String endless, String toArray) {
        plan.rule(endless).cases(0).always(ROOT.of(1L)).unpredictable().then((rng, first) -> first.call(toArray, Ref.RESULT));
    }

    private static void readEquiDoubles(Rng rng, Case first) {
        if (first.resolve(Ref.RESULT) == null) return;
        String terminal = rng.oneIn(8) ? Streams.DOUBLE.stream + ".count()J" : Streams.DOUBLE.toArray();
        drawAgain(first.call(terminal, Streams.DOUBLE.apply("limit", "J", Ref.RESULT, 3L)));
    }

    /** Of a generator's first or second {@code nextLong}. Real generators are too slow to search with. */
    private static long lowByte(boolean splittable, long seed, int draw) {
        if (splittable) {
            long mixed = seed + draw * 0x9e3779b97f4a7c15L;
            mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
            mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
            return (mixed ^ mixed >>> 31) & 0xff;
        }
        long state = seed ^ 0x5deece66dL;
        for (int step = 0; step < 2 * draw; step++) state = state * 0x5deece66dL + 11;
        return state >>> 16 & 0xff;
    }

    /** Seeds whose first draw misses the ziggurat's rectangles, and whose second often picks a rare region. */
    private static void rareRegions(ClassPlan plan, String name, Form form) {
        Domain<Form.Made> receivers = Domain.random(rng -> {
            // Slots 0 and 4 to 11 lead to the tails, and 204 to the normal density's point of inflection.
            int slot = rng.oneOf(-1, -1, 0, 0, 5, 204);
            for (;;) {
                long seed = rng.nextLong();
                if (lowByte(form == ROOT, seed, 1) < 253) continue;
                if (slot < 0 || lowByte(form == ROOT, seed, 2) == slot) return form.of(seed);
            }
        });
        plan.rule(name.equals(RANDOM) ? "nextExponential nextGaussian(DD" : "nextExponential nextGaussian").cases(80)
                .tuplesFor((rng, member) -> member.inputs.size() == 1
                        ? new Object[] {receivers.next(rng)}
                        : new Object[] {receivers.next(rng), 0.0, 1.0})
                .then((rng, first) -> drawAgain(first));
    }

    private static void splits(ClassPlan plan) {
        Domain<Object> sources = Domain.mix(SPLITTABLES, SPLITTABLES, Domain.of(null, Ref.RECEIVER));
        // About one gamma in 30 has too few bit changes, and is repaired.
        plan.rule("split()").cases(120).then((rng, first) -> drawAgain(first));
        plan.rule("split(L").inputs(null, sources).then((rng, first) -> drawAgain(first));
        plan.rule("splits(J) rngs(J)").cases(10).inputs(null, SIZES).then((rng, first) -> drawAgain(first));
        plan.rule("splits(JL").cases(12).inputs(null, SIZES, sources).then((rng, first) -> drawAgain(first));
        plan.rule("splits() rngs() splits(L").cases(10).inputs(null, sources).unpredictable().then((rng, first) -> {
            if (first.resolve(Ref.RESULT) == null) return;
            if (rng.oneIn(4)) first.call(STREAM + ".count()J", Ref.RESULT);
            else first.call(TO_ARRAY, LIMIT.of(Ref.RESULT, (long) rng.below(4)));
            drawAgain(first);
        });
    }
}
