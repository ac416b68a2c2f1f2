package oracle.suites;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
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
import oracle.fixtures.Prose;
import oracle.inputs.ByteInputs;
import oracle.inputs.Formats;
import oracle.inputs.Texts;

/** Readers and writers. Every case is a run of calls on one of them. */
public final class ProseSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final String READER = "Ljava/io/Reader;";
    private static final String WRITER = "Ljava/io/Writer;";
    private static final String OUT = "Ljava/io/OutputStream;";
    private static final String CHARSET = "Ljava/nio/charset/Charset;";
    private static final String TAKE = "fixtures/Prose.take(" + READER + "I)" + STRING;
    private static final String NOTES = "fixtures/Prose.notes(Ljava/lang/Object;)" + STRING;
    private static final String NO_FILES = "there are no files";
    private static final String NO_CODERS = "pass the charset";
    private static final List<String> READING = List.of("read()I", "read()I", "read()I", "skip(J)J", "ready()Z", "mark(I)V", "reset()V");
    private static final List<String> WRITING = List.of("write(I)V", "write(" + STRING + ")V", "write(" + STRING + "II)V", "write([CII)V", "flush()V");

    static final Form STRING_READER = made("StringReader", STRING);
    private static final Form TRICKLE = fixture("Dribble", "trickle(" + STRING + "I)", "Reader");
    private static final Form NOTING = fixture("Noting", "writer(I)", "Writer");
    private static final Form NOTING_STREAM = fixture("NotingStream", "stream(I)", "OutputStream");
    static final Form BYTES = new Form("BytesIn", "java/io/ByteArrayInputStream", "java/io/ByteArrayInputStream.<init>([B)V");

    private Catalog catalog;

    private static Form made(String name, String parameters) {
        return new Form("New" + name + parameters.length(), "java/io/" + name, "java/io/" + name + ".<init>(" + parameters + ")V");
    }

    private static Form fixture(String name, String method, String className) {
        return new Form(name, "java/io/" + className, "fixtures/Prose." + method + "Ljava/io/" + className + ";");
    }

    private static String text(Rng rng) {
        return Texts.of(rng, 12, "a", "b", "c", "\n", "\r", "\r\n");
    }

    private static Form.Made source(Rng rng) {
        return rng.oneIn(2) ? STRING_READER.of(text(rng)) : TRICKLE.of(text(rng), rng.between(1, 4));
    }

    private static Form.Made target(Rng rng) {
        return NOTING.of(rng.oneIn(5) ? rng.below(6) : 999);
    }

    @Override
    public void define(Catalog catalog) {
        this.catalog = catalog;
        // These have no observers: the calls that follow in the case judge them.
        for (String name : List.of("Reader", "Writer")) catalog.resultForms(new Form(name, "java/io/" + name, null).readBy());
        catalog.resultForms(new Form("PrintStream", "java/io/PrintStream", null).readBy()
                .when(stream -> stream.getClass() == java.io.PrintStream.class));
        ClassPlan fixtures = catalog.type("fixtures/Prose", Prose.class).cases(1);
        fixtures.rule("trickle").inputs(Domain.of("a"), Domain.of(1)).unpredictable();
        fixtures.rule("writer stream").inputs(Domain.of(1)).unpredictable();
        fixtures.rule("filter(" + READER).inputs(Domain.of(STRING_READER.of("a"))).unpredictable();
        fixtures.rule("filter(" + WRITER).inputs(Domain.of(NOTING.of(1))).unpredictable();
        fixtures.rule("take").inputs(Domain.of(STRING_READER.of("a")), Domain.of(1));
        fixtures.rule("notes").inputs(Domain.of(NOTING.of(1)));
        readers();
        writers();
    }

    private void readers() {
        Form none = new Form("NullReader", "java/io/Reader", "java/io/Reader.nullReader()" + READER);
        reader("Reader", rng -> rng.oneIn(5) ? none.of() : TRICKLE.of(text(rng), rng.between(1, 4)))
                .omit("of", "use a StringReader").omit("readAllLines", "use a BufferedReader");
        reader("StringReader", rng -> STRING_READER.of(text(rng)));
        reader("CharArrayReader", rng -> made("CharArrayReader", "[CII").of(("ab" + text(rng)).toCharArray(), rng.below(3), rng.below(12)));
        reader("FilterReader", rng -> fixture("Filtering", "filter(" + READER + ")", "FilterReader").of(source(rng)));
        reader("PushbackReader", rng -> made("PushbackReader", READER + "I").of(source(rng), rng.between(1, 4)), "unread(I)V", "unread(I)V");
        reader("BufferedReader", rng -> made("BufferedReader", READER + "I").of(source(rng), rng.between(1, 6)),
                "readLine()" + STRING, "readLine()" + STRING);
        reader("LineNumberReader", rng -> made("LineNumberReader", READER + "I").of(source(rng), rng.between(1, 6)),
                "readLine()" + STRING, "getLineNumber()I", "getLineNumber()I", "getLineNumber()I");

        // How many characters one read gives is left open, so damaged text is read one at a time or as a whole.
        Form decoding = made("InputStreamReader", "Ljava/io/InputStream;" + CHARSET);
        ClassPlan plan = reader("InputStreamReader", rng -> decoding.of(BYTES.of((Object) text(rng).getBytes(Charset.forName("UTF-8"))),
                ByteInputs.charset("UTF_8")), "getEncoding()" + STRING).omit("<init>(*CharsetDecoder", NO_CODERS);
        Form slow = new Form("SlowBytes", "java/io/InputStream", "fixtures/Trickles.input([BZ)Ljava/io/InputStream;");
        plan.rule("read() getEncoding").cases(40).tuples(rng -> {
            String field = ByteInputs.CHARSET_NAMES.next(rng);
            byte[] bytes = ByteInputs.encoded(rng, field);
            return new Object[] {decoding.of(rng.oneIn(2) ? BYTES.of((Object) bytes) : slow.of(bytes, false), ByteInputs.charset(field))};
        }).then((rng, c) -> c.call("java/io/Reader.readAllAsString()" + STRING, Ref.RECEIVER));
    }

    private void writers() {
        Form none = new Form("NullWriter", "java/io/Writer", "java/io/Writer.nullWriter()" + WRITER);
        writer("Writer", rng -> rng.oneIn(5) ? none.of() : target(rng));
        writer("StringWriter", rng -> made("StringWriter", "").of(), "toString()" + STRING);
        writer("CharArrayWriter", rng -> made("CharArrayWriter", "I").of(rng.below(3)), "toString()" + STRING, "size()I");
        writer("FilterWriter", rng -> fixture("FilteringWriter", "filter(" + WRITER + ")", "FilterWriter").of(target(rng)));
        writer("BufferedWriter", rng -> made("BufferedWriter", WRITER + "I").of(target(rng), rng.between(1, 6)), "newLine()V");
        writer("OutputStreamWriter", rng -> made("OutputStreamWriter", OUT + CHARSET).of(NOTING_STREAM.of(999), ByteInputs.CHARSETS.next(rng)),
                "getEncoding()" + STRING).omit("<init>(*CharsetEncoder", NO_CODERS);
        String[] printing = {"println()V", "println(I)V", "print(C)V", "checkError()Z"};
        writer("PrintWriter", rng -> rng.oneIn(2) ? made("PrintWriter", WRITER + "Z").of(target(rng), rng.oneIn(2))
                : made("PrintWriter", OUT + "Z").of(rng.oneIn(2) ? NOTING_STREAM.of(999) : printStream(rng, 999), rng.oneIn(2)), printing)
                .omit("<init>(Ljava/io/File <init>(" + STRING, NO_FILES).cases(6);

        ClassPlan streams = catalog.type("java/io/PrintStream").omit("<init>(Ljava/io/File <init>(" + STRING, NO_FILES)
                .omit("nullOutputStream", "it is OutputStream's");
        List<String> calls = new ArrayList<>(List.of(printing));
        calls.addAll(List.of("write(I)V", "write([BII)V", "print(" + STRING + ")V", "flush()V"));
        BiFunction<Rng, Member, Object[]> draw = (rng, member) -> inputs(rng, member, any -> printStream(any, 999));
        streams.rule("<init> write* charset flush close checkError append print println").cases(3).tuplesFor(draw)
                .then((rng, c) -> writeOn(rng, c, "java/io/PrintStream", calls, draw));
        streams.rule("checkError").tuples(rng -> new Object[] {printStream(rng, 0)}).then((rng, c) -> c
                .call("java/io/PrintStream.println(I)V", Ref.RECEIVER, 12).call("java/io/PrintStream.checkError()Z", Ref.RECEIVER));
        // A PrintWriter over System.out, which prints to a function.
        streams.rule("write([B)").cases(20).tuples(rng -> new Object[] {Formats.CAPTURE.of(), ByteInputs.encoded(rng, "UTF_8")})
                .then((rng, c) -> c.call("java/io/PrintStream.print(C)V", Ref.RECEIVER, 'a')
                        .call("fixtures/Printing.printed(Ljava/io/PrintStream;)" + STRING, Ref.RECEIVER));
    }

    private static Form.Made printStream(Rng rng, int room) {
        return made("PrintStream", OUT + "Z" + CHARSET).of(NOTING_STREAM.of(room), rng.oneIn(2),
                rng.oneIn(2) ? ByteInputs.charset("UTF_8") : ByteInputs.CHARSETS.next(rng));
    }

    private ClassPlan plan(String name) {
        ClassPlan plan = catalog.type("java/io/" + name).declaredOnly().cases(name.startsWith("Filter") ? 3 : name.equals("PrintWriter") ? 3 : 6);
        return plan.omit("read(Ljava/nio/CharBuffer;", "read into a char[]");
    }

    private ClassPlan reader(String name, Function<Rng, Object> receivers, String... more) {
        List<String> calls = new ArrayList<>(READING);
        calls.addAll(List.of(more));
        BiFunction<Rng, Member, Object[]> draw = (rng, member) -> inputs(rng, member, receivers);
        ClassPlan plan = plan(name);
        if (name.equals("BufferedReader")) {
            plan.rule("lines").tuplesFor(draw).unpredictable().then((rng, c) -> {
                if (rng.oneIn(6)) c.call("java/io/BufferedReader.close()V", Ref.RECEIVER);
                c.call("java/util/stream/Stream.toArray()[Ljava/lang/Object;", Ref.RESULT);
            });
        }
        plan.rule(name.equals("BufferedReader") ? "<init> close mark* read* reset skip" : "*").tuplesFor(draw).then((rng, c) -> {
            Ref self = c.member.kind.equals("method") ? Ref.RECEIVER : Ref.RESULT;
            // A failed copy leaves the JDK's reader at a position outside its buffer.
            if (c.toString().contains("arraycopy: length")) return;
            if (c.member.name.equals("transferTo") && c.resolve(Ref.input(1)) != null) c.call(NOTES, self);
            for (int n = 0; n < 7; n++) {
                if (rng.oneIn(6)) c.call(TAKE, self, rng.below(8));
                else callAny(rng, c, rng.oneIn(40) ? List.of("close()V") : calls, self, draw);
            }
        });
        return plan;
    }

    private ClassPlan writer(String name, Function<Rng, Object> receivers, String... more) {
        List<String> calls = new ArrayList<>(WRITING);
        calls.addAll(List.of(more));
        BiFunction<Rng, Member, Object[]> draw = (rng, member) -> inputs(rng, member, receivers);
        ClassPlan plan = plan(name);
        plan.rule("*").tuplesFor(draw).then((rng, c) -> writeOn(rng, c, "java/io/" + name, calls, draw));
        return plan;
    }

    private static void writeOn(Rng rng, Case c, String className, List<String> calls, BiFunction<Rng, Member, Object[]> draw) {
        Ref self = c.member.kind.equals("method") ? Ref.RECEIVER : Ref.RESULT;
        if (self == Ref.RESULT && !c.member.inputs.isEmpty() && c.resolve(Ref.input(0)) == null) return;
        boolean keepsText = className.matches(".*/(String|CharArray)Writer");
        boolean hasNotes = c.toString().contains("Noting");
        for (int n = 0; n < 4; n++) {
            if (n == 2 && hasNotes) c.call(NOTES, self);
            callAny(rng, c, rng.oneIn(n == 3 ? 2 : 20) ? List.of("close()V") : calls, self, draw);
        }
        if (keepsText) c.call(className + ".toString()" + STRING, self);
        if (hasNotes) c.call(NOTES, self);
    }

    /** Calls one of these members by its key in the class that declares it. */
    private static void callAny(Rng rng, Case c, List<String> calls, Ref self, BiFunction<Rng, Member, Object[]> draw) {
        if (c.resolve(self) == null) return;
        String call = rng.pick(calls);
        Class<?> type = c.member.kind.equals("method") ? c.member.inputs.get(0) : c.member.result;
        for (Method method : type.getMethods()) {
            String key = call.startsWith(method.getName() + "(") ? Member.keyOf(method) : "";
            if (key.endsWith("." + call)) ByteInputs.callAny(rng, c, key.substring(0, key.indexOf('.')), List.of(call), self, draw);
        }
    }

    private static Object[] inputs(Rng rng, Member member, Function<Rng, Object> receivers) {
        Object[] inputs = new Object[member.inputs.size()];
        boolean isMethod = member.kind.equals("method");
        if (member.name.matches("format|printf")) {
            Object[] call = Formats.sentence(rng);
            System.arraycopy(call, 0, inputs, inputs.length - 2, 2);
            if (inputs.length == 4) inputs[1] = Formats.LOCALES.next(rng);
            // In what pieces formatted text reaches a writer is left open, so this one does not fail.
            inputs[0] = made("PrintWriter", WRITER + "Z").of(NOTING.of(9999), rng.oneIn(2));
            return inputs;
        }
        for (int i = isMethod ? 1 : 0; i < inputs.length; i++) inputs[i] = input(rng, member, member.inputs.get(i), i);
        if (isMethod) inputs[0] = receivers.apply(rng);
        return inputs;
    }

    private static Object input(Rng rng, Member member, Class<?> type, int position) {
        boolean isNull = rng.oneIn(25);
        if (type == Reader.class) return isNull ? null : source(rng);
        if (type == Writer.class) return isNull ? null : target(rng);
        if (type == OutputStream.class) return isNull ? null : NOTING_STREAM.of(999);
        if (type == InputStream.class) return isNull ? null : BYTES.of((Object) text(rng).getBytes(Charset.forName("UTF-8")));
        if (type == Charset.class) return ByteInputs.charset(rng.oneOf("UTF_8", "ISO_8859_1"));
        if (type == byte[].class) return ByteInputs.bytes(rng, rng.below(5));
        if (type == String.class && member.kind.equals("constructor")) return position == 0 ? text(rng) : rng.oneOf("utf8", "latin1", "?");
        // JavaScript cannot tell a null string from a null array, so only where Java's overloads agree is there one.
        if (type == String.class && member.name.equals("write")) return Texts.PLAIN.next(rng);
        if (member.name.startsWith("print")) return Texts.forTypes(rng, member.inputs.subList(position, position + 1))[0];
        if (type == int.class && member.inputs.size() == 2 && member.name.matches("write|unread")) {
            return rng.oneOf(97, 10, 0xe9, 0xd83d, 0xde00, 0x10062, -1);
        }
        if (type == int.class) return rng.oneIn(15) ? -1 : rng.below(rng.oneOf(2, 3, 7));
        if (type == long.class) return rng.oneIn(10) ? rng.oneOf(-1L, -3L, Long.MAX_VALUE) : rng.below(4);
        return Texts.forTypes(rng, List.of(type))[0];
    }
}
