package oracle.suites;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Lambdas;
import oracle.inputs.Numbers;
import oracle.inputs.Streams;

/** What the primitive streams do without functions, and the optionals and statistics that they return. */
public final class StreamsSuite implements Suite {
    static final String PARALLEL = "streams are sequential, and a parallel one's results depend on the JVM's threads";
    static final String ITERATORS = "streams are sequential: call iterator(), or use for...of";
    static final Domain<Long> COUNTS =
            new Domain<>(List.of(-1L, 0L, 1L, Long.MIN_VALUE, Long.MAX_VALUE), rng -> (long) rng.below(8));

    @Override
    public void define(Catalog catalog) {
        for (Streams type : Streams.values()) {
            stream(catalog, type);
            optional(catalog, type);
            statistics(catalog, type);
        }
        ExceptionsSuite.record(catalog, "java/util/NoSuchElementException");
    }

    private static void stream(Catalog catalog, Streams type) {
        catalog.resultForms(new Form(type.prefix + "Stream", type.stream, null).readBy(type.toArray()));
        Domain<Object> pipelines = Domain.random(type::pipeline);
        ClassPlan plan = catalog.type(type.stream).cases(20).receivers(pipelines);
        plan.rule("sum average min max count summaryStatistics toArray sorted distinct").cases(30);
        plan.rule("limit skip").inputs(null, COUNTS);
        plan.rule("of([").inputs(Domain.random(type::array).orNull());
        plan.rule("of(" + type.descriptor + ")").cases(10).inputs(type.elements);
        plan.rule("concat").inputs(pipelines.orNull(), pipelines.orNull());
        plan.rule("concat").cases(2).tuples(rng -> new Object[] {type.pipeline(rng), null});
        // A stream allows one operation.
        plan.rule("sum count toArray sorted distinct findFirst close isParallel sequential").cases(4)
                .then((rng, first) -> first.call(type.terminal(rng), Ref.RECEIVER));
        plan.rule("limit skip").cases(8).inputs(null, COUNTS).unpredictable()
                .then((rng, first) -> first.call(type.terminal(rng), Ref.RECEIVER));
        if (type == Streams.DOUBLE) {
            plan.rule("sum average summaryStatistics").cases(60)
                    .inputs(Domain.random(rng -> type.apply("of", "[D", type.array(rng))));
        } else {
            ranges(plan, type);
        }
    }

    private static void ranges(ClassPlan plan, Streams type) {
        plan.rule("range rangeClosed").tuples(rng -> {
            long start = ((Number) type.elements.nextOrEdge(rng)).longValue();
            long greatest = type == Streams.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
            long end = start > greatest - 6 ? greatest : start < 2 - greatest ? start : start + rng.between(-2, 6);
            return type == Streams.INT ? new Object[] {(int) start, (int) end} : new Object[] {start, end};
        });
        // A range of any length is never held in memory.
        plan.rule("range rangeClosed").inputs(type.elements, type.elements).unpredictable().then((rng, range) -> {
            Object source = rng.oneIn(2) ? Ref.RESULT : type.apply("distinct", "", Ref.RESULT);
            range.call(type.toArray(), type.apply("limit", "J", source, 3L));
        });
        Domain<?> ends = type == Streams.INT ? Numbers.INTS : Numbers.LONGS.map(value -> value >> 2);
        plan.rule("range rangeClosed").inputs(ends, ends).unpredictable()
                .then((rng, range) -> range.call(type.stream + ".count()J", Ref.RESULT));
    }

    private static boolean isPresent(Object optional) {
        if (optional instanceof OptionalInt) return ((OptionalInt) optional).isPresent();
        if (optional instanceof OptionalLong) return ((OptionalLong) optional).isPresent();
        return ((OptionalDouble) optional).isPresent();
    }

    private static void optional(Catalog catalog, Streams type) {
        String name = type.optional;
        Form present = new Form("Optional" + type.prefix, name, name + ".of(" + type.descriptor + ")L" + name + ";")
                .readBy(name + ".getAs" + type.prefix + "()" + type.descriptor).when(StreamsSuite::isPresent);
        Form absent = new Form("No" + type.prefix, name, name + ".empty()L" + name + ";")
                .readBy(name + ".isPresent()Z").when(optional -> !isPresent(optional));
        catalog.resultForms(present, absent);
        Domain<Object> optionals = Domain.<Object>random(rng -> present.of(type.elements.nextOrEdge(rng)))
                .withEdges(List.of(absent.of()));
        ClassPlan plan = catalog.type(name).cases(12).receivers(optionals);
        plan.rule("ifPresent* orElseGet orElseThrow(L").cases(5).tuplesFor((rng, member) -> PipelinesSuite.withNull(rng, member,
                member.inputs.stream().map(input -> !Lambdas.isFunction(input) ? rng.oneIn(2) ? absent.of() : optionals.next(rng)
                        : member.name.equals("orElseThrow") ? CollectorsSuite.thrower(rng) : Lambdas.any(rng, input)).toArray()))
                .then((rng, first) -> PipelinesSuite.calls(first));
        plan.rule("equals").inputs(null, Domain.mix(optionals, Domain.of(null, "", Ref.RECEIVER)));
        plan.rule("equals").cases(25).tuples(rng -> {
            Object value = type.elements.nextOrEdge(rng);
            return new Object[] {present.of(value), present.of(rng.oneIn(2) ? value : type.elements.next(rng))};
        });
        plan.rule("equals").cases(0).always(absent.of(), absent.of()).always(absent.of(), present.of(0));
        if (type == Streams.DOUBLE) {
            plan.rule("equals").cases(0).always(present.of(0.0), present.of(-0.0))
                    .always(present.of(Double.NaN), present.of(Double.NaN));
        }
    }

    private static void statistics(Catalog catalog, Streams type) {
        String name = type.statistics;
        String element = type.descriptor;
        String sum = type == Streams.DOUBLE ? "D" : "J";
        catalog.resultForms(new Form(type.prefix + "Statistics", name, null).readBy(name + ".getCount()J",
                name + ".getMin()" + element, name + ".getMax()" + element, name + ".getSum()" + sum));
        Form summary = new Form(type.prefix + "Summary", name, type.stream + ".summaryStatistics()L" + name + ";");
        Domain<Object> summaries = Domain.random(rng -> summary.of(type.apply("of", "[" + element, type.array(rng))));
        ClassPlan plan = catalog.type(name).cases(15).receivers(summaries).omit("andThen", "pass a function that calls accept");
        Domain<Long> counts = Domain.mix(COUNTS, Numbers.LONGS);
        plan.rule("<init>(J").cases(40).inputs(counts, type.elements, type.elements)
                .then((rng, made) -> addAndRead(rng, made, type, Ref.RESULT));
        plan.rule("<init>()").cases(1).then((rng, made) -> made.call(name + ".toString()Ljava/lang/String;", Ref.RESULT));
        plan.rule("accept").then((rng, first) -> addAndRead(rng, first, type, Ref.RECEIVER));
        plan.rule("combine").cases(25).inputs(null, summaries.withEdges(Arrays.asList(null, Ref.RECEIVER)))
                .then((rng, first) -> addAndRead(rng, first, type, Ref.RECEIVER));
        if (type == Streams.DOUBLE) {
            Domain<Double> special = Domain.of(Double.NaN, 1.0);
            plan.rule("<init>(J").cases(24).inputs(Domain.of(0L, 2L), special, special, special);
        }
    }

    private static void addAndRead(Rng rng, Case first, Streams type, Ref summary) {
        String name = type.statistics;
        if (rng.oneIn(2)) first.call(name + ".accept(" + type.descriptor + ")V", summary, type.elements.next(rng));
        if (type == Streams.DOUBLE) first.call(name + ".getSum()D", summary);
        first.call(name + ".toString()Ljava/lang/String;", summary);
    }
}
