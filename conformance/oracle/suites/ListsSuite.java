package oracle.suites;

import static oracle.inputs.Lists.ARRAY_LIST;
import static oracle.inputs.Lists.COMPARATOR;
import static oracle.inputs.Lists.LIST;
import static oracle.inputs.Lists.OBJECT;
import static oracle.inputs.Lists.SHOW;

import java.util.Collection;
import java.util.Comparator;
import java.util.function.Function;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ArrayInputs;
import oracle.inputs.Calls;
import oracle.inputs.Lists;
import oracle.inputs.Numbers;

/** The lists, their iterators, {@code Collections} and {@code Comparator}. */
public final class ListsSuite implements Suite {
    private static final String ITERATOR = "java/util/Iterator";
    private static final String LIST_ITERATOR = "java/util/ListIterator";
    /** The members that take no function. {@link SequencesSuite} has cases of all. */
    private static final String OF_COLLECTION =
            "add* clear contains* equals hashCode isEmpty iterator remove *All(Ljava/util/Collection size toArray() toArray([";
    private static final String OF_LIST = OF_COLLECTION + " get* *ndexOf listIterator removeFirst removeLast set sort subList";
    private static final Form CURSOR =
            new Form("Cursor", LIST_ITERATOR, LIST + ".listIterator(I)L" + LIST_ITERATOR + ";");
    private static final Form SEEDED = new Form("Shuffler", "java/util/Random", "java/util/Random.<init>(J)V");

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(new Form("List", LIST, null).readBy(SHOW),
                new Form("Iterator", ITERATOR, null).readBy(ITERATOR + ".hasNext()Z"),
                new Form("Comparator", COMPARATOR, null).readBy());
        lists(catalog.type("java/util/Collection").cases(5), OF_COLLECTION, Lists::any);
        lists(catalog.type(LIST).cases(14), OF_LIST, Lists::any);
        lists(catalog.type(ARRAY_LIST).cases(6), OF_LIST + " <init> clone ensureCapacity toString trimToSize", Lists::growable);
        views(catalog.type(LIST), 100, rng -> Lists.ofObjects(rng, rng.between(2, 4)));
        views(catalog.type(ARRAY_LIST), 6, Lists::growable);
        catalog.type(ARRAY_LIST).rule("<init>(I").cases(0).always(-1).always(Integer.MIN_VALUE);
        iterators(catalog.type(ITERATOR), "has* next* remove");
        iterators(catalog.type(LIST_ITERATOR), "has* next* remove previous* set add");
        collections(catalog.type("java/util/Collections").cases(30));
        comparators(catalog.type(COMPARATOR).cases(12));
        ExceptionsSuite.record(catalog, "java/util/ConcurrentModificationException");
    }

    private static void lists(ClassPlan plan, String members, Function<Rng, Form.Made> receivers) {
        plan.omit("parallelStream spliterator", Calls.NO_STREAMS);
        plan.rule(members).tuplesFor((rng, member) -> {
            Object[] given = arguments(rng, member);
            if (member.kind.equals("method")) given[0] = receivers.apply(rng);
            if (member.name.equals("set") && member.key.startsWith(LIST)) given[0] = Lists.ofObjects(rng, rng.below(4));
            if (member.name.equals("equals") && !rng.oneIn(5)) given[1] = rng.oneIn(2) ? given[0] : Lists.any(rng);
            return given;
        }).then((rng, c) -> {
            if (c.member.kind.equals("method")) c.call(SHOW, Ref.RECEIVER);
        });
    }

    private static Object[] arguments(Rng rng, Member member) {
        // A capacity takes memory on the JVM.
        boolean isCapacity = member.name.equals("<init>") || member.name.equals("ensureCapacity");
        return member.inputs.stream().map(type -> {
            if (type == int.class) return isCapacity ? rng.between(-1, 99) : (Object) Lists.index(rng);
            if (type == Comparator.class) return Lists.ORDERS.next(rng);
            if (type == Collection.class) return rng.oneIn(15) ? null : Lists.any(rng);
            if (type == Object[].class) return new ArrayInputs(rng, Object.class, ArrayInputs.WORDS).arrayOrNull();
            return Lists.element(rng);
        }).toArray();
    }

    /** Calls in turn on a list and on a view or an iterator of it, which must follow the list or fail. */
    private static void views(ClassPlan plan, int cases, Function<Rng, Form.Made> lists) {
        plan.rule("subList").cases(cases)
                .tuples(rng -> new Object[] {lists.apply(rng), rng.below(2), rng.between(1, 2)})
                .then((rng, c) -> {
                    for (int i = 0; i < 3; i++) {
                        Lists.exercise(rng, c, rng.oneIn(4) ? Ref.RECEIVER : Ref.RESULT, Lists.element(rng));
                    }
                    c.call(SHOW, Ref.RESULT).call(SHOW, Ref.RECEIVER);
                });
        plan.rule("iterator listIterator").cases(cases / 3)
                .tuplesFor((rng, member) -> member.inputs.size() > 1
                        ? new Object[] {lists.apply(rng), rng.below(3)}
                        : new Object[] {lists.apply(rng)})
                .then(ListsSuite::walk);
    }

    private static void walk(Rng rng, Case c) {
        for (int i = rng.between(3, 7); i > 0; i--) {
            if (rng.oneIn(6)) Lists.exercise(rng, c, Ref.RECEIVER, Lists.element(rng));
            else Lists.step(rng, c, Ref.RESULT, c.member.name.equals("listIterator"), Lists.element(rng));
        }
        c.call(SHOW, Ref.RECEIVER);
    }

    private static void iterators(ClassPlan plan, String members) {
        // Null is the one element that every list takes, if only to refuse it.
        plan.rule(members).cases(8).tuplesFor((rng, member) -> {
            Object[] given = arguments(rng, member);
            given[0] = CURSOR.of(Lists.any(rng), 0);
            return given;
        }).then((rng, c) -> {
            for (int i = 0; i < 3; i++) Lists.step(rng, c, Ref.RECEIVER, true, null);
        });
    }

    private static void collections(ClassPlan plan) {
        Domain<Form.Made> lists = Domain.<Form.Made>random(rng -> {
            Form.Made view = Lists.VIEW.of(new ArrayInputs(rng, Object.class).array());
            return rng.oneIn(4) ? Lists.any(rng) : rng.oneIn(2) ? view : Lists.GROWABLE.of(view);
        }).orNull();
        plan.rule("max min").cases(70).inputs(lists, Lists.ORDERS);
        Domain<Integer> indexes = Domain.random(Lists::index);
        plan.rule("sort reverse").cases(20).inputs(lists, Lists.ORDERS).then((rng, c) -> c.call(SHOW, Ref.input(0)));
        plan.rule("swap").inputs(lists, indexes, indexes).then((rng, c) -> c.call(SHOW, Ref.input(0)));
        plan.rule("shuffle(*Random").cases(20).tuples(rng -> new Object[] {
            Lists.ofObjects(rng, rng.below(9)), rng.oneIn(12) ? null : SEEDED.of(Numbers.LONGS.next(rng)),
        }).then((rng, c) -> c.call(SHOW, Ref.input(0)));
        plan.rule("reverseOrder").cases(10).inputs(Lists.ORDERS).then(ListsSuite::compareTwo);
    }

    private static void comparators(ClassPlan plan) {
        Domain<Form.Made> orders = Domain.of(Lists.NATURAL, Lists.REVERSE);
        plan.rule("compare").cases(120).tuples(rng -> {
            ArrayInputs inputs = new ArrayInputs(rng, Object.class);
            return new Object[] {orders.next(rng), inputs.element(), inputs.element()};
        });
        plan.rule("equals").inputs(orders, Lists.ORDERS);
        plan.rule("reversed naturalOrder reverseOrder").inputs(orders).then(ListsSuite::compareTwo);
    }

    private static void compareTwo(Rng rng, Case c) {
        ArrayInputs inputs = new ArrayInputs(rng, Object.class);
        c.call(COMPARATOR + ".compare(" + OBJECT + OBJECT + ")I", Ref.RESULT, inputs.element(), inputs.element());
        c.call(Lists.SAME, Ref.RESULT, Lists.REVERSE);
    }
}
