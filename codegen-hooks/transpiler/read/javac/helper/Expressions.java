package reader;

import static java.util.Map.entry;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.IntersectionTypeTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads the expressions that name no member. */
final class Expressions {
    /** By the name of the tree's kind. */
    private static final Map<String, String> OPERATORS = Map.ofEntries(
            entry("UNARY_PLUS", "+"),
            entry("UNARY_MINUS", "-"),
            entry("BITWISE_COMPLEMENT", "~"),
            entry("LOGICAL_COMPLEMENT", "!"),
            entry("PREFIX_INCREMENT", "++"),
            entry("PREFIX_DECREMENT", "--"),
            entry("POSTFIX_INCREMENT", "++"),
            entry("POSTFIX_DECREMENT", "--"),
            entry("MULTIPLY", "*"),
            entry("DIVIDE", "/"),
            entry("REMAINDER", "%"),
            entry("PLUS", "+"),
            entry("MINUS", "-"),
            entry("LEFT_SHIFT", "<<"),
            entry("RIGHT_SHIFT", ">>"),
            entry("UNSIGNED_RIGHT_SHIFT", ">>>"),
            entry("LESS_THAN", "<"),
            entry("GREATER_THAN", ">"),
            entry("LESS_THAN_EQUAL", "<="),
            entry("GREATER_THAN_EQUAL", ">="),
            entry("EQUAL_TO", "=="),
            entry("NOT_EQUAL_TO", "!="),
            entry("AND", "&"),
            entry("XOR", "^"),
            entry("OR", "|"),
            entry("CONDITIONAL_AND", "&&"),
            entry("CONDITIONAL_OR", "||"));

    private final Unit unit;

    Expressions(Unit unit) {
        this.unit = unit;
    }

    Node optional(ExpressionTree tree) {
        return tree == null ? null : read(tree);
    }

    /** What stands after `if` or `switch`, whose parentheses javac keeps. */
    Node header(ExpressionTree tree) {
        return read(tree instanceof ParenthesizedTree parentheses ? parentheses.getExpression() : tree);
    }

    Node read(ExpressionTree tree) {
        if (tree instanceof LiteralTree literal) {
            unit.checkEncoding(tree);
            return literal(literal.getValue(), unit.typeOf(tree), unit.start(tree));
        }
        if (tree instanceof BinaryTree binary) return chain(binary);
        if (tree instanceof UnaryTree unary) return unary(unary);
        if (tree instanceof CompoundAssignmentTree compound) {
            String operator = OPERATORS.get(tree.getKind().name().replace("_ASSIGNMENT", ""));
            return assign(operator + "=", compound.getVariable(), compound.getExpression());
        }
        return switch (tree.getKind()) {
            case IDENTIFIER -> unit.members.identifier((IdentifierTree) tree);
            case MEMBER_SELECT -> unit.members.select((MemberSelectTree) tree);
            case METHOD_INVOCATION -> unit.members.call((MethodInvocationTree) tree);
            case NEW_CLASS -> unit.members.instantiate((NewClassTree) tree);
            case LAMBDA_EXPRESSION -> unit.lambdas.lambda((LambdaExpressionTree) tree);
            case MEMBER_REFERENCE -> unit.lambdas.reference((MemberReferenceTree) tree);
            case PARENTHESIZED -> parenthesized(tree);
            case ASSIGNMENT -> assign(
                    "=", ((AssignmentTree) tree).getVariable(), ((AssignmentTree) tree).getExpression());
            case NEW_ARRAY -> newArray((NewArrayTree) tree);
            case ARRAY_ACCESS -> element((ArrayAccessTree) tree);
            case CONDITIONAL_EXPRESSION -> conditional((ConditionalExpressionTree) tree);
            case TYPE_CAST -> cast((TypeCastTree) tree);
            case INSTANCE_OF -> instanceOf((InstanceOfTree) tree);
            case SWITCH_EXPRESSION -> typed("switchExpression", tree, unit.start(tree))
                    .with("end", unit.end(tree))
                    .withAll(unit.patterns.cases(
                            ((SwitchExpressionTree) tree).getExpression(), ((SwitchExpressionTree) tree).getCases()));
            default -> unit.unknown(tree);
        };
    }

    /** Null unless it is a constant variable. */
    Node constantOf(VariableElement field, int at) {
        Object value = field.getConstantValue();
        return value == null ? null : literal(value, field.asType(), at);
    }

    private Node literal(Object value, TypeMirror type, int at) {
        Object spelled = value;
        if (value instanceof Character character) spelled = (int) character;
        if (value instanceof Float single) spelled = (double) single;
        return unit.typed("literal", type, at).with("value", String.valueOf(spelled));
    }

    private Node typed(String kind, Tree tree, int at) {
        return unit.typed(kind, unit.typeOf(tree), at);
    }

    private static ExpressionTree bare(ExpressionTree tree) {
        return tree instanceof ParenthesizedTree parentheses ? bare(parentheses.getExpression()) : tree;
    }

    private Node parenthesized(ExpressionTree tree) {
        ExpressionTree inside = bare(tree);
        Node operand = read(inside);
        if (!(inside instanceof ConditionalExpressionTree || inside instanceof SwitchExpressionTree)) return operand;
        return typed("parenthesized", inside, unit.start(tree)).with("operand", operand);
    }

    private Node chain(BinaryTree tree) {
        Deque<BinaryTree> links = new ArrayDeque<>();
        for (ExpressionTree left = tree; bare(left) instanceof BinaryTree link; left = link.getLeftOperand())
            links.push(link);
        return typed("binary", tree, unit.after(tree.getLeftOperand()))
                .with("first", read(links.peek().getLeftOperand()))
                .with("rest", Unit.map(List.copyOf(links), link -> new Node()
                        .with("operator", OPERATORS.get(link.getKind().name()))
                        .with("operand", read(link.getRightOperand()))
                        .with("at", unit.after(link.getLeftOperand()))));
    }

    private Node unary(UnaryTree tree) {
        String operator = OPERATORS.get(tree.getKind().name());
        Node operand = read(tree.getExpression());
        if (operator.length() == 1)
            return typed("unary", tree, unit.start(tree))
                    .with("operator", operator)
                    .with("operand", operand);
        boolean isPostfix = tree.getKind().name().startsWith("POSTFIX");
        return typed("update", tree.getExpression(), isPostfix ? unit.after(tree.getExpression()) : unit.start(tree))
                .with("operator", operator)
                .with("isPostfix", isPostfix)
                .with("target", operand);
    }

    private Node assign(String operator, ExpressionTree target, ExpressionTree value) {
        return typed("assign", target, unit.after(target))
                .with("operator", operator)
                .with("target", read(target))
                .with("value", read(value));
    }

    private Node newArray(NewArrayTree tree) {
        if (tree.getInitializers() == null)
            return typed("newArray", tree, unit.start(tree))
                    .with("lengths", Unit.map(tree.getDimensions(), this::read));
        return typed("array", tree, unit.start(tree)).with("elements", Unit.map(tree.getInitializers(), this::read));
    }

    private Node element(ArrayAccessTree tree) {
        return typed("element", tree, unit.after(tree.getExpression()))
                .with("array", read(tree.getExpression()))
                .with("index", read(tree.getIndex()));
    }

    private Node conditional(ConditionalExpressionTree tree) {
        return typed("conditional", tree, unit.after(tree.getCondition()))
                .with("test", read(tree.getCondition()))
                .with("whenTrue", read(tree.getTrueExpression()))
                .with("whenFalse", read(tree.getFalseExpression()));
    }

    private Node cast(TypeCastTree tree) {
        List<? extends Tree> bounds =
                tree.getType() instanceof IntersectionTypeTree all ? all.getBounds() : List.of(tree.getType());
        Node value = read(tree.getExpression());
        for (int i = bounds.size() - 1; i >= 0; i--) {
            TypeMirror type = unit.typeOf(bounds.get(i));
            value = unit.typed("cast", type, unit.start(tree))
                    .with("operand", value)
                    .with("generic", unit.names.genericIfAny(type));
        }
        return value;
    }

    private Node instanceOf(InstanceOfTree tree) {
        return typed("instanceOf", tree, unit.after(tree.getExpression()))
                .with("operand", read(tree.getExpression()))
                .with(
                        "pattern",
                        tree.getPattern() == null
                                ? unit.patterns.test(unit.typeOf(tree.getType()))
                                : unit.patterns.read(tree.getPattern(), null));
    }
}
