package oracle.suites;

import static oracle.inputs.DecimalFormats.POSITION;
import static oracle.inputs.DecimalFormats.TEXT;

import java.text.MessageFormat;
import java.util.Arrays;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Boxes;
import oracle.inputs.DecimalFormats;
import oracle.inputs.Locales;
import oracle.inputs.Numbers;
import oracle.inputs.Patterns;
import oracle.inputs.Texts;

/** {@code MessageFormat} and {@code ChoiceFormat}. */
public final class MessageFormatSuite implements Suite {
    private static final String MESSAGE = "java/text/MessageFormat";
    private static final String CHOICE = "java/text/ChoiceFormat";
    private static final Form CHOICE_FORM = new Form("Choice", CHOICE, CHOICE + ".<init>(" + TEXT + ")V")
            .readBy(CHOICE + ".toPattern()" + TEXT, CHOICE + ".getLimits()[D");
    private static final Form MESSAGE_FORM = new Form("Message", MESSAGE, MESSAGE + ".<init>(" + TEXT + "Ljava/util/Locale;)V")
            .readBy(MESSAGE + ".toPattern()" + TEXT);
    static final Domain<Form.Made> CHOICES = Domain.random(rng -> CHOICE_FORM.of(Patterns.choices(rng, false)));
    private static final Domain<Form.Made> BUFFERS = Domain.of("", "ab").map(Texts.BUFFER::of);

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(CHOICE_FORM, MESSAGE_FORM);
        choices(catalog.type(CHOICE).declaredOnly().cases(10).receivers(CHOICES));
        messages(catalog.type(MESSAGE).declaredOnly().cases(10)
                .receivers(Domain.random(rng -> MESSAGE_FORM.of(Patterns.message(rng), Locales.FEW.next(rng)))));
    }

    private static double small(Rng rng) {
        return rng.oneIn(10) ? Numbers.DOUBLES.nextOrEdge(rng) : rng.between(-6, 8) / 2.0;
    }

    private static void choices(ClassPlan plan) {
        Domain<String> patterns = Domain.random(rng -> {
            String pattern = Patterns.choices(rng, true);
            return rng.oneIn(2) ? pattern : Patterns.damaged(rng, pattern, "|#<'-9e");
        }).orNull();
        plan.rule("<init>(" + TEXT).cases(100).inputs(patterns);
        plan.rule("applyPattern").inputs(null, patterns).then((rng, c) -> c.call(CHOICE + ".toPattern()" + TEXT, Ref.RECEIVER));
        Domain<Object> limits = Domain.random(MessageFormatSuite::small).arrays(double.class, 2).orNull();
        Domain<Object> texts = Domain.of("a", "", "|", "'").arrays(String.class, 2).orNull();
        plan.rule("<init>([").cases(30).inputs(limits, texts);
        plan.rule("setChoices").cases(20).inputs(null, limits, texts)
                .then((rng, c) -> c.call(DecimalFormats.FORMAT_DOUBLE, Ref.RECEIVER, small(rng)));
        plan.rule("format(D").cases(60).inputs(null, Domain.random(MessageFormatSuite::small), BUFFERS, PositionsSuite.FIELDS);
        plan.rule("format(J").inputs(null, Domain.of(-1L, 0L, 1L, 2L, Long.MAX_VALUE), BUFFERS, PositionsSuite.FIELDS);
        plan.rule("parse").cases(50).inputs(null, Domain.random(rng -> Texts.ofChars(rng, 4, "aab '")), Domain.of(0, 0, 1, -1, 9).map(POSITION::of))
                .then((rng, c) -> c.call(PositionsSuite.SHOW_INDEXES, Ref.input(2)));
        Domain<Form.Made> alike = Domain.of("0#a", "0.0#a", "-0#a", "0<a", "0#b", "0#a|1#b").map(CHOICE_FORM::of);
        plan.rule("equals").cases(30).inputs(alike, Domain.mix(alike, Domain.of("a", null)));
    }

    private static Object[] arguments(Rng rng) {
        Object[] arguments = new Object[rng.oneOf(3, 3, 3, 2, 0)];
        Arrays.setAll(arguments, i -> rng.oneIn(10) ? rng.oneOf("text", "{0}", null, Boxes.BOOLEAN.of(true))
                : rng.oneIn(2) ? Boxes.DOUBLE.of(small(rng)) : Patterns.boxed(rng));
        return arguments;
    }

    private static void messages(ClassPlan plan) {
        plan.omit("formatToCharacterIterator", "attributed text is not supported: use a FieldPosition");
        Domain<String> patterns = Domain.random(rng -> {
            String pattern = Patterns.message(rng);
            return rng.oneIn(2) ? pattern : Patterns.damaged(rng, pattern, "{}',0- ");
        }).withEdges(Arrays.asList("{9999}", "{10000}", "{0,foo}", "{0{", "a{0,choice,x#y}", "{0,choice,1#|0#}", null));
        Domain<Object> arguments = Domain.<Object>random(MessageFormatSuite::arguments).orNull();
        plan.rule("<init>").cases(100).inputs(patterns, Locales.FEW);
        plan.rule("applyPattern").inputs(null, Domain.random(Patterns::message)).then(MessageFormatSuite::show);
        plan.rule("format(" + TEXT).cases(250).inputs(patterns, arguments);
        Domain<Form.Made> fields = Domain.mix(Domain.of(PositionsSuite.ARGUMENT, null), Domain.of(PositionsSuite.ARGUMENT), PositionsSuite.FIELDS);
        plan.rule("format([").cases(40).inputs(null, arguments, BUFFERS, fields).then((rng, c) -> {
            if (c.resolve(Ref.input(3)) != null) c.call(PositionsSuite.SHOW_FIELD, Ref.input(3));
        });
        plan.rule("format(Ljava/lang/Object;").inputs(null, Domain.mix(arguments, Domain.of("text")), BUFFERS, fields);
        plan.rule("parse parseObject").cases(40).inputs(null, Domain.of("", "1", "is 2", null), Domain.of(0, 0, 0, 1).map(POSITION::of)).then((rng, c) -> {
            String text = textFor(rng, (MessageFormat) c.resolve(Ref.RECEIVER));
            if (rng.oneIn(4)) text = Patterns.damaged(rng, text, "x1");
            if (c.member.inputs.size() == 2) {
                c.call(c.member.key, Ref.RECEIVER, text);
                return;
            }
            c.call("java/text/ParsePosition.setIndex(I)V", Ref.input(2), 0);
            c.call(c.member.key, Ref.RECEIVER, text, Ref.input(2)).call(PositionsSuite.SHOW_INDEXES, Ref.input(2));
        });
        Domain<Form.Made> formats = Domain.mix(DecimalFormats.ANY, CHOICES).orNull();
        plan.rule("setFormat setFormatByArgumentIndex").cases(20).inputs(null, Numbers.between(-1, 3), formats).then(MessageFormatSuite::show);
        plan.rule("setFormats setFormatsByArgumentIndex").then(MessageFormatSuite::show)
                .inputs(null, Domain.<Object>random(rng -> new Object[] {formats.nextOrEdge(rng), formats.nextOrEdge(rng)}).orNull());
        plan.rule("setLocale").inputs(null, Locales.FEW).then(MessageFormatSuite::show);
        plan.rule("toPattern").cases(60);
        plan.rule("toString").inputs(Domain.of("en-US", "en", "und").map(tag -> MESSAGE_FORM.of("a{0,number}", Locales.TAG.of(tag))));
        Domain<Form.Made> alike = Domain.of("a{0}", "{0}a", "'a'{0}", "a{1}", "a{0,number}", "a{0,number,#,##0.###}")
                .map(pattern -> MESSAGE_FORM.of(pattern, Locales.TAG.of("en")));
        plan.rule("equals").cases(40).inputs(alike, Domain.mix(alike, Domain.of(MESSAGE_FORM.of("a{0}", null), null)));
    }

    private static String textFor(Rng rng, MessageFormat format) {
        try {
            return format.format(new Object[] {small(rng), small(rng), small(rng)});
        } catch (IllegalArgumentException choiceIsNoMessage) {
            return "{";
        }
    }

    private static void show(Rng rng, Case c) {
        c.call(MESSAGE + ".toPattern()" + TEXT, Ref.RECEIVER).call(DecimalFormats.FORMAT_OBJECT, Ref.RECEIVER, arguments(rng));
    }
}
