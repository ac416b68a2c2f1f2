package oracle.suites;

import static oracle.inputs.Lambdas.CALLS;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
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
import oracle.fixtures.Functions;
import oracle.inputs.Boxes;
import oracle.inputs.Lambdas;
import oracle.inputs.Lists;
import oracle.inputs.Numbers;

/** {@code java.util.function}, and the fixture that stands for lambdas. */
public final class FunctionsSuite implements Suite {
    private static final String OF_OBJECTS = "Function BiFunction UnaryOperator BinaryOperator Consumer BiConsumer"
            + " Predicate BiPredicate Supplier BooleanSupplier IntToLongFunction IntToDoubleFunction LongToIntFunction"
            + " LongToDoubleFunction DoubleToIntFunction DoubleToLongFunction";
    private static final String OF_EACH_TYPE = " *Function To*Function To*BiFunction *Consumer Obj*Consumer *Predicate"
            + " *Supplier *UnaryOperator *BinaryOperator";
    private static final String APPLY = "java/util/function/Function.apply(Ljava/lang/Object;)Ljava/lang/Object;";

    @Override
    public void define(Catalog catalog) {
        StringBuilder names = new StringBuilder(OF_OBJECTS);
        for (String type : List.of("Int", "Long", "Double")) names.append(OF_EACH_TYPE.replace("*", type));
        for (String name : names.toString().split(" ")) {
            String className = "java/util/function/" + name;
            catalog.resultForms(new Form(name, className, null).readBy());
            catalog.type(className).declaredOnly().rule("*").cases(3)
                    .tuplesFor(FunctionsSuite::arguments).then(FunctionsSuite::callResult);
        }
        ClassPlan fixture = catalog.type("fixtures/Functions", Functions.class).cases(2);
        Domain<String> face = Domain.of("Function");
        // A bare function is no instance of a form's class.
        fixture.rule("named bare").inputs(face, Domain.of("twice")).unpredictable()
                .then((rng, c) -> c.call(CALLS, Ref.RESULT));
        fixture.rule("constant").inputs(face, Domain.of("a")).then((rng, c) -> c.call(APPLY, Ref.RESULT, "b"));
        fixture.rule("calling").cases(0).always("Function", "java/lang/Math.max(II)I", new Object[] {Boxes.INTEGER.of(2)})
                .then((rng, c) -> c.call(APPLY, Ref.RESULT, Boxes.INTEGER.of(1)).call(CALLS, Ref.RESULT));
        fixture.rule("calls").inputs(Lambdas.of(Function.class));
    }

    private static Object[] arguments(Rng rng, Member member) {
        Object[] given = member.inputs.stream().map(type -> value(rng, type)).toArray();
        if (member.kind.equals("method")) {
            Class<?> type = member.inputs.get(0);
            given[0] = Lambdas.object(type, rng.oneOf(Lambdas.namesFor(type)));
        }
        return given;
    }

    private static Object value(Rng rng, Class<?> type) {
        if (type == int.class) return Numbers.INTS.next(rng);
        if (type == long.class) return Numbers.LONGS.next(rng);
        if (type == double.class) return Numbers.DOUBLES.next(rng);
        if (!Lambdas.isFunction(type)) return Lists.element(rng);
        return rng.oneIn(8) ? null : Lambdas.any(rng, type);
    }

    /** Calls a function that was returned, and asks those that it was made of what they saw. */
    private static void callResult(Rng rng, Case c) {
        Object result = c.resolve(Ref.RESULT);
        Class<?> type = c.member.result;
        if (result != null && Lambdas.isFunction(type)) {
            Method method = Arrays.stream(type.getMethods())
                    .filter(each -> Modifier.isAbstract(each.getModifiers())).findFirst().orElseThrow();
            for (int n = 0; n < 3; n++) {
                Object[] given = new Object[method.getParameterCount() + 1];
                given[0] = Ref.RESULT;
                for (int i = 1; i < given.length; i++) given[i] = value(rng, method.getParameterTypes()[i - 1]);
                c.call(Member.keyOf(method), given);
            }
        }
        for (int i = 0; i < c.member.inputs.size(); i++) {
            if (Lambdas.isFunction(c.member.inputs.get(i)) && c.resolve(Ref.input(i)) != null) c.call(CALLS, Ref.input(i));
        }
    }
}
