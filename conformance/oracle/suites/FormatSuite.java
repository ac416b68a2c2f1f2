package oracle.suites;

import java.util.Arrays;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rule;
import oracle.Suite;
import oracle.fixtures.Printing;
import oracle.inputs.Boxes;
import oracle.inputs.Formats;
import oracle.inputs.Numbers;
import oracle.inputs.Texts;

/** {@code String.format}, {@code PrintStream} and the exceptions of formatting. */
public final class FormatSuite implements Suite {
    private static final String STREAM = "java/io/PrintStream";
    private static final String PRINTED = "fixtures/Printing.printed(Ljava/io/PrintStream;)Ljava/lang/String;";
    private static final String MESSAGE = "java/lang/Throwable.toString()Ljava/lang/String;";
    private static final String[] ODD_FORMATS = {
        "", "%", "%5", "%t", "%5t", "%t!", "%5t!", "%t%", "%tq", "%-tY", "%-Ty", "%#tY", "%.1tY", "%tY %q", "%.f",
        "%5.f", "%0$s", "%2147483648$s", "%2147483648s", "%.2147483648s", "%.2147483647s", "%1$<s", "%s %<s %s",
        "%2$-5.2S", "%1$-%", "%5%", "%<%", "%1$n", "%+ X", "%-05E", "%s %1$s %s", "%n%<s",
        "%-1$s", null
    };
    private static final String[] NUMBER_FORMATS = {
        "%.2f", "%#.0f", "%(,012.1f", "%.17e", "%g", "%.0g", "%020.3a", "% A"
    };
    private static final double[] DOUBLES = {
        1.005, -0.0, 0.5, -0.004, 999999.5, 9.999995e-5, 2e23, 1e23, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN,
        Double.NEGATIVE_INFINITY
    };
    private static final String[] DECIMALS = {
        "0", "0.00", "0E+3", "0E-9", "-0.004", "0.5", "999999.5", "1E+6", "0.0001"
    };

    @Override
    public void define(Catalog catalog) {
        ClassPlan strings = catalog.type("java/lang/String");
        formats(strings, "format(Ljava/lang/String;", 800);
        formats(strings, "format(Ljava/util/Locale; formatted", 20);
        Rule fixed = strings.rule("format(Ljava/lang/String;").cases(0);
        for (String format : ODD_FORMATS) fixed.always(format, new Object[] {Boxes.INTEGER.of(1)});
        for (String format : NUMBER_FORMATS) {
            for (double value : DOUBLES) fixed.always(format, new Object[] {Boxes.DOUBLE.of(value)});
            for (String value : DECIMALS) fixed.always(format, new Object[] {Formats.BIG_DECIMAL.of(value)});
        }
        fixed.always("%,.1f", new Object[] {Formats.BIG_DECIMAL.of("12345678e4000")});
        for (String value : Arrays.asList("1234567890", "2509982174.78", "999999999.95", "123456789e1")) {
            for (String format : Arrays.asList("%.8e", "%.9e", "%.10e")) {
                fixed.always(format, new Object[] {Formats.BIG_DECIMAL.of(value)});
            }
        }
        fixed.always("%d", new Object[] {new int[0]});

        streams(catalog);
        exceptions(catalog);
    }

    private static Rule[] formats(ClassPlan plan, String members, int unit) {
        return new Rule[] {
            plan.rule(members).cases(5 * unit).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.valid(rng))),
            plan.rule(members).cases(2 * unit).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.careless(rng))),
            plan.rule(members).cases(unit).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.halfway(rng))),
            plan.rule(members).cases(unit).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.sentence(rng))),
            plan.rule(members).cases(unit).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.nearlyWhole(rng))),
            plan.rule(members).cases(unit / 2).tuplesFor((rng, m) -> Formats.complete(rng, m, Formats.noise(rng))),
        };
    }

    private static void streams(Catalog catalog) {
        catalog.resultForms(Formats.CAPTURE);
        ClassPlan fixtures = catalog.type("fixtures/Printing", Printing.class).cases(1);
        fixtures.rule("printed").inputs(Domain.of(Formats.CAPTURE.of()));
        fixtures.rule("failure").inputs(Domain.of("%s"), Domain.of("a"));

        ClassPlan plan = catalog.type(STREAM).cases(8);
        plan.rule("print println append flush close checkError")
                .tuplesFor((rng, member) -> Texts.forTypes(rng, member.inputs))
                .then((rng, c) -> {
                    c.call(STREAM + ".print(C)V", Ref.RECEIVER, Texts.CHARS.next(rng));
                    if (rng.oneIn(4)) c.call(STREAM + ".close()V", Ref.RECEIVER);
                    if (rng.oneIn(4)) c.call(STREAM + ".checkError()Z", Ref.RECEIVER);
                    c.call(PRINTED, Ref.RECEIVER);
                });
        for (Rule rule : formats(plan, "format printf", 2)) rule.then((rng, c) -> c.call(PRINTED, Ref.RECEIVER));
        plan.rule("format printf").cases(30)
                .tuplesFor((rng, member) -> Formats.complete(rng, member, Formats.sentence(rng)))
                .then((rng, c) -> c.call(PRINTED, Ref.RECEIVER));
    }

    private static void exceptions(Catalog catalog) {
        Domain<String> texts = Domain.mix(Domain.of("", "-0"), Texts.PLAIN);
        for (String name : Arrays.asList("DuplicateFormatFlags", "IllegalFormatFlags", "UnknownFormatFlags",
                "MissingFormatArgument", "MissingFormatWidth", "UnknownFormatConversion")) {
            exception(catalog, name, "Ljava/lang/String;", texts);
        }
        for (String name : Arrays.asList("IllegalFormatCodePoint", "IllegalFormatPrecision", "IllegalFormatWidth")) {
            exception(catalog, name, "I", Numbers.INTS);
        }
        exception(catalog, "FormatFlagsConversionMismatch", "Ljava/lang/String;C", texts, Texts.CHARS);
        catalog.type("java/util/IllegalFormatException").declaredOnly();

        String conversion = "java/util/IllegalFormatConversionException";
        Form failure = new Form("Failure", conversion,
                "fixtures/Printing.failure(Ljava/lang/String;Ljava/lang/Object;)Ljava/util/IllegalFormatException;");
        catalog.type(conversion).declaredOnly().cases(10)
                .omit("<init> getArgumentClass", "there is no java.lang.Class: an object with getName() stands in")
                .receivers(Domain.random(rng -> failure.of(
                        rng.oneOf("%d", "%X", "%c", "%G", "%a"), rng.oneOf("a", Boxes.BOOLEAN.of(true), new long[0]))));
    }

    private static void exception(Catalog catalog, String name, String parameters, Domain<?>... domains) {
        String type = "java/util/" + name + "Exception";
        Form form = new Form(name, type, type + ".<init>(" + parameters + ")V").readBy(MESSAGE);
        catalog.resultForms(form);
        ClassPlan plan = catalog.type(type).declaredOnly().cases(6).receivers(
                Domain.random(rng -> form.of(Arrays.stream(domains).map(domain -> domain.nextOrEdge(rng)).toArray())));
        Domain<?>[] nullable = domains.clone();
        if (parameters.startsWith("L")) nullable[0] = domains[0].orNull();
        plan.rule("<init>").inputs(nullable);
    }
}
