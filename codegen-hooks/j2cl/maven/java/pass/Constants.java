package strictfpj2cl.pass;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.IdentityHashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Evaluates constant expressions, whose values the Tree API does not give. They must become literals: with a call in it,
 * a constant could no longer be a case label or an annotation's value, and its use would initialize its class.
 */
final class Constants {
    private final Unit unit;
    private final Map<Tree, Object> known = new IdentityHashMap<>();

    Constants(Unit unit) {
        this.unit = unit;
    }

    /** A box or a string, or null if the expression is no constant. */
    Object of(Tree node) {
        if (!known.containsKey(node)) {
            TypeMirror type = unit.type(node);
            boolean mayBeConstant = type != null && (type.getKind().isPrimitive() || unit.types.isString(type));
            Object value = mayBeConstant ? evaluate(node) : null;
            known.put(node, value == null ? null : convert(value, type.getKind()));
        }
        return known.get(node);
    }

    private Object evaluate(Tree node) {
        if (node instanceof LiteralTree literal) return literal.getValue();
        if (node instanceof ParenthesizedTree inner) return of(inner.getExpression());
        if (node instanceof TypeCastTree cast) return of(cast.getExpression());
        if (node instanceof IdentifierTree || node instanceof MemberSelectTree select && unit.element(select.getExpression()) instanceof TypeElement) {
            return unit.element(node) instanceof VariableElement variable ? variable.getConstantValue() : null;
        }
        if (node instanceof ConditionalExpressionTree choice) {
            Object test = of(choice.getCondition());
            if (test == null || of(choice.getTrueExpression()) == null || of(choice.getFalseExpression()) == null) return null;
            return of((Boolean) test ? choice.getTrueExpression() : choice.getFalseExpression());
        }
        if (node instanceof UnaryTree unary) return of(unary.getExpression()) == null ? null : unary(node.getKind(), of(unary.getExpression()));
        if (!(node instanceof BinaryTree binary)) return null;
        Object left = of(binary.getLeftOperand());
        Object right = left == null ? null : of(binary.getRightOperand());
        return right == null ? null : binary(binary, left, right);
    }

    private static Object unary(Tree.Kind operator, Object value) {
        return switch (operator) {
            case UNARY_PLUS -> value;
            case LOGICAL_COMPLEMENT -> !(Boolean) value;
            case BITWISE_COMPLEMENT -> ~number(value).longValue();
            case UNARY_MINUS -> isFloating(value) ? (Object) (-number(value).doubleValue()) : (Object) (-number(value).longValue());
            default -> null;
        };
    }

    private Object binary(BinaryTree node, Object left, Object right) {
        Tree.Kind operator = node.getKind();
        if (operator == Tree.Kind.PLUS && (left instanceof String || right instanceof String)) return "" + left + right;
        if (left instanceof String || left instanceof Boolean) {
            return switch (operator) {
                case EQUAL_TO -> left.equals(right);
                case NOT_EQUAL_TO, XOR -> !left.equals(right);
                case AND, CONDITIONAL_AND -> (Boolean) left && (Boolean) right;
                default -> (Boolean) left || (Boolean) right;
            };
        }
        TypeKind type = unit.rules.promoted(unit.kind(node.getLeftOperand()), unit.kind(node.getRightOperand()));
        Number a = (Number) convert(left, type);
        Number b = (Number) convert(right, type);
        // A float result is rounded from the double one, which gives the same bits.
        if (isFloating(a)) return floating(operator, a.doubleValue(), b.doubleValue());
        return integral(operator, a.longValue(), b.longValue(), unit.kind(node) == TypeKind.LONG);
    }

    private static Object floating(Tree.Kind operator, double a, double b) {
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            default -> compared(operator, a < b, a == b, a > b);
        };
    }

    /** An int result is cut to size by the caller. */
    private static Object integral(Tree.Kind operator, long a, long b, boolean isLong) {
        long count = b & (isLong ? 63 : 31);
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? null : (Object) (a / b);
            case REMAINDER -> b == 0 ? null : (Object) (a % b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case LEFT_SHIFT -> a << count;
            case RIGHT_SHIFT -> a >> count;
            case UNSIGNED_RIGHT_SHIFT -> (isLong ? a : a & 0xffffffffL) >>> count;
            default -> compared(operator, a < b, a == b, a > b);
        };
    }

    private static Object compared(Tree.Kind operator, boolean isLess, boolean isEqual, boolean isGreater) {
        return switch (operator) {
            case LESS_THAN -> isLess;
            case LESS_THAN_EQUAL -> isLess || isEqual;
            case GREATER_THAN -> isGreater;
            case GREATER_THAN_EQUAL -> isGreater || isEqual;
            case EQUAL_TO -> isEqual;
            default -> !isEqual;
        };
    }

    static boolean isFloating(Object value) {
        return value instanceof Double || value instanceof Float;
    }

    private static Number number(Object value) {
        return value instanceof Character character ? Integer.valueOf(character) : (Number) value;
    }

    static Object convert(Object value, TypeKind type) {
        return switch (type) {
            case BYTE -> (Object) number(value).byteValue();
            case SHORT -> (Object) number(value).shortValue();
            case CHAR -> (Object) (char) number(value).intValue();
            case INT -> (Object) number(value).intValue();
            case LONG -> (Object) number(value).longValue();
            case FLOAT -> (Object) number(value).floatValue();
            case DOUBLE -> (Object) number(value).doubleValue();
            default -> value;
        };
    }

    /** Java 11 source of the value's own type, which can stand wherever a name can. */
    static String literal(Object value) {
        if (value instanceof String text) return '"' + escaped(text) + '"';
        if (value instanceof Character) return "'" + escaped(value.toString()) + "'";
        if (value instanceof Byte) return "((byte) " + value + ")";
        if (value instanceof Short) return "((short) " + value + ")";
        String suffix = value instanceof Float ? "f" : value instanceof Double ? "d" : value instanceof Long ? "L" : "";
        return switch (value.toString()) {
            case "NaN" -> "(0" + suffix + " / 0)";
            case "Infinity" -> "(1" + suffix + " / 0)";
            case "-Infinity" -> "(-1" + suffix + " / 0)";
            default -> value.toString().startsWith("-") ? "(" + value + suffix + ")" : value + suffix;
        };
    }

    private static String escaped(String text) {
        StringBuilder result = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c > '~') result.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            else if (c < ' ') result.append('\\').append(Integer.toOctalString(01000 | c), 1, 4);
            else result.append("\"'\\".indexOf(c) < 0 ? "" : "\\").append(c);
        }
        return result.toString();
    }
}
