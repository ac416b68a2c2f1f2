package oracle.suites;

import java.util.List;
import java.util.function.Supplier;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Suite;
import oracle.fixtures.Language;
import oracle.inputs.Boxes;
import oracle.inputs.Formats;
import oracle.inputs.Lambdas;
import oracle.inputs.Lists;
import oracle.inputs.Numbers;
import oracle.inputs.Texts;

/** The small interfaces that the language leans on, and what {@code Objects} and {@code System} do beside arrays. */
public final class LanguageSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final Form RANKED =
            new Form("Ranked", "java/lang/Comparable", "fixtures/Language.ranked(I)Ljava/lang/Comparable;");
    private static final Domain<String> WORDS = Domain.of(null, "a", "b");

    @Override
    public void define(Catalog catalog) {
        catalog.type("java/lang/Cloneable");
        catalog.type("java/io/Serializable");
        ClassPlan fixtures = catalog.type("fixtures/Language", Language.class).cases(1);
        fixtures.rule("sequence").inputs(Domain.of("a")).unpredictable();
        fixtures.rule("ranked").inputs(Domain.of(1)).unpredictable();
        catalog.type("java/lang/Runnable").rule("run").cases(0)
                .always(Lambdas.constant(Runnable.class, null)).then((rng, c) -> c.call(Lambdas.CALLS, Ref.RECEIVER));
        for (String name : List.of("java/lang/AutoCloseable", "java/io/Closeable", "java/io/Flushable")) {
            catalog.type(name).rule("*").cases(0).always(Formats.CAPTURE.of())
                    .then((rng, c) -> c.call("java/io/PrintStream.print(C)V", Ref.RECEIVER, 'a')
                            .call("java/io/PrintStream.checkError()Z", Ref.RECEIVER));
        }
        comparables(catalog.type("java/lang/Comparable"));
        sequences(catalog);
        objects(catalog.type("java/util/Objects"));
        system(catalog.type("java/lang/System"));
    }

    private static void comparables(ClassPlan plan) {
        Domain<?>[] kinds = {Texts.PLAIN, Boxes.INTEGERS, Boxes.LONGS, Boxes.DOUBLES, Boxes.CHARACTERS,
            Numbers.BOOLEANS.map(Boxes.BOOLEAN::of), Texts.PLAIN.map(Texts.BUILDER::of), Texts.PLAIN.map(Texts.BUFFER::of),
            Domain.of("1", "1.0", "-2").map(Formats.BIG_DECIMAL::of)};
        plan.rule("compareTo").cases(200).tuples(rng -> {
            Domain<?> kind = rng.oneOf(kinds);
            if (rng.oneIn(10)) return new Object[] {RANKED.of(rng.below(4)), Texts.PARTS.nextOrEdge(rng)};
            return new Object[] {kind.next(rng), rng.oneIn(10) ? null : (rng.oneIn(4) ? rng.oneOf(kinds) : kind).next(rng)};
        });
    }

    private static void sequences(Catalog catalog) {
        Domain<Object> sequences = Domain.mix(Texts.PLAIN, Texts.PLAIN.map(Texts.BUILDER::of),
                Texts.PLAIN.map(Texts.BUFFER::of), Texts.PLAIN.map(Texts.OWN_SEQUENCE::of));
        ClassPlan plan = catalog.type("java/lang/CharSequence").cases(40).omit("chars codePoints", "streams of text are out of scope");
        plan.rule("length isEmpty toString charAt subSequence").inputs(sequences, Texts.INDEXES, Texts.INDEXES);
        plan.rule("getChars").cases(100).inputs(sequences, Texts.INDEXES, Texts.INDEXES, Texts.CHAR_ARRAYS, Texts.INDEXES);
        plan.rule("compare").inputs(sequences.orNull(), sequences.orNull());

        Domain<Form.Made> builders = Domain.mix(Texts.PLAIN.map(Texts.BUILDER::of), Texts.PLAIN.map(Texts.BUFFER::of));
        ClassPlan appendables = catalog.type("java/lang/Appendable").cases(30);
        appendables.rule("append(C").inputs(builders, Texts.CHARS);
        appendables.rule("append(L").inputs(builders, sequences.orNull(), Texts.INDEXES, Texts.INDEXES);
    }

    private static void objects(ClassPlan plan) {
        Domain<Form.Made> suppliers = Domain.of(Lambdas.constant(Supplier.class, "c"), Lambdas.constant(Supplier.class, null), null);
        Domain<Integer> ints = Domain.mix(Numbers.between(-1, 5), Texts.INDEXES);
        Domain<Long> longs = Domain.mix(ints.map(Integer::longValue), Domain.of(Long.MIN_VALUE, 1L << 40, Long.MAX_VALUE));
        plan.rule("isNull nonNull requireNonNullElse").inputs(WORDS, WORDS);
        plan.rule("requireNonNullElseGet requireNonNull(*Supplier").inputs(WORDS, suppliers);
        plan.rule("compare").tuples(rng -> {
            String first = WORDS.next(rng);
            return new Object[] {first, rng.oneOf(Ref.input(0), "c", null), Lists.ORDERS.next(rng)};
        });
        plan.rule("check*(I").cases(60).inputs(ints, ints, ints);
        plan.rule("check*(J").cases(80).inputs(longs, longs, longs);
        plan.rule("toIdentityString").cases(0).always("a").always((Object) null).unpredictable()
                .then((rng, c) -> c.call("java/lang/String.startsWith(" + STRING + ")Z", Ref.RESULT, "java.lang.String@"));
    }

    private static void system(ClassPlan plan) {
        plan.only("arraycopy nanoTime currentTimeMillis lineSeparator identityHashCode gc getProperty setProperty"
                + " clearProperty getenv(L", "needs an operating system or a JVM");
        plan.rule("identityHashCode").cases(0).always((Object) null);
        plan.rule("identityHashCode").cases(0).always("a").always((Object) new int[0]).unpredictable();
        plan.rule("getenv(L").cases(2).inputs(Domain.of(null, "no such variable"));
        Domain<String> own = Domain.of(null, "", "strictfp.a");
        plan.rule("getProperty").cases(30).inputs(Domain.mix(own, Domain.of("line.separator", "file.separator",
                "path.separator", "file.encoding", "user.language", "user.country", "java.specification.version")), WORDS);
        // Each case leaves the properties as it found them.
        plan.rule("setProperty clearProperty").cases(15).inputs(own, WORDS).then((rng, c) -> c
                .call("java/lang/System.setProperty(" + STRING + STRING + ")" + STRING, "strictfp.a", "c")
                .call("java/lang/System.getProperty(" + STRING + ")" + STRING, "strictfp.a")
                .call("java/lang/System.clearProperty(" + STRING + ")" + STRING, "strictfp.a"));
    }
}
