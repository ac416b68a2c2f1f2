package oracle.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import oracle.Case;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Rng;

/** What the suites of bytes share: arrays, charsets, and the means to make a random further call. */
public final class ByteInputs {
    public static final String CHARSET = "java/nio/charset/Charset";
    public static final Domain<String> CHARSET_NAMES = Domain.of(
            "UTF_8", "US_ASCII", "ISO_8859_1", "UTF_16", "UTF_16BE", "UTF_16LE", "UTF_32", "UTF_32BE", "UTF_32LE");
    public static final Domain<Form.Made> CHARSETS = CHARSET_NAMES.map(ByteInputs::charset);
    /** Bytes at which the rules of some encoding change. */
    private static final int[] TURNING_POINTS = {
        0, 0, 0, 1, 0x10, 0x11, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xd7, 0xd8, 0xdb, 0xdc,
        0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xfe, 0xff,
    };

    private ByteInputs() {}

    public static Form.Made charset(String field) {
        return new Form(field, CHARSET, "java/nio/charset/StandardCharsets." + field + ":L" + CHARSET + ";").of();
    }

    public static byte[] bytes(Rng rng, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) bytes[i] = (byte) rng.nextInt();
        return bytes;
    }

    /** Up to {@code longest} bytes, and now and then null. */
    public static byte[] bytesOrNull(Rng rng, int longest) {
        return rng.oneIn(25) ? null : bytes(rng, rng.between(0, longest));
    }

    /** Text in the charset of this field, often with a byte-order mark, and mostly damaged. */
    public static byte[] encoded(Rng rng, String field) {
        StringBuilder text = new StringBuilder(rng.oneOf("", "", "", "\ufeff", "\ufffe"));
        for (int n = rng.below(4); n > 0; n--) text.appendCodePoint(rng.below(rng.oneOf(0x80, 0x800, 0x10000, 0x110000)));
        String order = field.matches("UTF_(16|32)") ? rng.oneOf("BE", "LE") : "";
        byte[] bytes = text.toString().getBytes(java.nio.charset.Charset.forName(field.replace('_', '-') + order));
        bytes = Arrays.copyOf(bytes, Math.max(0, bytes.length + rng.oneOf(0, 0, 0, -1, -2, 1, 2, 4)));
        for (int n = bytes.length == 0 ? 0 : rng.oneOf(0, 1, 1, 2, 8); n > 0; n--) {
            bytes[rng.below(bytes.length)] = (byte) TURNING_POINTS[rng.below(TURNING_POINTS.length)];
        }
        return bytes;
    }

    /** An offset and a length, which mostly fit an array of {@code length} elements. */
    public static int[] span(Rng rng, int length) {
        int offset = ArrayInputs.index(rng, length);
        return new int[] {offset, ArrayInputs.index(rng, offset < 0 || offset > length ? length : length - offset)};
    }

    /** Calls one of these members, given without their class, on {@code receiver}. */
    public static void callAny(
            Rng rng, Case on, String className, List<String> members, Object receiver, BiFunction<Rng, Member, Object[]> draw) {
        String key = className + "." + rng.pick(members);
        Object[] inputs = draw.apply(rng, Member.ofJdk(key));
        for (int i = 0; i < inputs.length; i++) if (i == 0 || inputs[i] == oracle.Ref.RECEIVER) inputs[i] = receiver;
        on.call(key, inputs);
    }
}
