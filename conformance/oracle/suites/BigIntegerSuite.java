package oracle.suites;

import static oracle.inputs.BigIntegers.INPUTS;
import static oracle.inputs.BigIntegers.any;
import static oracle.inputs.BigIntegers.nudged;
import static oracle.inputs.BigIntegers.of;
import static oracle.inputs.BigIntegers.signed;
import static oracle.inputs.BigIntegers.uniform;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.BigIntegers;
import oracle.inputs.Boxes;
import oracle.inputs.Numbers;
import oracle.inputs.SharedConstants;

public final class BigIntegerSuite implements Suite {
    private static final int MAX = Integer.MAX_VALUE;
    private static final int MIN = Integer.MIN_VALUE;
    private static final Form RANDOM = new Form("SeededRandom", "java/util/Random", "java/util/Random.<init>(J)V");
    private static final Domain<Form.Made> RANDOMS = Domain.random(rng -> RANDOM.of(rng.nextLong()));
    private static final Domain<Form.Made> OR_NULL = INPUTS.orNull();

    /** Composites that pass weaker tests: Carmichael numbers, strong pseudoprimes, Lucas pseudoprimes, squares. */
    private static final String PSEUDOPRIMES = "561 1729 2047 3277 5459 5777 10877 16109 18971 1194649 12327121 1373653"
            + " 25326001 3215031751 2152302898747 3474749660383 341550071728321 3825123056546413051"
            + " 318665857834031151167461 3317044064679887385961981";

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(BigIntegers.FORM);
        catalog.defaultInputs(BigInteger.class, OR_NULL);
        ClassPlan plan = catalog.type("java/math/BigInteger").receivers(INPUTS).cases(90);
        text(plan);
        bytes(plan);
        arithmetic(plan);
        bits(plan);
        conversions(plan);
        primes(plan);
        identity(plan);
    }

    /** Java code often compares a result with a constant by {@code ==}. */
    private static void identity(ClassPlan plan) {
        Domain<Form.Made> small = Domain.mix(
                Domain.random(rng -> big(rng.between(-2, 4))),
                Domain.random(rng -> big(rng.oneOf(0L, 1L, 2L, 10L, 12L, 20L, 100L, -10L, 1L << 32, 1L << 62))));
        String binary = "add subtract multiply parallelMultiply divide remainder mod gcd modInverse and andNot or xor";
        plan.rule(binary + " min max").cases(40).inputs(small, small).then(SharedConstants.identity(false));
        plan.rule("abs negate not sqrt nextProbablePrime").cases(16).inputs(small).then(SharedConstants.identity(false));
        plan.rule("modPow").cases(120).inputs(small, small, small).then(SharedConstants.identity(true));
        plan.rule("pow shiftLeft shiftRight clearBit flipBit").cases(50)
                .inputs(small, Domain.random(rng -> rng.oneOf(0, 1, 1, 2, 3, 31, 32, 64, -1, -2, -32, -64)))
                .then(SharedConstants.identity(false));
    }

    private static Form.Made big(long value) {
        return of(BigInteger.valueOf(value));
    }

    private static String digits(Rng rng, int radix) {
        BigInteger magnitude = rng.oneIn(400) ? uniform(rng, rng.between(2000, 14000)) : any(rng).abs();
        String text = rng.oneOf("", "", "-", "+") + "0".repeat(rng.oneOf(0, 0, 0, 1, 12)) + magnitude.toString(radix);
        if (rng.oneIn(4)) text = text.toUpperCase(Locale.ROOT);
        return rng.oneIn(2) ? BigIntegers.damaged(rng, text) : text;
    }

    private static void text(ClassPlan plan) {
        Domain<String> malformed =
                Domain.of(null, "", "-", "+", "-0", "+-1", "1-", " 1", "0x10", "1e3", "1.0", "1n", "00x");
        plan.rule("<init>(Ljava/lang/String;)").cases(20).inputs(malformed);
        plan.rule("<init>(Ljava/lang/String;)").cases(250).tuples(rng -> new Object[] {digits(rng, 10)})
                .always("1234567890".repeat(450));
        plan.rule("<init>(Ljava/lang/String;I)").cases(90).inputs(malformed, Domain.of(1, 2, 16, 37));
        plan.rule("<init>(Ljava/lang/String;I)").cases(400).tuples(rng -> {
            int radix = rng.oneIn(3) ? rng.oneOf(2, 8, 16) : rng.between(2, 36);
            return new Object[] {digits(rng, radix), radix};
        }).always("10".repeat(2100), 2).always("z1".repeat(300), 36);
        plan.rule("toString(I)").cases(150).inputs(null, Numbers.between(-1, 38));
    }

    private static byte[] padded(Rng rng) {
        byte[] bytes = any(rng).toByteArray();
        byte[] result = new byte[bytes.length + rng.oneOf(0, 0, 1, 5)];
        Arrays.fill(result, rng.oneOf((byte) 0, (byte) -1));
        System.arraycopy(bytes, 0, result, result.length - bytes.length, bytes.length);
        return result;
    }

    private static void bytes(ClassPlan plan) {
        Domain<byte[]> arrays = new Domain<>(
                Arrays.asList(new byte[0], new byte[2], new byte[] {-128}, new byte[] {-1, -1}),
                BigIntegerSuite::padded);
        Domain<Integer> signs = Domain.mix(Domain.of(-1, 1), Domain.of(-1, 0, 1), Numbers.between(-2, 2));
        Domain<Integer> positions =
                Domain.mix(Numbers.between(0, 2), Numbers.between(0, 9), Domain.of(-1, 0, 1, 2, MAX));
        plan.rule("<init>([B)").inputs(arrays.orNull());
        plan.rule("<init>([BII)").cases(200).inputs(arrays.orNull(), positions, positions);
        // A bare null does not say whether it is bytes or a generator, so it is tried only where the two agree.
        plan.rule("<init>(I[B)").cases(120).inputs(signs, arrays).always(1, null);
        plan.rule("<init>(I[BII)").cases(200).inputs(signs, arrays.orNull(), positions, positions);
    }

    private static void arithmetic(ClassPlan plan) {
        String binary = "add subtract multiply parallelMultiply divide remainder divideAndRemainder mod gcd modInverse";
        plan.rule(binary + " compareTo(Ljava/math min max").cases(110);
        plan.rule("divide remainder divideAndRemainder mod gcd modInverse").cases(40).tuples(rng -> {
            BigInteger factor = any(rng);
            return new Object[] {of(nudged(rng, any(rng).multiply(factor))),
                    of(factor.multiply(BigInteger.valueOf(rng.between(1, 3))))};
        });
        plan.rule("gcd").cases(40).tuples(rng -> {
            BigInteger factor = any(rng);
            return new Object[] {of(any(rng).multiply(factor)), of(any(rng).multiply(factor))};
        });
        plan.rule("compareTo(Ljava/math equals min max").cases(40).tuples(rng -> {
            BigInteger value = any(rng);
            return new Object[] {of(value), of(nudged(rng, value))};
        });
        plan.rule("equals").cases(10).inputs(null, Domain.<Object>of(null, "1", Boxes.INTEGER.of(1)));
        plan.rule("modPow").cases(250)
                .inputs(null, null, Domain.mix(OR_NULL, BigIntegers.VALUES.map(m -> of(m.abs()))));
        plan.rule("pow").tuples(
                rng -> new Object[] {of(signed(rng, BigIntegers.magnitude(rng, rng.below(40)))), rng.between(-1, 24)})
                .always(big(0), 0).always(big(0), MAX).always(big(1), MAX).always(big(-1), MAX).always(big(-1), MAX - 1)
                .always(big(10), 2000000000).always(big(2), MAX).always(big(-4), 1 << 30).always(big(3), MIN);
        plan.rule("sqrt sqrtAndRemainder").cases(60);
        plan.rule("sqrt sqrtAndRemainder").tuples(rng -> new Object[] {of(nudged(rng, any(rng).pow(2)))});
    }

    private static void bits(ClassPlan plan) {
        Domain<Integer> counts = Domain.mix(Numbers.between(-70, 200), Domain.of(-1, 0, 1, 31, 32, 53, 63, 64));
        plan.rule("shiftLeft").inputs(null, counts)
                .always(big(0), MAX).always(big(1), MAX).always(big(5), MIN).always(big(-5), MIN);
        plan.rule("shiftRight").inputs(null, counts)
                .always(big(0), MIN).always(big(1), MIN).always(big(5), MAX).always(big(-5), MAX);
        plan.rule("testBit").inputs(null, counts).always(big(5), MAX).always(big(-5), MAX);
        plan.rule("setBit clearBit flipBit").inputs(null, counts).always(big(5), MIN);
    }

    private static void conversions(ClassPlan plan) {
        plan.rule("floatValue doubleValue").cases(60);
        plan.rule("floatValue doubleValue").cases(120).tuplesFor((rng, member) -> {
            int precision = member.name.equals("floatValue") ? 24 : 53;
            int limit = precision == 24 ? 128 : 1024;
            BigInteger tie = BigIntegers.magnitude(rng, precision + 1).setBit(precision).setBit(0);
            int shift = rng.oneIn(10) ? limit - precision - rng.between(0, 2) : rng.below(100);
            return new Object[] {of(signed(rng, nudged(rng, tie.shiftLeft(shift))))};
        });
    }

    /** Shows the state in which the generator, which is the last input, was left. */
    private static void drawAgain(Rng rng, Case call) {
        Ref random = Ref.input(call.member.inputs.size() - 1);
        if (call.resolve(random) != null) call.call("java/util/Random.nextLong()J", random);
    }

    private static BigInteger prime(Rng rng, int mostBits) {
        return uniform(rng, rng.between(1, mostBits)).nextProbablePrime();
    }

    private static void primes(ClassPlan plan) {
        plan.rule("<init>(ILjava/util/Random;)").inputs(Numbers.between(-1, 200), RANDOMS)
                .always(1, null).then(BigIntegerSuite::drawAgain);
        Domain<Integer> lengths = Domain.mix(Numbers.between(2, 16), Numbers.between(2, 130), Numbers.between(90, 270))
                .withEdges(Arrays.asList(1, 3, 4, 6, 7, 32, 33, 64, 65, 94, 95, 99, 100, 255, 256));
        plan.rule("probablePrime").cases(120).slow(100).inputs(lengths, RANDOMS).then(BigIntegerSuite::drawAgain)
                .always(8, null).always(511, RANDOM.of(1L)).always(512, RANDOM.of(2L)).always(767, RANDOM.of(3L))
                .always(768, RANDOM.of(4L)).always(1023, RANDOM.of(5L)).always(1024, RANDOM.of(6L));
        Domain<Integer> certainties = Domain.mix(Numbers.between(-2, 5), Numbers.between(1, 110), Domain.of(MIN, MAX));
        plan.rule("<init>(IILjava/util/Random;)").cases(200).slow(100).inputs(lengths, certainties, RANDOMS)
                .always(8, 10, null).then(BigIntegerSuite::drawAgain);
        plan.rule("nextProbablePrime").cases(120).slow(100).inputs(new Domain<>(
                BigIntegers.VALUES.edges(), rng -> uniform(rng, rng.between(1, rng.oneOf(12, 100, 200))))
                        .map(BigIntegers::of));

        // At a low certainty, the JDK's answer for a composite is left to chance.
        Domain<Integer> sure = Domain.of(100, 100, 100, 64, MAX, 0, -1);
        plan.rule("isProbablePrime").cases(100).inputs(null, sure);
        plan.rule("isProbablePrime").cases(30)
                .inputs(Domain.of(PSEUDOPRIMES.split(" ")).map(BigIntegers.FORM::of), Domain.of(100));
        plan.rule("isProbablePrime").cases(100)
                .tuples(rng -> new Object[] {big(rng.between(-50, rng.oneOf(100, 1 << 20))), 100});
        plan.rule("isProbablePrime").cases(40)
                .tuples(rng -> new Object[] {of(signed(rng, prime(rng, 130))), rng.between(1, 100)});
        plan.rule("isProbablePrime").cases(30)
                .tuples(rng -> new Object[] {of(prime(rng, 60).multiply(prime(rng, 60))), 100});
    }
}
