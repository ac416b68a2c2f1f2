package oracle.suites;

import java.util.function.Function;
import java.util.regex.Matcher;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Rule;
import oracle.Suite;
import oracle.inputs.Lambdas;
import oracle.inputs.Regexes;
import oracle.inputs.Texts;

/** {@code java.util.regex}, and the members of {@code String} that use it. */
public final class RegexSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final String PATTERN = "java/util/regex/Pattern";
    private static final String MATCHER = "java/util/regex/Matcher";
    private static final String RESULT = "java/util/regex/MatchResult";
    private static final String TO_ARRAY = "java/util/stream/Stream.toArray()[Ljava/lang/Object;";
    private static final String SELF = "L" + MATCHER + ";";
    private static final Form COMPILED = new Form("Pattern", PATTERN, PATTERN + ".compile(" + STRING + "I)L" + PATTERN + ";")
            .readBy(PATTERN + ".pattern()" + STRING, PATTERN + ".flags()I");
    private static final Form MATCHING = new Form("Matcher", MATCHER, PATTERN + ".matcher(Ljava/lang/CharSequence;)" + SELF)
            .readBy(MATCHER + ".regionStart()I", MATCHER + ".regionEnd()I");
    private static final Form FOUND = new Form("Found", MATCHER, "fixtures/Language.found(" + SELF + ")" + SELF);
    private static final Form KEPT = new Form("MatchResult", RESULT, MATCHER + ".toMatchResult()L" + RESULT + ";")
            .readBy(RESULT + ".groupCount()I");
    private static final Domain<Integer> LIMITS = Domain.of(-1, 0, 0, 1, 2, 3);
    private static final Domain<Integer> GROUPS = Domain.of(-1, 0, 1, 1, 2, 3);
    private static final Domain<String> NAMES = Domain.of(null, "year", "month", "g1");
    private static final Domain<String> TEXTS = Domain.random(Regexes::text);
    private static final Domain<Object> INPUTS = Domain.random(rng -> rng.oneIn(4)
            ? rng.oneOf(Texts.BUILDER, Texts.OWN_SEQUENCE).of(Regexes.text(rng)) : Regexes.text(rng));
    private static final Domain<String> REPLACEMENTS = Domain.random(Regexes::replacement);
    private static final Domain<Form.Made> PATTERNS = Domain.random(rng -> {
        int flags = Regexes.flags(rng);
        return COMPILED.of(Regexes.valid(rng, flags), flags);
    });
    private static final Domain<Form.Made> MATCHERS = Domain.random(rng -> {
        String[] real = rng.pick(Regexes.REAL);
        return rng.oneIn(30) ? MATCHING.of(COMPILED.of(real[0], 0), real[1]) : MATCHING.of(PATTERNS.next(rng), INPUTS.next(rng));
    });
    /** Most of them have a match. */
    private static final Domain<Form.Made> AT_A_MATCH = Domain.random(rng -> {
        String[] real = rng.pick(Regexes.REAL);
        return FOUND.of(rng.oneIn(2) ? MATCHING.of(COMPILED.of(real[0], 0), real[1]) : MATCHERS.next(rng));
    });

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(COMPILED, MATCHING, KEPT);
        catalog.type("fixtures/Language").rule("found spans").cases(1).inputs(MATCHERS);
        patterns(catalog.type(PATTERN).cases(25).receivers(PATTERNS));
        matchers(catalog.type(MATCHER).cases(10).receivers(MATCHERS));
        ClassPlan results = catalog.type(RESULT).cases(12).receivers(AT_A_MATCH.map(KEPT::of));
        groups(results.omit("namedGroups", "ask for each group by its name"), null);

        Domain<String> regexes = Domain.random(rng -> rng.oneIn(10) ? Regexes.noise(rng) : Regexes.valid(rng, 0));
        ClassPlan strings = catalog.type("java/lang/String");
        strings.rule("matches split splitWithDelimiters").cases(80).inputs(TEXTS, regexes, LIMITS);
        Rule replacing = strings.rule("replaceAll replaceFirst").cases(100).inputs(TEXTS, regexes, REPLACEMENTS);
        replacing.always("a".repeat(60), "(a+)+b", "");
        for (String[] real : Regexes.REAL) replacing.always(real[1], real[0], "<$0>");

        String fault = "java/util/regex/PatternSyntaxException";
        Form form = new Form("PatternSyntaxException", fault, fault + ".<init>(" + STRING + STRING + "I)V")
                .readBy(fault + ".getMessage()" + STRING);
        catalog.resultForms(form);
        Domain<String> texts = Domain.of(null, "", "a\tbc");
        catalog.type(fault).declaredOnly().cases(10)
                .receivers(Domain.random(rng -> form.of(texts.next(rng), texts.next(rng), rng.between(-1, 5))))
                .rule("<init>").cases(40).inputs(texts, texts, LIMITS);
    }

    private static void patterns(ClassPlan plan) {
        plan.omit("namedGroups", "ask for each group by its name");
        plan.rule("splitAsStream").inputs(null, INPUTS).unpredictable().then((rng, c) -> c.call(TO_ARRAY, Ref.RESULT));
        Domain<String> noise = Domain.random(Regexes::noise).orNull();
        plan.rule("compile").cases(200).inputs(noise, Domain.random(Regexes::flags).withEdges(java.util.List.of(-1, 0x200)));
        plan.rule("compile(" + STRING + "I").cases(0).always("\\c\t", 4).always("\\p{1}", 0);
        plan.rule("matches").inputs(Domain.random(rng -> Regexes.valid(rng, 0)).orNull(), INPUTS.orNull());
        plan.rule("quote").inputs(Domain.random(rng -> Texts.ofChars(rng, 6, "\\EQa.")).orNull());
        plan.rule("matcher split splitWithDelimiters").inputs(null, INPUTS.orNull(), LIMITS);
        plan.rule("as*Predicate").unpredictable().then((rng, c) -> {
            for (int n = 0; n < 3; n++) c.call("java/util/function/Predicate.test(Ljava/lang/Object;)Z", Ref.RESULT, Regexes.text(rng));
        });
    }

    private static void groups(ClassPlan plan, Domain<?> receivers) {
        plan.rule("start() end() group() groupCount hasMatch").inputs(receivers);
        plan.rule("start(I end(I group(I").inputs(receivers, GROUPS);
        plan.rule("start(L end(L group(L").cases(40).inputs(receivers, NAMES);
    }

    private static void matchers(ClassPlan plan) {
        plan.omit("hitEnd requireEnd", "the answer depends on the shortcuts of the JDK's search")
                .omit("namedGroups", "ask for each group by its name");
        plan.rule("results").inputs(AT_A_MATCH).unpredictable().then((rng, c) -> c.call(TO_ARRAY, Ref.RESULT));
        groups(plan, AT_A_MATCH);
        plan.rule("toString").inputs(AT_A_MATCH);
        plan.rule("toMatchResult").inputs(AT_A_MATCH).then((rng, c) -> c.call(MATCHER + ".find()Z", Ref.RECEIVER)
                .call(RESULT + ".group()" + STRING, Ref.RESULT));
        plan.rule("find()").cases(160).then(RegexSuite::goOn);
        plan.rule("matches lookingAt").cases(30).then(RegexSuite::goOn);
        plan.rule("find(I region").cases(20).inputs(null, Texts.INDEXES, Texts.INDEXES).then(RegexSuite::goOn);
        plan.rule("use*Bounds").cases(20).then((rng, c) -> {
            c.call(MATCHER + ".region(II)" + SELF, Ref.RECEIVER, rng.below(3), rng.between(2, 5))
                    .call(MATCHER + ".hasAnchoringBounds()Z", Ref.RECEIVER).call(MATCHER + ".hasTransparentBounds()Z", Ref.RECEIVER);
            goOn(rng, c);
        });
        plan.rule("reset").inputs(AT_A_MATCH, INPUTS).then(RegexSuite::goOn);
        plan.rule("reset(L").cases(1).inputs(AT_A_MATCH, Domain.of((Object) null));
        // The texts are short, since a random pattern can take exponential time.
        plan.rule("usePattern").inputs(Domain.random(rng -> FOUND.of(MATCHING.of(PATTERNS.next(rng), TEXTS.next(rng)))), PATTERNS.orNull()).then(RegexSuite::goOn);
        plan.rule("quoteReplacement").inputs(REPLACEMENTS);
        plan.rule("replace*(Ljava/lang/String").cases(20).inputs(null, REPLACEMENTS).then(RegexSuite::goOn);
        plan.rule("replace*(Ljava/util").cases(30).inputs(null, Domain.random(rng -> rng.oneIn(2)
                ? Lambdas.calling(Function.class, RESULT + ".group()" + STRING)
                : Lambdas.constant(Function.class, Regexes.replacement(rng))));
        for (Form builder : new Form[] {Texts.BUILDER, Texts.BUFFER}) {
            String type = builder == Texts.BUILDER ? "Ljava/lang/StringBuilder;" : "Ljava/lang/StringBuffer;";
            Domain<Form.Made> builders = Domain.of(builder.of("x"));
            plan.rule("appendTail(" + type).cases(5).inputs(AT_A_MATCH, builders);
            plan.rule("appendReplacement(" + type).cases(30).inputs(AT_A_MATCH, builders, REPLACEMENTS).then((rng, c) -> {
                if (!rng.oneIn(4)) c.call(MATCHER + ".find()Z", Ref.RECEIVER);
                c.call(MATCHER + ".appendReplacement(" + type + STRING + ")" + SELF, Ref.RECEIVER, Ref.input(1), "[$0]")
                        .call(MATCHER + ".appendTail(" + type + ")" + type, Ref.RECEIVER, Ref.input(1));
            });
        }
    }

    /** Reads the match, and looks for a few more. */
    private static void goOn(Rng rng, Case c) {
        Matcher matcher = (Matcher) c.resolve(Ref.RECEIVER);
        for (int n = 0; n < 3; n++) {
            if (n > 0) c.call(MATCHER + "." + (rng.oneIn(8) ? rng.oneOf("matches", "lookingAt") : "find") + "()Z", Ref.RECEIVER);
            c.call("fixtures/Language.spans(" + SELF + ")" + STRING, Ref.RECEIVER);
            if (n > 0 && matcher.toString().endsWith("lastmatch=]") && rng.oneIn(2)) return;
        }
    }
}
