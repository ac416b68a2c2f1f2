package oracle.suites;

import static oracle.inputs.Scene.make;
import static oracle.inputs.Scene.util;
import static oracle.suites.MapsSuite.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.fixtures.Groups;
import oracle.fixtures.Subclasses;
import oracle.inputs.Calls;
import oracle.inputs.Kinds;
import oracle.inputs.Lambdas;
import oracle.inputs.Lists;
import oracle.inputs.Scene;

/** The lists beyond {@link ListsSuite}'s, the queues, and the rest of {@code Collections} and {@code Comparator}. */
public final class SequencesSuite implements Suite {
    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(new Form("Enumeration", "java/util/Enumeration", null).readBy(util("Enumeration.hasMoreElements()Z")),
                new Form("Enumerator", "java/util/Iterator", null).readBy().when(java.util.Enumeration.class::isInstance),
                new Form("Stale", Lists.LIST, null).readBy(Scene.TEXT).when(list -> Groups.text(list).startsWith("throws")),
                new Form("Enum", "java/lang/Enum", null).readBy(Lists.SHOW).when(value -> value.getClass().getName().startsWith("oracle.")));
        lists(catalog);
        queues(catalog);
        collections(catalog.type("java/util/Collections"));
        comparators(catalog.type(Lists.COMPARATOR));
        fixtures(catalog);
    }

    private static void lists(Catalog catalog) {
        Calls.rule(catalog.type("java/lang/Iterable"), "forEach", 0, Kinds::collection).cases(12);
        ClassPlan collection = catalog.type("java/util/Collection");
        Calls.rule(collection, "add* clear contains* equals forEach isEmpty iterator re* size toArray", 0, Kinds::collection).cases(5);
        Calls.rule(catalog.type(Lists.LIST), "*", 2, Kinds::list).cases(4);
        Calls.rule(catalog.type(Lists.ARRAY_LIST), "*", 1, s -> Kinds.copy(s, "ArrayList")).cases(2);
        Function<Scene, Object> cursors = s -> make("List.listIterator()~ListIterator;", Kinds.list(s));
        Calls.rule(catalog.type("java/util/ListIterator"), "forEachRemaining", 2, cursors).cases(4);
        Calls.rule(catalog.type("java/util/Iterator"), "*", 5, s -> make("Collection.iterator()~Iterator;", Kinds.collection(s))).cases(8);
        // A comparator that answers at random shows every question that the sort asks.
        catalog.type(Lists.LIST).rule("sort").cases(12).tuples(rng -> {
            Scene s = new Scene(rng);
            s.range = 200;
            Form.Made list = s.churned(s.empty("ArrayList"), rng.oneOf(150, 400, 2000));
            return new Object[] {list, Lambdas.named(rng, Comparator.class, "erratic", "byMod3", "byHash", "byText")};
        }).slow(10).then((rng, c) -> c.call(Scene.TEXT, Ref.RECEIVER).call(Scene.TEXT, Scene.form(Lambdas.CALLS).of(Ref.input(1))));
        catalog.type("java/util/RandomAccess");
        plan(catalog, "SequencedCollection", Kinds::sequenced);
        plan(catalog, "AbstractCollection", s -> Kinds.subclass("collection", "Collection", Kinds.copy(s, "LinkedList")));
        plan(catalog, "AbstractList", s -> Kinds.subclass("list", "List", Kinds.copy(s, "ArrayList")));
        plan(catalog, "AbstractSequentialList", s -> Kinds.subclass("sequentialList", "List", Kinds.copy(s, "LinkedList")));
        plan(catalog, "LinkedList", s -> Kinds.copy(s, "LinkedList"));
        plan(catalog, "Vector", s -> s.rng.oneIn(2) ? Kinds.copy(s, "Vector") : s.filled(make("Vector.<init>(II)V", s.rng.below(4), s.rng.below(3))));
        plan(catalog, "Stack", s -> s.filled("Stack"));
        plan(catalog, "Enumeration", s -> s.rng.oneIn(2) ? make("Vector.elements()~Enumeration;", Kinds.copy(s, "Vector"))
                : make("Collections.enumeration(~Collection;)~Enumeration;", Kinds.list(s)));
    }

    private static void queues(Catalog catalog) {
        plan(catalog, "Queue", Kinds::queue);
        plan(catalog, "Deque", Kinds::deque);
        plan(catalog, "AbstractQueue", s -> Kinds.subclass("queue", "Queue", Kinds.copy(s, "LinkedList")));
        MapsSuite.crowd(plan(catalog, "ArrayDeque", Kinds::arrayDeque), "ArrayDeque", "Collection", s -> s.empty("ArrayDeque"));
        ClassPlan heap = plan(catalog, "PriorityQueue", s -> s.sorted("PriorityQueue"));
        // Most elements tie.
        heap.rule("poll").cases(10).slow(4).tuples(rng -> {
            Scene s = new Scene(rng);
            s.range = 60;
            Object order = Lambdas.named(rng, Comparator.class, "byMod3", "byMod3", "erratic");
            return new Object[] {s.churned(make("PriorityQueue.<init>(~Comparator;)V", order), rng.between(10, 300))};
        }).then((rng, c) -> {
            for (int n = 0; n < 3; n++) c.call(util("Queue.poll()O"), Ref.RECEIVER);
            c.call(Scene.TEXT, Ref.RECEIVER);
        });
    }

    private static void collections(ClassPlan plan) {
        plan.omit("checked*", "checks of generic types at run time are reflection")
                .omit("*Sequenced* asLifoQueue emptySorted* emptyNavigable*", "rarely used: wrap or copy a general collection");
        Calls.rule(plan, "EMPTY_* empty* singleton* nCopies", 2, s -> null).cases(2);
        plan.rule("unmodifiable* synchronized* enumeration list newSetFromMap").cases(2).tuplesFor(SequencesSuite::wrapped);
        plan.rule("binarySearch rotate fill copy replaceAll *ndexOfSubList frequency disjoint addAll reverse shuffle(*Random")
                .cases(8).tuplesFor(SequencesSuite::algorithm).then((rng, c) -> c.call(Scene.TEXT, Ref.input(0)));
        plan.rule("shuffle(Ljava/util/List;)").cases(3).tuples(rng -> new Object[] {new Scene(rng).keys()})
                .then((rng, c) -> c.callUnpredictable(Scene.TEXT, Ref.input(0)));
    }

    private static Object[] wrapped(Rng rng, Member member) {
        Scene s = new Scene(rng);
        switch (rng.oneIn(10) ? "" : member.inputs.get(0).getSimpleName()) {
            case "Collection": return new Object[] {Kinds.collection(s)};
            case "List": return new Object[] {Kinds.list(s)};
            case "Set": return new Object[] {Kinds.set(s)};
            case "Map": return new Object[] {Kinds.map(s)};
            case "SortedSet": case "NavigableSet": return new Object[] {Kinds.navigableSet(s)};
            case "SortedMap": case "NavigableMap": return new Object[] {Kinds.navigableMap(s)};
            case "Enumeration": return new Object[] {make("Collections.enumeration(~Collection;)~Enumeration;", s.keys())};
            default: return new Object[] {null};
        }
    }

    private static Object[] algorithm(Rng rng, Member member) {
        Scene s = new Scene(rng);
        Object[] given = member.inputs.stream().map(type -> {
            if (type == int.class) return rng.between(-9, 9);
            if (type == List.class) return s.keys(rng.below(3));
            if (type == Comparator.class) return s.order();
            if (type == Object[].class) return new Object[] {s.key(), s.keyOrStranger()};
            if (type.getName().contains("Random")) return make("Random.<init>(J)V", (long) rng.below(99));
            return type == Object.class ? s.keyOrStranger() : s.collection();
        }).toArray();
        given[0] = rng.oneIn(5) ? make("LinkedList.<init>(~Collection;)V", s.keys(rng.between(15, 30))) : Kinds.list(s);
        return given;
    }

    private static void comparators(ClassPlan plan) {
        plan.rule("comparing* nulls* thenComparing* reversed").cases(7).tuplesFor((rng, member) -> {
            Object[] given = member.inputs.stream().map(type -> rng.oneIn(12) ? null : type == Comparator.class
                    ? order(rng) : Lambdas.named(rng, type, "first", "mod3", "text", "twice", "nullIfOdd")).toArray();
            if (member.kind.equals("method")) given[0] = rng.oneIn(2) ? Lambdas.object(Comparator.class, "byMod3")
                    : make("Comparator.nullsFirst(~Comparator;)~Comparator;", rng.oneIn(3) ? null : order(rng));
            return given;
        }).then((rng, c) -> {
            Scene s = new Scene(rng);
            for (int n = 0; n < 3; n++) c.call(util("Comparator.compare(OO)I"), Ref.RESULT, s.keyOrStranger(), s.keyOrStranger());
        });
    }

    private static Form.Made order(Rng rng) {
        return rng.oneIn(3) ? rng.oneOf(Lists.NATURAL, Lists.REVERSE) : Lambdas.any(rng, Comparator.class);
    }

    private static void fixtures(Catalog catalog) {
        ClassPlan groups = catalog.type("fixtures/Groups", Groups.class).cases(0);
        for (String family : "int wide double word bin hash clash mixed Small Large".split(" ")) {
            groups.rule("key").always(family, 5);
        }
        groups.rule("keys").always("int", new int[] {1, 2});
        groups.rule("churn").always(make("ArrayList.<init>()V"), "int", 5, 1, 20);
        groups.rule("text sorted className").always(Lists.VIEW.of((Object) new Object[] {"b", "a"}));
        groups.rule("classOf").always("").unpredictable();
        groups.rule("arrayLike").always("", new Object[] {"a"}).then((rng, c) -> c.call(Scene.CLASS_NAME, Ref.RESULT));
        ClassPlan subclasses = catalog.type("fixtures/Subclasses", Subclasses.class).cases(1);
        subclasses.rule("cache").inputs(Domain.of(2), Domain.of(true));
        subclasses.rule("collection list sequentialList queue").inputs(Domain.of(make("LinkedList.<init>()V")));
        subclasses.rule("set").inputs(Domain.of(make("HashSet.<init>()V")));
        subclasses.rule("map").inputs(Domain.of(make("HashMap.<init>()V")));
    }
}
