package oracle;

import static java.lang.invoke.MethodType.methodType;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The JDK's side of an exhaustive run. It answers each line of input with a line:
 * {@code digest KEY FROM COUNT} with the digest of the member's results on the floats that have these bits, and
 * {@code case KEY BITS} with the lines of a vector file for one float, joined by tabs.
 * The digest must stay in step with conformance/exhaustive/digest.ts.
 */
public final class Exhaustive {
    private static final String TO_STRING = "java/lang/Float.toString(F)Ljava/lang/String;";
    private static final String PARSE = "java/lang/Float.parseFloat(Ljava/lang/String;)F";
    /** The JVM compiles a method handle's whole chain as one once it has been called often, so call it in pieces. */
    private static final int PIECE = 1024;
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private final Catalog catalog;
    private final Map<String, MethodHandle> loops = new HashMap<>();

    private Exhaustive(Catalog catalog) {
        this.catalog = catalog;
    }

    public static void main(String[] arguments) throws Throwable {
        Exhaustive server = new Exhaustive(Main.loadSuites());
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ");
            if (words[0].equals("version")) {
                System.out.println(Runtime.version());
            } else if (words[0].equals("digest")) {
                System.out.println(server.digest(words[1], (int) Long.parseLong(words[2]), Integer.parseInt(words[3])));
            } else {
                System.out.println(server.oneCase(words[1], floatOf((int) Long.parseLong(words[2]), 0)));
            }
        }
    }

    private int digest(String key, int from, int count) throws Throwable {
        if (!loops.containsKey(key)) loops.put(key, loop(key));
        MethodHandle loop = loops.get(key);
        int digest = 0;
        for (int done = 0; done < count; done += PIECE) {
            digest = (int) loop.invokeExact(Math.min(PIECE, count - done), digest, from + done);
        }
        return digest;
    }

    /** {@code (count, digest, from) -> digest} */
    private MethodHandle loop(String key) throws ReflectiveOperationException {
        Member member = catalog.member(key);
        Class<?> result = widen(member.result);
        MethodHandle mix = LOOKUP.findStatic(
                Exhaustive.class, key.equals(TO_STRING) ? "mixRoundTrip" : "mix", methodType(int.class, int.class, result));
        MethodHandle floatOf = LOOKUP.findStatic(Exhaustive.class, "floatOf", methodType(float.class, int.class, int.class));
        MethodHandle call = MethodHandles.filterReturnValue(floatOf, member.handle().asType(methodType(result, float.class)));
        // A loop's body takes the digest so far, the counter, and then the loop's own arguments.
        MethodHandle body = MethodHandles.dropArguments(MethodHandles.collectArguments(mix, 1, call), 2, int.class, int.class);
        MethodHandle count = MethodHandles.dropArguments(MethodHandles.identity(int.class), 1, int.class, int.class);
        MethodHandle start = MethodHandles.dropArguments(MethodHandles.identity(int.class), 0, int.class);
        return MethodHandles.countedLoop(count, MethodHandles.dropArguments(start, 2, int.class), body);
    }

    private static Class<?> widen(Class<?> type) {
        return type == byte.class || type == short.class || type == char.class ? int.class : type;
    }

    /** All NaNs are one value. */
    private static float floatOf(int from, int offset) {
        float value = Float.intBitsToFloat(from + offset);
        return value != value ? Float.NaN : value;
    }

    private static int mix(int digest, int word) {
        return Integer.rotateLeft((digest ^ word) * 0x9e3779b1, 15);
    }

    private static int mix(int digest, boolean value) {
        return mix(digest, value ? 1 : 0);
    }

    private static int mix(int digest, long value) {
        return mix(mix(digest, (int) value), (int) (value >> 32));
    }

    private static int mix(int digest, float value) {
        return mix(digest, Float.floatToIntBits(value));
    }

    private static int mix(int digest, double value) {
        return mix(digest, Double.doubleToLongBits(value));
    }

    private static int mix(int digest, Float box) {
        return mix(digest, box.floatValue());
    }

    private static int mix(int digest, String text) {
        return mix(digest, text.hashCode());
    }

    private static int mixRoundTrip(int digest, String text) {
        return mix(mix(digest, text), Float.parseFloat(text));
    }

    private String oneCase(String key, float input) {
        List<String> lines = new ArrayList<>();
        Case recorded = new Case(catalog, new Values(catalog, lines::add), catalog.member(key), new Object[] {input}, false);
        if (key.equals(TO_STRING)) recorded.call(PARSE, Float.toString(input));
        lines.add(recorded.toString());
        return String.join("\t", lines);
    }
}
