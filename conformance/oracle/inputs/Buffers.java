package oracle.inputs;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.util.List;
import oracle.Case;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;

/** One type of buffer: the keys of its members, buffers of every origin, and the arguments of any member. */
public enum Buffers {
    BYTE("Byte", "B", byte.class, Numbers.BYTES, 1),
    CHAR("Char", "C", char.class, Numbers.CHARS, 2),
    SHORT("Short", "S", short.class, Numbers.SHORTS, 2),
    INT("Int", "I", int.class, Numbers.INTS, 4),
    LONG("Long", "J", long.class, Numbers.LONGS, 8),
    FLOAT("Float", "F", float.class, Numbers.FLOATS, 4),
    DOUBLE("Double", "D", double.class, Numbers.DOUBLES, 8);

    public static final String ORDER = "java/nio/ByteOrder";
    public static final Domain<Form.Made> ORDERS = Domain.of("BIG", "LITTLE")
            .map(name -> new Form(name, ORDER, ORDER + "." + name + "_ENDIAN:L" + ORDER + ";").of());

    public final String prefix;
    public final String descriptor;
    public final String className;
    private final Class<?> elementType;
    private final Domain<?> elements;
    private final int width;

    Buffers(String prefix, String descriptor, Class<?> elementType, Domain<?> elements, int width) {
        this.prefix = prefix;
        this.descriptor = descriptor;
        this.elementType = elementType;
        this.elements = elements;
        this.width = width;
        className = "java/nio/" + prefix + "Buffer";
    }

    public static Buffers of(Class<?> type) {
        return valueOf(type.getSimpleName().replace("Buffer", "").toUpperCase(java.util.Locale.ROOT));
    }

    /** The name and descriptor of a member that returns a buffer of this type. */
    public String chained(String name, String parameters) {
        return name + "(" + parameters + ")L" + className + ";";
    }

    private Form.Made apply(String name, String parameters, Object... inputs) {
        // Overloads need forms of different names.
        String formName = descriptor + name + (parameters.equals("II") ? "Part" : "");
        return new Form(formName, className, className + "." + chained(name, parameters)).of(inputs);
    }

    public Object array(Rng rng, int length) {
        Object array = Array.newInstance(elementType, length);
        for (int i = 0; i < length; i++) Array.set(array, i, elements.nextOrEdge(rng));
        return array;
    }

    public Form.Made wrap(Object array) {
        return apply("wrap", "[" + descriptor, array);
    }

    private Form.Made fill(int capacity, String allocate, Object source) {
        return apply("put", "L" + className + ";", apply(allocate, "I", capacity), source);
    }

    private int longest() {
        return this == BYTE ? 12 : 3;
    }

    /** A buffer whose position is 0, and whose limit is its capacity. */
    private Object whole(Rng rng, int capacity) {
        int origin = rng.below(6);
        if (origin == 0) return apply("slice", "II", whole(rng, capacity + 1), rng.below(2), capacity);
        if (this == BYTE) {
            Object heap = wrap(array(rng, capacity));
            return origin == 1 ? apply("clear", "", fill(capacity, "allocateDirect", heap)) : heap;
        }
        if (this == CHAR && origin == 1) {
            String text = new String((char[]) array(rng, capacity));
            return new Form("Ctext", className, className + "." + chained("wrap", "Ljava/lang/CharSequence;"))
                    .of(rng.oneIn(2) ? text : Texts.BUILDER.of(text));
        }
        if (origin > 3) return wrap(array(rng, capacity));
        Object bytes = BYTE.ordered(rng, BYTE.whole(rng, capacity * width + rng.below(2)));
        return new Form("As" + prefix, className, BYTE.className + "." + chained("as" + prefix + "Buffer", "")).of(bytes);
    }

    private Object ordered(Rng rng, Object buffer) {
        return this == BYTE && rng.oneIn(2) ? apply("order", "L" + ORDER + ";", buffer, ORDERS.edges().get(1)) : buffer;
    }

    /** Over an array, a view, text or direct memory, with any cursor. */
    public Object buffer(Rng rng) {
        int capacity = Math.max(rng.between(0, longest()), rng.between(0, longest()));
        Object buffer = whole(rng, capacity);
        int limit = rng.oneIn(3) ? rng.between(0, capacity) : capacity;
        if (limit < capacity) buffer = apply("limit", "I", buffer, limit);
        if (rng.oneIn(5)) buffer = apply("mark", "", buffer);
        if (rng.oneIn(2)) buffer = apply("position", "I", buffer, rng.between(0, rng.between(0, limit)));
        if (rng.oneIn(6)) buffer = apply("mark", "", buffer);
        return ordered(rng, rng.oneIn(8) ? apply("asReadOnlyBuffer", "", buffer) : buffer);
    }

    /** Two buffers that mostly start alike. */
    public Object[] similarPair(Rng rng) {
        Object first = array(rng, rng.between(0, 3));
        Object second = array(rng, rng.oneIn(2) ? Array.getLength(first) : rng.between(0, 3));
        for (int i = 0; i < Math.min(Array.getLength(first), Array.getLength(second)); i++) {
            if (!rng.oneIn(5)) Array.set(second, i, Array.get(first, i));
        }
        return new Object[] {wrap(first), rng.oneIn(6) ? buffer(rng) : wrap(second)};
    }

    /** The inputs of any member of this type's class. */
    public Object[] inputs(Rng rng, Member member) {
        List<Class<?>> types = member.inputs;
        Object[] inputs = new Object[types.size()];
        int[] span = null;
        for (int i = 0; i < inputs.length; i++) {
            Class<?> type = types.get(i);
            boolean isValue = member.name.matches("put.*|append") && i == inputs.length - 1;
            if (span != null) {
                inputs[i] = span[Math.max(0, i + 2 - inputs.length)];
            } else if (type == int.class && !isValue) {
                inputs[i] = rng.oneIn(2) ? rng.below(2) : ArrayInputs.index(rng, longest());
            } else if (type.isPrimitive()) {
                inputs[i] = valueOf(type.getName().toUpperCase(java.util.Locale.ROOT)).elements.nextOrEdge(rng);
            } else if (i == 0 && member.kind.equals("method")) {
                inputs[i] = buffer(rng);
            } else {
                int length = rng.between(0, this == BYTE ? 6 : 2);
                inputs[i] = reference(rng, type, length, member);
                span = ByteInputs.span(rng, length);
            }
        }
        return inputs;
    }

    /** Null is given only for an array: JavaScript cannot tell another overload's null from that. */
    private Object reference(Rng rng, Class<?> type, int length, Member member) {
        if (type.isArray()) return rng.oneIn(20) ? null : array(rng, length);
        if (type == java.nio.ByteOrder.class) return ORDERS.orNull().nextOrEdge(rng);
        if (type == Object.class) return rng.oneOf(values()).buffer(rng);
        if (Buffer.class.isAssignableFrom(type)) return rng.oneIn(2) ? whole(rng, length) : buffer(rng);
        if (member.name.equals("append") && rng.oneIn(4)) return buffer(rng);
        String text = new String((char[]) array(rng, length));
        if (type == String.class || rng.oneIn(2)) return text;
        return member.name.equals("append") && rng.oneIn(3) ? null : Texts.BUILDER.of(text);
    }

    /** Records the cursor, the mark now and then, and every element. It leaves the buffer cleared. */
    public void inspect(Rng rng, Case on, Ref buffer) {
        if (on.resolve(buffer) == null) return;
        on.call(className + "." + chained(rng.oneIn(3) ? "reset" : "mark", ""), buffer);
        int capacity = ((Buffer) on.resolve(buffer)).capacity();
        on.call(className + ".array()[" + descriptor, fill(capacity, "allocate", apply("clear", "", buffer)));
    }
}
