package reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import reader.Members.Argument;

/** Reads lambdas, and method references as the lambdas that make their calls. */
final class Lambdas {
    /** A lambda's node without its parameters and body, the type of the function, and its declaration. */
    private record Target(Node node, ExecutableType function, ExecutableElement method) {
        String ending() {
            return function.getReturnType().getKind() == TypeKind.VOID ? "evaluate" : "return";
        }
    }

    private final Unit unit;

    Lambdas(Unit unit) {
        this.unit = unit;
    }

    private Target targetOf(Tree tree) {
        Hierarchy hierarchy = unit.hierarchy;
        Names names = unit.names;
        TypeMirror type = unit.typeOf(tree);
        List<TypeElement> faces = hierarchy.boundsOf(type).stream()
                .map(hierarchy::classOf)
                .filter(each -> each.getKind().isInterface())
                .toList();
        List<ExecutableElement> open = hierarchy.openMethods(faces);
        ExecutableElement chosen = open.get(0);
        for (ExecutableElement each : open) {
            TypeMirror result = names.types.erasure(hierarchy.typeIn(type, each).getReturnType());
            TypeMirror best = names.types.erasure(hierarchy.typeIn(type, chosen).getReturnType());
            if (!names.types.isSameType(result, best) && names.types.isSubtype(result, best)) chosen = each;
        }
        Set<ExecutableElement> methods = new LinkedHashSet<>(List.of(chosen));
        methods.addAll(open);
        for (ExecutableElement each : open) methods.addAll(hierarchy.overriddenBy(each));
        TypeElement main = hierarchy.classOf(hierarchy.boundBelow(type, Hierarchy.ownerOf(chosen)));
        List<String> markers =
                faces.stream().filter(each -> !each.equals(main)).map(names::of).toList();
        ExecutableType function = hierarchy.typeIn(type, chosen);
        Node node = unit.typed("lambda", main.asType(), unit.start(tree))
                .with("markers", markers.isEmpty() ? null : markers)
                .with("methods", methods.stream().map(names::key).toList())
                .with("result", names.erased(function.getReturnType()));
        return new Target(node, function, chosen);
    }

    Node lambda(LambdaExpressionTree tree) {
        Target target = targetOf(tree);
        Tree body = tree.getBody();
        return target.node
                .with("parameters", Unit.map(tree.getParameters(), unit::variable))
                .with(
                        "body",
                        body instanceof BlockTree block
                                ? unit.statements.inside(block)
                                : List.of(unit.statements.withValue(target.ending(), body, (ExpressionTree) body)));
    }

    Node reference(MemberReferenceTree tree) {
        Target target = targetOf(tree);
        int at = unit.start(tree);
        List<Node> parameters = new ArrayList<>();
        List<Argument> arguments = new ArrayList<>();
        for (TypeMirror type : target.function.getParameterTypes()) {
            Node parameter = unit.unnamedVariable(type);
            parameters.add(parameter);
            arguments.add(new Argument(Unit.local(parameter, at), type));
        }
        Node value = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW
                ? creation(tree, arguments, at)
                : call(tree, target, arguments, at);
        return target.node
                .with("parameters", parameters)
                .with("body", List.of(unit.spanned(target.ending(), tree).with("value", value)));
    }

    private Node creation(MemberReferenceTree tree, List<Argument> arguments, int at) {
        TypeMirror type = unit.typeOf(tree.getQualifierExpression());
        if (type.getKind() == TypeKind.ARRAY)
            return unit.typed("newArray", type, at)
                    .with("lengths", List.of(arguments.get(0).value()));
        return unit.members.instantiate((ExecutableElement) unit.elementOf(tree), type, null, arguments, at);
    }

    private Node call(MemberReferenceTree tree, Target target, List<Argument> arguments, int at) {
        ExecutableElement method = (ExecutableElement) unit.elementOf(tree);
        ExpressionTree qualifier = tree.getQualifierExpression();
        TypeMirror site = unit.typeOf(qualifier);
        Node receiver = null;
        if (!unit.members.isType(qualifier)) {
            receiver = unit.expressions.read(qualifier);
            if (!"this".equals(receiver.get("kind"))) {
                Node variable = unit.unnamedVariable(site);
                target.node.with("bound", new Node().with("variable", variable).with("value", receiver));
                receiver = Unit.local(variable, at);
            }
        } else if (!Hierarchy.is(method, Modifier.STATIC)) {
            Argument first = arguments.remove(0);
            receiver = first.value();
            // In `List::get`, the type arguments are those of the first parameter.
            if (unit.hierarchy.boundBelow(first.type(), Hierarchy.ownerOf(method)) != null) site = first.type();
        }
        ExecutableType type = unit.hierarchy.typeIn(site, method);
        TypeMirror result =
                Members.isArrayClone(method) ? site : resultOf(type, arguments, target.function.getReturnType());
        if (passesResultUnchecked(tree, method, target.function.getReturnType())) {
            result = method.getReturnType();
            target.node.with("result", unit.names.erased(target.method.getReturnType()));
        }
        return unit.members.call(
                method, qualifier, receiver, unit.members.invocation(method, type, arguments, at), result, at);
    }

    /** The JVM links most references straight to their method, and leaves the cast that erasure implies to the caller. */
    private boolean passesResultUnchecked(MemberReferenceTree tree, ExecutableElement method, TypeMirror wanted) {
        Types types = unit.names.types;
        TypeMirror given = types.erasure(method.getReturnType());
        boolean isLinked = !method.isVarArgs()
                && !Members.isArrayClone(method)
                && !Members.isNamed(tree.getQualifierExpression(), "super");
        boolean areReferences =
                !given.getKind().isPrimitive() && !wanted.getKind().isPrimitive() && wanted.getKind() != TypeKind.VOID;
        return isLinked && areReferences && !types.isSubtype(given, types.erasure(wanted));
    }

    /** Where a generic method's result is inferred, it is the type of an argument, or else what the function returns. */
    private TypeMirror resultOf(ExecutableType method, List<Argument> arguments, TypeMirror wanted) {
        Types types = unit.names.types;
        TypeMirror declared = method.getReturnType();
        if (wanted.getKind() == TypeKind.VOID || types.isAssignable(types.erasure(declared), types.erasure(wanted)))
            return declared;
        int index = method.getParameterTypes().indexOf(declared);
        if (wanted.getKind().isPrimitive() && index >= 0) {
            TypeMirror given = unit.members.boxed(arguments.get(index).type());
            if (types.isAssignable(given, wanted)) return given;
        }
        return unit.members.boxed(wanted);
    }
}
