package exact;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** What stock J2CL does not compile, as a program meets it: through other classes, subclasses and `catch`. */
public final class Additions {
    private Additions() {}

    enum Turn { LEFT, RIGHT, BACK }

    static final class Counting extends Random {
        private static final long serialVersionUID = 1;
        private int drawn;

        Counting() {
            super(7);
        }

        @Override
        protected int next(int bits) {
            drawn++;
            return super.next(bits);
        }

        @Override
        public int nextInt(int origin, int bound) {
            return -super.nextInt(origin, bound);
        }
    }

    static double draw(RandomGenerator generator) {
        return generator.nextDouble(-1, 1) + generator.nextExponential();
    }

    static int turn(Turn turn, int steps) {
        int[] log = {0};
        int result = switch (turn) {
            case LEFT -> {
                steps += 2;
                yield switch (steps) {
                    case 3: log[0] = steps++;
                    default: yield steps * 2;
                };
            }
            case RIGHT, BACK -> switch (turn) {
                default -> -1;
                case BACK -> throw new IllegalStateException("back");
            };
        };
        switch (turn) {
            case LEFT -> { return result + steps + log[0]; }
            default -> { while (true) if (++steps > 5) return steps; }
        }
    }

    static void formats() throws ParseException {
        System.out.printf("%,.3f %5d %x %s %s %c %b %e %s%n", 1234567.8915, 42, -1L, 0.1f, 1.0, 'x', true, new BigDecimal("12.5"), Turn.LEFT);
        System.out.println(String.format(Locale.GERMANY, "%,.2f %d", 1234.5, BigInteger.TWO.pow(70).sqrt()));
        DecimalFormat money = new DecimalFormat("#,##0.00;(#)");
        NumberFormat french = NumberFormat.getInstance(Locale.FRANCE);
        System.out.println(money.format(-1234.565) + money.format(new BigDecimal("0.125")) + " " + french.format(0.5) + " " + (french instanceof DecimalFormat));
        System.out.println(Arrays.asList(money.parse("1,000.00"), money.parse("2.50"), money.getRoundingMode(), money.equals(money.clone())));
        System.out.println(Locale.US.equals(Locale.of("en", "US")) + " " + Locale.UK + " " + "i".toUpperCase(Locale.ROOT));
        try {
            money.parse("x");
        } catch (ParseException e) {
            System.out.println(e + " at " + e.getErrorOffset());
        }
        try {
            System.out.println(String.format("%d", Turn.LEFT));
        } catch (IllegalFormatConversionException e) {
            System.out.println(e + " " + e.getConversion());
        }
        try {
            System.out.println(String.format("%q"));
        } catch (IllegalArgumentException e) {
            System.out.println(e + " " + (e instanceof IllegalFormatException));
        }
    }

    public static void main(String[] args) throws ParseException {
        formats();
        Counting counting = new Counting();
        System.out.println(counting.nextInt(3, 9) + " " + draw(counting) + " " + counting.longs(3).sum() + " " + counting.drawn);
        SplittableRandom split = new SplittableRandom(5).split();
        System.out.println(draw(split) + " " + Random.from(split).nextInt(100) + " " + split.doubles().limit(9).summaryStatistics());
        DoubleUnaryOperator ulp = Math::ulp;
        System.out.println(ulp.applyAsDouble(Math.TAU) + " " + Long.toUnsignedString(-1) + " " + Float.floatToRawIntBits(0.1f));
        System.out.println(turn(Turn.LEFT, 1) + " " + turn(Turn.RIGHT, 1) + """
             a\sblock""");
        try {
            turn(Turn.BACK, 0);
        } catch (IllegalStateException e) {
            System.out.println(e);
        }
    }
}
