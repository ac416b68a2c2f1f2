package strictfpj2cl.pass;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Turns compound assignments, `++` and `--` into plain assignments, where the operation needs more than JavaScript's. */
final class Updates {
    private static final Map<Tree.Kind, String> COMPOUND = Map.of(
            Tree.Kind.PLUS_ASSIGNMENT, "+", Tree.Kind.MINUS_ASSIGNMENT, "-", Tree.Kind.MULTIPLY_ASSIGNMENT, "*",
            Tree.Kind.DIVIDE_ASSIGNMENT, "/", Tree.Kind.REMAINDER_ASSIGNMENT, "%");
    static final Map<Tree.Kind, String> STEPS = Map.of(
            Tree.Kind.PREFIX_INCREMENT, "+", Tree.Kind.POSTFIX_INCREMENT, "+", Tree.Kind.PREFIX_DECREMENT, "-", Tree.Kind.POSTFIX_DECREMENT, "-");
    private static final Set<Tree.Kind> POSTFIX = Set.of(Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.POSTFIX_DECREMENT);

    /** A variable as code. `first` evaluates its parts, and `again` names it once more straight after that. */
    private record Place(String first, String again) {}

    private final Unit unit;
    private final Arithmetic arithmetic;

    Updates(Unit unit, Arithmetic arithmetic) {
        this.unit = unit;
        this.arithmetic = arithmetic;
    }

    void compound(CompoundAssignmentTree node) {
        ExpressionTree target = node.getVariable();
        ExpressionTree value = node.getExpression();
        String operator = COMPOUND.get(node.getKind());
        if (operator == null || unit.type(target) == null) return;
        String gap = unit.text.breaksIn(unit.end(target), unit.start(value));
        TypeKind type = unit.rules.promoted(unit.kind(target), unit.kind(value));
        if (unit.types.isString(unit.type(target))) {
            arithmetic.print(value);
        } else if (unit.types.isString(unit.type(value))) {
            Place place = place(target);
            String before = Unit.call("objectText", place.again);
            unit.replace(node, place.first + " = " + before + " + " + gap + "(" + unit.code(value) + ")");
        } else if (Arithmetic.isFloating(type)) {
            arithmetic.convert(value, type);
            Place place = place(target);
            unit.replace(node, place.first + " = " + result(place.again, unit.kind(target), operator, gap + unit.code(value), type));
        }
    }

    void step(UnaryTree node, Tree parent) {
        TypeKind type = unit.kind(node.getExpression());
        if (!Arithmetic.isFloating(type)) return;
        Place place = place(node.getExpression());
        String value = " = " + result(place.again, type, STEPS.get(node.getKind()), "1", type);
        if (parent instanceof ExpressionStatementTree) unit.replace(node, place.first + value);
        else if (POSTFIX.contains(node.getKind())) unit.replace(node, Unit.call("first", place.first, place.again + value));
        // The body of a lambda may have to remain a statement.
        else unit.replace(node, parent instanceof LambdaExpressionTree ? place.first + value : "(" + place.first + value + ")");
    }

    private String result(String variable, TypeKind variableType, String operator, String right, TypeKind type) {
        String left = arithmetic.converted(variable, variableType, type);
        String operation = Arithmetic.isShielded(type, operator)
                ? Arithmetic.shielded(left, type) + " " + operator + " " + Arithmetic.shielded(right, type)
                : left + " " + operator + " (" + right + ")";
        String value = arithmetic.converted(arithmetic.rounded(operation, type, operator), type, variableType);
        return Arithmetic.isFloating(variableType) ? value : "(" + JavaTypes.keyword(variableType) + ") (" + value + ")";
    }

    /**
     * An expression has no room to declare a variable, so parts with side effects are parked in static fields. They are
     * read back before any other code can run.
     */
    private Place place(ExpressionTree written) {
        ExpressionTree node = Unit.bare(written);
        String code = unit.code(node);
        if (node instanceof ArrayAccessTree element && !(isRepeatable(node) && Text.lineBreaks(code) == 0)) {
            String first = Unit.call("holdElement", unit.code(element.getExpression()), unit.code(element.getIndex()));
            String index = "[" + Unit.OPS + ".index]";
            return new Place(first + index, held(element.getExpression()) + index);
        }
        if (!(node instanceof MemberSelectTree field) || isRepeatable(node) && Text.lineBreaks(code) == 0) return new Place(code, code);
        String name = "." + field.getIdentifier();
        Element variable = unit.element(node);
        if (variable.getModifiers().contains(Modifier.STATIC)) {
            return new Place(code, unit.spell(unit.types.erasure(unit.type(field.getExpression())), node) + name);
        }
        String owner = unit.code(field.getExpression());
        if (field.getExpression() instanceof IdentifierTree) return new Place(code, owner + name);
        return new Place(Unit.call("hold", owner) + name, held(field.getExpression()) + name);
    }

    private String held(ExpressionTree node) {
        TypeMirror type = unit.type(node);
        return Unit.HOST + ".<" + unit.spell(type, node) + ">cast(" + Unit.OPS + ".held)";
    }

    /** Whether evaluating it twice in a row is the same as once. */
    private static boolean isRepeatable(ExpressionTree node) {
        if (node instanceof ParenthesizedTree inner) return isRepeatable(inner.getExpression());
        if (node instanceof TypeCastTree cast) return isRepeatable(cast.getExpression());
        if (node instanceof MemberSelectTree field) return isRepeatable(field.getExpression());
        if (node instanceof ArrayAccessTree element) return isRepeatable(element.getExpression()) && isRepeatable(element.getIndex());
        if (node instanceof BinaryTree binary) return isRepeatable(binary.getLeftOperand()) && isRepeatable(binary.getRightOperand());
        if (node instanceof UnaryTree unary) return !STEPS.containsKey(node.getKind()) && isRepeatable(unary.getExpression());
        return node instanceof IdentifierTree || node instanceof LiteralTree;
    }
}
