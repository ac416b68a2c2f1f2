package oracle.suites;

import static oracle.inputs.Pipelines.STREAM;

import java.util.ArrayList;
import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ByteInputs;
import oracle.inputs.Numbers;
import oracle.inputs.Pipelines;

/** The generators that are known by name, their factory and their interfaces, and {@code ThreadLocalRandom}. */
public final class AlgorithmsSuite implements Suite {
    private static final String GENERATOR = "java/util/random/RandomGenerator";
    private static final String FACTORY = GENERATOR + "Factory";
    private static final String PER_THREAD = "java/util/concurrent/ThreadLocalRandom";
    private static final String NEXT_LONG = GENERATOR + ".nextLong()J";
    private static final String TO_ARRAY = STREAM + ".toArray()[Ljava/lang/Object;";

    private static final List<String> SPLITTING = List.of("L32X64MixRandom", "L64X128MixRandom", "L64X128StarStarRandom",
            "L64X256MixRandom", "L64X1024MixRandom", "L128X128MixRandom", "L128X256MixRandom", "L128X1024MixRandom", "SplittableRandom");
    private static final List<String> JUMPING = List.of("Xoroshiro128PlusPlus", "Xoshiro256PlusPlus");
    private static final List<String> STREAMING = join(SPLITTING, JUMPING);
    private static final List<String> SEEDED = join(STREAMING, List.of("Random"));

    private static final Form NAMED = new Form("Factory", FACTORY, FACTORY + ".of(Ljava/lang/String;)L" + FACTORY + ";")
            .readBy(FACTORY + ".name()Ljava/lang/String;");
    private static final Form FROM_LONG = new Form("Seeded", GENERATOR, FACTORY + ".create(J)L" + GENERATOR + ";")
            .readBy(NEXT_LONG, GENERATOR + ".nextInt()I", NEXT_LONG);
    private static final Form FROM_BYTES = new Form("ByteSeeded", GENERATOR, FACTORY + ".create([B)L" + GENERATOR + ";");
    private static final Domain<String> NAMES = Domain.of(join(SEEDED, java.util.Arrays.asList("", "random", "ThreadLocalRandom", null)).toArray(new String[0]));
    private static final Domain<Long> SIZES = new Domain<>(List.of(-1L, 0L), rng -> (long) rng.below(4));

    /** Any generator that takes a seed. */
    static final Domain<Form.Made> GENERATORS = generators(SEEDED);

    private static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Some have so many zeros that the state must be repaired. */
    private static byte[] seedBytes(Rng rng) {
        byte[] bytes = ByteInputs.bytes(rng, rng.below(rng.oneOf(12, 12, 40, 170)));
        return rng.oneIn(5) ? java.util.Arrays.copyOf(bytes, bytes.length + rng.below(rng.oneOf(60, 170))) : bytes;
    }

    private static Domain<Form.Made> generators(List<String> names) {
        return Domain.random(rng -> {
            String name = rng.pick(names);
            boolean takesBytes = !name.matches("(Splittable)?Random") && rng.oneIn(8);
            return takesBytes ? FROM_BYTES.of(NAMED.of(name), seedBytes(rng)) : FROM_LONG.of(NAMED.of(name), Numbers.LONGS.nextOrEdge(rng));
        });
    }

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(NAMED, FROM_LONG);
        factories(catalog.type(FACTORY).cases(3));
        ClassPlan any = catalog.type(GENERATOR);
        any.rule("of").cases(3).inputs(NAMES).unpredictable().then(AlgorithmsSuite::onlyChoice);
        any.rule("getDefault").cases(1).unpredictable().then(AlgorithmsSuite::onlyChoice);

        ClassPlan streaming = kind(catalog, "Streamable", STREAMING);
        streams(streaming, "rngs", Domain.of());

        ClassPlan splitting = kind(catalog, "Splittable", SPLITTING);
        Domain<Object> sources = Domain.mix(generators(SPLITTING), generators(SPLITTING), Domain.of(null, Ref.RECEIVER));
        splitting.rule("split").cases(30).inputs(null, sources).then(AlgorithmsSuite::drawAgain);
        streams(splitting, "rngs", sources);
        streams(splitting, "splits", sources);
        // The salt moves once the children's numbers reach it.
        splitting.rule("splits(J)").cases(9).slow(20).inputs(null, Domain.of(300L)).unpredictable().then((rng, first) -> first.call(TO_ARRAY,
                Pipelines.made(STREAM + ".skip(J)L" + STREAM + ";", Pipelines.made(STREAM + ".limit(J)L" + STREAM + ";", Ref.RESULT, 20L), 17L)));

        ClassPlan jumping = kind(catalog, "Jumpable", JUMPING);
        jumping.rule("copy* jump").then(AlgorithmsSuite::drawAgain);
        streams(jumping, "rngs", sources);
        streams(jumping, "jumps", sources);
        ClassPlan leaping = kind(catalog, "Leapable", JUMPING);
        leaping.rule("copy* leap").then(AlgorithmsSuite::drawAgain);
        streams(leaping, "leaps", sources);

        perThread(catalog.type(PER_THREAD).declaredOnly().cases(2));
    }

    /** What can be known of an unseeded generator. */
    private static void onlyChoice(Rng rng, Case made) {
        if (made.resolve(Ref.RESULT) != null) made.call(GENERATOR + ".nextInt(I)I", Ref.RESULT, 1);
    }

    private static void drawAgain(Rng rng, Case first) {
        first.call(NEXT_LONG, Ref.RECEIVER);
    }

    private static void factories(ClassPlan plan) {
        Domain<Form.Made> seeded = Domain.of(SEEDED.toArray(new String[0])).map(NAMED::of);
        plan.receivers(seeded.withEdges(List.of(NAMED.of("SecureRandom"))));
        plan.rule("name group stateBits equidistribution period is*").cases(20);
        plan.rule("of").inputs(NAMES);
        plan.rule("all").cases(1).unpredictable().then((rng, first) -> first.call(TO_ARRAY, Pipelines.made(STREAM + ".sorted()L" + STREAM + ";",
                Pipelines.made(STREAM + ".map(Ljava/util/function/Function;)L" + STREAM + ";", Ref.RESULT,
                        oracle.inputs.Lambdas.calling(java.util.function.Function.class, FACTORY + ".name()Ljava/lang/String;")))));
        plan.rule("create()").inputs(seeded).unpredictable().then(AlgorithmsSuite::onlyChoice);
        plan.rule("create(J").cases(40).then((rng, first) -> {
            // Far enough to go round the largest state, twice.
            Object far = Pipelines.made("java/util/stream/LongStream.skip(J)Ljava/util/stream/LongStream;",
                    Pipelines.made(GENERATOR + ".longs(J)Ljava/util/stream/LongStream;", Ref.RESULT, 40L), 39L);
            if (first.resolve(Ref.RESULT) != null) first.call("java/util/stream/LongStream.sum()J", far);
        });
        plan.rule("create([").cases(80).inputs(seeded, Domain.random(AlgorithmsSuite::seedBytes).withEdges(java.util.Arrays.asList(null, new byte[0], new byte[160])));
    }

    private static ClassPlan kind(Catalog catalog, String kind, List<String> names) {
        ClassPlan plan = catalog.type(GENERATOR + "$" + kind + "Generator").declaredOnly().cases(6).receivers(generators(names));
        plan.rule("of").inputs(NAMES).unpredictable().then(AlgorithmsSuite::onlyChoice);
        return plan;
    }

    private static void streams(ClassPlan plan, String name, Domain<?> sources) {
        boolean takesSource = name.equals("splits");
        plan.rule(name + "(J").inputs(null, SIZES, sources).then(AlgorithmsSuite::drawAgain);
        plan.rule(name + "()" + (takesSource ? " splits(L" : "")).inputs(null, sources).unpredictable().then((rng, first) -> {
            if (first.resolve(Ref.RESULT) == null) return;
            Object limited = Pipelines.made(STREAM + ".limit(J)L" + STREAM + ";", Ref.RESULT, (long) rng.below(4));
            first.call(rng.oneIn(4) ? STREAM + ".count()J" : TO_ARRAY, limited);
            drawAgain(rng, first);
        });
    }

    /** No value can be foreseen, but for the only one of a range, and the size of a stream. */
    private static void perThread(ClassPlan plan) {
        Object current = Pipelines.made(PER_THREAD + ".current()L" + PER_THREAD + ";");
        plan.receivers(Domain.of(current));
        plan.rule("current").cases(1).unpredictable().then(AlgorithmsSuite::onlyChoice);
        plan.rule("next*()").unpredictable();
        plan.rule("nextInt(I nextLong(J nextFloat(F nextDouble(D").cases(6).tuplesFor((rng, member) -> narrow(rng, current, member.inputs));
        plan.rule("ints longs doubles").cases(3).unpredictable().tuplesFor((rng, member) -> {
            Object[] inputs = narrow(rng, current, member.inputs);
            if (inputs.length % 2 == 0) inputs[1] = SIZES.nextOrEdge(rng);
            return inputs;
        }).then((rng, first) -> {
            if (first.resolve(Ref.RESULT) == null) return;
            String stream = Pipelines.name(first.member.result);
            String element = first.member.name.equals("ints") ? "I" : first.member.name.equals("longs") ? "J" : "D";
            if (first.member.inputs.size() < 3) first.call(stream + ".count()J", Ref.RESULT);
            else first.call(stream + ".toArray()[" + element, Pipelines.made(stream + ".limit(J)L" + stream + ";", Ref.RESULT, 2L));
        });
    }

    /** The last input is a bound that leaves one value above the origin, or none. */
    private static Object[] narrow(Rng rng, Object receiver, List<Class<?>> types) {
        Object[] inputs = new Object[types.size()];
        int last = inputs.length - 1;
        int origin = last < 2 ? 0 : rng.between(-9, 9);
        int step = rng.oneOf(1, 1, 0, -1);
        for (int i = 1; i <= last; i++) {
            Class<?> type = types.get(i);
            int more = i == last ? step : 0;
            if (type == float.class) inputs[i] = more > 0 ? Math.nextUp((float) origin) : (float) (origin + more);
            else if (type == double.class) inputs[i] = more > 0 ? Math.nextUp((double) origin) : (double) (origin + more);
            else inputs[i] = type == int.class ? (Object) (origin + more) : (Object) (long) (origin + more);
        }
        inputs[0] = receiver;
        return inputs;
    }
}
