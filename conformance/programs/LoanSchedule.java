import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Repays a loan to the cent, and shows how far binary floating point strays. The argument scales the work. */
public class LoanSchedule {
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    private final BigDecimal principal, monthlyRate, payment;
    private final int months;

    LoanSchedule(String principal, BigDecimal percent, int months) {
        this.principal = new BigDecimal(principal);
        this.months = months;
        monthlyRate = percent.movePointLeft(2).divide(BigDecimal.valueOf(12), PRECISION);
        BigDecimal growth = BigDecimal.ONE.add(monthlyRate).pow(months, PRECISION);
        payment = this.principal.multiply(monthlyRate).multiply(growth)
                .divide(growth.subtract(BigDecimal.ONE), 2, RoundingMode.CEILING);
    }

    /** Returns the interest paid in all. */
    BigDecimal repay(RoundingMode rounding, boolean print) {
        var balance = principal;
        var total = BigDecimal.ZERO;
        for (var month = 1; balance.signum() > 0; month++) {
            var interest = balance.multiply(monthlyRate).setScale(2, rounding);
            var paid = month == months ? balance.add(interest) : payment.min(balance.add(interest));
            balance = balance.add(interest).subtract(paid);
            total = total.add(interest);
            if (print && (month <= 3 || month % 60 == 0)) {
                System.out.printf("%5d %,10.2f %10s %,14.2f%n", month, paid, interest, balance);
            }
        }
        return total;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        var loan = new LoanSchedule("325000.00", new BigDecimal("6.375"), 360);
        System.out.println(String.format("%5s %10s %10s %14s", "month", "payment", "interest", "balance"));
        loan.repay(RoundingMode.HALF_EVEN, true);
        for (RoundingMode rounding : RoundingMode.values()) {
            try {
                System.out.printf("%-12s%s%n", rounding, loan.repay(rounding, false));
            } catch (ArithmeticException e) {
                System.out.println(rounding.name().toLowerCase() + ": " + e.getMessage());
            }
        }

        double rate = loan.monthlyRate.doubleValue(), inDouble = 325_000;
        float inFloat = 325_000;
        for (int month = 0; month < loan.months; month++) {
            inDouble += inDouble * rate - loan.payment.doubleValue();
            inFloat += inFloat * rate - loan.payment.floatValue();
        }
        System.out.printf(Locale.ROOT, "left over: %+.6f in double, %(.4e in float%n", inDouble, inFloat);

        BigDecimal all = BigDecimal.ZERO;
        for (int i = 0; i < 10 * scale; i++) {
            var offer = new LoanSchedule(100_000 + 1234 * (i % 500) + ".99", BigDecimal.valueOf(300 + i % 700, 2), 240);
            all = all.add(offer.repay(RoundingMode.HALF_UP, false));
        }
        System.out.println(all + " is about " + all.round(new MathContext(3)));
        System.out.println("that is " + all.unscaledValue() + " cents");
    }
}
