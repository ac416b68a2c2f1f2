package oracle.inputs;

import static oracle.inputs.Lists.OBJECT;

import java.util.Comparator;
import oracle.Form;
import oracle.Rng;

/** The keys of one case, which are few enough to meet, and the collections and maps that it makes of them. */
public final class Scene {
    private static final String GROUPS = "fixtures/Groups.";
    private static final String STRING = "Ljava/lang/String;";
    public static final String TEXT = GROUPS + "text(" + OBJECT + ")" + STRING;
    public static final String SORTED = GROUPS + "sorted(" + OBJECT + ")" + STRING;
    public static final String CLASS_NAME = GROUPS + "className(" + OBJECT + ")" + STRING;
    public static final String CHURN = GROUPS + "churn(" + OBJECT + STRING + "III)" + OBJECT;
    public static final Form CLASS_OF = form("ClassOf", GROUPS + "classOf(" + OBJECT + ")Ljava/lang/Class;");
    public static final Form ARRAY_LIKE = form("Typed", GROUPS + "arrayLike(" + OBJECT + "[" + OBJECT + ")[" + OBJECT);
    private static final Form KEY = form("K", GROUPS + "key(" + STRING + "I)" + OBJECT);
    private static final Form KEYS = form("Keys", GROUPS + "keys(" + STRING + "[I)Ljava/util/List;");
    private static final Form FILLED = form("Churn", CHURN);
    private static final String[] FAMILIES = {"int", "int", "wide", "double", "word", "bin", "hash", "clash"};

    public final Rng rng;
    public String family;
    public int range;
    /** The elements are a map's entries. */
    public boolean holdsEntries;
    /** The order varies from run to run, so nothing that shows it may be recorded. */
    public boolean isShuffled;
    /** It has made an {@code ArrayDeque} or a {@code PriorityQueue}. */
    public boolean isQueue;
    public boolean hasNullKeys = true;

    public Scene(Rng rng) {
        this.rng = rng;
        family = rng.oneOf(FAMILIES);
        range = rng.oneOf(4, 4, 7, 12, 30);
    }

    /** A form for the result of a member, named after it. */
    public static Form form(String key) {
        String owner = key.substring(key.lastIndexOf('/', key.indexOf('.')) + 1, key.indexOf('.')).replace("$", "");
        String name = key.substring(key.indexOf('.') + 1, key.indexOf('('));
        String parameters = key.substring(key.indexOf('(') + 1, key.indexOf(')'))
                .replaceAll("L[\\w/]*/(\\w)[\\w$]*;", "$1").replace("[", "a");
        String stem = name.equals("<init>") ? owner : owner.replaceAll("[a-z]", "") + name;
        return form(stem + "_" + parameters, key);
    }

    private static Form form(String name, String key) {
        return new Form(name, "java/lang/Object", key);
    }

    /** What a member of {@code java.util} returns. {@code ~} in the key stands for {@code Ljava/util/}, {@code O} for Object. */
    public static Form.Made make(String key, Object... inputs) {
        return form(util(key)).of(inputs);
    }

    public static String util(String key) {
        int start = key.indexOf('(');
        String descriptor = key.substring(start).replaceAll("O(?![a-z])", OBJECT).replace("~", "Ljava/util/");
        return (key.startsWith("fixtures/") ? "" : "java/util/") + key.substring(0, start) + descriptor;
    }

    /** Enum constants have no hash code that stays the same from run to run. */
    public boolean hasStableHashes() {
        return Character.isLowerCase(family.charAt(0));
    }

    public Form.Made key() {
        return KEY.of(family, rng.below(range));
    }

    /** Now and then null, or of another class. */
    public Object keyOrStranger() {
        // An enum's collection casts what it is given, which javac would have checked.
        if (!hasStableHashes()) return rng.oneIn(15) ? null : rng.oneIn(15) ? KEY.of(family.equals("Small") ? "Large" : "Small", 0) : key();
        return !rng.oneIn(12) ? key() : rng.oneIn(2) && hasNullKeys ? null : rng.oneIn(2) ? "x" : Boxes.SHORT.of((short) 1);
    }

    public Object value() {
        return rng.oneIn(10) ? null : Boxes.INTEGER.of(rng.below(4));
    }

    public Form.Made entry() {
        return make("AbstractMap$SimpleEntry.<init>(OO)V", keyOrStranger(), value());
    }

    public Object element() {
        return holdsEntries && !rng.oneIn(8) ? entry() : keyOrStranger();
    }

    public Form.Made keys(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) numbers[i] = rng.below(range);
        return KEYS.of(family, numbers);
    }

    public Form.Made keys() {
        return keys(rng.below(7));
    }

    /** The given empty collection or map, after some calls that add and remove. */
    public Form.Made filled(Form.Made empty) {
        return rng.oneIn(10) ? empty : churned(empty, rng.between(1, range * 3));
    }

    public Form.Made churned(Object target, int calls) {
        return FILLED.of(target, family, range, rng.below(1000), calls);
    }

    public Form.Made empty(String className) {
        return make(className + ".<init>()V");
    }

    public Form.Made filled(String className) {
        return filled(empty(className));
    }

    /** Null, for the natural order, a third of the time. */
    public Object order() {
        if (family.equals("mixed")) return Lambdas.any(rng, Comparator.class);
        if (rng.oneIn(3) || !hasStableHashes()) return rng.oneIn(4) ? Lists.REVERSE : null;
        return rng.oneIn(3) ? Lists.REVERSE : Lambdas.any(rng, Comparator.class);
    }

    public Form.Made sorted(String className) {
        isQueue |= className.equals("PriorityQueue");
        return filled(make(className + ".<init>(~Comparator;)V", order()));
    }

    /** An argument of the type {@code Collection}. */
    public Object collection() {
        if (rng.oneIn(20)) return null;
        if (holdsEntries) return Lists.VIEW.of((Object) new Object[] {entry(), entry()});
        if (rng.oneIn(8)) return Lists.VIEW.of((Object) new Object[] {key(), keyOrStranger()});
        // A sorted set may throw halfway through a bulk operation, which would show the order.
        return isShuffled || !rng.oneIn(3) ? keys() : hasStableHashes() && rng.oneIn(2) ? filled("HashSet") : sorted("TreeSet");
    }

    /** An argument of the type {@code Map}. */
    public Object map() {
        if (rng.oneIn(20)) return null;
        if (rng.oneIn(8)) return make("Collections.singletonMap(OO)~Map;", keyOrStranger(), value());
        return hasStableHashes() && rng.oneIn(2) ? filled("HashMap") : sorted("TreeMap");
    }
}
