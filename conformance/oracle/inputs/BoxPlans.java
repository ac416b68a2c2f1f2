package oracle.inputs;

import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;

/** The rules that all the boxes share. */
public final class BoxPlans {
    private static final String SAME_OBJECT = "operators/Object.equal(Ljava/lang/Object;Ljava/lang/Object;)Z";
    /** What a box of 0 or 1 must not equal, unless it is of the same class. */
    private static final Domain<Object> STRANGERS = Domain.of(
            null, "1", Boxes.BOOLEAN.of(true), Boxes.BYTE.of((byte) 1), Boxes.SHORT.of((short) 1),
            Boxes.CHARACTER.of((char) 1), Boxes.INTEGER.of(1), Boxes.LONG.of(1L), Boxes.FLOAT.of(1f), Boxes.DOUBLE.of(1.0));

    private BoxPlans() {}

    public static ClassPlan withoutReflection(Catalog catalog, String name) {
        return catalog.type("java/lang/" + name)
                .omit("TYPE", "reflection: the runtime has no Class objects")
                .omit("describeConstable resolveConstantDesc", "constant descriptors describe class files")
                .omit("getInteger getLong getBoolean", "reads a system property of the JVM");
    }

    /**
     * A plan that covers identity, equality and order.
     *
     * @param values the values to box, with both sides of each end of the cache among the edges
     */
    public static <T> ClassPlan of(Catalog catalog, String name, String descriptor, Form box, Domain<T> values, T one) {
        ClassPlan plan = withoutReflection(catalog, name).cases(60);
        Domain<Form.Made> boxes = values.map(box::of);
        plan.receivers(boxes);
        plan.rule("valueOf(" + descriptor + ") <init>(" + descriptor + ")").cases(24).inputs(values)
                .then((rng, call) -> call.call(SAME_OBJECT, Ref.RESULT, box.of(call.resolve(Ref.input(0)))));
        plan.rule("equals").cases(15).inputs(Domain.of(box.of(one)), STRANGERS);
        plan.rule("equals compareTo").cases(80).inputs(boxes, boxes.orNull());
        plan.rule("equals compareTo").cases(30).tuples(rng -> {
            T value = rng.oneIn(2) ? rng.pick(values.edges()) : values.next(rng);
            return new Object[] {box.of(value), box.of(value)};
        });
        return plan;
    }

    /** Records whether each member's box for a text is the one that {@code valueOf} gives for its value. */
    public static void parsedIdentity(ClassPlan plan, String patterns, Form box, String... texts) {
        plan.rule(patterns).cases(texts.length).inputs(Domain.of(texts)).then((rng, call) -> {
            if (call.resolve(Ref.RESULT) != null) call.call(SAME_OBJECT, Ref.RESULT, box.of(call.resolve(Ref.RESULT)));
        });
    }
}
