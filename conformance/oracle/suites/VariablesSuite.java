package oracle.suites;

import static oracle.inputs.Lists.SHOW;
import static oracle.inputs.Scene.make;

import java.util.function.Function;
import java.util.function.Supplier;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Boxes;
import oracle.inputs.Lambdas;
import oracle.inputs.Numbers;
import oracle.inputs.Scene;

/** The classes that hold a value: the atomics, {@code ThreadLocal} and events. And {@code TimeUnit}. */
public final class VariablesSuite implements Suite {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String UNIT = "java/util/concurrent/TimeUnit";

    @Override
    public void define(Catalog catalog) {
        atomic(catalog, "Integer", "I", int.class);
        atomic(catalog, "Long", "J", long.class);
        atomic(catalog, "Boolean", "Z", boolean.class);
        atomic(catalog, "Reference", "O", Object.class);
        atomic(catalog, "IntegerArray", "[I", int[].class);
        atomic(catalog, "LongArray", "[J", long[].class);
        atomic(catalog, "ReferenceArray", "[O", Object[].class);
        threadLocal(catalog);
        holder(catalog, "java/util/EventObject", SHOW, rng -> make("EventObject.<init>(O)V", "a"));
        catalog.type("java/util/EventListener");
        timeUnit(catalog);
    }

    /** Mostly one of a few values, so that they meet. */
    private static Object value(Rng rng, Class<?> type) {
        if (type == boolean.class) return rng.oneIn(2);
        if (type == int.class) return rng.oneIn(4) ? rng.oneOf(Integer.MAX_VALUE, Integer.MIN_VALUE, -1) : (Object) rng.below(3);
        if (type == long.class) return rng.oneIn(3) ? Numbers.LONGS.nextOrEdge(rng) : (Object) (long) rng.below(2);
        if (type == int[].class) return new int[] {rng.below(2), Integer.MAX_VALUE};
        if (type == long[].class) return new long[] {rng.below(2), Long.MAX_VALUE};
        if (type == Object[].class) return new Object[] {value(rng, Object.class), value(rng, Object.class)};
        if (Lambdas.isFunction(type)) return rng.oneIn(12) ? null : Lambdas.any(rng, type);
        return rng.oneOf(null, Boxes.INTEGER.of(1), Boxes.INTEGER.of(1), Boxes.INTEGER.of(1000));
    }

    /** Each call is followed by {@code observer}, on the receiver or on what was made. */
    private static ClassPlan holder(Catalog catalog, String name, String observer, Function<Rng, Object> receivers) {
        catalog.resultForms(new Form(name.replaceAll(".*/", ""), name, null).readBy(observer));
        ClassPlan plan = catalog.type(name).declaredOnly();
        plan.rule("*").cases(4).tuplesFor((rng, member) -> {
            Object[] given = member.inputs.stream().map(type -> value(rng, type)).toArray();
            if (member.kind.equals("method")) given[0] = receivers.apply(rng);
            // A length takes memory on the JVM.
            if (name.endsWith("Array") && member.key.endsWith("<init>(I)V")) given[0] = rng.between(-1, 3);
            return given;
        }).then((rng, c) -> c.call(observer, c.member.kind.equals("method") ? Ref.RECEIVER : Ref.RESULT));
        return plan;
    }

    private static void atomic(Catalog catalog, String kind, String descriptor, Class<?> type) {
        String name = "concurrent/atomic/Atomic" + kind;
        holder(catalog, "java/util/" + name, SHOW, rng -> make(name + ".<init>(" + descriptor + ")V", value(rng, type)))
                .omit("*Plain *Opaque *Acquire *Release weak*", "orders of memory mean nothing on one thread: use the plain form");
    }

    private static void threadLocal(Catalog catalog) {
        String name = "java/lang/ThreadLocal";
        Form supplied = Scene.form(name + ".withInitial(Ljava/util/function/Supplier;)L" + name + ";");
        holder(catalog, name, name + ".get()" + OBJECT, rng -> supplied.of(Lambdas.named(rng, Supplier.class, "count", "null")))
                .rule("get").cases(3).inputs(Domain.random(rng -> supplied.of(Lambdas.named(rng, Supplier.class, "count", "nullIfOdd"))))
                .then((rng, c) -> c.call(name + ".remove()V", Ref.RECEIVER).call(name + ".get()" + OBJECT, Ref.RECEIVER)
                        .call(name + ".get()" + OBJECT, Ref.RECEIVER));
    }

    private static void timeUnit(Catalog catalog) {
        String[] names = "NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS".split(" ");
        Form named = Scene.form(UNIT + ".valueOf(Ljava/lang/String;)L" + UNIT + ";");
        Domain<Form.Made> units = Domain.random(rng -> named.of(rng.oneOf(names)));
        Domain<Long> durations = Domain.random(rng -> rng.nextLong() >> rng.below(64));
        catalog.resultForms(new Form("TimeUnit", UNIT, null).readBy(SHOW));
        ClassPlan plan = catalog.type(UNIT).declaredOnly().cases(12).omit("sleep timed*", "needs threads")
                .omit("of toChronoUnit convert(Ljava/time", "needs java.time");
        plan.rule("to*(J convert(J").inputs(units, durations, units);
        plan.rule("valueOf").inputs(Domain.of("DAYS", "days", null));
    }
}
