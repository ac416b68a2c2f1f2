package strictfpj2cl.pass;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Floating-point operators, and conversions to float and to text.
 *
 * <p>Closure Compiler regroups products, merges constants and drops a zero from a sum, as if arithmetic were exact, and it
 * does so after inlining. So every operand passes through a call that it cannot see into, which leaves it no constant to
 * find and no nested operation to regroup. A left operand that is itself such an operation needs none. Of floats, only sums
 * need it: rounding already stands between any two operations, and a product by 1 is exact.
 */
final class Arithmetic {
    static final Map<Tree.Kind, String> OPERATORS = Map.of(
            Tree.Kind.PLUS, "+", Tree.Kind.MINUS, "-", Tree.Kind.MULTIPLY, "*", Tree.Kind.DIVIDE, "/", Tree.Kind.REMAINDER, "%");

    private final Unit unit;
    private final Constants constants;

    Arithmetic(Unit unit, Constants constants) {
        this.unit = unit;
        this.constants = constants;
    }

    static boolean isFloating(TypeKind type) {
        return type == TypeKind.FLOAT || type == TypeKind.DOUBLE;
    }

    String converted(String code, TypeKind from, TypeKind to) {
        return unit.rules.roundsConversion(from, to) ? Unit.call("round", code) : code;
    }

    /** Spells out an implicit conversion that J2CL would leave out. */
    void convert(ExpressionTree node, TypeKind to) {
        if (node == null || !unit.isWritten(node) || !unit.rules.roundsConversion(unit.kind(node), to)) return;
        Object value = constants.of(node);
        unit.replace(node, value == null ? Unit.call("round", unit.code(node)) : Constants.literal(Constants.convert(value, to)));
    }

    void convert(ExpressionTree node, TypeMirror to) {
        if (to == null || node == null) return;
        TypeKind boxed = to.getKind().isPrimitive() ? TypeKind.NONE : unit.types.unboxed(to);
        // J2CL boxes the constant of `Short s = 1 + 2` as an Integer.
        if (boxed != TypeKind.NONE && boxed != unit.kind(node) && unit.isWritten(node) && constants.of(node) != null) {
            unit.replace(node, Constants.literal(Constants.convert(constants.of(node), boxed)));
        } else {
            convert(node, to.getKind());
        }
    }

    static boolean isShielded(TypeKind type, String operator) {
        return type == TypeKind.DOUBLE || type == TypeKind.FLOAT && "+-".contains(operator);
    }

    static String shielded(String code, TypeKind type) {
        return Unit.HOST + (type == TypeKind.FLOAT ? ".opaqueFloat(" : ".opaque(") + code + ")";
    }

    String rounded(String code, TypeKind type, String operator) {
        return unit.rules.roundsResult(type, operator) ? Unit.call("round", code) : code;
    }

    /** Code that `+` turns into Java's text for the value. */
    String printed(String code, TypeMirror type) {
        if (unit.rules.isPrintedByBox(type.getKind())) return Unit.call("text", code);
        return unit.types.mayHoldDouble(type) ? Unit.call("objectText", code) : code;
    }

    void print(ExpressionTree node) {
        if (node != null && unit.type(node) != null) unit.replace(node, printed(unit.code(node), unit.type(node)));
    }

    void binary(BinaryTree node) {
        List<ExpressionTree> operands = List.of(node.getLeftOperand(), node.getRightOperand());
        if (unit.types.isString(unit.type(node))) {
            operands.forEach(this::print);
            return;
        }
        TypeKind type = unit.rules.promoted(unit.kind(operands.get(0)), unit.kind(operands.get(1)));
        if (!isFloating(type)) return;
        for (ExpressionTree operand : operands) convert(operand, type);
        String operator = OPERATORS.get(node.getKind());
        if (operator == null) return;
        if (isShielded(type, operator)) {
            for (ExpressionTree operand : operands) {
                if (operand == node.getRightOperand() || !isShieldedOperation(Unit.bare(operand), type)) {
                    unit.replace(operand, shielded(unit.code(operand), type));
                }
            }
        }
        unit.replace(node, rounded(unit.code(node), type, operator));
    }

    private boolean isShieldedOperation(ExpressionTree node, TypeKind type) {
        String operator = OPERATORS.get(node.getKind());
        return operator != null && unit.kind(node) == type && isShielded(type, operator) && constants.of(node) == null;
    }
}
