package strictfpj2cl.pass;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The conversions of arguments, in calls and in method references. */
final class Calls {
    private final Unit unit;
    private final Arithmetic arithmetic;

    Calls(Unit unit, Arithmetic arithmetic) {
        this.unit = unit;
        this.arithmetic = arithmetic;
    }

    /** The type that a number at this position becomes. */
    private static TypeKind parameter(ExecutableElement method, int position) {
        int last = method.getParameters().size() - 1;
        if (last < 0) return TypeKind.NONE;
        TypeMirror type = method.getParameters().get(Math.min(position, last)).asType();
        return (position >= last && type instanceof ArrayType rest ? rest.getComponentType() : type).getKind();
    }

    void convertArguments(Element callee, List<? extends ExpressionTree> arguments) {
        if (!(callee instanceof ExecutableElement method)) return;
        for (int i = 0; i < arguments.size(); i++) arithmetic.convert(arguments.get(i), parameter(method, i));
    }

    /** J2CL's arrays have no `clone`. */
    void cloneOfArray(MethodInvocationTree call) {
        if (call.getMethodSelect() instanceof MemberSelectTree method && method.getIdentifier().contentEquals("clone")
                && unit.type(method.getExpression()) instanceof ArrayType) {
            unit.replace(call, Unit.call("copy", unit.code(method.getExpression())));
        }
    }

    /** A reference that hides a conversion becomes a lambda. */
    void reference(MemberReferenceTree node) {
        ExecutableType face = unit.types.descriptor(unit.type(node));
        if (face == null || !(unit.element(node) instanceof ExecutableElement method)) return;
        ExpressionTree qualifier = node.getQualifierExpression();
        boolean isNew = node.getMode() == MemberReferenceTree.ReferenceMode.NEW;
        boolean isOnType = unit.element(qualifier) instanceof TypeElement || unit.element(qualifier) instanceof TypeParameterElement;
        int receivers = isOnType && !isNew && !method.getModifiers().contains(Modifier.STATIC) ? 1 : 0;
        List<String> names = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (TypeMirror type : face.getParameterTypes()) {
            String name = unit.freshName();
            int position = names.size() - receivers;
            if (position >= 0) arguments.add(arithmetic.converted(name, unit.types.unboxed(type), parameter(method, position)));
            names.add(name);
        }
        TypeKind result = resultOf(method, qualifier, receivers == 1 ? face.getParameterTypes().get(0) : null);
        TypeKind wanted = face.getReturnType().getKind();
        if (names.containsAll(arguments) && !unit.rules.roundsConversion(result, wanted)) return;
        boolean isBound = !isOnType && !isThisOrSuper(qualifier);
        String receiver = receivers == 1 ? names.get(0) : isBound ? unit.freshName() : unit.code(qualifier);
        String callee = isNew ? "new " + receiver : receiver + "." + node.getName();
        String body = arithmetic.converted(callee + "(" + String.join(", ", arguments) + ")", result, wanted);
        String lambda = "(" + String.join(", ", names) + ") -> " + body;
        String type = unit.spell(unit.type(node), node);
        if (isBound) {
            // Java evaluates the receiver once, when the reference is made.
            String types = "<" + unit.spell(unit.type(qualifier), node) + ", " + type + ">";
            unit.replace(node, Unit.call(types + "bind", unit.code(qualifier), receiver + " -> " + lambda));
        } else {
            unit.replace(node, "((" + type + ") " + lambda + ")");
        }
    }

    private TypeKind resultOf(ExecutableElement method, ExpressionTree qualifier, TypeMirror receiver) {
        return unit.types.unboxed(unit.types.resultIn(receiver == null ? unit.type(qualifier) : receiver, method));
    }

    private static boolean isThisOrSuper(ExpressionTree node) {
        Object name = node instanceof MemberSelectTree select ? select.getIdentifier() : node instanceof IdentifierTree plain ? plain.getName() : "";
        return List.of("this", "super").contains(name.toString());
    }
}
