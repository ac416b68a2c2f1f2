package oracle.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import oracle.Case;
import oracle.Form;
import oracle.Member;
import oracle.Rng;

/** Random pipelines with functions, over any of the four types of stream, and the arguments of any of their members. */
public final class Pipelines {
    public static final String STREAM = "java/util/stream/Stream";
    public static final String OBJECT = "Ljava/lang/Object;";
    public static final List<Class<?>> TYPES = List.of(java.util.stream.Stream.class, java.util.stream.IntStream.class,
            java.util.stream.LongStream.class, java.util.stream.DoubleStream.class);

    private static final String STAGES = "filter|map|peek|limit|skip|sorted|distinct|takeWhile|dropWhile|flatMap|concat";
    private static final String CONVERSIONS = "mapTo.*|flatMapTo.*|mapMulti.*|boxed|as.*Stream";
    private static final String TERMINALS = "count|sum|min|max|findFirst|.*Match|toList|reduce|forEach";
    private static final java.util.Map<String, List<Member>> FOUND = new java.util.HashMap<>();

    private Pipelines() {}

    public static String name(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /** Null for the stream of objects. */
    private static Streams numbers(Class<?> type) {
        String prefix = type.getSimpleName().replaceAll("Stream|Builder", "");
        return prefix.isEmpty() ? null : Streams.valueOf(prefix.toUpperCase(java.util.Locale.ROOT));
    }

    /** The members that have one of these names, without those of the primitive streams that are left out. */
    private static List<Member> members(Class<?> type, String names) {
        return FOUND.computeIfAbsent(type + names, key -> java.util.Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().matches(names) && !method.isBridge())
                .map(Member::keyOf).filter(found -> !found.contains("MapMultiConsumer")).sorted()
                .map(Member::ofJdk).collect(Collectors.toList()));
    }

    /** The input that a member makes. */
    public static Form.Made made(String key, Object... inputs) {
        Member member = Member.ofJdk(key);
        String owner = key.substring(0, key.indexOf('.'));
        String prefix = owner.replaceAll(".*/|[a-z$]", "");
        return new Form(prefix + member.name.replace("<init>", "new") + inputs.length, name(member.result), key).of(inputs);
    }

    /** Small numbers, so that some repeat. */
    public static Object element(Rng rng, int kind) {
        switch (kind) {
            case 0: return Boxes.INTEGER.of(rng.between(-2, 17));
            case 1: return rng.oneOf("a", "b", "ab", "", "Aa", "BB");
            case 2: return Boxes.DOUBLE.of(rng.oneOf(0.1, 0.2, 1e16, -1e16, 1.0, -0.0, rng.uniform(-1, 1)));
            case 3: return made("java/math/BigDecimal.<init>(Ljava/lang/String;)V", rng.oneOf("1.0", "1.00", "2"));
            default: return rng.oneIn(4) ? null : element(rng, rng.below(2));
        }
    }

    public static Object[] elements(Rng rng, int kind) {
        Object[] elements = new Object[rng.below(6)];
        for (int i = 0; i < elements.length; i++) elements[i] = element(rng, kind);
        return elements;
    }

    public static Object of(Object[] elements) {
        return made(STREAM + ".of([" + OBJECT + ")L" + STREAM + ";", (Object) elements);
    }

    /** A short stream without stages. */
    public static Object source(Rng rng, Class<?> type) {
        Streams numbers = numbers(type);
        if (numbers == null) return of(elements(rng, rng.oneOf(0, 0, 0, 1, 1, 2, 3, 4)));
        if (numbers == Streams.DOUBLE || !rng.oneIn(3)) return numbers.apply("of", "[" + numbers.descriptor, numbers.array(rng));
        return numbers == Streams.INT ? numbers.apply("range", "II", 0, rng.below(6)) : numbers.apply("range", "JJ", 0L, (long) rng.below(6));
    }

    public static Object pipeline(Rng rng, Class<?> type) {
        return stages(rng, type, source(rng, type), rng.oneOf(0, 0, 1, 1, 2), Function.identity());
    }

    /** Adds stages that keep the type, and passes the stream through {@code watch} after each. */
    public static Object stages(Rng rng, Class<?> type, Object source, int count, Function<Object, Object> watch) {
        for (; count > 0; count--) {
            Member stage = rng.pick(members(type, rng.oneIn(6) ? CONVERSIONS : STAGES));
            source = apply(rng, stage, source, watch);
            if (stage.result != type) {
                List<Member> back = new ArrayList<>(members(stage.result, CONVERSIONS));
                back.removeIf(member -> member.result != type);
                source = apply(rng, rng.pick(back), source, watch);
            }
            source = watch.apply(source);
        }
        return source;
    }

    private static Object apply(Rng rng, Member stage, Object source, Function<Object, Object> watch) {
        if (!stage.name.equals("concat")) return made(stage.key, inputs(rng, stage, source));
        Object other = watch.apply(source(rng, stage.result));
        return rng.oneIn(2) ? made(stage.key, source, other) : made(stage.key, other, source);
    }

    /** Ends a stream of this type in some way. */
    public static void finish(Rng rng, Case on, Class<?> type, Object stream) {
        if (rng.oneIn(2)) {
            Streams numbers = numbers(type);
            on.call(numbers == null ? STREAM + ".toArray()[" + OBJECT : numbers.toArray(), stream);
        } else {
            Member terminal = rng.pick(members(type, TERMINALS));
            on.call(terminal.key, inputs(rng, terminal, stream));
        }
    }

    /** The inputs of a member of a stream, none of which makes a stage throw. */
    public static Object[] inputs(Rng rng, Member member, Object receiver) {
        Object[] inputs = new Object[member.inputs.size()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = i == 0 && receiver != null ? receiver : input(rng, member, member.inputs.get(i));
        }
        return inputs;
    }

    public static Object input(Rng rng, Member member, Class<?> type) {
        if (TYPES.contains(type)) return pipeline(rng, type);
        if (type == long.class && member.name.matches("limit|skip")) return (long) rng.below(5);
        if (type.isPrimitive()) return Streams.valueOf(type.getName().toUpperCase(java.util.Locale.ROOT)).elements.nextOrEdge(rng);
        if (type == Object.class) return element(rng, rng.below(5));
        if (member.name.startsWith("flatMap")) return flattener(rng, type, member.result);
        if (member.name.startsWith("mapMulti")) return Lambdas.named(rng, type, "null", "failAtThird");
        // A function that doubles its text would fill the heap in a long reduction.
        if (member.name.equals("reduce")) return Lambdas.named(rng, type, "first", "last", "text", "sum", "difference", "nullIfOdd", "failAtThird");
        return Lambdas.any(rng, type);
    }

    /** A function that returns a stream of the type {@code result}, or null. */
    public static Object flattener(Rng rng, Class<?> function, Class<?> result) {
        Streams numbers = numbers(result);
        if (rng.oneIn(8)) return Lambdas.named(rng, function, "null");
        if (numbers == null) {
            return rng.oneIn(2) ? Lambdas.calling(function, STREAM + ".ofNullable(" + OBJECT + ")L" + STREAM + ";")
                    : Lambdas.calling(function, STREAM + ".of([" + OBJECT + ")L" + STREAM + ";", (Object) elements(rng, 0));
        }
        return Lambdas.calling(function, numbers.stage("of", "[" + numbers.descriptor), numbers.array(rng));
    }
}
