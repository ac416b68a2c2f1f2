/** Evaluates integer formulas with overflow checks, by recursive descent. The argument scales the work. */
public class Calculator {
    static class FormulaException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        FormulaException(String message) {
            super(message);
        }
    }

    static final class UnknownNameException extends FormulaException {
        private static final long serialVersionUID = 1L;

        UnknownNameException(String name) {
            super("what is '" + name + "'?");
        }
    }

    private static final char END = '\0';
    private static int attempts;

    private final String text;
    private int at;

    private Calculator(String text) {
        this.text = text.replace(" ", "").toLowerCase();
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    private static int strength(char operator) {
        return switch (operator) {
            case '+', '-' -> 1;
            case '*', '/', '%' -> 2;
            case '^' -> 3;
            default -> 0;
        };
    }

    private long formula(int weakest) {
        long left = operand();
        for (char operator; strength(operator = peek()) >= weakest; ) {
            at++;
            long right = formula(strength(operator) + (operator == '^' ? 0 : 1));
            switch (operator) {
                case '+' -> left = Math.addExact(left, right);
                case '-' -> left = Math.subtractExact(left, right);
                case '*' -> left = Math.multiplyExact(left, right);
                case '/' -> left /= right;
                case '%' -> left %= right;
                default -> {
                    long base = left;
                    for (left = 1; right > 0; right--) left = Math.multiplyExact(left, base);
                }
            }
        }
        return left;
    }

    private long operand() {
        int start = at;
        while (Character.isDigit(peek()) || peek() >= 'a' && peek() <= 'z') at++;
        String word = text.substring(start, at);
        if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
            return word.startsWith("0x") ? Long.parseUnsignedLong(word.substring(2), 16) : Long.parseLong(word);
        }
        return switch (word) {
            case "max" -> Long.MAX_VALUE;
            case "bits" -> Long.bitCount(operand());
            case "int" -> Math.toIntExact(operand());
            case "" -> {
                char sign = text.charAt(at++);
                if (sign == '-') yield Math.negateExact(operand());
                long inner = formula(1);
                if (sign != '(' || peek() != ')') throw new FormulaException("unbalanced at " + at);
                at++;
                yield inner;
            }
            default -> throw new UnknownNameException(word);
        };
    }

    static String answer(String formula) {
        try {
            return String.valueOf(new Calculator(formula).formula(1));
        } catch (ArithmeticException | NumberFormatException e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        } catch (RuntimeException e) {
            return e.toString();
        } finally {
            attempts++;
        }
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        if (scale < 1) {
            System.err.println("usage: Calculator [SCALE]");
            System.exit(2);
        }
        String[] formulas = {
            "1 + 2 * 3", "2 ^ 3 ^ 2", "-7 / 2 * 2 + -7 % 2", "2^62 - 1 + 2^62", "2^63", "(-MAX - 1) / -1",
            "1 / (3 - 3)", "bits(0xFFFFFFFFFFFFFFF0)", "int(2^31)", "9223372036854775808",
            "12ab", "(1 + 2", "2 * pi", "3 +",
        };
        for (String formula : formulas) {
            System.out.println(formula + " ".repeat(26 - formula.length()) + answer(formula));
        }

        var digits = new StringBuilder("1");
        for (int i = 0; i < 400 * scale; i++) {
            String next = answer("(" + digits + " * 48271 + " + i + "^2) % (10^13 + 37)");
            digits.setLength(0);
            digits.append(next).reverse();
        }
        System.out.println(digits + " after " + attempts + " formulas");
        System.exit(0);
    }
}
