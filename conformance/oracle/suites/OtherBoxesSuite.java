package oracle.suites;

import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BoxPlans;
import oracle.inputs.Boxes;
import oracle.inputs.IntegerTexts;
import oracle.inputs.Numbers;

/** {@code Number}, {@code Boolean}, {@code Void}, and what numbers need of {@code Character}. */
public final class OtherBoxesSuite implements Suite {
    /** Both sides of the ASCII and full-width digits and letters, numerals of each kind, and the ends of Unicode. */
    private static final Domain<Integer> CODE_POINTS = new Domain<>(
            List.of(0, 0x2f, 0x30, 0x39, 0x3a, 0x40, 0x41, 0x5a, 0x5b, 0x60, 0x61, 0x7a, 0x7b, 0x7f, 0x80, 0xb2, 0xbd, 0x65f,
                    0x660, 0x669, 0x66a, 0x216b, 0x2188, 0x4e07, 0xd800, 0xff10, 0xff20, 0xff21, 0xff3a, 0xff3b, 0xff40, 0xff41,
                    0xff5a, 0xff5b, 0xffff, 0x10000, 0x10030, 0x10d40, 0x16b60, 0x1d7ce, 0x1d7ff, 0x10ffff, 0x110000, 0x110030,
                    -1, Integer.MIN_VALUE, Integer.MIN_VALUE + 0x30, Integer.MAX_VALUE),
            OtherBoxesSuite::codePoint);

    @Override
    public void define(Catalog catalog) {
        catalog.type("java/lang/Number").cases(130)
                .receivers(Domain.mix(Boxes.BYTES, Boxes.SHORTS, Boxes.INTEGERS, Boxes.LONGS, Boxes.FLOATS, Boxes.DOUBLES))
                .omit("<init>", "the class is abstract: only a subclass calls its constructor");
        BoxPlans.withoutReflection(catalog, "Void");

        ClassPlan booleans = BoxPlans.of(catalog, "Boolean", "Z", Boxes.BOOLEAN, Numbers.BOOLEANS, true);
        booleans.rule("*(Ljava/lang/String;)").inputs(
                Domain.of(null, "", "true", "TRUE", "tRuE", "false", " true", "true\n", "tru", "truee", "1", "yes", "\uff54rue"));
        BoxPlans.parsedIdentity(booleans, "valueOf(Ljava/lang/String;) <init>(Ljava/lang/String;)", Boxes.BOOLEAN, "true", "no");

        ClassPlan characters = BoxPlans.of(catalog, "Character", "C", Boxes.CHARACTER, Numbers.CHARS, (char) 1).only(
                "<init> valueOf charValue equals hashCode compare compareTo toString reverseBytes digit forDigit isDigit "
                        + "getNumericValue MIN_* MAX_* SIZE BYTES is*CodePoint isISOControl charCount *Surrogate isSurrogatePair "
                        + "toChars toCodePoint codePointAt codePointBefore UNASSIGNED *_LETTER *_MARK *_NUMBER CONTROL FORMAT "
                        + "PRIVATE_USE SURROGATE *_PUNCTUATION *_SYMBOL SPACE_SEPARATOR LINE_SEPARATOR PARAGRAPH_SEPARATOR",
                "needs Unicode's tables: letter classes and case are supplements, and the rest is left out")
                .omit("DIRECTIONALITY_*", "there is no table of directions");
        Domain<Character> chars = CODE_POINTS.map(codePoint -> (char) (int) codePoint);
        characters.rule("digit(I").cases(1200).inputs(CODE_POINTS, IntegerTexts.RADIXES);
        characters.rule("digit(C").cases(600).inputs(chars, IntegerTexts.RADIXES);
        characters.rule("isDigit(I) getNumericValue(I)").cases(1200).inputs(CODE_POINTS);
        characters.rule("isDigit(C) getNumericValue(C)").cases(600).inputs(chars);
        characters.rule("toString(I)").cases(100).inputs(CODE_POINTS);
        characters.rule("forDigit").cases(400)
                .inputs(Numbers.between(-1, 36).withEdges(List.of(0, 1, 2, 9, 10, 15, 16, 35)), IntegerTexts.RADIXES);
    }

    /** Numerals are rare among code points, so most draws stay near a block that has some. */
    private static int codePoint(Rng rng) {
        if (rng.oneIn(4)) return rng.between(0, rng.oneOf(0x7f, 0xffff, 0x1ffff, 0x10ffff));
        // The Indic scripts from Devanagari to Sinhala each have their digits at the same offset.
        if (rng.oneIn(4)) return 0x966 + 0x80 * rng.below(10) + rng.between(-2, 18);
        return rng.oneOf(0x30, 0x660, 0xf20, 0x1369, 0x2150, 0x2170, 0x2460, 0x2480, 0x24ea, 0x2776, 0x3248, 0xff10, 0xff30,
                0x10107, 0x10140, 0x12400, 0x1d2c0, 0x1d7ce, 0x1ec71) + rng.between(-2, 48);
    }
}
