package oracle.suites;

import java.nio.charset.StandardCharsets;
import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ByteInputs;
import oracle.inputs.Texts;

/** {@code StreamTokenizer}, {@code StringTokenizer} and {@code StringJoiner}. */
public final class TokenizersSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final String SEQUENCE = "Ljava/lang/CharSequence;";
    private static final String STREAM = "java/io/StreamTokenizer";
    private static final String WORDS = "java/util/StringTokenizer";
    private static final String JOINER = "java/util/StringJoiner";
    private static final Form SCANNING = new Form("Scanning", STREAM, STREAM + ".<init>(Ljava/io/Reader;)V")
            .readBy(STREAM + ".toString()" + STRING);
    private static final Form SPLITTING = new Form("Splitting", WORDS, WORDS + ".<init>(" + STRING + STRING + "Z)V").readBy();
    private static final Form JOINING = new Form("Joining", JOINER, JOINER + ".<init>(" + SEQUENCE.repeat(3) + ")V")
            .readBy(JOINER + ".toString()" + STRING, JOINER + ".length()I");
    private static final Form ADDED = new Form("Added", JOINER, JOINER + ".add(" + SEQUENCE + ")L" + JOINER + ";");
    private static final List<String> SETTINGS = List.of(
            "wordChars(II)V", "whitespaceChars(II)V", "ordinaryChars(II)V", "ordinaryChar(I)V", "commentChar(I)V", "quoteChar(I)V",
            "parseNumbers()V", "eolIsSignificant(Z)V", "slashStarComments(Z)V", "slashStarComments(Z)V", "slashSlashComments(Z)V",
            "lowerCaseMode(Z)V", "pushBack()V");
    private static final String[] PIECES = {
        " ", " ", "\n", "\r", "\r\n", "a", "Bc", "\u00c9", "\u0416", "1", "75", "0.1", "123456789.123456789", ".", "-", "e", "/", "/*",
        "*/", "//", "*", "#", "\"", "'", "\\", "\\n", "\\1", "\\477", "\\18", "\u0085",
    };
    private static final Domain<String> DELIMITERS = Domain.of(",", ", ", "", "\ud83d\ude00,", "\ud83d");

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(SCANNING, SPLITTING, JOINING);
        catalog.type("fixtures/Prose").rule("token").cases(1).tuples(rng -> new Object[] {scanning(rng)});
        ClassPlan streams = catalog.type(STREAM).omit("ttype sval nval", "a field of an instance has no cases of its own: it is a supplement");
        streams.rule("<init> *Char *Chars *Comments *Mode *Syntax parseNumbers eol* pushBack nextToken lineno toString").cases(5)
                .tuplesFor(TokenizersSuite::scanningInputs).then((rng, c) -> {
            Ref self = c.member.kind.equals("method") ? Ref.RECEIVER : Ref.RESULT;
            for (int n = rng.below(3); n > 0; n--) ByteInputs.callAny(rng, c, STREAM, SETTINGS, self, TokenizersSuite::scanningInputs);
            for (int n = 0; n < 5; n++) {
                c.call(STREAM + ".nextToken()I", self);
                c.call(rng.oneIn(2) ? STREAM + ".toString()" + STRING : "fixtures/Prose.token(L" + STREAM + ";)" + STRING, self);
                if (rng.oneIn(8)) c.call(STREAM + ".pushBack()V", self);
            }
        });

        List<String> calls = List.of("nextToken()" + STRING, "nextToken()" + STRING, "hasMoreTokens()Z", "countTokens()I",
                "nextToken(" + STRING + ")" + STRING);
        catalog.type(WORDS).declaredOnly().rule("*").cases(15).tuplesFor(TokenizersSuite::splittingInputs)
                .then((rng, c) -> {
                    Ref self = c.member.kind.equals("method") ? Ref.RECEIVER : Ref.RESULT;
                    for (int n = 0; n < 5; n++) ByteInputs.callAny(rng, c, WORDS, calls, self, TokenizersSuite::splittingInputs);
                });

        Domain<Object> joiners = Domain.random(rng -> {
            Object joiner = JOINING.of(rng.oneOf(",", ""), rng.oneOf("[", ""), rng.oneOf("]", ""));
            for (int n = rng.below(3); n > 0; n--) joiner = ADDED.of(joiner, Texts.SEQUENCES.nextOrEdge(rng));
            return joiner;
        });
        ClassPlan plan = catalog.type(JOINER).cases(20).receivers(joiners);
        plan.rule("<init>").inputs(Texts.SEQUENCES, Texts.SEQUENCES, Texts.SEQUENCES);
        plan.rule("add setEmptyValue").inputs(joiners, Texts.SEQUENCES);
        plan.rule("merge").tuples(rng -> new Object[] {joiners.next(rng), rng.oneOf(null, Ref.RECEIVER, joiners.next(rng), joiners.next(rng))});
    }

    private static Form.Made scanning(Rng rng) {
        return SCANNING.of(ProseSuite.STRING_READER.of(Texts.of(rng, 14, PIECES)));
    }

    private static Object[] scanningInputs(Rng rng, Member member) {
        return member.inputs.stream().map(type -> {
            if (type == boolean.class) return !rng.oneIn(4);
            if (type == int.class) return rng.oneOf(-5, 10, 13, 32, 35, 42, 45, 46, 47, 47, 49, 57, 97, 255, 300);
            if (type == java.io.Reader.class) return rng.oneIn(10) ? null : ProseSuite.STRING_READER.of(Texts.of(rng, 14, PIECES));
            if (type != java.io.InputStream.class) return scanning(rng);
            return (Object) ProseSuite.BYTES.of((Object) Texts.of(rng, 14, PIECES).getBytes(StandardCharsets.UTF_8));
        }).toArray();
    }

    private static Object[] splittingInputs(Rng rng, Member member) {
        String text = Texts.of(rng, 8, "a", "bc", ",", ",", " ", "\t", "\ud83d\ude00", "\ud83d");
        Object[] all = {text, rng.oneIn(30) ? null : DELIMITERS.next(rng), rng.oneIn(2)};
        if (member.kind.equals("method")) all[0] = SPLITTING.of(text, DELIMITERS.next(rng), rng.oneIn(2));
        return java.util.Arrays.copyOf(all, member.inputs.size());
    }
}
