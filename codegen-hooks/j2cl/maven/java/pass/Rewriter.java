package strictfpj2cl.pass;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Walks one file, and edits each node after its parts. */
final class Rewriter extends TreeScanner<Void, Void> {
    private final Unit unit;
    private final Collection<String> excluded;
    private final Constants constants;
    private final Arithmetic arithmetic;
    private final Updates updates;
    private final Calls calls;
    private final Switches switches;
    private final Nulls nulls;
    private final Names names = new Names();
    /** Innermost first. */
    private final Deque<Tree> around = new ArrayDeque<>();
    private boolean isExact = true;

    Rewriter(Unit unit, Collection<String> excluded) {
        this.unit = unit;
        this.excluded = excluded;
        constants = new Constants(unit);
        arithmetic = new Arithmetic(unit, constants);
        updates = new Updates(unit, arithmetic);
        calls = new Calls(unit, arithmetic);
        switches = new Switches(unit, constants);
        nulls = new Nulls(unit);
    }

    String rewrite() {
        scan(unit.tree, null);
        String edited = unit.text.toString();
        String imports = Stream.of(Unit.OPS, Unit.HOST).filter(name -> edited.contains(name + "."))
                .map(name -> " import strictfpj2cl." + name + ";").reduce("", String::concat);
        if (unit.tree.getPackage() == null) return names.respell(imports + edited);
        unit.surround(unit.tree.getPackage(), "", imports);
        return names.respell(unit.text.toString());
    }

    @Override
    public Void scan(Tree node, Void none) {
        if (node == null || node instanceof ExpressionTree value && fold(value)) return null;
        boolean wasExact = isExact;
        boolean declares = node instanceof ClassTree || node instanceof MethodTree || node instanceof VariableTree;
        if (declares && optsOut(unit.element(node))) isExact = false;
        if (declares || node instanceof IdentifierTree || node instanceof MemberSelectTree || node instanceof MemberReferenceTree) {
            names.note(unit.element(node));
        }
        Tree parent = around.peek();
        around.push(node);
        if (node instanceof SwitchExpressionTree selection && unit.type(node) != null) switches.expression(selection, () -> node.accept(this, none));
        else node.accept(this, none);
        around.pop();
        if (isExact) {
            convertParts(node);
            if (unit.isWritten(node)) operate(node, parent);
        }
        if (node instanceof IdentifierTree name) switches.name(name);
        else if (node instanceof SwitchTree selection) switches.statement(selection);
        else if (node instanceof YieldTree result && unit.isWritten(node)) switches.yielded(result, enclosing(SwitchExpressionTree.class));
        else if (node instanceof MethodInvocationTree call) calls.cloneOfArray(call);
        else nulls.edit(node, around.stream().filter(each -> !(each instanceof ParenthesizedTree)).findFirst().orElse(null));
        isExact = wasExact;
        return null;
    }

    private boolean optsOut(Element element) {
        if (element == null) return false;
        SuppressWarnings marks = element.getAnnotation(SuppressWarnings.class);
        if (marks != null && Arrays.asList(marks.value()).contains("strictfp")) return true;
        return element instanceof TypeElement type && excluded.stream().anyMatch(name -> (type.getQualifiedName() + ".").startsWith(name + "."));
    }

    /** Puts a literal in the place of a constant that J2CL would compute in JavaScript's way, or could not read. */
    private boolean fold(ExpressionTree node) {
        if (node instanceof AnnotationTree || !unit.isWritten(node) || constants.of(node) == null) return false;
        // Parentheses may be those of an `if`.
        if (node instanceof IdentifierTree || node instanceof MemberSelectTree || node instanceof ParenthesizedTree) return false;
        boolean isNewSyntax = node instanceof LiteralTree && (unit.code(node).startsWith("\"\"\"") || unit.code(node).contains("\\s"));
        if (isNewSyntax || isExact && !(node instanceof LiteralTree) && hasFloatingPart(node)) {
            unit.replace(node, Constants.literal(constants.of(node)));
            return true;
        }
        return false;
    }

    private boolean hasFloatingPart(Tree node) {
        return Boolean.TRUE.equals(new TreeScanner<Boolean, Void>() {
            @Override
            public Boolean scan(Tree part, Void none) {
                return part instanceof ExpressionTree && Constants.isFloating(constants.of(part)) ? Boolean.TRUE : super.scan(part, none);
            }

            @Override
            public Boolean reduce(Boolean a, Boolean b) {
                return Boolean.TRUE.equals(a) || Boolean.TRUE.equals(b);
            }
        }.scan(node, null));
    }

    private <T extends Tree> T enclosing(Class<T> kind) {
        return around.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElse(null);
    }

    /** What the innermost method or lambda returns. */
    private TypeMirror resultType(Tree function) {
        if (function instanceof MethodTree) return unit.element(function) instanceof ExecutableElement method ? method.getReturnType() : null;
        ExecutableType face = function == null ? null : unit.types.descriptor(unit.type(function));
        return face == null ? null : face.getReturnType();
    }

    /** Every place where Java converts a value without an operator. */
    private void convertParts(Tree node) {
        if (node instanceof VariableTree variable && variable.getInitializer() != null) {
            arithmetic.convert(variable.getInitializer(), unit.type(node));
        } else if (node instanceof AssignmentTree assignment) {
            arithmetic.convert(assignment.getExpression(), unit.type(assignment.getVariable()));
        } else if (node instanceof TypeCastTree cast) {
            arithmetic.convert(cast.getExpression(), unit.type(node));
        } else if (node instanceof ConditionalExpressionTree choice) {
            arithmetic.convert(choice.getTrueExpression(), unit.type(node));
            arithmetic.convert(choice.getFalseExpression(), unit.type(node));
        } else if (node instanceof ReturnTree exit && exit.getExpression() != null && unit.kind(exit.getExpression()) != TypeKind.NONE) {
            Tree function = around.stream().filter(each -> each instanceof MethodTree || each instanceof LambdaExpressionTree).findFirst().orElse(null);
            arithmetic.convert(exit.getExpression(), resultType(function));
        } else if (node instanceof LambdaExpressionTree lambda && lambda.getBody() instanceof ExpressionTree value) {
            arithmetic.convert(value, resultType(node));
        } else if (node instanceof YieldTree result) {
            arithmetic.convert(result.getValue(), unit.type(enclosing(SwitchExpressionTree.class)));
        } else if (node instanceof MethodInvocationTree call) {
            calls.convertArguments(unit.element(call.getMethodSelect()), call.getArguments());
        } else if (node instanceof NewClassTree creation) {
            calls.convertArguments(unit.element(node), creation.getArguments());
        } else if (node instanceof NewArrayTree array && array.getInitializers() != null && unit.type(node) instanceof ArrayType type) {
            for (ExpressionTree item : array.getInitializers()) arithmetic.convert(item, type.getComponentType());
        } else if (node instanceof AssertTree check) {
            arithmetic.print(check.getDetail());
        }
    }

    private void operate(Tree node, Tree parent) {
        if (node instanceof BinaryTree binary) arithmetic.binary(binary);
        else if (node instanceof CompoundAssignmentTree assignment) updates.compound(assignment);
        else if (node instanceof UnaryTree step && Updates.STEPS.containsKey(node.getKind())) updates.step(step, parent);
        else if (node instanceof MemberReferenceTree reference) calls.reference(reference);
        else if (node instanceof EnhancedForLoopTree loop) convertItems(loop);
        else if (node instanceof NewArrayTree array) array.getDimensions().forEach(this::checkLength);
    }

    /** JavaScript's own error for a negative length is no exception of Java's. */
    private void checkLength(ExpressionTree length) {
        if (!(constants.of(length) instanceof Integer known && known >= 0)) unit.replace(length, Unit.call("length", unit.code(length)));
    }

    /** `for (float x : ints)` */
    private void convertItems(EnhancedForLoopTree loop) {
        VariableTree variable = loop.getVariable();
        TypeMirror type = unit.type(variable);
        TypeKind item = unit.types.unboxed(unit.types.itemOf(unit.type(loop.getExpression())));
        if (type == null || !unit.rules.roundsConversion(item, type.getKind())) return;
        String name = unit.freshName();
        unit.replace(variable, "double " + name);
        unit.surround(loop.getStatement(), "{ float " + variable.getName() + " = " + Unit.call("round", name) + "; ", " }");
    }

    /** Javac wraps the expression after an arrow in a `yield` of its own, which has no text. */
    @Override
    public Void visitCase(CaseTree node, Void none) {
        if (!(node.getBody() instanceof ExpressionTree value)) return super.visitCase(node, none);
        scan(node.getExpressions(), none);
        scan(value, none);
        if (isExact) arithmetic.convert(value, unit.type(enclosing(SwitchExpressionTree.class)));
        return null;
    }
}
