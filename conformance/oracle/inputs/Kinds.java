package oracle.inputs;

import static oracle.inputs.Scene.make;

import oracle.Form;

/** For each interface of the collections, an object of any of the classes that implement it. */
public final class Kinds {
    private Kinds() {}

    public static Form.Made subclass(String name, String type, Object store) {
        return make("fixtures/Subclasses." + name + "(~" + type + ";)~" + type + ";", store);
    }

    private static Form.Made readOnly(String type, Object source) {
        return make("Collections.unmodifiable" + type + "(~" + type + ";)~" + type + ";", source);
    }

    private static Form.Made reversed(String type, Object source) {
        return make(type + ".reversed()~" + type + ";", source);
    }

    public static Form.Made copy(Scene s, String className) {
        return make(className + ".<init>(~Collection;)V", s.keys());
    }

    public static Form.Made list(Scene s) {
        switch (s.rng.below(16)) {
            case 0: case 1: return copy(s, "LinkedList");
            case 2: return copy(s, "Vector");
            case 3: return s.keys();
            case 4: return subclass("list", "List", copy(s, "ArrayList"));
            case 5: return subclass("sequentialList", "List", copy(s, "LinkedList"));
            case 6: return make("List.copyOf(~Collection;)~List;", s.keys());
            case 7: return readOnly("List", list(s));
            case 8: case 9: return reversed("List", list(s));
            case 10: return make("Collections.nCopies(IO)~List;", s.rng.below(4), s.key());
            case 11: return make("Collections.singletonList(O)~List;", s.key());
            case 12: return make("Collections.emptyList()~List;");
            case 13: return Lists.PART.of(make(s.rng.oneOf("ArrayList", "LinkedList", "Vector") + ".<init>(~Collection;)V", s.keys(6)), 1, 5);
            default: return copy(s, "ArrayList");
        }
    }

    /** A hash table of any capacity, whose keys may be of several classes. */
    public static Form.Made hashed(Scene s, String className) {
        if (s.rng.oneIn(8) && !className.matches("Hashtable|Weak.*|.*Concurrent.*")) s.family = "mixed";
        return s.rng.oneIn(2) ? s.empty(className) : make(className + ".<init>(IF)V", s.rng.below(70), s.rng.oneOf(0.75f, 0.5f, 3f));
    }

    public static Form.Made linkedMap(Scene s) {
        if (s.rng.oneIn(4)) return s.filled(make("fixtures/Subclasses.cache(IZ)~Map;", s.rng.below(6), s.rng.oneIn(2)));
        return s.filled(make("LinkedHashMap.<init>(IFZ)V", s.rng.below(20), 0.75f, s.rng.oneIn(2)));
    }

    public static Form.Made navigableMap(Scene s) {
        switch (s.rng.below(6)) {
            case 0: return make("NavigableMap.descendingMap()~NavigableMap;", navigableMap(s));
            case 1: return make("NavigableMap." + s.rng.oneOf("head", "tail") + "Map(OZ)~NavigableMap;", s.sorted("TreeMap"), s.key(), s.rng.oneIn(2));
            case 2:
                s.family = "int";
                int from = s.rng.below(s.range / 2);
                return make("NavigableMap.subMap(OZOZ)~NavigableMap;", s.filled("TreeMap"), Boxes.INTEGER.of(from), s.rng.oneIn(2),
                        Boxes.INTEGER.of(from + s.rng.below(s.range)), s.rng.oneIn(2));
            case 3: return s.rng.oneIn(2) ? readOnly("NavigableMap", navigableMap(s)) : s.sorted("TreeMap");
            default: return s.sorted("TreeMap");
        }
    }

    public static Form.Made sortedMap(Scene s) {
        return s.rng.oneIn(6) ? readOnly("SortedMap", s.sorted("TreeMap")) : navigableMap(s);
    }

    public static Form.Made sequencedMap(Scene s) {
        return s.rng.oneIn(3) ? navigableMap(s) : s.rng.oneIn(2) ? linkedMap(s) : reversed("SequencedMap", linkedMap(s));
    }

    public static Form.Made map(Scene s) {
        switch (s.rng.below(10)) {
            case 0: case 1: return sequencedMap(s);
            case 2: return subclass("map", "Map", s.filled("LinkedHashMap"));
            case 3: return readOnly("Map", s.filled("HashMap"));
            case 4: return s.rng.oneIn(2) ? make("Collections.emptyMap()~Map;") : make("Collections.singletonMap(OO)~Map;", s.key(), s.value());
            case 5: return make("Map.of(OO)~Map;", s.key(), Boxes.INTEGER.of(1));
            default: return s.filled(hashed(s, "HashMap"));
        }
    }

    public static Form.Made navigableSet(Scene s) {
        switch (s.rng.below(7)) {
            case 0: return make("NavigableSet.descendingSet()~NavigableSet;", navigableSet(s));
            case 1: case 2: return make("NavigableSet." + s.rng.oneOf("head", "tail") + "Set(OZ)~NavigableSet;", s.sorted("TreeSet"), s.key(), s.rng.oneIn(2));
            case 3: return make("NavigableMap.navigableKeySet()~NavigableSet;", navigableMap(s));
            case 4: return s.rng.oneIn(2) ? readOnly("NavigableSet", s.sorted("TreeSet")) : s.sorted("TreeSet");
            default: return s.sorted("TreeSet");
        }
    }

    public static Form.Made sortedSet(Scene s) {
        return s.rng.oneIn(6) ? readOnly("SortedSet", s.sorted("TreeSet")) : navigableSet(s);
    }

    public static Form.Made sequencedSet(Scene s) {
        if (s.rng.oneIn(3)) return navigableSet(s);
        return s.rng.oneIn(2) ? s.filled("LinkedHashSet") : reversed("SequencedSet", s.filled("LinkedHashSet"));
    }

    public static Form.Made set(Scene s) {
        switch (s.rng.below(10)) {
            case 0: case 1: return sequencedSet(s);
            case 2: return subclass("set", "Set", s.filled("HashSet"));
            case 3: return readOnly("Set", s.filled("HashSet"));
            case 4: return s.rng.oneIn(2) ? make("Collections.emptySet()~Set;") : make("Collections.singleton(O)~Set;", s.key());
            case 5: return make("Map.keySet()~Set;", map(s));
            case 6:
                Form.Made map = map(s);
                s.holdsEntries = true;
                return make("Map.entrySet()~Set;", map);
            case 7: return s.filled(make("Collections.newSetFromMap(~Map;)~Set;", s.empty("TreeMap")));
            default: return s.filled(hashed(s, "HashSet"));
        }
    }

    public static Form.Made arrayDeque(Scene s) {
        s.isQueue = true;
        return s.filled(s.rng.oneIn(2) ? s.empty("ArrayDeque") : make("ArrayDeque.<init>(I)V", s.rng.below(5)));
    }

    public static Form.Made deque(Scene s) {
        if (s.rng.oneIn(4)) return reversed("Deque", deque(s));
        return s.rng.oneIn(2) ? arrayDeque(s) : copy(s, "LinkedList");
    }

    public static Form.Made queue(Scene s) {
        return s.rng.oneIn(2) ? deque(s) : s.sorted("PriorityQueue");
    }

    public static Form.Made sequenced(Scene s) {
        return s.rng.oneIn(3) ? list(s) : s.rng.oneIn(2) ? deque(s) : sequencedSet(s);
    }

    public static Form.Made collection(Scene s) {
        switch (s.rng.below(8)) {
            case 0: return make("Map.values()~Collection;", map(s));
            case 1: return readOnly("Collection", collection(s));
            case 2: return subclass("collection", "Collection", copy(s, "LinkedList"));
            case 3: return queue(s);
            case 4: return list(s);
            default: return set(s);
        }
    }

    /** One that holds its elements by value, and so has a hash code that can be recorded. */
    public static Form.Made hashable(Scene s) {
        return s.rng.oneIn(2) ? list(s) : set(s);
    }
}
