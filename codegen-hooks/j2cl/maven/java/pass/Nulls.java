package strictfpj2cl.pass;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** An access on `(variable = null)`, where the compilers can see the null. J2CL's crashes on it, and Closure drops it. */
final class Nulls {
    private final Unit unit;

    Nulls(Unit unit) {
        this.unit = unit;
    }

    private static boolean isNull(ExpressionTree node) {
        return Unit.bare(node) instanceof AssignmentTree assignment && assignment.getExpression().getKind() == Tree.Kind.NULL_LITERAL;
    }

    /** The receiver, if this is an instance field of null. */
    private ExpressionTree nullOwner(Tree node) {
        return node instanceof MemberSelectTree select && isNull(select.getExpression()) && unit.element(node) instanceof VariableElement field
                && field.getKind() == ElementKind.FIELD && !field.getModifiers().contains(Modifier.STATIC) ? select.getExpression() : null;
    }

    /** The parent is the nearest node above that is not a pair of parentheses. */
    void edit(Tree node, Tree parent) {
        if (node instanceof ArrayAccessTree element && isNull(element.getExpression())) {
            AssignmentTree array = (AssignmentTree) Unit.bare(element.getExpression());
            unit.replace(array.getExpression(), Unit.HOST + ".<" + unit.spell(unit.type(array), array) + ">cast(null)");
        } else if (nullOwner(node) != null && !(parent instanceof AssignmentTree store && Unit.bare(store.getVariable()) == node)) {
            unit.surround(nullOwner(node), Unit.OPS + ".nonNull(", ")");
        } else if (node instanceof AssignmentTree store && nullOwner(Unit.bare(store.getVariable())) != null) {
            // Java evaluates the value before it looks at the receiver.
            String failure = Unit.call("storeInNull", unit.code(nullOwner(Unit.bare(store.getVariable()))), unit.code(store.getExpression()));
            boolean isStatement = parent instanceof ExpressionStatementTree || parent instanceof LambdaExpressionTree;
            unit.replace(node, isStatement ? failure : "((" + unit.spell(unit.type(node), node) + ") " + failure + ")");
        }
    }
}
