package oracle.inputs;

import java.util.function.BiConsumer;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;

/** Stack traces, suppressed exceptions and causes, and how {@code Throwable} prints them. */
public final class Traces {
    private static final String FRAME = "java/lang/StackTraceElement";
    private static final String STRING = "Ljava/lang/String;";
    private static final String THROWABLE = "java/lang/Throwable";
    private static final String ANY = "L" + THROWABLE + ";";
    private static final Form ELEMENT = new Form("Frame", FRAME, FRAME + ".<init>(" + STRING.repeat(3) + "I)V")
            .readBy(FRAME + ".toString()" + STRING);
    private static final Form TRACED =
            new Form("Traced", THROWABLE, "fixtures/Language.traced(" + ANY + "[L" + FRAME + ";[" + ANY + ")" + ANY);
    private static final Form LIMITED =
            new Form("Limited", THROWABLE, "fixtures/Language.limited(" + STRING + ANY + "ZZ)" + ANY);
    private static final Form OPEN = new Form("Open", THROWABLE, "java/lang/Error.<init>(" + STRING + ")V");
    private static final Form CAUSED = new Form("Caused", THROWABLE, "java/lang/Exception.<init>(" + STRING + ANY + ")V");
    private static final Domain<String> NAMES = Domain.of("a.B", "", "run", null);
    private static final Domain<Integer> LINES = Domain.of(-2, -1, 0, 7);
    private static final Domain<Form.Made> FRAMES = Domain.random(
            rng -> ELEMENT.of(rng.oneOf("a.B", "C"), rng.oneOf("f", "<init>"), rng.oneOf("B.java", "", null), LINES.next(rng)));

    public static final Domain<Form.Made> EXCEPTIONS = Domain.random(rng -> exception(rng, 2));

    private Traces() {}

    /** Few frames are in use, so that traces often end alike. */
    private static Object[] trace(Rng rng) {
        Object[] frames = new Object[rng.below(4)];
        for (int i = 0; i < frames.length; i++) frames[i] = ELEMENT.of("A", "f", "A", rng.oneIn(4) ? 9 : frames.length - i);
        return frames;
    }

    private static Form.Made exception(Rng rng, int depth) {
        String message = rng.oneOf("a", "b", null);
        Form.Made cause = depth > 0 && rng.oneIn(2) ? exception(rng, depth - 1) : null;
        Form.Made bare = rng.oneIn(5) ? LIMITED.of(message, cause, rng.oneIn(2), rng.oneIn(2))
                : cause == null && !rng.oneIn(4) ? OPEN.of(message) : CAUSED.of(message, cause);
        Object[] suppressed = new Object[depth > 0 && rng.oneIn(3) ? rng.between(1, 2) : 0];
        for (int i = 0; i < suppressed.length; i++) suppressed[i] = exception(rng, depth - 1);
        return TRACED.of(bare, trace(rng), suppressed);
    }

    public static void define(Catalog catalog, ClassPlan plan) {
        String printed = "fixtures/Printing.printed(Ljava/io/PrintStream;)" + STRING;
        String print = THROWABLE + ".printStackTrace(Ljava/io/PrintStream;)V";
        plan.omit("printStackTrace()", "it prints to System.err, which only generated code has");
        Form noting = new Form("NotingWriter", "java/io/Writer", "fixtures/Prose.writer(I)Ljava/io/Writer;");
        Form writer = new Form("Printing", "java/io/PrintWriter", "java/io/PrintWriter.<init>(Ljava/io/Writer;)V");
        plan.rule("printStackTrace(Ljava/io/PrintWriter;").cases(15).inputs(EXCEPTIONS, Domain.of(writer.of(noting.of(9999))))
                .then((rng, c) -> c.call("fixtures/Prose.notes(Ljava/lang/Object;)" + STRING, Ref.input(1)));
        plan.rule("getSuppressed getStackTrace fillInStackTrace").cases(20).inputs(EXCEPTIONS);
        plan.rule("initCause addSuppressed").cases(30)
                .tuples(rng -> new Object[] {exception(rng, 1), rng.oneOf(null, Ref.RECEIVER, exception(rng, 0), exception(rng, 0))})
                .then((rng, c) -> c.call(THROWABLE + ".getSuppressed()[" + ANY, Ref.RECEIVER)
                        .call(THROWABLE + ".initCause(" + ANY + ")" + ANY, Ref.RECEIVER, null));
        plan.rule("setStackTrace").cases(20)
                .tuples(rng -> new Object[] {exception(rng, 0), rng.oneOf(null, new Object[] {FRAMES.next(rng), null}, trace(rng), trace(rng))})
                .then((rng, c) -> c.call(THROWABLE + ".getStackTrace()[L" + FRAME + ";", Ref.RECEIVER));
        BiConsumer<Rng, Case> again = (rng, c) -> {
            // An exception that suppresses one which it has caused is a circle.
            Object circle = TRACED.of(CAUSED.of("c", Ref.RECEIVER), trace(rng), new Object[0]);
            if (rng.oneIn(3)) c.call(THROWABLE + ".addSuppressed(" + ANY + ")V", Ref.RECEIVER, circle).call(print, Ref.RECEIVER, Ref.input(1));
            c.call(printed, Ref.input(1));
        };
        plan.rule("printStackTrace(Ljava/io/PrintStream;").cases(50).inputs(EXCEPTIONS, Domain.of(Formats.CAPTURE.of())).then(again);

        catalog.resultForms(ELEMENT);
        ClassPlan frames = catalog.type(FRAME).cases(10).receivers(FRAMES)
                .omit("<init>(" + STRING.repeat(4) + " getClassLoaderName getModule*", "there are no modules or class loaders");
        frames.rule("<init>").cases(40).inputs(NAMES, NAMES, NAMES, LINES);
        frames.rule("equals").cases(30).tuples(rng -> {
            Object frame = FRAMES.next(rng);
            return new Object[] {frame, rng.oneOf(frame, FRAMES.next(rng), null, "a")};
        });

        ClassPlan fixtures = catalog.type("fixtures/Language", oracle.fixtures.Language.class);
        fixtures.rule("traced").cases(1).tuples(rng -> new Object[] {OPEN.of("a"), trace(rng), new Object[0]});
        fixtures.rule("limited").cases(1).tuples(rng -> new Object[] {"a", null, false, false});
    }
}
