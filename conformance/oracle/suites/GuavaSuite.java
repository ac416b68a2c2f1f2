package oracle.suites;

import static oracle.inputs.ArrayInputs.length;
import static oracle.inputs.ArrayInputs.range;
import static oracle.inputs.Lists.LIST;
import static oracle.inputs.Lists.OBJECT;
import static oracle.inputs.Lists.SHOW;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ArrayInputs;
import oracle.inputs.Boxes;
import oracle.inputs.Lists;
import oracle.inputs.Numbers;

/** Guava's {@code Ints}, {@code Longs}, {@code Floats} and {@code Doubles}, and their {@code Converter}. */
public final class GuavaSuite implements Suite {
    private static final String PACKAGE = "com/google/common/primitives/";
    private static final String CONVERTER = "com/google/common/base/Converter";
    private static final String CONVERT = CONVERTER + ".convert(" + OBJECT + ")" + OBJECT;
    private static final Form REVERSED = new Form("Reversed", CONVERTER, CONVERTER + ".reverse()L" + CONVERTER + ";");
    private static final Form CHAINED =
            new Form("Chained", CONVERTER, CONVERTER + ".andThen(L" + CONVERTER + ";)L" + CONVERTER + ";");
    private static final Form.Made IDENTITY =
            new Form("Identity", CONVERTER, CONVERTER + ".identity()L" + CONVERTER + ";").of();
    private static final Form WALKER =
            new Form("Walker", "java/util/Iterator", "java/lang/Iterable.iterator()Ljava/util/Iterator;");

    private static final Domain<String> INTEGER_TEXTS = new Domain<>(Arrays.asList(
            null, "", "-", "+", "+1", "-0", "010", "0x1f", "#F", " 1", "1 ", "1L", "--1", "\u0661", "\uff11", "z", "Z",
            "2147483647", "2147483648", "-2147483648", "-2147483649", "9223372036854775807", "9223372036854775808",
            "-9223372036854775808", "-9223372036854775809", "00000000000000000000001", "18446744073709551617"),
            rng -> damage(rng, Long.toString(Numbers.ofWidth(rng, rng.oneOf(33, 64)),
                    rng.oneIn(4) ? rng.between(2, 36) : 10)));
    private static final Domain<String> FLOATING_TEXTS = new Domain<>(Arrays.asList(
            null, "", ".", "1.", ".5", "+1", "-0", "1e", "1e+", "1.e3f", "1D", "1dd", " 1", "1 ", "1\n", "NaN", "+NaN",
            "nan", "NaNd", "-Infinity", "infinity", "0x1", "0x1p1", "0X.8P-1f", "0x.p1", "0x1.p0d", "1_0", "\u0661",
            "1e999", "1e-999", "1e99999999999", "3.4028236e38",
            "1.00000017881393421514957253748434595763683319091796875001"),
            rng -> damage(rng, floatingText(rng)));

    @Override
    public void define(Catalog catalog) {
        new Utilities(catalog, "Ints", int.class, "I", Boxes.INTEGER, 40).integers();
        new Utilities(catalog, "Longs", long.class, "J", Boxes.LONG, 24).integers();
        new Utilities(catalog, "Floats", float.class, "F", Boxes.FLOAT, 20).floating();
        new Utilities(catalog, "Doubles", double.class, "D", Boxes.DOUBLE, 30).floating();
        catalog.type(PACKAGE + "Ints").rule("checkedCast saturatedCast").cases(60)
                .inputs(Numbers.LONGS.withEdges(Numbers.aroundLongs(1L << 31)));
        converters(catalog);
    }

    private static String floatingText(Rng rng) {
        if (rng.oneIn(4)) return Double.toHexString(Numbers.DOUBLES.nextOrEdge(rng));
        String exponent = rng.oneIn(2) ? "" : rng.oneOf("e", "E") + rng.between(-330, 310) / rng.oneOf(1, 8);
        return Numbers.ofWidth(rng, 40) + rng.oneOf("", ".", "." + rng.below(100000))
                + exponent + rng.oneOf("", "", "f", "D");
    }

    /** Now and then, puts in a character or changes one. */
    private static String damage(Rng rng, String text) {
        if (!rng.oneIn(3)) return text;
        int at = rng.below(text.length());
        String characters = "+-. 0019aAeEfFdDxXpPzZ_#/:@[`{\n\u0661\u212a";
        return text.substring(0, at) + characters.charAt(rng.below(characters.length()))
                + text.substring(at + rng.below(2));
    }

    private static Form.Made converter(String owner) {
        return new Form(owner + "Converter", CONVERTER, PACKAGE + owner + ".stringConverter()L" + CONVERTER + ";").of();
    }

    /** A converter from text: to a box, or back to text if {@code toText}. */
    private static Form.Made fromText(Rng rng, boolean toText) {
        Form.Made parser = converter(rng.oneOf("Ints", "Longs", "Floats", "Doubles"));
        if (!toText) return rng.oneIn(4) ? REVERSED.of(REVERSED.of(parser)) : parser;
        Form.Made roundTrip = CHAINED.of(parser, REVERSED.of(parser));
        return rng.oneIn(5) ? IDENTITY : rng.oneIn(3) ? REVERSED.of(roundTrip) : roundTrip;
    }

    private static void converters(Catalog catalog) {
        catalog.resultForms(new Form("Converter", CONVERTER, null).readBy(),
                new Form("Iterable", "java/lang/Iterable", null).readBy());
        catalog.type("java/lang/Iterable").omit("spliterator", "use a for loop")
                .rule("iterator").cases(4).inputs(Domain.random(Lists::any));
        Domain<String> texts = Domain.random(rng -> (rng.oneIn(3) ? FLOATING_TEXTS : INTEGER_TEXTS).nextOrEdge(rng));
        Domain<Form.Made> any = Domain.random(rng -> fromText(rng, rng.oneIn(2)));
        Domain<Form.Made> toText = Domain.random(rng -> fromText(rng, true));
        ClassPlan plan = catalog.type(CONVERTER).cases(16)
                .omit("compose andThen(Ljava/util/function", "belongs to java.util.function.Function");
        plan.rule("convert apply").cases(50).inputs(any, texts);
        plan.rule("equals").inputs(any, any.orNull());
        plan.rule("reverse identity").inputs(toText)
                .then((rng, c) -> c.call(SHOW, Ref.RESULT).call(CONVERT, Ref.RESULT, texts.next(rng)));
        plan.rule("andThen(Lcom").inputs(toText, any.orNull())
                .then((rng, c) -> c.call(SHOW, Ref.RESULT).call(CONVERT, Ref.RESULT, texts.next(rng)));
        plan.rule("from").inputs(toText.orNull(), toText.orNull()).then((rng, c) -> {
            c.call(SHOW, Ref.RESULT).call(CONVERT, Ref.RESULT, texts.next(rng));
            if (c.resolve(Ref.RESULT) != null) c.call(CONVERT, REVERSED.of(Ref.RESULT), texts.next(rng));
        });
        plan.rule("convertAll").inputs(any, Domain.<Form.Made>random(rng ->
                Lists.VIEW.of(new ArrayInputs(rng, Object.class, texts).array(rng.below(3)))).orNull())
                .then((rng, c) -> {
                    if (c.resolve(Ref.RESULT) != null) Lists.step(rng, c, WALKER.of(Ref.RESULT), false, null);
                });
    }

    /** The plan of one of the four classes. */
    private static final class Utilities {
        private final ClassPlan plan;
        private final String name;
        private final Class<?> type;
        private final String code;
        private final Form box;
        private final int cases;

        Utilities(Catalog catalog, String name, Class<?> type, String code, Form box, int cases) {
            plan = catalog.type(PACKAGE + name).cases(cases);
            this.name = name;
            this.type = type;
            this.code = code;
            this.box = box;
            this.cases = cases;
        }

        void integers() {
            common(INTEGER_TEXTS);
            Domain<Integer> radixes =
                    new Domain<>(List.of(1, 2, 36, 37, -1), rng -> rng.oneOf(10, 16, 36, rng.between(2, 36)));
            plan.rule("tryParse").cases(150).inputs(INTEGER_TEXTS, radixes);
            plan.rule("fromByteArray").inputs(Numbers.BYTES.arrays(byte.class, type == int.class ? 7 : 12).orNull());
        }

        void floating() {
            common(FLOATING_TEXTS);
            plan.rule("tryParse").cases(200).inputs(FLOATING_TEXTS);
        }

        private ArrayInputs inputs(Rng rng) {
            return new ArrayInputs(rng, type);
        }

        private void common(Domain<String> texts) {
            Domain<Object> arrays = Domain.random(rng -> inputs(rng).array()).orNull();
            plan.rule("min max").inputs(arrays);
            plan.rule("join").inputs(Domain.of("-", "", ", ", "$&", null), arrays);
            plan.rule("compare constrainToRange").tuplesFor((rng, member) -> {
                ArrayInputs inputs = inputs(rng);
                return member.inputs.stream().map(input -> inputs.element()).toArray();
            });
            plan.rule("contains indexOf lastIndexOf").tuplesFor((rng, member) -> {
                ArrayInputs inputs = inputs(rng);
                Object target = !member.inputs.get(1).isArray() ? inputs.element()
                        : rng.oneIn(15) ? null : inputs.array(rng.below(3));
                return new Object[] {inputs.arrayOrNull(), target};
            });
            plan.rule("concat").always((Object) null).tuples(rng -> {
                Object[] parts = new Object[rng.below(4)];
                for (int i = 0; i < parts.length; i++) {
                    parts[i] = rng.oneIn(15) ? null : inputs(rng).array(rng.below(3));
                }
                return new Object[] {parts};
            });
            plan.rule("ensureCapacity").always(Array.newInstance(type, 1), 2, Integer.MAX_VALUE)
                    .tuples(rng -> new Object[] {inputs(rng).arrayOrNull(), rng.between(-1, 6), rng.between(-1, 4)})
                    .then((rng, c) -> c.call(Lists.SAME, Ref.RESULT, Ref.input(0)));
            plan.rule("sortDescending reverse rotate").tuplesFor((rng, member) -> {
                List<Object> given = new ArrayList<>();
                given.add(inputs(rng).arrayOrNull());
                if (member.name.equals("rotate")) {
                    given.add(rng.oneIn(4) ? Numbers.INTS.nextOrEdge(rng) : rng.between(-7, 7));
                }
                if (member.inputs.size() > 2) for (int end : range(rng, length(given.get(0)))) given.add(end);
                return given.toArray();
            });
            plan.rule("rotate([" + code + "I)").cases(1)
                    .tuples(rng -> new Object[] {inputs(rng).varied(3), Integer.MIN_VALUE});
            plan.rule("toArray").always((Object) null).tuples(rng -> {
                Domain<?> numbers = Domain.mix(Boxes.INTEGERS, Boxes.LONGS, Boxes.FLOATS, Boxes.DOUBLES, Boxes.BYTES);
                Object[] boxes = (Object[]) new ArrayInputs(rng, Object.class, numbers).varied(rng.below(4));
                if (boxes.length > 0 && rng.oneIn(10)) boxes[0] = null;
                return new Object[] {rng.oneIn(4) ? view().of(inputs(rng).array()) : Lists.VIEW.of((Object) boxes)};
            });
            plan.rule("lexicographicalComparator").then((rng, c) -> {
                ArrayInputs inputs = inputs(rng);
                Object array = inputs.arrayOrNull();
                c.call(Lists.COMPARATOR + ".compare(" + OBJECT + OBJECT + ")I",
                        Ref.RESULT, array, inputs.resembling(array));
                if (rng.oneIn(8)) c.call(SHOW, Ref.RESULT);
            });
            plan.rule("stringConverter").then((rng, c) -> {
                if (rng.oneIn(8)) c.call(SHOW, Ref.RESULT);
                if (rng.oneIn(3)) c.call(CONVERT, REVERSED.of(Ref.RESULT), box.of(inputs(rng).element()));
                else c.call(CONVERT, Ref.RESULT, texts.nextOrEdge(rng));
            });
            plan.rule("asList").cases(cases * 2).inputs(arrays).then(this::useView);
        }

        private Form view() {
            return new Form(name, LIST, PACKAGE + name + ".asList([" + code + ")L" + LIST + ";");
        }

        /** Writes through the list, through a part of it and through the array, which all must show in the others. */
        private void useView(Rng rng, Case c) {
            Object array = c.resolve(Ref.input(0));
            int size = length(array);
            if (array == null) return;
            for (int i = 0; i < 2; i++) {
                Object value = size > 0 && rng.oneIn(2) ? Array.get(array, rng.below(size)) : inputs(rng).element();
                Object element = rng.oneIn(12) ? null : box.of(value);
                int[] ends = range(rng, size);
                switch (rng.below(8)) {
                    case 0: c.call(LIST + ".subList(II)L" + LIST + ";", Ref.RESULT, ends[0], ends[1]); break;
                    case 1:
                        Lists.exercise(rng, c, Lists.PART.of(Ref.RESULT, rng.below(size + 1), size), element);
                        break;
                    case 2: c.call(LIST + ".equals(" + OBJECT + ")Z", Ref.RESULT, lookalike(rng, array)); break;
                    case 3:
                        c.call(PACKAGE + name + ".reverse([" + code + ")V", Ref.input(0)).call(SHOW, Ref.RESULT);
                        break;
                    default: Lists.exercise(rng, c, Ref.RESULT, element);
                }
            }
        }

        private Object lookalike(Rng rng, Object array) {
            Object other = rng.oneIn(2) ? array : inputs(rng).resembling(array);
            if (other == null) return Ref.RESULT;
            Object[] boxes = new Object[length(other)];
            for (int i = 0; i < boxes.length; i++) boxes[i] = box.of(Array.get(other, i));
            return rng.oneIn(2) ? view().of(other) : Lists.VIEW.of((Object) boxes);
        }
    }
}
