package oracle.suites;

import static oracle.inputs.Pipelines.OBJECT;
import static oracle.inputs.Pipelines.STREAM;
import static oracle.inputs.Pipelines.made;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Stream;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Lambdas;
import oracle.inputs.Pipelines;

/** The collectors, each of which is shown by collecting a stream, and {@code Optional}. */
public final class CollectorsSuite implements Suite {
    private static final String COLLECTOR = "java/util/stream/Collector";
    private static final String TRAIT = COLLECTOR + "$Characteristics";
    private static final String ALL = "java/util/stream/Collectors";
    private static final String MAKES = ")L" + COLLECTOR + ";";
    private static final String FUNCTION = "Ljava/util/function/Function;";
    private static final String COLLECT = STREAM + ".collect(L" + COLLECTOR + ";)" + OBJECT;
    private static final String AND_THEN = ALL + ".collectingAndThen(L" + COLLECTOR + ";" + FUNCTION + MAKES;
    private static final String OPTIONAL = "java/util/Optional";
    private static final String OF_NULLABLE = OPTIONAL + ".ofNullable(" + OBJECT + ")L" + OPTIONAL + ";";
    private static final List<String> DOWNSTREAM = List.of("toList(", "toSet(", "counting(",
            "summingDouble(Ljava/util/function/ToDoubleFunction;", "averagingInt(Ljava/util/function/ToIntFunction;",
            "maxBy(Ljava/util/Comparator;", "groupingBy(" + FUNCTION, "mapping(" + FUNCTION + "L" + COLLECTOR + ";");
    private static final Domain<Form.Made> TRAITS = Domain.of("CONCURRENT", "UNORDERED", "IDENTITY_FINISH")
            .map(name -> new Form(name, TRAIT, TRAIT + "." + name + ":L" + TRAIT + ";").of());

    @Override
    public void define(Catalog catalog) {
        ClassPlan all = catalog.type(ALL).cases(6).omit("*Concurrent*", StreamsSuite.PARALLEL);
        all.rule("*").tuplesFor((rng, member) -> PipelinesSuite.withNull(rng, member, inputs(rng, member)))
                .unpredictable().then(CollectorsSuite::collect);
        catalog.type(STREAM).rule("collect(L" + COLLECTOR).cases(12)
                .tuples(rng -> new Object[] {Pipelines.pipeline(rng, Stream.class), rng.oneIn(12) ? null : collector(rng)});
        collectors(catalog);
        optionals(catalog);
    }

    private static Object collector(Rng rng) {
        String key = ALL + "." + rng.pick(DOWNSTREAM) + MAKES;
        return made(key, inputs(rng, Member.ofJdk(key)));
    }

    private static Object[] inputs(Rng rng, Member member) {
        return member.inputs.stream().map(type -> {
            if (type == Collector.class) return collector(rng);
            if (type == CharSequence.class) return rng.oneIn(20) ? null : rng.oneOf("", ", ", "[", "]");
            if (type != Supplier.class) return member.name.equals("flatMapping") ? Pipelines.flattener(rng, type, Stream.class) : Pipelines.input(rng, member, type);
            String kind = member.name.equals("toCollection") ? rng.oneOf("ArrayList", "TreeSet", "LinkedHashSet") : rng.oneOf("TreeMap", "LinkedHashMap");
            return Lambdas.calling(type, "java/util/" + kind + ".<init>()V");
        }).toArray();
    }

    private static void collect(Rng rng, Case first) {
        if (first.resolve(Ref.RESULT) == null) return;
        String name = first.member.name;
        int kind = name.equals("joining") ? 1 : name.endsWith("Double") ? 2 : rng.oneOf(0, 0, 1, 4);
        // These iterate in another order in each run of the JVM.
        boolean varies = name.matches("toUnmodifiable(Set|Map)");
        Object collector = varies ? made(AND_THEN, Ref.RESULT, Lambdas.named(rng, Function.class, "hash")) : Ref.RESULT;
        first.call(COLLECT, Pipelines.of(Pipelines.elements(rng, kind)), collector);
        if (rng.oneIn(3)) first.call(COLLECTOR + ".characteristics()Ljava/util/Set;", Ref.RESULT);
        PipelinesSuite.calls(first);
    }

    private static Object[] parts(Rng rng, boolean hasFinisher) {
        Object supplier = Lambdas.calling(Supplier.class, "java/util/ArrayList.<init>()V");
        Object accumulator = Lambdas.calling(BiConsumer.class, "java/util/List.add(" + OBJECT + ")Z");
        Object combiner = Lambdas.named(rng, BinaryOperator.class, "first", "last");
        Object[] traits = rng.oneIn(2) ? new Object[0] : new Object[] {TRAITS.next(rng), TRAITS.next(rng)};
        return hasFinisher ? new Object[] {supplier, accumulator, combiner, Lambdas.named(rng, Function.class, "text"), traits}
                : new Object[] {supplier, accumulator, combiner, traits};
    }

    private static void collectors(Catalog catalog) {
        catalog.resultForms(new Form("Trait", TRAIT, null).readBy("java/util/Objects.toString(" + OBJECT + ")Ljava/lang/String;"));
        catalog.type(TRAIT).declaredOnly().cases(4).rule("valueOf").inputs(Domain.of("UNORDERED", "IDENTITY_FINISH", "x", null));
        String of = COLLECTOR + ".of(Ljava/util/function/Supplier;Ljava/util/function/BiConsumer;Ljava/util/function/BinaryOperator;"
                + FUNCTION + "[L" + TRAIT + ";" + MAKES;
        ClassPlan plan = catalog.type(COLLECTOR).cases(4).receivers(Domain.random(rng -> made(of, parts(rng, true))));
        plan.rule("of").tuplesFor((rng, member) -> parts(rng, member.inputs.size() == 5)).unpredictable().then(CollectorsSuite::collect);
        String faces = "java/util/function/";
        plan.rule("supplier").unpredictable().then((rng, c) -> c.call(faces + "Supplier.get()" + OBJECT, Ref.RESULT));
        plan.rule("finisher").unpredictable().then((rng, c) -> c.call(faces + "Function.apply(" + OBJECT + ")" + OBJECT, Ref.RESULT, "a"));
        plan.rule("combiner").unpredictable()
                .then((rng, c) -> c.call(faces + "BiFunction.apply(" + OBJECT + OBJECT + ")" + OBJECT, Ref.RESULT, "a", "b"));
        plan.rule("accumulator").unpredictable().then((rng, c) -> c.call(faces + "BiConsumer.accept(" + OBJECT + OBJECT + ")V",
                Ref.RESULT, made("java/util/Arrays.asList([" + OBJECT + ")Ljava/util/List;", (Object) new Object[0]), "a"));
    }

    /** What {@code orElseThrow} takes. */
    static Object thrower(Rng rng) {
        return rng.oneIn(4) ? Lambdas.named(rng, Supplier.class, "null")
                : Lambdas.calling(Supplier.class, "java/lang/ArithmeticException.<init>(Ljava/lang/String;)V", "none");
    }

    private static void optionals(Catalog catalog) {
        catalog.resultForms(
                new Form("Optional", OPTIONAL, null).readBy(OPTIONAL + ".get()" + OBJECT).when(value -> ((Optional<?>) value).isPresent()),
                new Form("Nothing", OPTIONAL, null).readBy(OPTIONAL + ".isEmpty()Z").when(value -> ((Optional<?>) value).isEmpty()));
        Domain<Object> optionals = Domain.random(rng -> made(OF_NULLABLE, rng.oneIn(4) ? null : Pipelines.element(rng, 4)));
        catalog.type(OPTIONAL).cases(6).rule("*").tuplesFor((rng, member) -> PipelinesSuite.withNull(rng, member, member.inputs.stream().map(type -> {
            if (type == Optional.class || member.name.equals("equals") && !rng.oneIn(4)) return optionals.next(rng);
            if (member.name.equals("orElseThrow")) return thrower(rng);
            if (!member.name.matches("or|flatMap")) return Pipelines.input(rng, member, type);
            return Lambdas.constant(type, rng.oneIn(5) ? null : optionals.next(rng));
        }).toArray())).then((rng, first) -> PipelinesSuite.calls(first));
    }
}
