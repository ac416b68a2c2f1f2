package oracle.suites;

import static oracle.inputs.ArrayInputs.index;
import static oracle.inputs.ArrayInputs.length;
import static oracle.inputs.ArrayInputs.range;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ArrayInputs;
import oracle.inputs.Boxes;
import oracle.inputs.Lambdas;
import oracle.inputs.Lists;
import oracle.inputs.Scene;

/** {@code Arrays}, {@code Objects} and {@code System}. */
public final class ArraysSuite implements Suite {
    private static final String FILL = "java/util/Arrays.fill([Ljava/lang/Object;Ljava/lang/Object;)V";
    private static final String DEEP_TO_STRING = "java/util/Arrays.deepToString([Ljava/lang/Object;)Ljava/lang/String;";
    private static final Class<?>[] ELEMENT_TYPES = {
        boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class,
        Object.class,
    };

    @Override
    public void define(Catalog catalog) {
        arrays(catalog.type("java/util/Arrays").cases(24));
        typedArrays(catalog.type("java/util/Arrays"));
        objects(catalog.type("java/util/Objects").cases(30));
        system(catalog.type("java/lang/System"));
    }

    private static void arrays(ClassPlan plan) {
        plan.omit("parallelPrefix", "the order of its operations depends on the number of processors")
                .omit("spliterator", StreamsSuite.ITERATORS);
        plan.rule("toString hashCode").tuplesFor((rng, member) -> new Object[] {inputs(rng, member).arrayOrNull()});
        plan.rule("deepToString deepHashCode").cases(60).tuples(rng -> new Object[] {nested(rng, 3)})
                .always((Object) null);
        // An array that appears twice is not inside itself, and prints in full.
        plan.rule("deepToString").cases(4).tuples(rng -> new Object[] {new Object[] {"a", nested(rng, 1)}})
                .then((rng, c) -> c.call(DEEP_TO_STRING, (Object) new Object[] {Ref.input(0), Ref.input(0)}));
        plan.rule("deepEquals").cases(60).tuples(ArraysSuite::nestedPair);
        plan.rule("equals compare compareUnsigned mismatch").tuplesFor(ArraysSuite::pair);
        plan.rule("sort").cases(40).tuplesFor((rng, member) -> sort(rng, member, inputs(rng, member).arrayOrNull()));
        plan.rule("parallelSort").cases(10)
                .tuplesFor((rng, member) -> sort(rng, member, inputs(rng, member).arrayOrNull()));
        // Long enough for the merges and the radix passes.
        plan.rule("sort([J sort([L").cases(2).tuplesFor((rng, member) -> longSort(rng, member));
        plan.rule("sort([D) sort([F) sort([I)").cases(1).tuplesFor((rng, member) -> longSort(rng, member));
        plan.rule("binarySearch").cases(36).tuplesFor(ArraysSuite::search);
        plan.rule("fill").cases(14).tuplesFor((rng, member) -> {
            ArrayInputs inputs = inputs(rng, member);
            List<Object> given = ranged(rng, inputs.arrayOrNull(), member.inputs.size() > 2);
            given.add(inputs.element());
            return given.toArray();
        });
        plan.rule("copyOf(*I)").cases(16)
                .tuplesFor((rng, member) -> new Object[] {inputs(rng, member).arrayOrNull(), rng.between(-1, 7)});
        plan.rule("copyOfRange(*I)").tuplesFor(ArraysSuite::copyRange).always(null, 0, -1);
        plan.rule("copyOf([I copyOf([J copyOf([L*I)").cases(1)
                .tuplesFor((rng, member) -> new Object[] {inputs(rng, member).array(2), 2})
                .then((rng, c) -> c.call(Lists.SAME, Ref.RESULT, Ref.input(0)));
        plan.rule("stream").cases(40).tuplesFor((rng, member) ->
                ranged(rng, inputs(rng, member).arrayOrNull(), member.inputs.size() > 1).toArray());
        plan.rule("asList").cases(80).always((Object) null)
                .tuples(rng -> new Object[] {new ArrayInputs(rng, Object.class).array()})
                .then((rng, c) -> {
                    if (rng.oneIn(4)) c.call(FILL, Ref.input(0), "new");
                    for (int i = 0; i < 2; i++) Lists.exercise(rng, c, Ref.RESULT, Lists.element(rng));
                });
    }

    /** Arrays that know their class, and the members that take a function. */
    private static void typedArrays(ClassPlan plan) {
        plan.rule("copyOf*([L fill([L").cases(12).tuplesFor((rng, member) -> {
            Object[] given = member.inputs.stream().map(type -> type == int.class ? (Object) rng.below(4)
                    : type == Class.class ? Scene.CLASS_OF.of(typed(rng)) : type == Object.class ? Lists.element(rng) : typed(rng))
                    .toArray();
            if (member.name.startsWith("copy") && rng.oneIn(3)) given[0] = new Object[] {"a", Lists.element(rng)};
            return given;
        }).then((rng, c) -> c.call(DEEP_TO_STRING, Ref.input(0)).call(Scene.CLASS_NAME, Ref.input(0))
                .call(Scene.CLASS_NAME, c.member.name.equals("fill") ? Ref.input(0) : Ref.RESULT));
        plan.rule("setAll parallelSetAll").cases(6).tuplesFor((rng, member) -> {
            Class<?> function = member.inputs.get(1);
            // A parallel call's order is not fixed, so its function neither counts nor fails.
            boolean isSerial = member.name.equals("setAll");
            Object array = isSerial && member.inputs.get(0) == Object[].class && rng.oneIn(3) ? typed(rng) : inputs(rng, member).arrayOrNull();
            return new Object[] {array, rng.oneIn(9) ? null : isSerial ? Lambdas.any(rng, function) : Lambdas.named(rng, function, "twice", "mod3")};
        });
    }

    private static Object typed(Rng rng) {
        Object element = rng.oneIn(2) ? "a" : Boxes.INTEGER.of(1);
        return Scene.ARRAY_LIKE.of(element, new Object[] {element, null, element});
    }

    private static void objects(ClassPlan plan) {
        Domain<Object> values = Domain.random(rng -> new ArrayInputs(rng, Object.class).element()).orNull();
        plan.rule("hashCode toString requireNonNull(Ljava/lang/Object;) requireNonNull(*Ljava/lang/String;")
                .cases(40).inputs(values, ArrayInputs.WORDS.orNull());
        plan.rule("equals").cases(60).tuples(rng -> (Object[]) new ArrayInputs(rng, Object.class).array(2))
                .always(null, null);
        plan.rule("deepEquals").tuples(rng -> rng.oneIn(2) ? nestedPair(rng) : new Object[] {leaf(rng), leaf(rng)});
        plan.rule("hash").tuples(rng -> new Object[] {new ArrayInputs(rng, Object.class).arrayOrNull()});
        plan.rule("checkIndex(II").tuples(rng -> new Object[] {index(rng, 3), index(rng, 5)});
    }

    private static void system(ClassPlan plan) {
        plan.rule("nanoTime currentTimeMillis").cases(1).unpredictable();
        plan.rule("arraycopy").cases(500).tuples(rng -> {
            ArrayInputs inputs = new ArrayInputs(rng, rng.oneOf(ELEMENT_TYPES));
            int size = rng.oneIn(40) ? rng.between(34, 48) : rng.between(0, 6);
            Object source = rng.oneIn(25) ? leaf(rng) : inputs.array(size);
            Object target = rng.oneIn(8) ? leaf(rng) : rng.oneIn(2) ? Ref.input(0) : inputs.array(size + rng.below(2));
            int slack = Math.min(size, 2);
            return new Object[] {source, index(rng, slack), target, index(rng, slack),
                rng.oneIn(2) ? size - slack : index(rng, size)};
        });
    }

    private static ArrayInputs inputs(Rng rng, Member member) {
        return new ArrayInputs(rng, member.inputs.get(0).getComponentType());
    }

    private static boolean takesComparator(Member member) {
        return member.inputs.contains(Comparator.class);
    }

    /** The array, followed by a range if one is wanted. */
    private static List<Object> ranged(Rng rng, Object array, boolean wanted) {
        List<Object> given = new ArrayList<>();
        given.add(array);
        if (wanted) for (int end : range(rng, length(array))) given.add(end);
        return given;
    }

    private static Object[] finish(Rng rng, Member member, List<Object> given) {
        if (takesComparator(member)) given.add(Lists.ORDERS.next(rng));
        return given.toArray();
    }

    private static Object[] pair(Rng rng, Member member) {
        ArrayInputs inputs = inputs(rng, member);
        boolean hasRanges = member.inputs.size() > 3;
        Object first = inputs.arrayOrNull();
        Object second = inputs.resembling(first);
        List<Object> given = ranged(rng, first, hasRanges);
        List<Object> rest = ranged(rng, second, hasRanges);
        if (hasRanges && rng.oneIn(2)) rest = new ArrayList<>(Arrays.asList(second, given.get(1), given.get(2)));
        if (rng.oneIn(12)) rest.set(0, Ref.input(0));
        given.addAll(rest);
        return finish(rng, member, given);
    }

    private static Object[] sort(Rng rng, Member member, Object array) {
        return finish(rng, member, ranged(rng, array, member.inputs.size() > 2));
    }

    private static Object[] longSort(Rng rng, Member member) {
        boolean objects = !member.inputs.get(0).getComponentType().isPrimitive();
        int length = objects ? rng.between(32, 80) : rng.between(100, 140);
        List<Object> given = ranged(rng, inputs(rng, member).varied(length), false);
        if (member.inputs.size() > 2) given.addAll(List.of(rng.below(3), length - rng.below(3)));
        return finish(rng, member, given);
    }

    /** Most arrays of primitives are sorted first. The answer on the others shows where the search probes. */
    private static Object[] search(Rng rng, Member member) {
        ArrayInputs inputs = inputs(rng, member);
        Object array = rng.oneIn(20) ? null : inputs.array(rng.between(0, 8));
        if (array != null && !(array instanceof Object[]) && !rng.oneIn(5)) {
            Object[] boxes = new Object[length(array)];
            for (int i = 0; i < boxes.length; i++) boxes[i] = Array.get(array, i);
            Arrays.sort(boxes);
            for (int i = 0; i < boxes.length; i++) Array.set(array, i, boxes[i]);
        }
        List<Object> given = ranged(rng, array, member.inputs.size() > 3);
        given.add(inputs.element());
        return finish(rng, member, given);
    }

    private static Object[] copyRange(Rng rng, Member member) {
        Object array = inputs(rng, member).arrayOrNull();
        // No length is huge, since whether such an array fits depends on the heap.
        if (array != null && rng.oneIn(20)) return new Object[] {array, -rng.between(1, 9), Integer.MAX_VALUE};
        int from = rng.between(-1, length(array) + 1);
        // A null has no type in JavaScript, and Java's overloads differ on whether it or a reversed range comes first.
        boolean mayReverse = array != null || member.inputs.get(0) != Object[].class;
        return new Object[] {array, from, from + rng.between(mayReverse ? -1 : 0, 6)};
    }

    /** An array of any type, a box, a string or null. */
    private static Object leaf(Rng rng) {
        ArrayInputs inputs = new ArrayInputs(rng, rng.oneOf(ELEMENT_TYPES));
        if (rng.oneIn(3)) return new ArrayInputs(rng, Object.class).element();
        return rng.oneIn(8) ? null : inputs.array(rng.below(3));
    }

    private static Object[] nested(Rng rng, int depth) {
        Object[] array = new Object[rng.between(0, 3)];
        for (int i = 0; i < array.length; i++) {
            array[i] = depth > 1 && rng.oneIn(3) ? nested(rng, depth - 1) : leaf(rng);
        }
        return array;
    }

    private static Object[] nestedPair(Rng rng) {
        Object[] first = nested(rng, 2);
        Object[] second = first.clone();
        if (first.length > 0 && rng.oneIn(2)) second[rng.below(first.length)] = leaf(rng);
        return new Object[] {rng.oneIn(15) ? null : first, rng.oneIn(15) ? null : second};
    }
}
