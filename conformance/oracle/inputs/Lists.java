package oracle.inputs;

import oracle.Case;
import oracle.Domain;
import oracle.Form;
import oracle.Rng;

/** Lists and comparators as inputs, and random further calls on lists and their iterators. */
public final class Lists {
    public static final String LIST = "java/util/List";
    public static final String ARRAY_LIST = "java/util/ArrayList";
    public static final String COMPARATOR = "java/util/Comparator";
    public static final String OBJECT = "Ljava/lang/Object;";
    public static final String SHOW = "java/util/Objects.toString(" + OBJECT + ")Ljava/lang/String;";
    public static final String SAME = "operators/Object.equal(" + OBJECT + OBJECT + ")Z";

    public static final Form VIEW = new Form("View", LIST, "java/util/Arrays.asList([" + OBJECT + ")L" + LIST + ";");
    public static final Form GROWABLE =
            new Form("ArrayList", ARRAY_LIST, ARRAY_LIST + ".<init>(Ljava/util/Collection;)V");
    public static final Form PART = new Form("Part", LIST, LIST + ".subList(II)L" + LIST + ";");
    private static final Form INTS = guava("Ints", "I");
    private static final Form DOUBLES = guava("Doubles", "D");

    public static final Form.Made NATURAL = order("naturalOrder");
    public static final Form.Made REVERSE = order("reverseOrder");
    public static final Domain<Form.Made> ORDERS = Domain.of(NATURAL, REVERSE, REVERSE, null);

    private static final Domain<Integer> DIGITS = Numbers.between(0, 3);
    private static final Domain<Double> ODD_DOUBLES = Domain.of(0.0, -0.0, Double.NaN, 1.0);
    private static final Domain<Form.Made> INTEGER_BOXES = DIGITS.map(Boxes.INTEGER::of);
    private static final Domain<Form.Made> DOUBLE_BOXES = ODD_DOUBLES.map(Boxes.DOUBLE::of);

    private Lists() {}

    private static Form guava(String name, String type) {
        return new Form(name, LIST, "com/google/common/primitives/" + name + ".asList([" + type + ")L" + LIST + ";");
    }

    private static Form.Made order(String name) {
        return new Form(name, COMPARATOR, COMPARATOR + "." + name + "()L" + COMPARATOR + ";").of();
    }

    /** Mostly a small {@code Integer}, so that the elements of different lists meet. */
    public static Object element(Rng rng) {
        if (!rng.oneIn(8)) return INTEGER_BOXES.next(rng);
        return rng.oneOf(null, "1", Boxes.LONG.of(1L), DOUBLE_BOXES.next(rng), DOUBLE_BOXES.next(rng));
    }

    private static Form.Made view(Rng rng, int size) {
        Object[] elements = new Object[size];
        boolean doubles = rng.oneIn(6);
        for (int i = 0; i < size; i++) elements[i] = doubles ? DOUBLE_BOXES.next(rng) : element(rng);
        return VIEW.of((Object) elements);
    }

    public static Form.Made growable(Rng rng) {
        return GROWABLE.of(view(rng, rng.between(0, 4)));
    }

    /** A list of any class. */
    public static Form.Made any(Rng rng) {
        return any(rng, rng.between(0, 4));
    }

    private static Form.Made any(Rng rng, int size) {
        switch (rng.below(9)) {
            case 0: return INTS.of(new ArrayInputs(rng, int.class, DIGITS).array(size));
            case 1: return DOUBLES.of(new ArrayInputs(rng, double.class, ODD_DOUBLES).array(size));
            case 2: case 3: return view(rng, size);
            case 4: case 5: return GROWABLE.of(view(rng, size));
            default: return ofObjects(rng, size);
        }
    }

    /** A list that can hold any object. Guava's take only their own box, as javac makes sure. */
    public static Form.Made ofObjects(Rng rng, int size) {
        int margin = rng.below(2);
        switch (rng.below(6)) {
            case 0: return view(rng, size);
            case 1: return PART.of(view(rng, size + margin), margin, size + margin);
            case 2: case 3: return PART.of(GROWABLE.of(view(rng, size + margin * 2)), margin, size + margin);
            default: return GROWABLE.of(view(rng, size));
        }
    }

    public static int index(Rng rng) {
        return ArrayInputs.index(rng, 2);
    }

    /** One call of any kind on a list, with {@code element} as the element if it needs one. */
    public static void exercise(Rng rng, Case c, Object list, Object element) {
        String collection = "Ljava/util/Collection;";
        switch (rng.below(22)) {
            case 0: case 1: c.call(LIST + ".get(I)" + OBJECT, list, index(rng)); break;
            case 2: case 3: case 4: c.call(LIST + ".set(I" + OBJECT + ")" + OBJECT, list, index(rng), element); break;
            case 5: c.call(LIST + ".add(" + OBJECT + ")Z", list, element); break;
            case 6: c.call(LIST + ".add(I" + OBJECT + ")V", list, index(rng), element); break;
            case 7: c.call(LIST + ".remove(I)" + OBJECT, list, index(rng)); break;
            case 8: c.call(LIST + ".remove(" + OBJECT + ")Z", list, element); break;
            case 9:
                c.call(LIST + "." + rng.oneOf("indexOf", "lastIndexOf") + "(" + OBJECT + ")I", list, element);
                break;
            case 10: c.call(LIST + ".contains(" + OBJECT + ")Z", list, element); break;
            case 11: c.call(LIST + ".clear()V", list); break;
            case 12: c.call(LIST + ".sort(L" + COMPARATOR + ";)V", list, ORDERS.next(rng)); break;
            case 13: c.call(LIST + "." + rng.oneOf("size()I", "hashCode()I", "isEmpty()Z"), list); break;
            case 14: c.call(LIST + "." + rng.oneOf("getFirst", "getLast") + "()" + OBJECT, list); break;
            case 15: c.call(LIST + "." + rng.oneOf("removeFirst", "removeLast") + "()" + OBJECT, list); break;
            case 16: c.call(LIST + ".addAll(" + collection + ")Z", list, any(rng, rng.below(3))); break;
            case 17: c.call(LIST + ".addAll(I" + collection + ")Z", list, index(rng), any(rng, rng.below(3))); break;
            case 18:
                c.call(LIST + "." + rng.oneOf("removeAll", "retainAll") + "(" + collection + ")Z", list, any(rng));
                break;
            case 19: c.call(LIST + ".toArray()[" + OBJECT, list); break;
            case 20: c.call("java/util/Collections.reverse(L" + LIST + ";)V", list); break;
            default: c.call(LIST + "." + rng.oneOf("addFirst", "addLast") + "(" + OBJECT + ")V", list, element);
        }
    }

    /** One call on an iterator, which is a {@code ListIterator} if {@code bothWays}. */
    public static void step(Rng rng, Case c, Object iterator, boolean bothWays, Object element) {
        String forward = "java/util/Iterator.";
        String both = "java/util/ListIterator.";
        switch (rng.below(bothWays ? 10 : 5)) {
            case 0: case 1: case 2: c.call(forward + "next()" + OBJECT, iterator); break;
            case 3: c.call(forward + "hasNext()Z", iterator); break;
            case 4: c.call(forward + "remove()V", iterator); break;
            case 5: case 6: c.call(both + "previous()" + OBJECT, iterator); break;
            case 7: c.call(both + "set(" + OBJECT + ")V", iterator, element); break;
            case 8: c.call(both + "add(" + OBJECT + ")V", iterator, element); break;
            default: c.call(both + rng.oneOf("hasPrevious()Z", "nextIndex()I", "previousIndex()I"), iterator);
        }
    }
}
