package oracle.suites;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Rule;
import oracle.Suite;
import oracle.inputs.ByteInputs;
import oracle.inputs.Lambdas;
import oracle.inputs.Numbers;
import oracle.inputs.Texts;

/** {@code String}, apart from formatting, and the two builders. */
public final class StringSuite implements Suite {
    private static final Domain<Integer> COUNTS = Domain.of(Integer.MIN_VALUE, -1, 0, 1, 2, 5);
    private static final String CHARSET = "java/nio/charset/Charset";
    private static final String STANDARD_CHARSETS = "java/nio/charset/StandardCharsets";
    private static final Domain<Form.Made> CHARSETS = Domain.of("US_ASCII", "ISO_8859_1", "UTF_8")
            .map(name -> new Form(name, CHARSET, STANDARD_CHARSETS + "." + name + ":L" + CHARSET + ";").of());
    private static final Form LIST =
            new Form("List", "java/util/List", "java/util/Arrays.asList([Ljava/lang/Object;)Ljava/util/List;");

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(Texts.BUILDER, Texts.BUFFER);
        strings(catalog.type("java/lang/String").cases(25));
        builders(catalog, "java/lang/StringBuilder", Texts.BUILDER, 20);
        builders(catalog, "java/lang/StringBuffer", Texts.BUFFER, 10);
    }

    private static Rule byType(ClassPlan plan, String members) {
        return plan.rule(members).tuplesFor((rng, member) -> Texts.forTypes(rng, member.inputs));
    }

    private static void strings(ClassPlan plan) {
        plan.omit("getBytes(II", "it is deprecated, since it drops the high bytes")
                .omit("describeConstable resolveConstantDesc", "constant descriptors belong to the JVM");
        decoding(plan);
        Domain<String> lines = Domain.random(rng -> Texts.of(rng, 8, "a", " ", " ", "\t", "\n", "\n", "\r", "\u2003"));
        plan.rule("lines").inputs(lines).unpredictable().then((rng, c) -> c.call("java/util/stream/Stream.toArray()[Ljava/lang/Object;", Ref.RESULT));
        plan.rule("indent stripIndent").cases(60).inputs(lines, Domain.mix(COUNTS, Numbers.between(-3, 3)));
        plan.rule("translateEscapes").cases(80).inputs(Domain.random(rng -> Texts.ofChars(rng, 6, "\\\\\\\\bfnrstu'\"0478\n\r")));
        plan.rule("transform").cases(8).inputs(Texts.PLAIN, Lambdas.of(Function.class, "first", "hash", "twice", "null"));
        plan.rule("regionMatches").cases(80).tuplesFor((rng, member) -> {
            Object[] pair = rng.oneIn(2) ? Texts.similarPair(rng) : new Object[] {Texts.PLAIN.next(rng), Texts.PARTS.nextOrEdge(rng)};
            int offset = rng.oneOf(0, 0, 1, -1);
            List<Object> inputs = new ArrayList<>(Arrays.asList(pair[0], offset, pair[1], rng.oneOf(offset, 0), Texts.INDEXES.nextOrEdge(rng)));
            if (member.inputs.size() == 6) inputs.add(1, !rng.oneIn(4));
            return inputs.toArray();
        });
        plan.rule("CASE_INSENSITIVE_ORDER").unpredictable().then((rng, c) -> {
            for (int n = 0; n < 20; n++) {
                c.call("java/util/Comparator.compare(Ljava/lang/Object;Ljava/lang/Object;)I", Ref.RESULT, Texts.CASES.next(rng), Texts.CASES.next(rng));
            }
        }).cases(1);
        byType(plan, "<init>() <init>(L <init>([C <init>([I intern chars codePoints valueOf copyValueOf length isEmpty charAt codePointAt codePointBefore codePointCount"
                + " offsetByCodePoints substring subSequence indexOf(L lastIndexOf(L contains startsWith endsWith"
                + " equals contentEquals compareTo hashCode toString concat replace toCharArray getChars getBytes()"
                + " toUpperCase toLowerCase");
        plan.rule("valueOf(I").inputs(Numbers.INTS);
        plan.rule("equals contentEquals(Ljava/lang/Char compareTo equalsIgnoreCase").inputs(Domain.of("", "a", "ab"), Texts.PARTS);
        plan.rule("indexOf(I lastIndexOf(I").inputs(Texts.PLAIN, Texts.CODE_POINTS, Texts.INDEXES, Texts.INDEXES);
        plan.rule("equalsIgnoreCase compareToIgnoreCase").cases(100).tuples(Texts::similarPair);
        plan.rule("compareToIgnoreCase").cases(50).inputs(Texts.CASES, Texts.CASES.orNull())
                .always("\ud801\udc00i", "\ud801\ud801\udc28").always("\ud801\udc00\u00b5", "\ud801\ud801\udc00");
        plan.rule("getBytes() toUpperCase() toLowerCase()").cases(0).always("\ud83d\uffffa");
        plan.rule("codePointBefore").cases(0).always("\ud83d\ude00", 1).always("\ud83d\ude00", 2);
        plan.rule("startsWith(Ljava/lang/String;I").cases(0).always("a", null, -1).always("a", null, 2)
                .always("a", "", 2);
        plan.rule("trim strip stripLeading stripTrailing isBlank")
                .inputs(Texts.SPACED.withEdges(Texts.spacesAroundText()));
        plan.rule("repeat").inputs(Texts.PLAIN, COUNTS).always("ab", Integer.MAX_VALUE).always("", Integer.MAX_VALUE);
        plan.rule("getBytes(Ljava/lang/String;")
                .inputs(Texts.PLAIN, Domain.of("UTF-8", "utf8", "us-ascii", "ISO-8859-1", null));
        plan.rule("getBytes(Ljava/nio").cases(50).inputs(Texts.PLAIN, CHARSETS.orNull());

        Domain<Object[]> elements = Domain.random(rng -> {
            Object[] items = new Object[rng.below(4)];
            for (int i = 0; i < items.length; i++) items[i] = Texts.SEQUENCES.nextOrEdge(rng);
            return items;
        });
        plan.rule("join(Ljava/lang/CharSequence;[").inputs(Texts.SEQUENCES, elements.orNull());
        plan.rule("join(Ljava/lang/CharSequence;L")
                .inputs(Texts.SEQUENCES, elements.map(items -> LIST.of((Object) items)).orNull());

        Domain<String> rows = Domain.random(rng -> Texts.row(16 * rng.below(rng.oneIn(4) ? 0x11000 : 0x2000)));
        plan.rule("toUpperCase() toLowerCase()").inputs(rows.withEdges(Texts.casedBlocks()));
        plan.rule("toLowerCase()").cases(100).inputs(Domain.random(Texts::withSigmas));

        plan.rule("matches split(Ljava/lang/String;)").cases(150).tuples(Texts::withPattern);
        plan.rule("split(Ljava/lang/String;I").cases(150).tuples(rng -> withPattern(rng, COUNTS.next(rng)));
        plan.rule("replaceAll replaceFirst").cases(60)
                .tuples(rng -> withPattern(rng, rng.oneOf("", "-", "<$0>", "\\$&", "\\\\", null)));
    }

    private static void decoding(ClassPlan plan) {
        plan.rule("<init>([B").tuplesFor((rng, member) -> {
            String field = member.inputs.contains(Charset.class) ? ByteInputs.CHARSET_NAMES.next(rng) : "UTF_8";
            byte[] bytes = ByteInputs.encoded(rng, field);
            int[] span = ByteInputs.span(rng, bytes.length);
            List<Object> inputs = new ArrayList<>(List.of(bytes));
            long ints = member.inputs.stream().filter(type -> type == int.class).count();
            if (ints % 2 == 1) inputs.add(rng.oneOf(0, 1, -1));
            if (ints >= 2) inputs.addAll(List.of(span[0], span[1]));
            if (member.inputs.contains(Charset.class)) inputs.add(ByteInputs.charset(field));
            if (member.inputs.contains(String.class)) inputs.add(rng.oneOf("UTF-8", "latin1", "UTF-16"));
            return inputs.toArray();
        });
    }

    private static Object[] withPattern(Rng rng, Object last) {
        Object[] pair = Texts.withPattern(rng);
        return new Object[] {pair[0], pair[1], last};
    }

    private static void builders(Catalog catalog, String className, Form form, int cases) {
        String self = "L" + className + ";";
        ClassPlan plan = catalog.type(className).cases(cases);
        plan.omit("capacity", "the engine decides how text is stored");
        Domain<Form.Made> builders = Texts.PLAIN.map(form::of);
        Domain<Integer> lengths = Domain.mix(COUNTS, Numbers.between(0, 40));
        plan.rule("<init>(I").inputs(lengths);
        byType(plan, "<init>() <init>(L chars codePoints length isEmpty toString compareTo indexOf lastIndexOf charAt codePoint*"
                + " offsetByCodePoints substring subSequence getChars append insert delete deleteCharAt"
                + " replace reverse");
        plan.rule("append(I").inputs(builders, Numbers.INTS);
        plan.rule("appendCodePoint repeat(I").inputs(builders, Texts.CODE_POINTS, COUNTS);
        plan.rule("repeat(L").inputs(builders, Texts.SEQUENCES, COUNTS);
        List<Rule> withoutResult = List.of(
                byType(plan, "setCharAt trimToSize"), plan.rule("setLength ensureCapacity").inputs(builders, lengths));
        for (Rule rule : withoutResult) {
            rule.then((rng, c) -> c.call(className + ".toString()Ljava/lang/String;", Ref.RECEIVER));
        }

        // Runs of edits, since the runtime stores appended and edited text differently.
        plan.rule("<init>(Ljava/lang/String;").cases(25).inputs(Texts.PLAIN).then((rng, c) -> {
            for (int n = 0; n < 8; n++) {
                int index = rng.below(6);
                Object[][] steps = {
                    {"append(C)" + self, Texts.CHARS.next(rng)},
                    {"append(Ljava/lang/String;)" + self, Texts.PLAIN.next(rng)},
                    {"insert(ILjava/lang/String;)" + self, index, "xy"},
                    {"delete(II)" + self, index, index + 2},
                    {"reverse()" + self},
                    {"charAt(I)C", index},
                    {"codePointAt(I)I", index},
                    {"substring(I)Ljava/lang/String;", index},
                    {"setLength(I)V", index},
                    {"trimToSize()V"},
                };
                Object[] step = rng.oneOf(steps);
                String key = className + "." + step[0];
                step[0] = Ref.RESULT;
                c.call(key, step);
            }
            c.call(className + ".toString()Ljava/lang/String;", Ref.RESULT);
        });
    }
}
