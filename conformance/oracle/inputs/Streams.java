package oracle.inputs;

import java.util.ArrayList;
import java.util.List;
import oracle.Case;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;

/** One primitive stream type: the keys of its members, and random pipelines of it. */
public enum Streams {
    INT("Int", "I", int.class, Domain.mix(Numbers.INTS, Numbers.between(-3, 3))),
    LONG("Long", "J", long.class, Domain.mix(Numbers.LONGS, Numbers.between(-3, 3).map(Integer::longValue))),
    DOUBLE("Double", "D", double.class, Domain.mix(Numbers.DOUBLES, Domain.of(0.0, -0.0, 0.1, 1e16, -1e16, 1.0)));

    /** {@code Int}, {@code Long} or {@code Double}. */
    public final String prefix;
    public final String descriptor;
    public final String stream;
    public final String optional;
    public final String statistics;
    public final Domain<?> elements;
    private final Class<?> elementType;

    Streams(String prefix, String descriptor, Class<?> elementType, Domain<?> elements) {
        this.prefix = prefix;
        this.descriptor = descriptor;
        this.elementType = elementType;
        this.elements = elements;
        stream = "java/util/stream/" + prefix + "Stream";
        optional = "java/util/Optional" + prefix;
        statistics = "java/util/" + prefix + "SummaryStatistics";
    }

    /** The key of a member that returns a stream of this type. */
    public String stage(String name, String parameters) {
        return stream + "." + name + "(" + parameters + ")L" + stream + ";";
    }

    public String toArray() {
        return stream + ".toArray()[" + descriptor;
    }

    /** The input that a stage or a static method makes. */
    public Form.Made apply(String name, String parameters, Object... inputs) {
        return new Form(prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1), stream, stage(name, parameters)).of(inputs);
    }

    public Object array(Rng rng) {
        // Doubles of like size and both signs are where a compensated sum differs from a plain one.
        boolean alike = this == DOUBLE && rng.oneIn(2);
        return (alike ? Domain.random(r -> r.uniform(-1, 1) * r.oneOf(1.0, 1e3, 1e8)) : elements).arrays(elementType, 7).next(rng);
    }

    /** A short stream, with up to three stages. */
    public Object pipeline(Rng rng) {
        return stages(rng, apply("of", "[" + descriptor, array(rng)));
    }

    public Object stages(Rng rng, Object source) {
        for (int left = rng.oneOf(0, 0, 1, 1, 2, 3); left > 0; left--) {
            String name = rng.oneOf("limit", "limit", "skip", "skip", "sorted", "distinct", "concat");
            if (name.equals("concat")) {
                Object other = apply("of", "[" + descriptor, elements.arrays(elementType, 2).next(rng));
                String both = "L" + stream + ";L" + stream + ";";
                source = rng.oneIn(2) ? apply(name, both, source, other) : apply(name, both, other, source);
            } else if (name.equals("limit") || name.equals("skip")) {
                source = apply(name, "J", source, (long) rng.below(6));
            } else {
                source = apply(name, "", source);
            }
        }
        return source;
    }

    public String terminal(Rng rng) {
        List<String> members = new ArrayList<>(List.of("count()J", "sum()" + descriptor,
                "average()Ljava/util/OptionalDouble;", "summaryStatistics()L" + statistics + ";"));
        for (String name : List.of("min", "max", "findFirst")) members.add(name + "()L" + optional + ";");
        return rng.oneIn(2) ? toArray() : stream + "." + rng.pick(members);
    }

    /** Runs a random pipeline over the stream that a case's first call returned, if it returned one. */
    public void consume(Rng rng, Case made, boolean mayBeEndless) {
        if (made.resolve(Ref.RESULT) == null) return;
        Object source = mayBeEndless ? apply("limit", "J", Ref.RESULT, (long) rng.below(6)) : Ref.RESULT;
        made.call(terminal(rng), stages(rng, source));
    }
}
