package reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads statements. */
final class Statements {
    private final Unit unit;

    Statements(Unit unit) {
        this.unit = unit;
    }

    /** A statement without braces gets a block around it. */
    Node block(StatementTree tree) {
        return unit.spanned("block", tree).with("statements", inside(tree));
    }

    List<Node> inside(StatementTree tree) {
        return list(tree instanceof BlockTree block ? block.getStatements() : List.of(tree));
    }

    List<Node> list(List<? extends StatementTree> trees) {
        List<Node> nodes = new ArrayList<>();
        Node declare = null;
        List<Node> declarators = null;
        for (StatementTree tree : trees) {
            if (tree instanceof VariableTree variable) {
                // javac splits `int a, b;` into declarations that start at the same place.
                if (declare == null || !declare.get("at").equals(unit.start(tree))) {
                    declarators = new ArrayList<>();
                    declare = unit.spanned("declare", tree).with("declarators", declarators);
                    nodes.add(declare);
                }
                declarators.add(new Node()
                        .with("variable", unit.variable(variable))
                        .with("value", unit.expressions.optional(variable.getInitializer())));
                declare.with("end", unit.end(tree));
            } else {
                Node node = statement(tree);
                if (node != null) nodes.add(node);
            }
        }
        return nodes;
    }

    /** Null for one that the tree leaves out. */
    private Node statement(StatementTree tree) {
        Expressions expressions = unit.expressions;
        if (tree instanceof ClassTree local) {
            unit.declarations.readClass(local);
            return null;
        }
        return switch (tree.getKind()) {
            case EMPTY_STATEMENT, ASSERT -> null;
            case BLOCK -> block(tree);
            case EXPRESSION_STATEMENT -> evaluate((ExpressionStatementTree) tree);
            case IF -> branch((IfTree) tree);
            case WHILE_LOOP -> loop(
                    "while", tree, ((WhileLoopTree) tree).getCondition(), ((WhileLoopTree) tree).getStatement());
            case DO_WHILE_LOOP -> loop(
                    "do", tree, ((DoWhileLoopTree) tree).getCondition(), ((DoWhileLoopTree) tree).getStatement());
            case FOR_LOOP -> forLoop((ForLoopTree) tree);
            case ENHANCED_FOR_LOOP -> forEach((EnhancedForLoopTree) tree);
            case LABELED_STATEMENT -> labelled((LabeledStatementTree) tree);
            case BREAK -> unit.spanned("break", tree).with("label", ((BreakTree) tree).getLabel());
            case CONTINUE -> unit.spanned("continue", tree).with("label", ((ContinueTree) tree).getLabel());
            case RETURN -> withValue("return", tree, ((ReturnTree) tree).getExpression());
            case THROW -> withValue("throw", tree, ((ThrowTree) tree).getExpression());
            case YIELD -> withValue("yield", tree, ((YieldTree) tree).getValue());
            case SWITCH -> unit.spanned("switch", tree)
                    .withAll(unit.patterns.cases(((SwitchTree) tree).getExpression(), ((SwitchTree) tree).getCases()));
            case TRY -> attempt((TryTree) tree);
            case SYNCHRONIZED -> unit.spanned("synchronized", tree)
                    .with("lock", expressions.header(((SynchronizedTree) tree).getExpression()))
                    .with("body", block(((SynchronizedTree) tree).getBlock()));
            default -> unit.unknown(tree);
        };
    }

    Node withValue(String kind, Tree span, ExpressionTree value) {
        return unit.spanned(kind, span).with("value", unit.expressions.optional(value));
    }

    private Node evaluate(ExpressionStatementTree tree) {
        if (tree.getExpression() instanceof MethodInvocationTree call
                && unit.elementOf(call).getKind() == ElementKind.CONSTRUCTOR) {
            return unit.spanned("constructorCall", tree).withAll(unit.members.constructorCall(call));
        }
        return withValue("evaluate", tree, tree.getExpression());
    }

    private Node branch(IfTree tree) {
        StatementTree otherwise = tree.getElseStatement();
        return unit.spanned("if", tree)
                .with("test", unit.expressions.header(tree.getCondition()))
                .with("whenTrue", block(tree.getThenStatement()))
                .with(
                        "whenFalse",
                        otherwise == null ? null : otherwise instanceof IfTree next ? branch(next) : block(otherwise));
    }

    private Node loop(String kind, Tree tree, ExpressionTree test, StatementTree body) {
        return unit.spanned(kind, tree)
                .with("test", unit.expressions.header(test))
                .with("body", block(body));
    }

    private Node forLoop(ForLoopTree tree) {
        return unit.spanned("for", tree)
                .with("start", list(tree.getInitializer()))
                .with("test", unit.expressions.optional(tree.getCondition()))
                .with("update", Unit.map(tree.getUpdate(), step -> unit.expressions.read(step.getExpression())))
                .with("body", block(tree.getStatement()));
    }

    private Node forEach(EnhancedForLoopTree tree) {
        return unit.spanned("forEach", tree)
                .with("variable", unit.variable(tree.getVariable()))
                .with("source", unit.expressions.read(tree.getExpression()))
                .with("element", unit.names.erased(elementOf(unit.typeOf(tree.getExpression()))))
                .with("body", block(tree.getStatement()));
    }

    private TypeMirror elementOf(TypeMirror source) {
        if (unit.names.types.erasure(source) instanceof ArrayType array) return array.getComponentType();
        TypeElement iterable = unit.names.elements.getTypeElement("java.lang.Iterable");
        TypeMirror iterator = unit.hierarchy
                .typeIn(source, unit.hierarchy.methodWithoutParameters(iterable, "iterator"))
                .getReturnType();
        List<? extends TypeMirror> arguments = ((DeclaredType) iterator).getTypeArguments();
        return arguments.isEmpty() ? unit.hierarchy.object.asType() : arguments.get(0);
    }

    private Node labelled(LabeledStatementTree tree) {
        Node body = statement(tree.getStatement());
        return unit.spanned("labelled", tree)
                .with("label", tree.getLabel())
                .with("body", body == null ? block(tree.getStatement()) : body);
    }

    private Node attempt(TryTree tree) {
        return unit.spanned("try", tree)
                .with("resources", tree.getResources().isEmpty() ? null : Unit.map(tree.getResources(), this::resource))
                .with("body", block(tree.getBlock()))
                .with("catches", Unit.map(tree.getCatches(), this::handler))
                .with("finally", tree.getFinallyBlock() == null ? null : block(tree.getFinallyBlock()));
    }

    private Node resource(Tree tree) {
        VariableTree declared = tree instanceof VariableTree variable ? variable : null;
        TypeMirror type =
                declared == null ? unit.typeOf(tree) : unit.elementOf(tree).asType();
        Hierarchy hierarchy = unit.hierarchy;
        TypeElement closeable = hierarchy.classOf(
                hierarchy.boundBelow(type, unit.names.elements.getTypeElement("java.lang.AutoCloseable")));
        return new Node()
                .with("variable", declared == null ? unit.unnamedVariable(type) : unit.variable(declared))
                .with(
                        "value",
                        unit.expressions.read(declared == null ? (ExpressionTree) tree : declared.getInitializer()))
                .with("close", unit.names.key(hierarchy.methodWithoutParameters(closeable, "close")));
    }

    private Node handler(CatchTree tree) {
        Tree caught = tree.getParameter().getType();
        List<? extends Tree> alternatives =
                caught instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(caught);
        return new Node()
                .with(
                        "types",
                        unit.names.erased(
                                alternatives.stream().map(unit::typeOf).toList()))
                .with("variable", unit.variable(tree.getParameter()))
                .with("body", block(tree.getBlock()));
    }
}
