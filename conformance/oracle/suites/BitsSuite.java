package oracle.suites;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.ArrayInputs;
import oracle.inputs.Buffers;
import oracle.inputs.ByteInputs;
import oracle.inputs.Numbers;
import oracle.inputs.Texts;

/** {@code BitSet}, {@code HexFormat}, {@code UUID} and the checksums. */
public final class BitsSuite implements Suite {
    private static final String STRING = "Ljava/lang/String;";
    private static final String BITS = "java/util/BitSet";
    private static final String HEX = "java/util/HexFormat";
    private static final String ID = "java/util/UUID";
    private static final String CHECKSUM = "java/util/zip/Checksum";

    private static final Form BIT_SET = new Form("Bits", BITS, BITS + ".valueOf([J)L" + BITS + ";")
            .readBy(BITS + ".toLongArray()[J", BITS + ".size()I");
    private static final Form ROOMY = new Form("NoBits", BITS, BITS + ".<init>(I)V");
    private static final List<String> CHANGES = List.of("set(I)V", "set(II)V", "flip(I)V", "flip(II)V", "clear(I)V",
            "clear(II)V", "or(L" + BITS + ";)V", "xor(L" + BITS + ";)V", "clone()Ljava/lang/Object;", "length()I");
    private static final Form IDENTIFIER = new Form("UUID", ID, ID + ".<init>(JJ)V")
            .readBy(ID + ".getMostSignificantBits()J", ID + ".getLeastSignificantBits()J");
    private static final Domain<String> AFFIXES = Domain.of("", "", "", ":", ", ", "0x", "a", "\r\n");

    @Override
    public void define(Catalog catalog) {
        bitSets(catalog);
        hexFormats(catalog);
        identifiers(catalog);
        for (String name : List.of("CRC32", "CRC32C", "Adler32")) checksums(catalog, "java/util/zip/" + name, Domain.of(checksum(name)));
        checksums(catalog, CHECKSUM, Domain.of("CRC32", "CRC32C", "Adler32").map(BitsSuite::checksum));
    }

    private static long[] words(Rng rng) {
        long[] words = new long[rng.below(4)];
        for (int i = 0; i < words.length; i++) words[i] = rng.oneOf(0L, -1L, 1L << rng.below(64), Numbers.LONGS.nextOrEdge(rng));
        return words;
    }

    private static int bit(Rng rng) {
        if (rng.oneIn(15)) return rng.oneOf(-1, -1, -2, Integer.MIN_VALUE, 1000);
        return rng.oneIn(2) ? rng.below(200) : Math.max(0, 32 * rng.below(8) + rng.between(-1, 1));
    }

    private static Object[] bitInputs(Rng rng, Member member) {
        Object[] inputs = member.inputs.stream().map(type -> {
            if (type == int.class) return (Object) bit(rng);
            if (type == boolean.class) return (Object) rng.oneIn(2);
            if (type == long[].class) return rng.oneIn(20) ? null : words(rng);
            if (type == byte[].class) return Arrays.copyOf(ByteInputs.bytes(rng, rng.below(12)), rng.below(18));
            if (java.nio.Buffer.class.isAssignableFrom(type)) return Buffers.of(type).buffer(rng);
            return rng.oneIn(5) ? ROOMY.of(rng.below(200)) : BIT_SET.of(words(rng));
        }).toArray();
        if (member.key.contains("(II") && (int) inputs[1] > (int) inputs[2] && !rng.oneIn(8)) {
            java.util.Collections.swap(Arrays.asList(inputs), 1, 2);
        }
        if (member.key.contains("(Ljava/") && inputs.length == 2 && rng.oneIn(4)) inputs[1] = rng.oneOf(null, Ref.RECEIVER, inputs[0]);
        return inputs;
    }

    private static void changeAndRead(Rng rng, Case first, Ref set) {
        if (first.resolve(set) == null) return;
        for (int n = rng.oneOf(0, 0, 1, 3); n > 0; n--) ByteInputs.callAny(rng, first, BITS, CHANGES, set, BitsSuite::bitInputs);
        first.call(BITS + ".toLongArray()[J", set).call(BITS + ".size()I", set);
    }

    private static void bitSets(Catalog catalog) {
        catalog.resultForms(BIT_SET);
        ClassPlan plan = catalog.type(BITS).cases(8);
        plan.rule("get next* previous* length size isEmpty cardinality intersects equals hashCode to* stream valueOf")
                .cases(12).tuplesFor(BitsSuite::bitInputs);
        plan.rule("set clear flip and* or xor clone").tuplesFor(BitsSuite::bitInputs).then((rng, c) -> changeAndRead(rng, c, Ref.RECEIVER));
        plan.rule("<init> clone get(II").cases(4).tuplesFor(BitsSuite::bitInputs).then((rng, c) -> changeAndRead(rng, c, Ref.RESULT));
        int most = Integer.MAX_VALUE;
        plan.rule("get(I) next* previous* clear(I)").cases(0).always(BIT_SET.of(new long[] {-1, 5}), most);
        plan.rule("get(II clear(II").cases(0).always(BIT_SET.of(new long[] {-1, 5}), 3, most);
    }

    private static Form with(String setting, String parameter) {
        return new Form(setting, HEX, HEX + ".with" + setting + "(" + parameter + ")L" + HEX + ";");
    }

    /** The format of these settings: the delimiter, the prefix and the suffix. */
    private static Object format(Rng rng, String[] settings) {
        Object format = new Form("Hex", HEX, HEX + ".ofDelimiter(" + STRING + ")L" + HEX + ";").of(settings[0]);
        if (!settings[1].isEmpty()) format = with("Prefix", STRING).of(format, settings[1]);
        if (!settings[2].isEmpty()) format = with("Suffix", STRING).of(format, settings[2]);
        return rng.oneIn(2) ? format : with("UpperCase", "").of(format);
    }

    private static String[] settings(Rng rng) {
        return rng.oneIn(3) ? new String[] {"", "", ""} : new String[] {AFFIXES.next(rng), AFFIXES.next(rng), AFFIXES.next(rng)};
    }

    private static String digits(Rng rng, int count) {
        StringBuilder text = new StringBuilder();
        while (text.length() < count) text.append("0123456789abcdefABCDEF".charAt(rng.below(22)));
        return text.toString();
    }

    private static String damaged(Rng rng, String text) {
        if (text.isEmpty() || !rng.oneIn(3)) return text;
        int at = rng.below(text.length());
        return text.substring(0, at) + rng.oneOf("", "g", "G", "/", ":", "@", "-", "+", "\n", "\uff11", "\u0141", "00") + text.substring(at + 1);
    }

    private static Object[] hexInputs(Rng rng, Member member) {
        String[] settings = settings(rng);
        java.util.StringJoiner formatted = new java.util.StringJoiner(settings[0]);
        for (int n = rng.below(4); n > 0; n--) formatted.add(settings[1] + digits(rng, 2) + settings[2]);
        String text = damaged(rng, member.name.equals("parseHex") ? formatted.toString() : digits(rng, rng.below(rng.oneOf(10, 19))));
        boolean hasRange = member.key.contains("II)");
        String padded = hasRange ? "z" + text + "y" : text;
        byte[] bytes = ByteInputs.bytesOrNull(rng, 5);
        Object[] inputs = member.inputs.stream().map(type -> {
            if (type == String.class) return AFFIXES.orNull().nextOrEdge(rng);
            if (type == CharSequence.class) return rng.oneIn(30) ? null : rng.oneIn(4) ? Texts.BUILDER.of(padded) : padded;
            if (type == char[].class) return padded.toCharArray();
            if (type == byte[].class) return bytes;
            if (type == Appendable.class) return rng.oneIn(20) ? null : Texts.BUILDER.of("<");
            if (type == int.class) return member.key.contains("(JI") ? (Object) rng.between(-1, 17)
                    : rng.oneIn(2) ? (Object) rng.between(40, 110) : Numbers.INTS.nextOrEdge(rng);
            if (type == long.class) return Numbers.LONGS.nextOrEdge(rng);
            if (type == byte.class) return Numbers.BYTES.nextOrEdge(rng);
            if (type == short.class) return Numbers.SHORTS.nextOrEdge(rng);
            if (type == char.class) return Numbers.CHARS.nextOrEdge(rng);
            return format(rng, type == Object.class && rng.oneIn(2) ? settings(rng) : settings);
        }).toArray();
        if (hasRange) {
            boolean ofBytes = member.name.equals("formatHex");
            int[] range = ofBytes || rng.oneIn(5) ? ArrayInputs.range(rng, ofBytes ? ArrayInputs.length(bytes) : padded.length())
                    : new int[] {1, 1 + text.length()};
            inputs[inputs.length - 2] = range[0];
            inputs[inputs.length - 1] = range[1];
        }
        return inputs;
    }

    private static void hexFormats(Catalog catalog) {
        catalog.resultForms(new Form("HexFormat", HEX, null).readBy(HEX + ".toString()" + STRING));
        ClassPlan plan = catalog.type(HEX).cases(8);
        plan.rule("*").tuplesFor(BitsSuite::hexInputs);
        plan.rule("parseHex fromHexDigits*").cases(25).tuplesFor(BitsSuite::hexInputs);
    }

    /** Long enough to cross every block and reduction, with sums as large as can be. */
    private static byte[] longBytes(Rng rng) {
        byte[] bytes = ByteInputs.bytes(rng, rng.below(6000));
        if (rng.oneIn(2)) Arrays.fill(bytes, (byte) -1);
        return bytes;
    }

    private static void identifiers(Catalog catalog) {
        catalog.resultForms(IDENTIFIER);
        Domain<Object> identifiers = Domain.random(rng -> IDENTIFIER.of(
                rng.oneIn(2) ? rng.nextLong() & ~0xf000L | 0x1000 : rng.oneOf(0L, -1L, rng.nextLong()), Numbers.LONGS.nextOrEdge(rng)));
        ClassPlan plan = catalog.type(ID).cases(12).receivers(identifiers);
        plan.rule("equals compareTo").cases(24).tuples(rng -> {
            Object first = identifiers.next(rng);
            return new Object[] {first, rng.oneIn(4) ? rng.oneOf(first, first, null) : identifiers.next(rng)};
        });
        plan.rule("randomUUID").cases(1).unpredictable()
                .then((rng, made) -> made.call(ID + ".version()I", Ref.RESULT).call(ID + ".variant()I", Ref.RESULT));
        plan.rule("nameUUIDFromBytes").cases(20).tuples(rng -> new Object[] {rng.oneIn(200) ? longBytes(rng) : ByteInputs.bytesOrNull(rng, 130)});
        plan.rule("fromString").cases(80).always((Object) null).tuples(rng -> {
            String text = new UUID(rng.nextLong(), rng.nextLong()).toString();
            if (rng.oneIn(2)) {
                text = digits(rng, rng.below(10));
                for (int n = rng.oneOf(3, 4, 4, 4, 4, 5); n > 0; n--) text += "-" + digits(rng, rng.oneOf(0, 1, 1, 2, 2, 3, 4, 5, 16, 17));
            }
            return new Object[] {damaged(rng, text)};
        });
    }

    private static Form.Made checksum(String name) {
        return new Form(name, "java/util/zip/" + name, "java/util/zip/" + name + ".<init>()V").of();
    }

    private static Object[] checksumInputs(Rng rng, Member member, Object receiver) {
        byte[] bytes = ByteInputs.bytesOrNull(rng, 20);
        int[] span = ByteInputs.span(rng, ArrayInputs.length(bytes));
        if (member.key.endsWith("([BII)V")) return new Object[] {receiver, bytes, span[0], span[1]};
        if (member.key.endsWith("(I)V")) return new Object[] {receiver, Numbers.INTS.nextOrEdge(rng)};
        if (member.key.endsWith("([B)V")) return new Object[] {receiver, rng.oneIn(200) ? longBytes(rng) : bytes};
        return member.inputs.size() == 1 ? new Object[] {receiver} : new Object[] {receiver, bytes == null ? null : Buffers.BYTE.buffer(rng)};
    }

    private static void checksums(Catalog catalog, String name, Domain<Form.Made> receivers) {
        ClassPlan plan = catalog.type(name).cases(6);
        if (!name.equals(CHECKSUM)) {
            catalog.resultForms(new Form(name.replaceAll(".*/", "Of"), name, null).readBy(name + ".getValue()J"));
        }
        List<String> members = List.of("update(I)V", "update([B)V", "update([BII)V", "reset()V");
        plan.rule("update getValue reset").tuplesFor((rng, member) -> checksumInputs(rng, member, receivers.next(rng))).then((rng, first) -> {
            if (first.member.key.contains("Buffer") && first.resolve(Ref.input(1)) != null) first.call("java/nio/Buffer.position()I", Ref.input(1));
            for (int n = rng.below(3); n > 0; n--) {
                ByteInputs.callAny(rng, first, name, members, Ref.RECEIVER, (r, member) -> checksumInputs(r, member, null));
            }
            first.call(name + ".getValue()J", Ref.RECEIVER);
        });
    }
}
