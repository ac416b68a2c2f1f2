package reader;

import static reader.Hierarchy.is;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Reads classes and their members. */
final class Declarations {
    private static final List<Modifier> ACCESS = List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE);
    /** The order of derived methods, after a record's accessors. javac's own differs between versions. */
    private static final List<String> DERIVED = List.of("values", "valueOf", "equals", "hashCode", "toString");

    private final Unit unit;
    private final List<Node> classes = new ArrayList<>();

    Declarations(Unit unit) {
        this.unit = unit;
    }

    List<Node> classesOf(CompilationUnitTree root) {
        for (Tree each : root.getTypeDecls()) {
            if (each instanceof ClassTree type) readClass(type);
        }
        classes.sort(Comparator.comparing(each -> (Integer) each.get("at")));
        return classes;
    }

    void readClass(ClassTree tree) {
        TypeElement type = (TypeElement) unit.elementOf(tree);
        Names names = unit.names;
        NestingKind nesting = type.getNestingKind();
        boolean isAnonymous = nesting == NestingKind.ANONYMOUS;
        boolean isInterface = type.getKind().isInterface();
        String kind = isInterface
                ? "interface"
                : isAnonymous ? "class" : type.getKind().name().toLowerCase(Locale.ROOT);
        int at = Math.max(0, unit.start(tree));
        List<List<String>> adoptions = unit.hierarchy.adoptions(type);
        // The class of a compact source file has no end of its own.
        int end = unit.isWritten(tree) ? unit.end(tree) : unit.text.length();
        Node node = declaration(kind, type, at, end, !isAnonymous)
                .with("isStatic", nesting == NestingKind.MEMBER && is(type, Modifier.STATIC))
                .with("type", names.of(type))
                .with("outer", unit.around.isEmpty() ? null : names.of(unit.around.peek()))
                .with("isLocal", isAnonymous || nesting == NestingKind.LOCAL)
                .with("isAbstract", !isInterface && is(type, Modifier.ABSTRACT))
                .with("typeParameters", typeParameters(type))
                .with("superclass", isInterface ? names.of(unit.hierarchy.object) : names.generic(type.getSuperclass()))
                .with(
                        "interfaces",
                        type.getInterfaces().stream().map(names::generic).toList())
                .with("adoptions", adoptions.isEmpty() ? null : adoptions);
        classes.add(node);
        unit.around.push(type);
        node.with("members", members(tree, type, at));
        unit.around.pop();
    }

    private Node declaration(String kind, Element element, int at, int end, boolean mayBeFinal) {
        return Node.of(kind)
                .with("at", at)
                .with("end", end)
                .with("name", element.getSimpleName())
                .with(
                        "access",
                        ACCESS.stream()
                                .filter(each -> is(element, each))
                                .map(Modifier::toString)
                                .findFirst()
                                .orElse(null))
                .with("isFinal", mayBeFinal && is(element, Modifier.FINAL));
    }

    private List<Node> typeParameters(Parameterizable element) {
        return Unit.map(element.getTypeParameters(), parameter -> new Node()
                .with("name", "#" + parameter.getSimpleName())
                .with(
                        "bounds",
                        parameter.getBounds().stream()
                                .map(unit.names::generic)
                                .filter(bound -> !bound.equals(Names.OBJECT))
                                .toList()));
    }

    private List<Node> members(ClassTree tree, TypeElement type, int classStart) {
        Map<Integer, Integer> declarationEnds = new HashMap<>();
        for (Tree member : tree.getMembers()) {
            if (member instanceof VariableTree)
                declarationEnds.merge(unit.start(member), Math.max(unit.start(member), unit.end(member)), Math::max);
        }
        List<Node> members = new ArrayList<>();
        List<Node> implicit = new ArrayList<>();
        Set<Element> written = new HashSet<>();
        for (Tree member : tree.getMembers()) {
            if (member instanceof VariableTree field) {
                members.add(field(field, declarationEnds.get(unit.start(field))));
            } else if (member instanceof MethodTree method) {
                written.add(unit.elementOf(method));
                if (unit.isWritten(method)) members.add(method(method, unit.start(method), unit.end(method)));
                else implicit.add(method(method, classStart, classStart));
            } else if (member instanceof BlockTree block) {
                members.add(unit.spanned("initializer", block)
                        .with("isStatic", block.isStatic())
                        .with("body", unit.statements.block(block)));
            } else if (member instanceof ClassTree nested) {
                readClass(nested);
            }
        }
        members.addAll(implicit);
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> !written.contains(method))
                .sorted(Comparator.comparing(
                        method -> DERIVED.indexOf(method.getSimpleName().toString())))
                .forEach(method -> members.add(derived(method, classStart)));
        return members;
    }

    private Node field(VariableTree tree, int end) {
        VariableElement field = (VariableElement) unit.elementOf(tree);
        int at = unit.start(tree);
        return declaration("field", field, at, end, true)
                .with("isStatic", is(field, Modifier.STATIC))
                .with("key", unit.names.key(field))
                .with("type", unit.names.erased(field.asType()))
                .with("generic", unit.names.genericIfAny(field.asType()))
                .with("initializer", unit.expressions.optional(tree.getInitializer()))
                .with("constant", unit.expressions.constantOf(field, at))
                .with("isEnumConstant", field.getKind() == ElementKind.ENUM_CONSTANT);
    }

    private Node signature(ExecutableElement method, int at, int end, List<Node> parameters) {
        return declaration("method", method, at, end, true)
                .with("isStatic", is(method, Modifier.STATIC))
                .with("key", unit.names.key(method))
                .with("typeParameters", typeParameters(method))
                .with("parameters", parameters)
                .with("isVarargs", method.isVarArgs())
                .with("result", unit.names.erased(method.getReturnType()))
                .with("genericResult", unit.names.genericIfAny(method.getReturnType()))
                .with(
                        "overrides",
                        unit.hierarchy.overriddenBy(method).stream()
                                .map(unit.names::key)
                                .toList())
                .with("isNative", is(method, Modifier.NATIVE));
    }

    private Node method(MethodTree tree, int at, int end) {
        ExecutableElement method = (ExecutableElement) unit.elementOf(tree);
        List<Node> parameters = Unit.map(tree.getParameters(), parameter -> unit.variable(parameter)
                .with(
                        "generic",
                        unit.names.genericIfAny(unit.elementOf(parameter).asType())));
        boolean isRecordConstructor = method.getKind() == ElementKind.CONSTRUCTOR
                && unit.around.peek().getKind() == ElementKind.RECORD;
        // A compact constructor's parameters are in the record's header.
        boolean lacksParameterList = at == end
                || !parameters.isEmpty() && unit.start(tree.getParameters().get(0)) < at;
        return signature(method, at, end, parameters)
                .with("body", tree.getBody() == null ? null : unit.statements.block(tree.getBody()))
                .with("assignsFields", isRecordConstructor && lacksParameterList);
    }

    private Node derived(ExecutableElement method, int at) {
        String name = method.getSimpleName().contentEquals("valueOf") ? "name" : "o";
        List<Node> parameters =
                Unit.map(method.getParameters(), parameter -> unit.variable(parameter, name, parameter.asType()));
        return signature(method, at, at, parameters).with("isDerived", true);
    }
}
