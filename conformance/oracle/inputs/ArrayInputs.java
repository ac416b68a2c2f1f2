package oracle.inputs;

import java.lang.reflect.Array;
import java.util.Map;
import oracle.Domain;
import oracle.Rng;

/**
 * The arrays, elements and indexes of one case. They all draw on one small pool of values, so that elements repeat,
 * searches hit and arrays share a prefix.
 */
public final class ArrayInputs {
    public static final Domain<String> WORDS =
            Domain.of("", "a", "ab", "B", "1", "null", "\u00e9", "\uffff", "\ud83d\ude00");

    private static final Map<Class<?>, Domain<?>> PRIMITIVES = Map.of(
            boolean.class, Numbers.BOOLEANS, byte.class, Numbers.BYTES, short.class, Numbers.SHORTS,
            char.class, Numbers.CHARS, int.class, Numbers.INTS, long.class, Numbers.LONGS,
            float.class, Domain.mix(Numbers.FLOATS, Domain.of(0f, -0f, Float.NaN)),
            double.class, Domain.mix(Numbers.DOUBLES, Domain.of(0.0, -0.0, Double.NaN)));
    private static final Domain<?> SMALL_BOXES = Numbers.between(0, 3).map(Boxes.INTEGER::of);
    private static final Domain<?> DOUBLE_BOXES = PRIMITIVES.get(double.class).map(Boxes.DOUBLE::of);
    private static final Domain<?>[] OBJECTS = {
        SMALL_BOXES, DOUBLE_BOXES, DOUBLE_BOXES, WORDS, Boxes.INTEGERS, Boxes.LONGS, Boxes.FLOATS, Boxes.SHORTS,
        Boxes.BYTES, Boxes.CHARACTERS, Boxes.BOOLEANS,
    };
    private static final int USUAL_LONGEST = 5;

    private final Rng rng;
    private final Class<?> type;
    private final Domain<?> domain;
    private final Object[] pool;

    /** @param type a primitive type, or any other for boxes or strings, with now and then a null or a stranger */
    public ArrayInputs(Rng rng, Class<?> type) {
        this(rng, type, type.isPrimitive() ? PRIMITIVES.get(type) : rng.oneOf(OBJECTS));
        if (!type.isPrimitive() && rng.oneIn(5)) pool[0] = rng.oneIn(2) ? null : rng.oneOf(OBJECTS).next(rng);
    }

    public ArrayInputs(Rng rng, Class<?> type, Domain<?> domain) {
        this.rng = rng;
        this.type = type.isPrimitive() ? type : Object.class;
        this.domain = domain;
        pool = new Object[rng.between(2, 5)];
        for (int i = 0; i < pool.length; i++) pool[i] = domain.nextOrEdge(rng);
    }

    public Object element() {
        return rng.oneIn(6) ? domain.nextOrEdge(rng) : rng.oneOf(pool);
    }

    public Object array() {
        return array(rng.between(0, USUAL_LONGEST));
    }

    public Object arrayOrNull() {
        return rng.oneIn(20) ? null : array();
    }

    public Object array(int length) {
        Object array = Array.newInstance(type, length);
        for (int i = 0; i < length; i++) Array.set(array, i, element());
        return array;
    }

    /** An array of mostly different elements, of one class and without nulls. */
    public Object varied(int length) {
        Object array = Array.newInstance(type, length);
        for (int i = 0; i < length; i++) Array.set(array, i, domain.nextOrEdge(rng));
        return array;
    }

    /** A copy, which may be shorter or longer, or differ in one element. */
    public Object resembling(Object model) {
        if (model == null || rng.oneIn(10)) return arrayOrNull();
        Object copy = array(Math.max(0, length(model) + (rng.oneIn(3) ? rng.between(-2, 2) : 0)));
        int changed = rng.between(0, length(copy) * 3 / 2);
        for (int i = 0; i < Math.min(length(model), length(copy)); i++) {
            if (i != changed) Array.set(copy, i, Array.get(model, i));
        }
        return copy;
    }

    public static int length(Object array) {
        return array == null ? 0 : Array.getLength(array);
    }

    /** Mostly from 0 to {@code length}; sometimes just outside, or far outside. */
    public static int index(Rng rng, int length) {
        if (!rng.oneIn(8)) return rng.between(0, length);
        return rng.oneOf(-1, -1, length + 1, length + 1, length + 2, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Two indexes, mostly in order. */
    public static int[] range(Rng rng, int length) {
        int a = index(rng, length);
        int b = rng.oneIn(3) ? length : index(rng, length);
        return rng.oneIn(10) ? new int[] {a, b} : new int[] {Math.min(a, b), Math.max(a, b)};
    }
}
