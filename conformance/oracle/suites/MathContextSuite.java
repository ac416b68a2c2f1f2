package oracle.suites;

import static oracle.inputs.BigDecimals.CONTEXTS;
import static oracle.inputs.BigDecimals.MODES;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BigDecimals;
import oracle.inputs.BigIntegers;
import oracle.inputs.Numbers;

/** {@code MathContext} and {@code RoundingMode}. Their hash codes rest on an identity hash. */
public final class MathContextSuite implements Suite {
    private static final Domain<String> NAMES = Domain.of(RoundingMode.values()).map(RoundingMode::name);
    private static final Domain<Object> STRANGERS = Domain.of(null, "UP");

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(BigDecimals.MODE, BigDecimals.CONTEXT);
        catalog.defaultInputs(RoundingMode.class, MODES.orNull());
        catalog.defaultInputs(MathContext.class, CONTEXTS.orNull());

        ClassPlan contexts = catalog.type("java/math/MathContext").receivers(CONTEXTS).cases(30);
        contexts.rule("<init>(Ljava/lang/String;)").cases(150).inputs(new Domain<>(
                List.of("", "precision=5", "precision= roundingMode=UP", "precision=5 roundingMode=",
                        "precision=5 roundingMode=up", "precision=5 roundingMode=UP\n",
                        "precision=-0 roundingMode=UP", "precision=2147483648 roundingMode=UP"),
                MathContextSuite::text).orNull());
        contexts.rule("equals").cases(60).inputs(null, Domain.mix(CONTEXTS, STRANGERS));
        contexts.rule("hashCode").cases(4).unpredictable();

        ClassPlan modes = catalog.type("java/math/RoundingMode").receivers(MODES).cases(20);
        modes.omit("getDeclaringClass describeConstable valueOf(Ljava/lang/Class;", "reflection");
        modes.rule("valueOf(I)").inputs(Domain.mix(Numbers.between(-1, 8), Domain.of(0, 1, 2, 3, 4, 5, 6, 7)));
        modes.rule("valueOf(Ljava/lang/String;)")
                .inputs(Domain.mix(NAMES, Domain.of(null, "", "up", "0", "values", "__proto__")));
        modes.rule("compareTo").cases(110).inputs(null, MODES.orNull());
        modes.rule("equals").cases(120).inputs(null, Domain.mix(MODES, STRANGERS));
        modes.rule("hashCode").cases(4).unpredictable();
    }

    private static String text(Rng rng) {
        String text = "precision=" + rng.oneOf("", "", "+", "-", "00") + (rng.nextInt() >>> rng.below(32))
                + " roundingMode=" + NAMES.next(rng);
        return rng.oneIn(2) ? BigIntegers.damaged(rng, text) : text;
    }
}
