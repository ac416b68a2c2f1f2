package reader;

import static reader.Hierarchy.is;
import static reader.Hierarchy.ownerOf;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Reads the uses of variables, methods and constructors, and spells out their receivers, outer instances and varargs. */
final class Members {
    record Argument(Node value, TypeMirror type) {}

    private final Unit unit;

    Members(Unit unit) {
        this.unit = unit;
    }

    static boolean isNamed(Tree tree, String word) {
        Name name = tree instanceof IdentifierTree simple
                ? simple.getName()
                : tree instanceof MemberSelectTree select ? select.getIdentifier() : null;
        return name != null && name.contentEquals(word);
    }

    /** Whether what stands before a dot or `::` is a type, and no value. */
    boolean isType(ExpressionTree tree) {
        return switch (tree.getKind()) {
            case IDENTIFIER, MEMBER_SELECT -> !isNamed(tree, "class")
                    && !(unit.elementOf(tree) instanceof VariableElement);
            case PARAMETERIZED_TYPE, ARRAY_TYPE, ANNOTATED_TYPE -> true;
            default -> false;
        };
    }

    private int nameStart(ExpressionTree tree) {
        boolean isQualified = tree instanceof MemberSelectTree && unit.isWritten(tree);
        return isQualified
                ? unit.end(tree) - ((MemberSelectTree) tree).getIdentifier().length()
                : unit.start(tree);
    }

    private Node self(TypeElement type, int at) {
        return unit.typed("this", type.asType(), at);
    }

    Node identifier(IdentifierTree tree) {
        int at = unit.start(tree);
        if (isNamed(tree, "this") || isNamed(tree, "super")) return self(unit.around.peek(), at);
        Element variable = unit.elementOf(tree);
        if (variable.getKind().isField()) return field(tree, null).with("isSimpleName", true);
        return unit.typed("local", variable.asType(), at).with("id", unit.idOf(variable));
    }

    Node select(MemberSelectTree tree) {
        ExpressionTree qualifier = tree.getExpression();
        TypeMirror site = unit.typeOf(qualifier);
        int at = nameStart(tree);
        if (isNamed(tree, "class"))
            return unit.typed("class", unit.typeOf(tree), at).with("of", unit.names.erased(site));
        if (isNamed(tree, "this") || isNamed(tree, "super")) {
            TypeElement named = unit.hierarchy.classOf(site);
            return self(isNamed(tree, "super") && named.getKind().isInterface() ? unit.around.peek() : named, at);
        }
        if (!isArray(site)) return field(tree, qualifier);
        return unit.typed("length", unit.typeOf(tree), at).with("array", unit.expressions.read(qualifier));
    }

    private boolean isArray(TypeMirror type) {
        return unit.names.types.erasure(type).getKind() == TypeKind.ARRAY;
    }

    private Node field(ExpressionTree tree, ExpressionTree qualifier) {
        VariableElement field = (VariableElement) unit.elementOf(tree);
        int at = nameStart(tree);
        boolean isStatic = is(field, Modifier.STATIC);
        return unit.typed("field", isStatic ? field.asType() : unit.typeOf(tree), at)
                .with("key", unit.names.key(field))
                .with("isStatic", isStatic)
                .with("receiver", receiver(field, qualifier, at))
                .with("constant", unit.hasSource(ownerOf(field)) ? null : unit.expressions.constantOf(field, at));
    }

    private Node receiver(Element member, ExpressionTree qualifier, int at) {
        if (is(member, Modifier.STATIC) && (qualifier == null || isType(qualifier) || isNamed(qualifier, "super")))
            return null;
        if (qualifier != null) return unit.expressions.read(qualifier);
        return self(
                unit.around.stream()
                        .filter(type -> unit.hierarchy.hasMember(type, member))
                        .findFirst()
                        .orElse(unit.around.peek()),
                at);
    }

    Node call(MethodInvocationTree tree) {
        ExpressionTree name = tree.getMethodSelect();
        ExpressionTree qualifier = name instanceof MemberSelectTree select ? select.getExpression() : null;
        ExecutableElement method = (ExecutableElement) unit.elementOf(name);
        int at = nameStart(name);
        Node receiver = receiver(method, qualifier, at);
        Node invocation = invocation(method, calledType(name, method), arguments(tree.getArguments()), at);
        return call(method, qualifier, receiver, invocation, unit.typeOf(tree), at);
    }

    private ExecutableType calledType(ExpressionTree name, ExecutableElement method) {
        // javac gives each call of a method handle a signature of its own.
        if (is(method, Modifier.NATIVE) && unit.names.key(method).startsWith("java/lang/invoke/")) {
            return (ExecutableType) method.asType();
        }
        return (ExecutableType)
                (unit.typeOf(name) instanceof ExecutableType instantiated ? instantiated : method.asType());
    }

    Node call(
            ExecutableElement method,
            ExpressionTree qualifier,
            Node receiver,
            Node invocation,
            TypeMirror result,
            int at) {
        boolean isStatic = is(method, Modifier.STATIC);
        return unit.typed("call", result, at)
                .with("isStatic", isStatic)
                .with("receiver", receiver)
                .with("superType", !isStatic && isNamed(qualifier, "super") ? superType(qualifier) : null)
                .withAll(invocation);
    }

    private String superType(ExpressionTree tree) {
        if (!(tree instanceof MemberSelectTree select))
            return unit.names.of(unit.hierarchy.superclass(unit.around.peek()));
        TypeElement named = unit.hierarchy.classOf(unit.typeOf(select.getExpression()));
        return unit.names.of(named.getKind().isInterface() ? named : unit.hierarchy.superclass(named));
    }

    Node instantiate(NewClassTree tree) {
        ExecutableElement constructor = (ExecutableElement) unit.elementOf(tree);
        ExpressionTree outer = tree.getEnclosingExpression();
        // An enum's constant has no `new`, and starts where its field does.
        int at = Math.max(0, outer == null ? unit.start(tree) : unit.after(outer));
        if (tree.getClassBody() == null) {
            return instantiate(
                    constructor,
                    unit.typeOf(tree),
                    unit.expressions.optional(outer),
                    arguments(tree.getArguments()),
                    at);
        }
        List<ExpressionTree> passed = new ArrayList<>(tree.getArguments());
        if (outer != null) passed.add(0, outer);
        List<Argument> arguments = arguments(passed);
        unit.declarations.readClass(tree.getClassBody());
        return instantiate(constructor, ownerOf(constructor).asType(), null, arguments, at);
    }

    Node instantiate(ExecutableElement constructor, TypeMirror type, Node outer, List<Argument> arguments, int at) {
        return unit.typed("new", type, at)
                .with("outer", outer != null ? outer : impliedOuter(ownerOf(constructor), 0, at))
                .withAll(invocation(constructor, unit.hierarchy.typeIn(type, constructor), arguments, at));
    }

    Node constructorCall(MethodInvocationTree tree) {
        ExpressionTree name = tree.getMethodSelect();
        ExecutableElement constructor = (ExecutableElement) unit.elementOf(name);
        TypeElement owner = ownerOf(constructor);
        if (unit.names.of(owner).equals("java.lang.Enum"))
            return new Node().with("key", "java/lang/Enum.<init>()V").with("args", List.of());
        int at = unit.start(tree);
        Node outer = name instanceof MemberSelectTree select
                ? unit.expressions.read(select.getExpression())
                : isNamed(name, "super") ? impliedOuter(owner, 1, at) : null;
        return new Node()
                .with("outer", outer)
                .withAll(invocation(constructor, calledType(name, constructor), arguments(tree.getArguments()), at));
    }

    /** Null unless `type` is an inner member class. The innermost `skipped` classes have no instance yet. */
    private Node impliedOuter(TypeElement type, int skipped, int at) {
        if (!Hierarchy.isInnerMember(type)) return null;
        TypeElement wanted = ownerOf(type);
        return self(
                unit.around.stream()
                        .skip(skipped)
                        .filter(each -> unit.hierarchy.isSubclass(each, wanted))
                        .findFirst()
                        .orElse(wanted),
                at);
    }

    private List<Argument> arguments(List<? extends ExpressionTree> trees) {
        List<Argument> arguments = new ArrayList<>();
        for (ExpressionTree tree : trees) arguments.add(new Argument(unit.expressions.read(tree), unit.typeOf(tree)));
        return arguments;
    }

    /** `type` is the method's, with as many of its type arguments put in as are known. */
    Node invocation(ExecutableElement method, ExecutableType type, List<Argument> arguments, int at) {
        Names names = unit.names;
        List<TypeMirror> parameters = new ArrayList<>(type.getParameterTypes());
        List<Node> values = Unit.map(arguments, Argument::value);
        int last = parameters.size() - 1;
        if (method.isVarArgs()
                && parameters.get(last) instanceof ArrayType array
                && !passesArray(arguments, last, array)) {
            TypeMirror packed = packedType(type, array, arguments.subList(last, arguments.size()));
            List<Node> rest = values.subList(last, values.size());
            Node packing = unit.typed("array", packed, at).with("elements", List.copyOf(rest));
            rest.clear();
            values.add(packing);
        }
        List<String> erased = names.erased(parameters);
        boolean differs = !erased.equals(names.erased(((ExecutableType) method.asType()).getParameterTypes()));
        return new Node()
                .with("key", isArrayClone(method) ? "java/lang/Object.clone()Ljava/lang/Object;" : names.key(method))
                .with("args", values)
                .with("parameters", differs ? erased : null);
    }

    /** javac gives arrays a class of their own, which is in no package. */
    static boolean isArrayClone(ExecutableElement method) {
        Element home = ownerOf(method).getEnclosingElement();
        return method.getSimpleName().contentEquals("clone")
                && ownerOf(method).getSimpleName().contentEquals("Array")
                && (home == null || home.getKind() == ElementKind.OTHER);
    }

    private boolean passesArray(List<Argument> arguments, int last, ArrayType parameter) {
        Types types = unit.names.types;
        if (arguments.size() != last + 1) return false;
        TypeMirror given = arguments.get(last).type;
        return given.getKind() == TypeKind.NULL || types.isSubtype(types.erasure(given), types.erasure(parameter));
    }

    /** javac does not tell what it inferred for a generic constructor or a method reference. It is the class that the elements share. */
    private TypeMirror packedType(ExecutableType method, ArrayType parameter, List<Argument> elements) {
        Types types = unit.names.types;
        if (!(parameter.getComponentType() instanceof TypeVariable variable)
                || !method.getTypeVariables().contains(variable)) return parameter;
        List<TypeMirror> given = elements.stream()
                .map(Argument::type)
                .filter(each -> each.getKind() != TypeKind.NULL)
                .map(each -> types.erasure(boxed(each)))
                .toList();
        List<TypeMirror> candidates = new ArrayList<>(given);
        if (!given.isEmpty() && given.get(0).getKind() == TypeKind.DECLARED) {
            for (TypeElement above : unit.hierarchy.lineage(unit.hierarchy.classOf(given.get(0)))) {
                if (!above.equals(unit.hierarchy.object)) candidates.add(types.erasure(above.asType()));
            }
        }
        for (TypeMirror shared : candidates) {
            if (types.isSubtype(shared, types.erasure(variable))
                    && given.stream().allMatch(each -> types.isSubtype(each, shared)))
                return types.getArrayType(shared);
        }
        return parameter;
    }

    TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? unit.names.types.boxedClass((PrimitiveType) type).asType()
                : type;
    }
}
