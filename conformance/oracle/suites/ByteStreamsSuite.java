package oracle.suites;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.fixtures.Trickles;
import oracle.inputs.ArrayInputs;
import oracle.inputs.ByteInputs;
import oracle.inputs.Numbers;
import oracle.inputs.Texts;

/** The streams of bytes in {@code java.io}, and the charsets. */
public final class ByteStreamsSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final String IN = "java/io/InputStream";
    private static final String OUT = "java/io/OutputStream";
    private static final String ARRAY_IN = "java/io/ByteArrayInputStream";
    private static final String ARRAY_OUT = "java/io/ByteArrayOutputStream";
    private static final String DATA_IN = "java/io/DataInputStream";
    private static final String DATA_OUT = "java/io/DataOutputStream";
    private static final String FILTER_OUT = "java/io/FilterOutputStream";
    private static final String TRICKLES = "fixtures/Trickles.";
    private static final String WRITTEN = TRICKLES + "written(L" + OUT + ";)[B";

    private static final Form WHOLE = new Form("BytesIn", ARRAY_IN, ARRAY_IN + ".<init>([B)V");
    private static final Form PART = new Form("PartIn", ARRAY_IN, ARRAY_IN + ".<init>([BII)V");
    private static final Form TRICKLE = new Form("Trickle", IN, TRICKLES + "input([BZ)L" + IN + ";");
    private static final Form NO_INPUT = new Form("NullIn", IN, IN + ".nullInputStream()L" + IN + ";");
    private static final Form READER = new Form("DataIn", DATA_IN, DATA_IN + ".<init>(L" + IN + ";)V");
    private static final Form COLLECTOR = new Form("BytesOut", ARRAY_OUT, ARRAY_OUT + ".<init>(I)V");
    private static final Form FILLED = new Form("Filled", ARRAY_OUT, TRICKLES + "filled([B)L" + ARRAY_OUT + ";");
    private static final Form NARROW = new Form("Narrow", OUT, TRICKLES + "output(I)L" + OUT + ";");
    private static final Form NO_OUTPUT = new Form("NullOut", OUT, OUT + ".nullOutputStream()L" + OUT + ";");
    private static final Form FILTER = new Form("FilterOut", FILTER_OUT, TRICKLES + "filter(L" + OUT + ";)L" + FILTER_OUT + ";");
    private static final Form WRITER = new Form("DataOut", DATA_OUT, TRICKLES + "data(L" + OUT + ";)L" + DATA_OUT + ";");

    private static final List<String> READS = List.of("read()I", "readNBytes(I)[B", "skip(J)J", "skipNBytes(J)V",
            "available()I", "mark(I)V", "reset()V", "markSupported()Z", "close()V", "readNBytes([BII)I", "read([BII)I");
    private static final List<String> WRITES = List.of("write(I)V", "write([B)V", "write([BII)V", "flush()V", "close()V");

    @Override
    public void define(Catalog catalog) {
        charsets(catalog);
        ExceptionsSuite.record(catalog, "java/io/UTFDataFormatException");
        catalog.resultForms(new Form("Input", IN, null).readBy(IN + ".available()I"), new Form("Output", OUT, null).readBy());
        catalog.type("fixtures/Trickles", Trickles.class).cases(1).rule("*").tuplesFor(ByteStreamsSuite::inputs);

        for (String name : List.of(IN, ARRAY_IN, "java/io/FilterInputStream", DATA_IN)) {
            ClassPlan plan = catalog.type(name).declaredOnly().cases(5);
            plan.rule("*").tuplesFor(ByteStreamsSuite::inputs).then(ByteStreamsSuite::goOnReading);
            if (name.equals(IN)) plan.omit("<init>", "the class is abstract");
            if (name.equals(ARRAY_IN)) {
                plan.rule("read() available").cases(0).always(PART.of(new byte[2], 1, Integer.MAX_VALUE))
                        .always(PART.of(new byte[2], -1, 2)).always(PART.of(new byte[2], 1, -3));
            }
            if (name.equals(DATA_IN)) {
                plan.rule("readLine readUTF").cases(25).tuplesFor(ByteStreamsSuite::inputs).then(ByteStreamsSuite::goOnReading);
            }
        }
        for (String name : List.of(OUT, ARRAY_OUT, FILTER_OUT, DATA_OUT)) {
            ClassPlan plan = catalog.type(name).declaredOnly().cases(5);
            plan.rule("*").tuplesFor(ByteStreamsSuite::inputs).then(ByteStreamsSuite::goOnWriting);
            if (name.equals(OUT)) plan.omit("<init>", "the class is abstract");
            if (name.equals(ARRAY_OUT)) decoding(plan);
        }
        catalog.type("java/io/DataInput").cases(2).rule("*").tuplesFor(ByteStreamsSuite::inputs);
        catalog.type("java/io/DataOutput").cases(2).rule("*").tuplesFor(ByteStreamsSuite::inputs)
                .then((rng, first) -> first.call(WRITTEN, Ref.RECEIVER));
    }

    private static void charsets(Catalog catalog) {
        String name = ByteInputs.CHARSET;
        catalog.resultForms(new Form("Charset", name, null).readBy(name + ".name()" + STRING));
        catalog.type("java/nio/charset/StandardCharsets");
        ClassPlan plan = catalog.type(name).cases(9).receivers(ByteInputs.CHARSETS).only(
                "name toString displayName() canEncode isRegistered compareTo equals hashCode forName(" + STRING + ") defaultCharset",
                "a charset only names an encoding, for getBytes and new String");
        plan.rule("compareTo equals").cases(20).inputs(null, ByteInputs.CHARSETS.orNull());
        Domain<String> names = Domain.random(rng -> {
            Charset charset = Charset.forName(ByteInputs.CHARSET_NAMES.next(rng).replace('_', '-'));
            String alias = rng.oneIn(4) ? charset.name() : rng.oneOf(new java.util.TreeSet<>(charset.aliases()).toArray(new String[0]));
            return rng.oneIn(2) ? alias : alias.toUpperCase(java.util.Locale.ROOT);
        });
        plan.rule("forName").cases(60).inputs(names.withEdges(Arrays.asList(null, "", "-a", "utf 8", "UTF-8\n", "\u212a")));
        ExceptionsSuite.record(catalog, "java/nio/charset/IllegalCharsetNameException");
    }

    private static void decoding(ClassPlan plan) {
        plan.rule("toString(Ljava/nio").cases(400).tuples(rng -> {
            String field = rng.oneIn(3) ? "UTF_8" : ByteInputs.CHARSET_NAMES.next(rng);
            return new Object[] {FILLED.of(ByteInputs.encoded(rng, field)), ByteInputs.charset(field)};
        });
    }

    /** Some are lines, and some start with the length of the modified UTF-8, or nearly that, which follows. */
    private static byte[] content(Rng rng) {
        switch (rng.below(4)) {
            case 0:
                return Texts.of(rng, 8, "a", "\u00e9", "\r", "\r", "\n").getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
            case 1:
                byte[] text = ByteInputs.encoded(rng, "UTF_8");
                byte[] bytes = new byte[text.length + 2];
                bytes[1] = (byte) Math.max(0, text.length + rng.oneOf(0, 0, 0, -1, 1));
                System.arraycopy(text, 0, bytes, 2, text.length);
                return bytes;
            default:
                return ByteInputs.bytes(rng, rng.between(0, 12));
        }
    }

    /** Of a range whose end overflows, what {@code readAllBytes} throws depends on the size of the heap. */
    private static int modest(int index) {
        return Math.max(0, Math.min(index, 99));
    }

    private static Object arrayInput(Rng rng) {
        byte[] bytes = content(rng);
        int[] span = ByteInputs.span(rng, bytes.length);
        return rng.oneIn(4) ? PART.of(bytes, modest(span[0]), modest(span[1])) : WHOLE.of(bytes);
    }

    private static Object input(Rng rng) {
        return rng.oneIn(10) ? NO_INPUT.of() : rng.oneIn(2) ? TRICKLE.of(content(rng), rng.oneIn(4)) : arrayInput(rng);
    }

    private static Object output(Rng rng) {
        return rng.oneIn(10) ? NO_OUTPUT.of() : rng.oneIn(2) ? NARROW.of(rng.below(16)) : COLLECTOR.of(rng.below(4));
    }

    private static Object value(Rng rng, Member member, Class<?> type) {
        switch (type.getSimpleName()) {
            case "InputStream": return rng.oneIn(6) ? READER.of(input(rng)) : input(rng);
            case "ByteArrayInputStream": return arrayInput(rng);
            case "FilterInputStream": case "DataInputStream": case "DataInput": return READER.of(input(rng));
            case "OutputStream": return output(rng);
            case "ByteArrayOutputStream": return FILLED.of(content(rng));
            case "FilterOutputStream": return FILTER.of(output(rng));
            case "DataOutputStream": case "DataOutput": return WRITER.of(output(rng));
            case "Charset": return ByteInputs.CHARSETS.orNull().nextOrEdge(rng);
            case "byte[]": return member.key.startsWith(TRICKLES) ? content(rng) : ByteInputs.bytesOrNull(rng, 5);
            case "String":
                if (member.name.equals("toString")) return rng.oneOf("UTF-8", "latin1", "utf-16le", "", "a b", null);
                return Texts.PLAIN.orNull().nextOrEdge(rng);
            case "boolean": return rng.oneIn(2);
            case "float": return Numbers.FLOATS.nextOrEdge(rng);
            case "double": return Numbers.DOUBLES.nextOrEdge(rng);
            case "long": return member.name.startsWith("skip") && !rng.oneIn(5) ? (long) rng.below(6) : Numbers.LONGS.nextOrEdge(rng);
            default:
                if (member.name.matches("write.*|toString")) return Numbers.INTS.nextOrEdge(rng);
                return member.kind.equals("constructor") ? rng.between(-2, 40) : ArrayInputs.index(rng, 6);
        }
    }

    private static Object[] inputs(Rng rng, Member member) {
        Object[] inputs = member.inputs.stream().map(type -> value(rng, member, type)).toArray();
        int count = inputs.length;
        if (member.key.contains("[BII)")) {
            int[] span = ByteInputs.span(rng, ArrayInputs.length(inputs[count - 3]));
            boolean isSource = member.kind.equals("constructor");
            for (int i = 0; i < 2; i++) inputs[count - 2 + i] = isSource ? modest(span[i]) : span[i];
        }
        boolean takesTarget = count > 1 && member.inputs.get(count - 1) == OutputStream.class;
        if (takesTarget && rng.oneIn(10)) inputs[count - 1] = null;
        return inputs;
    }

    private static Ref subject(Case first) {
        return first.member.kind.equals("constructor") || first.member.inputs.isEmpty() ? Ref.RESULT : Ref.RECEIVER;
    }

    private static void goOnReading(Rng rng, Case first) {
        Ref stream = subject(first);
        if (!(first.resolve(stream) instanceof InputStream)) return;
        if (first.member.name.equals("transferTo") && first.resolve(Ref.input(1)) != null) first.call(WRITTEN, Ref.input(1));
        for (int n = rng.below(3); n > 0; n--) ByteInputs.callAny(rng, first, IN, READS, stream, ByteStreamsSuite::inputs);
        first.call(IN + ".readAllBytes()[B", stream);
    }

    private static void goOnWriting(Rng rng, Case first) {
        Ref stream = subject(first);
        if (first.resolve(stream) == null) return;
        for (int n = rng.below(3); n > 0; n--) ByteInputs.callAny(rng, first, OUT, WRITES, stream, ByteStreamsSuite::inputs);
        if (first.resolve(stream) instanceof java.io.DataOutputStream) first.call(DATA_OUT + ".size()I", stream);
        first.call(WRITTEN, stream);
        int last = first.member.inputs.size() - 1;
        if (last >= 0 && first.resolve(Ref.input(last)) instanceof OutputStream) first.call(WRITTEN, Ref.input(last));
    }
}
