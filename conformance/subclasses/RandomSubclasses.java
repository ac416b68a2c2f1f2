import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Records which of a subclass's methods the JDK's generators call, and what they make of the answers. The answers are
 * often extreme, or outside the method's contract, which reaches branches that no seed would.
 *
 * <p>Each line is {@code receiver | call | overridden calls and their answers | result}. A value is a letter for its
 * type and then its text. The arguments are a seed, and the number of cases for each method and receiver.
 */
public class RandomSubclasses {
    /** A class, and the methods that it overrides. {@code from} is an implementation passed to {@code Random.from}. */
    private static final String[] RECEIVERS = {
        "Random next", "Random next setSeed", "Random setSeed", "Random nextInt", "Random nextLong",
        "Random nextDouble nextFloat", "Random next nextInt nextLong nextDouble nextFloat setSeed",
        "RandomGenerator nextLong", "RandomGenerator nextLong nextInt nextDouble nextFloat",
        "from nextLong", "from nextLong nextInt nextDouble nextFloat",
    };
    private static final long STREAM_LENGTH = 2;

    private static SplittableRandom chance;
    private static List<String> overridden;
    private static StringJoiner trace;

    private static String text(Object value) {
        return switch (value) {
            case null -> "void";
            case Integer number -> "I" + number;
            case Byte number -> "I" + number;
            case Long number -> "J" + number;
            case Boolean truth -> "Z" + truth;
            case Number number -> "D" + number.doubleValue();
            case IntStream stream -> text(stream.limit(STREAM_LENGTH).toArray());
            case LongStream stream -> text(stream.limit(STREAM_LENGTH).toArray());
            case DoubleStream stream -> text(stream.limit(STREAM_LENGTH).toArray());
            default -> {
                StringJoiner elements = new StringJoiner(",", "[", "]");
                for (int i = 0; i < Array.getLength(value); i++) elements.add(text(Array.get(value, i)));
                yield elements.toString();
            }
        };
    }

    private static String call(String name, Object... arguments) {
        return name + "(" + String.join(",", Arrays.stream(arguments).map(RandomSubclasses::text).toList()) + ")";
    }

    private static <T> T answer(T value, String name, Object... arguments) {
        trace.add(call(name, arguments) + "=" + text(value));
        return value;
    }

    private static boolean overrides(String name) {
        return overridden.contains(name);
    }

    private static int anInt() {
        int[] edges = {0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE};
        return chance.nextInt(4) == 0 ? edges[chance.nextInt(edges.length)] : chance.nextInt();
    }

    /** The low byte often misses the ziggurat's rectangles, or picks its tail or its point of inflection. */
    private static long aLong() {
        long[] edges = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE};
        int[] lowBytes = {255, 255, 255, 253, 252, 0, 0, 204};
        return switch (chance.nextInt(8)) {
            case 0 -> edges[chance.nextInt(edges.length)];
            case 1, 2 -> chance.nextLong();
            default -> chance.nextLong() << 8 | lowBytes[chance.nextInt(lowBytes.length)];
        };
    }

    private static double aFraction() {
        double[] edges = {0, -0.0, 0.5, 1, Math.nextDown(1.0), Math.nextDown(1f), -0.25, Double.NaN};
        return chance.nextInt(3) == 0 ? edges[chance.nextInt(edges.length)] : chance.nextDouble();
    }

    /** Overrides nothing, in effect, beyond the methods in {@code overridden}. Bounded forms are only watched. */
    @SuppressWarnings("serial")
    private static final class Subclass extends Random {
        Subclass() {
            super(42);
        }

        @Override
        public void setSeed(long seed) {
            if (overrides("setSeed")) answer(null, "setSeed", seed);
            else super.setSeed(seed);
        }

        @Override
        protected int next(int bits) {
            if (!overrides("next")) return super.next(bits);
            return answer(chance.nextInt(8) == 0 ? anInt() : anInt() >>> (32 - bits), "next", bits);
        }

        @Override
        public int nextInt() {
            return overrides("nextInt") ? answer(anInt(), "nextInt") : super.nextInt();
        }

        @Override
        public int nextInt(int origin, int bound) {
            if (overrides("nextInt")) answer(null, "nextInt", origin, bound);
            return super.nextInt(origin, bound);
        }

        @Override
        public long nextLong() {
            return overrides("nextLong") ? answer(aLong(), "nextLong") : super.nextLong();
        }

        @Override
        public long nextLong(long origin, long bound) {
            if (overrides("nextLong")) answer(null, "nextLong", origin, bound);
            return super.nextLong(origin, bound);
        }

        @Override
        public double nextDouble() {
            return overrides("nextDouble") ? answer(aFraction(), "nextDouble") : super.nextDouble();
        }

        @Override
        public double nextDouble(double origin, double bound) {
            if (overrides("nextDouble")) answer(null, "nextDouble", origin, bound);
            return super.nextDouble(origin, bound);
        }

        @Override
        public float nextFloat() {
            return overrides("nextFloat") ? answer((float) aFraction(), "nextFloat") : super.nextFloat();
        }
    }

    private static final class Implementation implements RandomGenerator {
        @Override
        public int nextInt() {
            return overrides("nextInt") ? answer(anInt(), "nextInt") : RandomGenerator.super.nextInt();
        }

        @Override
        public int nextInt(int origin, int bound) {
            if (overrides("nextInt")) answer(null, "nextInt", origin, bound);
            return RandomGenerator.super.nextInt(origin, bound);
        }

        @Override
        public long nextLong() {
            return answer(aLong(), "nextLong");
        }

        @Override
        public long nextLong(long origin, long bound) {
            answer(null, "nextLong", origin, bound);
            return RandomGenerator.super.nextLong(origin, bound);
        }

        @Override
        public double nextDouble() {
            return overrides("nextDouble") ? answer(aFraction(), "nextDouble") : RandomGenerator.super.nextDouble();
        }

        @Override
        public double nextDouble(double origin, double bound) {
            if (overrides("nextDouble")) answer(null, "nextDouble", origin, bound);
            return RandomGenerator.super.nextDouble(origin, bound);
        }

        @Override
        public float nextFloat() {
            return overrides("nextFloat") ? answer((float) aFraction(), "nextFloat") : RandomGenerator.super.nextFloat();
        }
    }

    /** Valid arguments, since the vectors cover the checks: a stream's size, a negative origin, a positive bound. */
    private static Object[] argumentsFor(Method method) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        boolean sized = method.getReturnType().isInterface() && types.length % 2 == 1;
        for (int i = 0; i < types.length; i++) {
            int sign = i == types.length - 2 || (types.length == 4 && i == 0) ? -1 : 1;
            int shift = chance.nextBoolean() ? 0 : chance.nextInt(64);
            if (sized && i == 0) arguments[i] = chance.nextLong(4);
            else if (types[i] == byte[].class) arguments[i] = new byte[chance.nextInt(12)];
            else if (types[i] == boolean.class) arguments[i] = chance.nextBoolean();
            else if (types[i] == int.class) arguments[i] = sign * Math.max(1, (anInt() >>> 1) >> shift);
            else if (types[i] == long.class) arguments[i] = sign * Math.max(1, (aLong() >>> 1) >> shift);
            else if (types[i] == float.class) arguments[i] = sign * (shift == 0 ? Float.MAX_VALUE : shift / 10f);
            else arguments[i] = sign * (shift == 0 && !method.getName().equals("nextGaussian") ? Double.MAX_VALUE : 1 + shift / 10.0);
        }
        return arguments;
    }

    private static String record(String receiver, Method method) throws IllegalAccessException {
        overridden = List.of(receiver.split(" "));
        trace = new StringJoiner(" ");
        RandomGenerator generator = switch (overridden.getFirst()) {
            case "Random" -> new Subclass();
            case "from" -> Random.from(new Implementation());
            default -> new Implementation();
        };
        Object[] arguments = argumentsFor(method);
        String call = call(method.getName(), arguments);
        try {
            Object result = method.invoke(generator, arguments);
            String outcome = text(result == null ? arguments[0] : result);
            return String.join(" | ", receiver, call, trace.toString(), outcome);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(call + " threw", e);
        }
    }

    public static void main(String[] arguments) throws IllegalAccessException {
        chance = new SplittableRandom(Long.parseLong(arguments[0]));
        int cases = Integer.parseInt(arguments[1]);
        List<Method> methods = new ArrayList<>(List.of(RandomGenerator.class.getMethods()));
        methods.removeIf(method -> method.getName().matches("of|getDefault|isDeprecated"));
        methods.sort(Comparator.comparing(Method::toString));
        for (String receiver : RECEIVERS) {
            StringBuilder lines = new StringBuilder();
            for (Method method : methods) {
                // The ziggurat has by far the most paths.
                boolean ziggurat = method.getName().matches("nextGaussian|nextExponential");
                int count = ziggurat && receiver.equals("RandomGenerator nextLong") ? 40 * cases : cases;
                for (int i = 0; i < count; i++) lines.append(record(receiver, method)).append('\n');
            }
            System.out.print(lines);
        }
    }
}
