package oracle.inputs;

import java.util.Comparator;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Functions as inputs, for a parameter of any functional interface. The fixture {@code Functions} defines them. */
public final class Lambdas {
    private static final String FIXTURE = "fixtures/Functions.";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String STRING = "Ljava/lang/String;";
    private static final Form NAMED = form("Fn", "named", STRING);
    private static final Form BARE = form("Bare", "bare", STRING);
    private static final Form CONSTANT = form("Constant", "constant", OBJECT);
    private static final Form CALLING = form("Calling", "calling", STRING + "[" + OBJECT);

    /** The key of the member that tells how a function was called: {@code c.call(CALLS, Ref.input(1))}. */
    public static final String CALLS = FIXTURE + "calls(" + OBJECT + ")" + STRING;

    private static final String[] TESTS = {"even", "even", "multipleOf3", "firstThree", "true", "false", "failAtThird"};
    private static final String[] ORDERS = {"byHash", "byMod3", "byText"};
    private static final String[] ACTIONS = {"null", "null", "null", "failAtThird"};
    private static final String[] VALUES = {
        "first", "last", "count", "text", "mod3", "sum", "difference", "twice", "nullIfOdd", "null", "failAtThird",
    };

    private Lambdas() {}

    private static Form form(String name, String maker, String rest) {
        return new Form(name, "java/lang/Object", FIXTURE + maker + "(" + STRING + rest + ")" + OBJECT);
    }

    private static String face(Class<?> type) {
        return type.getName().replace("java.util.function.", "").replace('.', '/');
    }

    public static boolean isFunction(Class<?> type) {
        return type.getName().startsWith("java.util.function.") || type == Comparator.class || type == Runnable.class;
    }

    /** An object with the interface's methods, as a translated lambda is. It can be a receiver. */
    public static Form.Made object(Class<?> type, String name) {
        return NAMED.of(face(type), name);
    }

    /** An argument: half of the time such an object, and otherwise a JavaScript function. */
    public static Form.Made named(Rng rng, Class<?> type, String... names) {
        return (rng.oneIn(2) ? NAMED : BARE).of(face(type), rng.oneOf(names));
    }

    /** Names that suit the interface. Some of the functions throw, or return null. */
    public static String[] namesFor(Class<?> type) {
        if (type == Comparator.class) return ORDERS;
        if (type.getName().endsWith("Predicate")) return TESTS;
        return type.getName().endsWith("Consumer") || type == Runnable.class ? ACTIONS : VALUES;
    }

    /** An argument that suits the interface. */
    public static Form.Made any(Rng rng, Class<?> type) {
        return named(rng, type, namesFor(type));
    }

    /** These functions, or those that suit the interface if none is named. */
    public static Domain<Form.Made> of(Class<?> type, String... names) {
        return Domain.random(rng -> named(rng, type, names.length == 0 ? namesFor(type) : names));
    }

    public static Form.Made constant(Class<?> type, Object value) {
        return CONSTANT.of(face(type), value);
    }

    /** A method reference to a recorded member of the JDK, with its first inputs bound. Give primitives as boxes. */
    public static Form.Made calling(Class<?> type, String key, Object... first) {
        return CALLING.of(face(type), key, first);
    }
}
