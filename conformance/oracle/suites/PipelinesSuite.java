package oracle.suites;

import static oracle.inputs.Pipelines.OBJECT;
import static oracle.inputs.Pipelines.STREAM;
import static oracle.inputs.Pipelines.made;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Lambdas;
import oracle.inputs.Pipelines;
import oracle.inputs.Streams;

/** The members of streams that take functions, the stream of objects, and the builders and iterators of all four. */
public final class PipelinesSuite implements Suite {
    private static final String BASE = "java/util/stream/BaseStream";
    private static final String ON_CLOSE = BASE + ".onClose(Ljava/lang/Runnable;)L" + BASE + ";";
    private static final String ITERATOR = "java/util/Iterator";

    @Override
    public void define(Catalog catalog) {
        for (Class<?> type : Pipelines.TYPES) stream(catalog.type(Pipelines.name(type)).cases(4), type);
        objects(catalog);
        for (Streams type : Streams.values()) {
            String element = type.descriptor;
            builder(catalog, type.stream, element, Domain.random(type.elements::nextOrEdge), type.toArray());
            iterator(catalog, type);
        }
        builder(catalog, STREAM, OBJECT, Domain.random(rng -> Pipelines.element(rng, 4)), STREAM + ".toArray()[" + OBJECT);

        ClassPlan base = catalog.type(BASE).cases(4).omit("parallel", StreamsSuite.PARALLEL).omit("spliterator", StreamsSuite.ITERATORS);
        base.receivers(Domain.random(rng -> Pipelines.source(rng, rng.pick(Pipelines.TYPES))));
        base.rule("onClose").cases(12).inputs(null, Lambdas.of(Runnable.class, "null", "fail").orNull()).unpredictable().then((rng, first) -> {
            if (first.resolve(Ref.input(1)) == null) return;
            if (rng.oneIn(2)) first.call(BASE + ".isParallel()Z",
                    made(ON_CLOSE, Ref.RESULT, rng.oneIn(2) ? Ref.input(1) : Lambdas.named(rng, Runnable.class, "null", "fail")));
            first.call(BASE + ".close()V", Ref.RECEIVER).call(BASE + ".close()V", Ref.RESULT).call(Lambdas.CALLS, Ref.input(1));
            first.callUnpredictable(ON_CLOSE, Ref.RECEIVER, Ref.input(1));
        });
        base.rule("iterator").unpredictable().then(PipelinesSuite::iterate);
    }

    /** Now and then, one function is null. */
    static Object[] withNull(Rng rng, Member member, Object[] inputs) {
        int at = rng.below(Math.max(inputs.length, 1));
        if (inputs.length > 0 && Lambdas.isFunction(member.inputs.get(at)) && rng.oneIn(12)) inputs[at] = null;
        return inputs;
    }

    private static Object[] inputs(Rng rng, Member member) {
        return withNull(rng, member, Pipelines.inputs(rng, member, null));
    }

    /** Records how each function among the first call's inputs was called. */
    static void calls(Case first) {
        for (int i = 0; i < first.member.inputs.size(); i++) {
            if (Lambdas.isFunction(first.member.inputs.get(i)) && first.resolve(Ref.input(i)) != null) first.call(Lambdas.CALLS, Ref.input(i));
        }
    }

    private static void useStream(Rng rng, Case first) {
        Class<?> type = first.member.result;
        if (first.resolve(Ref.RESULT) == null) return;
        boolean mayBeEndless = first.member.name.matches("generate|iterate");
        String limit = Pipelines.name(type) + ".limit(J)L" + Pipelines.name(type) + ";";
        Object source = mayBeEndless ? made(limit, Ref.RESULT, (long) rng.below(6)) : Ref.RESULT;
        Pipelines.finish(rng, first, type, Pipelines.stages(rng, type, source, rng.oneOf(0, 0, 1, 2), Function.identity()));
        calls(first);
    }

    private static void iterate(Rng rng, Case first) {
        // Java leaves open what an iterator does once its stream has failed.
        for (int n = rng.below(4); n > 0 && !first.toString().contains("-> throws"); n--) first.call(ITERATOR + (rng.oneIn(2) ? ".hasNext()Z" : ".next()" + OBJECT), Ref.RESULT);
    }

    private static void stream(ClassPlan plan, Class<?> type) {
        boolean ofObjects = type == Stream.class;
        plan.omit("parallel", StreamsSuite.PARALLEL).omit("spliterator", StreamsSuite.ITERATORS);
        if (!ofObjects) plan.omit("mapMulti", "call flatMap");
        plan.rule("filter map mapTo* flatMap* *While sorted distinct generate iterate " + (ofObjects ? "mapMulti* concat limit skip" : "boxed"))
                .tuplesFor(PipelinesSuite::inputs).unpredictable().then(PipelinesSuite::useStream);
        plan.rule("forEach* reduce *Match findFirst findAny count min max").tuplesFor(PipelinesSuite::inputs).then((rng, first) -> calls(first));
        plan.rule("collect(Ljava/util/function/Supplier").tuplesFor(PipelinesSuite::inputs).then((rng, first) -> calls(first));
        plan.rule("builder").cases(1).unpredictable();
        plan.rule("iterator").tuplesFor(PipelinesSuite::inputs).unpredictable().then(PipelinesSuite::iterate);
        plan.rule("unordered onClose").cases(2).tuplesFor((rng, member) -> Pipelines.inputs(rng, member, Pipelines.source(rng, type)));
        // A stream that has a later stage can still be closed, and then gives that stage nothing.
        plan.rule("filter").cases(2).tuplesFor((rng, member) -> Pipelines.inputs(rng, member, null)).unpredictable().then((rng, first) -> {
            first.call(BASE + ".close()V", rng.oneOf(Ref.RECEIVER, Ref.RESULT));
            Pipelines.finish(rng, first, type, Ref.RESULT);
        });
        // One function watches every stage of a long pipeline, which shows in what order they run.
        plan.rule("peek").cases(30).unpredictable().tuplesFor((rng, member) ->
                new Object[] {Pipelines.source(rng, type), Lambdas.named(rng, member.inputs.get(1), "null")}).then((rng, first) -> {
            Function<Object, Object> watch = stream -> made(first.member.key, stream, Ref.input(1));
            Object stream = Pipelines.stages(rng, type, Ref.RESULT, rng.between(1, 4), watch);
            if (rng.oneIn(6)) {
                String iterator = BASE + ".iterator()L" + ITERATOR + ";";
                first.call(ITERATOR + ".next()" + OBJECT, made(iterator, stream));
            } else {
                Pipelines.finish(rng, first, type, stream);
            }
            calls(first);
        });
        if (!ofObjects) return;
        plan.omit("gather", "gatherers are beyond a numeric library");
        plan.rule("of(L ofNullable toList toArray() close isParallel sequential").tuplesFor((rng, member) ->
                Pipelines.inputs(rng, member, member.kind.equals("method") ? Pipelines.source(rng, type) : null));
        plan.rule("of(L").cases(0).always((Object) new Object[] {"a", "b"}).always((Object) null);
        plan.rule("of([").tuples(rng -> new Object[] {rng.oneIn(8) ? null : Pipelines.elements(rng, 4)});
        plan.rule("toArray(L").cases(10).tuples(rng -> new Object[] {Pipelines.pipeline(rng, type),
            Lambdas.calling(IntFunction.class, "java/util/Arrays.copyOf([" + OBJECT + "I)[" + OBJECT, (Object) new Object[0])});
        plan.rule("toArray(L").tuples(rng -> new Object[] {Pipelines.pipeline(rng, type),
            Lambdas.constant(IntFunction.class, new Object[rng.below(5)])});
        plan.rule("collect(Ljava/util/function/Supplier").tuples(rng -> new Object[] {Pipelines.pipeline(rng, type),
            Lambdas.calling(Supplier.class, "java/util/ArrayList.<init>()V"),
            Lambdas.calling(BiConsumer.class, "java/util/List.add(" + OBJECT + ")Z"), Lambdas.any(rng, BiConsumer.class)});
    }

    /** The streams of collections, which know whether they are sorted. */
    private static void objects(Catalog catalog) {
        List<String> classes = List.of("ArrayList", "HashSet", "TreeSet", "LinkedHashSet");
        catalog.type("java/util/Collection").rule("stream").cases(20).unpredictable().tuples(rng -> new Object[] {
            made("java/util/" + rng.pick(classes) + ".<init>(Ljava/util/Collection;)V",
                    made("java/util/Arrays.asList([" + OBJECT + ")Ljava/util/List;", (Object) Pipelines.elements(rng, 0))),
        }).then((rng, first) -> {
            // A stream reads its collection only when it is traversed.
            if (rng.oneIn(3)) first.call("java/util/Collection.add(" + OBJECT + ")Z", Ref.RECEIVER, Pipelines.element(rng, 0));
            useStream(rng, first);
        });
    }

    private static void builder(Catalog catalog, String stream, String element, Domain<?> elements, String toArray) {
        String name = stream + "$Builder";
        String add = name + ".add(" + element + ")L" + name + ";";
        String build = name + ".build()L" + stream + ";";
        ClassPlan plan = catalog.type(name).declaredOnly().cases(3).receivers(Domain.random(rng -> {
            Object builder = made(stream + ".builder()L" + name + ";");
            return rng.oneIn(3) ? builder : made(add, builder, elements.next(rng));
        }));
        BiConsumer<Rng, Case> again = (rng, first) -> first.call(build, Ref.RECEIVER).callUnpredictable(add, Ref.RECEIVER, elements.next(rng));
        plan.rule("add").inputs(null, elements).unpredictable().then((rng, first) -> first.call(toArray, made(build, Ref.RESULT)));
        plan.rule("accept").inputs(null, elements).then(again);
        plan.rule("build").then(again);
    }

    private static void iterator(Catalog catalog, Streams type) {
        String name = "java/util/PrimitiveIterator$Of" + type.prefix;
        Class<?> stream = Pipelines.TYPES.get(1 + type.ordinal());
        ClassPlan plan = catalog.type(name).declaredOnly().cases(4);
        plan.rule("*").tuplesFor((rng, member) -> Pipelines.inputs(rng, member,
                made(type.stream + ".iterator()L" + name + ";", Pipelines.pipeline(rng, stream)))).then((rng, first) -> calls(first));
    }
}
