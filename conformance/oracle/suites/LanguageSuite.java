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
        arrays(catalog);
        references(catalog);
        characters(catalog.type("java/lang/Character"));
        comparables(catalog.type("java/lang/Comparable"));
        sequences(catalog);
        objects(catalog.type("java/util/Objects"));
        system(catalog.type("java/lang/System"));
    }

    private static void arrays(Catalog catalog) {
        String className = "fixtures/Language.className(Ljava/lang/Object;)" + STRING;
        Form named = new Form("Type", "java/lang/Class", "fixtures/Language.type(" + STRING + ")Ljava/lang/Class;");
        Form holding = new Form("Holding", "java/lang/Object", "fixtures/Language.holding(Ljava/lang/Class;[Ljava/lang/Object;)[Ljava/lang/Object;");
        Domain<Form.Made> types = Domain.of("boolean", "byte", "short", "char", "int", "long", "float", "double", "[I",
                "java.lang.Object", "java.lang.String", "java.lang.Number", "java.lang.Integer", "java.lang.Comparable").map(named::of);
        Domain<Object> values = Domain.mix(WORDS, Boxes.BYTES, Boxes.SHORTS, Boxes.CHARACTERS, Boxes.INTEGERS, Boxes.LONGS, Boxes.FLOATS,
                Boxes.DOUBLES, Numbers.BOOLEANS.map(Boxes.BOOLEAN::of));
        Domain<Object> arrays = Domain.of(null, "a", new boolean[2], new byte[2], new short[2], new char[2], new int[2], new long[2],
                new float[2], new double[2], new Object[] {"a", null});
        Domain<Integer> indexes = Domain.of(-1, 0, 0, 1, 1, 1, 2);
        ClassPlan fixtures = catalog.type("fixtures/Language");
        fixtures.rule("type").cases(1).inputs(Domain.of("int")).unpredictable();
        fixtures.rule("className").cases(1).inputs(Domain.of("a"));
        fixtures.rule("holding").cases(0).always(named.of("java.lang.String"), new Object[] {"a"});

        ClassPlan plan = catalog.type("java/lang/reflect/Array").only("newInstance getLength get set", "use get and set, with boxes");
        Domain<Form.Made> components = types.withEdges(java.util.Arrays.asList(null, named.of("void")));
        String get = "java/lang/reflect/Array.get(Ljava/lang/Object;I)Ljava/lang/Object;";
        plan.rule("newInstance(*;I").cases(120).inputs(components, Domain.of(-1, 0, 2, 2, 2, 2)).then((rng, c) -> c.call(className, Ref.RESULT)
                .call("java/lang/reflect/Array.set(Ljava/lang/Object;ILjava/lang/Object;)V", Ref.RESULT, 1, values.next(rng))
                .call(get, Ref.RESULT, 1));
        plan.rule("newInstance(*;[I").cases(80).inputs(components, indexes.arrays(int.class, 3).orNull())
                .then((rng, c) -> c.call(className, Ref.RESULT));
        plan.rule("getLength get").cases(40).inputs(arrays, indexes);
        plan.rule("set").cases(250).tuples(rng -> new Object[] {arrays.next(rng), indexes.next(rng), values.next(rng)})
                .then((rng, c) -> c.call(get, Ref.input(0), 1));

        // The elements before one that the target cannot hold are copied.
        Domain<Form.Made> targets = Domain.of("Object", "String", "Number", "Integer", "Comparable").map(name -> named.of("java.lang." + name));
        plan.rule("newInstance(*;I").cases(60).tuples(rng -> new Object[] {targets.next(rng), 3}).then((rng, c) -> {
            Object one = Boxes.INTEGER.of(1);
            Object source = rng.oneOf(holding.of(named.of("java.lang.Object"), new Object[] {null, "a", one}),
                    holding.of(named.of("java.lang.Comparable"), new Object[] {one, "a", null}),
                    holding.of(named.of("java.lang.Number"), new Object[] {null, one, Boxes.LONG.of(1L)}));
            c.call("java/lang/System.arraycopy(Ljava/lang/Object;ILjava/lang/Object;II)V", source, rng.below(2), Ref.RESULT, 0, rng.between(1, 3))
                    .call("java/util/Arrays.toString([Ljava/lang/Object;)" + STRING, Ref.RESULT);
        });
    }

    private static void references(Catalog catalog) {
        String reference = "java/lang/ref/Reference";
        catalog.resultForms(new Form("Reference", reference, null).readBy(reference + ".get()Ljava/lang/Object;"));
        for (String name : List.of("java/lang/ref/SoftReference", "java/lang/ref/WeakReference")) {
            // A constant cannot be collected.
            Form form = new Form("Held", name, name + ".<init>(Ljava/lang/Object;)V");
            ClassPlan plan = catalog.type(name).declaredOnly().cases(3)
                    .omit("<init>(*Queue", "nothing is ever collected");
            plan.rule("<init>").inputs(WORDS);
            if (name.contains("Soft")) plan.rule("get").inputs(Domain.of(form.of("a")));
        }
        Form weak = new Form("Weak", reference, "java/lang/ref/WeakReference.<init>(Ljava/lang/Object;)V");
        catalog.type(reference).only("get clear refersTo", "nothing is ever collected").rule("get clear refersTo").cases(6)
                .inputs(Domain.of(weak.of("a"), weak.of((Object) null)), WORDS)
                .then((rng, c) -> c.call(reference + ".get()Ljava/lang/Object;", Ref.RECEIVER));

        Form runtime = new Form("Runtime", "java/lang/Runtime", "java/lang/Runtime.getRuntime()Ljava/lang/Runtime;");
        catalog.type("java/lang/Runtime").cases(1).receivers(Domain.of(runtime.of()))
                .only("getRuntime availableProcessors gc", "needs an operating system or a JVM")
                .rule("getRuntime availableProcessors").unpredictable();
        catalog.type("java/lang/Runtime").rule("gc").slow(10000);
    }

    private static void characters(ClassPlan plan) {
        Domain<Integer> codePoints = Domain.mix(Texts.CODE_POINTS, Domain.of(0x1f, 0x20, 0x7e, 0x7f, 0x9f, 0xa0, 0x10000), Numbers.INTS);
        Domain<Character> chars = Domain.mix(Texts.CHARS, Domain.of('\u001f', '\u009f', '\ud7ff', '\ud800', '\udbff', '\udc00', '\udfff', '\ue000'));
        plan.rule("is*CodePoint isISOControl(I charCount *hSurrogate(I lowSurrogate toChars(I)").cases(40).inputs(codePoints);
        plan.rule("is*Surrogate isSurrogatePair isISOControl(C toCodePoint").cases(30).inputs(chars, chars);
        plan.rule("toChars(I[").cases(50).inputs(Texts.CODE_POINTS, Texts.CHAR_ARRAYS, Texts.INDEXES);
        plan.rule("codePointAt codePointBefore").cases(60).tuplesFor((rng, member) -> Texts.forTypes(rng, member.inputs));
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
        ClassPlan plan = catalog.type("java/lang/CharSequence").cases(40);
        plan.rule("chars codePoints length isEmpty toString charAt subSequence").inputs(sequences, Texts.INDEXES, Texts.INDEXES);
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
