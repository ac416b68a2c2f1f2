package oracle.suites;

import static oracle.inputs.Lists.SHOW;
import static oracle.inputs.Scene.make;
import static oracle.inputs.Scene.util;

import java.util.Comparator;
import java.util.function.Function;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Calls;
import oracle.inputs.Kinds;
import oracle.inputs.Lambdas;
import oracle.inputs.Lists;
import oracle.inputs.Scene;

/** The maps and the sets. */
public final class MapsSuite implements Suite {
    /** Records the members that a class of {@code java.util} declares, on receivers of this kind. */
    static ClassPlan plan(Catalog catalog, String name, Function<Scene, Object> receivers) {
        ClassPlan plan = catalog.type("java/util/" + name).declaredOnly().cases(2).omit(Calls.STREAMS, Calls.NO_STREAMS)
                .omit(Calls.SEQUENCED_VIEWS, "use keySet, values or entrySet, of the map or of its reversed()");
        Calls.rule(plan, "*", 2, receivers);
        return plan;
    }

    /** Thousands of calls on keys that crowd its bins, with the order of iteration checked between them and in a copy. */
    static void crowd(ClassPlan plan, String name, String copy, Function<Scene, Form.Made> empties) {
        Scene[] scene = new Scene[1];
        plan.rule("size").cases(12).slow(4).tuples(rng -> {
            Scene s = scene[0] = new Scene(rng);
            s.range = rng.oneOf(14, 24, 50, 120, 250);
            if (rng.oneIn(2)) s.family = rng.oneOf("bin", "hash", "clash");
            return new Object[] {empties.apply(s)};
        }).then((rng, c) -> {
            Scene s = scene[0];
            for (int n = 0; n < 3; n++) c.call(Scene.TEXT, s.churned(Ref.RECEIVER, rng.between(1, s.range * 4)));
            String clone = name + (name.equals("ArrayDeque") ? ".clone()~ArrayDeque;" : ".clone()O");
            if (c.resolve(Ref.RECEIVER) instanceof Cloneable) c.call(Scene.TEXT, s.churned(make(clone, Ref.RECEIVER), rng.below(20)));
            c.call(Scene.TEXT, make(name + ".<init>(~" + copy + ";)V", Ref.RECEIVER));
        });
    }

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(new Form("Map", "java/util/Map", null).readBy(Scene.TEXT).when(map -> !isShuffled(map)),
                new Form("Group", "java/util/Collection", null).readBy(Scene.TEXT).when(group -> !isShuffled(group)),
                new Form("Shuffled", "java/lang/Object", null).readBy(Scene.SORTED).when(MapsSuite::isShuffled),
                new Form("Entry", "java/util/Map$Entry", null).readBy(SHOW));
        maps(catalog);
        sets(catalog);
        entries(catalog);
    }

    private static boolean isShuffled(Object value) {
        return value.getClass().getName().matches("java.util.(ImmutableCollections.(Set|Map)\\w+|IdentityHashMap(.KeySet|.Values|.EntrySet)?)");
    }

    private static void maps(Catalog catalog) {
        ClassPlan map = catalog.type("java/util/Map").declaredOnly();
        Calls.rule(map, "clear compute* contains* entrySet equals forEach get* hashCode isEmpty keySet merge put* remove"
                + " replace* size values entry", 3, Kinds::map).cases(7);
        Calls.rule(map, "of ofEntries copyOf", 2, MapsSuite::shuffled).cases(2);
        map.rule("of").cases(1).tuplesFor((rng, member) -> distinct(rng, member.inputs.size()));
        plan(catalog, "AbstractMap", s -> Kinds.subclass("map", "Map", s.filled("LinkedHashMap")));
        plan(catalog, "SequencedMap", Kinds::sequencedMap);
        plan(catalog, "SortedMap", Kinds::sortedMap);
        plan(catalog, "NavigableMap", Kinds::navigableMap);
        crowd(plan(catalog, "HashMap", s -> s.filled(Kinds.hashed(s, "HashMap"))), "HashMap", "Map", s -> Kinds.hashed(s, "HashMap"));
        plan(catalog, "LinkedHashMap", Kinds::linkedMap);
        crowd(plan(catalog, "TreeMap", s -> s.sorted("TreeMap")), "TreeMap", "SortedMap", s -> s.empty("TreeMap"));
    }

    private static Object shuffled(Scene s) {
        s.isShuffled = true;
        return null;
    }

    private static Object[] distinct(Rng rng, int count) {
        Object[] items = new Object[count];
        for (int i = 0; i < count; i++) items[i] = (char) ('a' + i) + "" + rng.below(10);
        return items;
    }

    private static void sets(Catalog catalog) {
        ClassPlan set = catalog.type("java/util/Set").declaredOnly().omit(Calls.STREAMS, Calls.NO_STREAMS);
        Calls.rule(set, "add* clear contains* equals hashCode isEmpty iterator re* size toArray", 3, Kinds::set).cases(6);
        Calls.rule(set, "of copyOf", 2, MapsSuite::shuffled).cases(2);
        set.rule("of() of(L").cases(1).tuplesFor((rng, member) -> distinct(rng, member.inputs.size()));
        plan(catalog, "AbstractSet", s -> Kinds.subclass("set", "Set", s.filled("HashSet")));
        plan(catalog, "SequencedSet", Kinds::sequencedSet);
        plan(catalog, "SortedSet", Kinds::sortedSet);
        plan(catalog, "NavigableSet", Kinds::navigableSet);
        crowd(plan(catalog, "HashSet", s -> s.filled(Kinds.hashed(s, "HashSet"))), "HashSet", "Collection", s -> Kinds.hashed(s, "HashSet"));
        plan(catalog, "LinkedHashSet", s -> s.filled(Kinds.hashed(s, "LinkedHashSet")));
        // A comparator that answers at random shows the very shape of the tree.
        crowd(plan(catalog, "TreeSet", s -> s.sorted("TreeSet")), "TreeSet", "SortedSet",
                s -> make("TreeSet.<init>(~Comparator;)V", Lambdas.named(s.rng, Comparator.class, "erratic", "byText")));
    }

    private static void entries(Catalog catalog) {
        ClassPlan entry = catalog.type("java/util/Map$Entry");
        Calls.rule(entry, "get* setValue equals hashCode copyOf", 2, s -> s.rng.oneIn(2) ? s.entry()
                : make("Iterator.next()O", make("Set.iterator()~Iterator;", make("Map.entrySet()~Set;",
                        make(s.rng.oneOf("HashMap", "TreeMap") + ".<init>(~Map;)V", make("Map.of(OO)~Map;", s.key(), "v"))))))
                .cases(4);
        entry.rule("comparing*").cases(5).inputs(Lists.ORDERS).then((rng, c) -> {
            Scene s = new Scene(rng);
            for (int n = 0; n < 2; n++) c.call(util("Comparator.compare(OO)I"), Ref.RESULT, s.entry(), s.entry());
        });
        plan(catalog, "AbstractMap$SimpleEntry", Scene::entry);
        plan(catalog, "AbstractMap$SimpleImmutableEntry",
                s -> make("AbstractMap$SimpleImmutableEntry.<init>(OO)V", s.keyOrStranger(), s.value()));
    }
}
