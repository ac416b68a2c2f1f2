package reader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Spells types and members as tree/types.ts does, and keeps track of the classes that it has named. */
final class Names {
    static final String OBJECT = "java.lang.Object";

    final Elements elements;
    final Types types;

    private final Map<TypeElement, String> classNames = new HashMap<>();
    private final Map<Element, String> keys = new HashMap<>();
    private final Deque<TypeElement> newlyNamed = new ArrayDeque<>();

    Names(Elements elements, Types types) {
        this.elements = elements;
        this.types = types;
    }

    /** Gives each class that was named once, and then null. */
    TypeElement nextNamed() {
        return newlyNamed.poll();
    }

    String of(TypeElement type) {
        return classNames.computeIfAbsent(type, absent -> {
            newlyNamed.add(type);
            return elements.getBinaryName(type).toString();
        });
    }

    String erased(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED, ERROR -> of((TypeElement) ((DeclaredType) type).asElement());
            case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR, WILDCARD, INTERSECTION, UNION -> erased(types.erasure(type));
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    List<String> erased(List<? extends TypeMirror> list) {
        return list.stream().map(this::erased).toList();
    }

    String generic(TypeMirror type) {
        switch (type.getKind()) {
            case DECLARED:
                List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
                if (arguments.isEmpty()) return erased(type);
                return erased(type) + arguments.stream().map(this::generic).collect(Collectors.joining(",", "<", ">"));
            case ARRAY:
                return generic(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR:
                String name = ((TypeVariable) type).asElement().getSimpleName().toString();
                // A captured wildcard has no name that a source could spell.
                return Character.isJavaIdentifierStart(name.codePointAt(0)) ? "#" + name : erased(type);
            case WILDCARD:
                WildcardType wildcard = (WildcardType) type;
                if (wildcard.getExtendsBound() != null) return "? extends " + generic(wildcard.getExtendsBound());
                return wildcard.getSuperBound() != null ? "? super " + generic(wildcard.getSuperBound()) : "?";
            default:
                return erased(type);
        }
    }

    /** Null if it says no more than the erasure. */
    String genericIfAny(TypeMirror type) {
        String generic = generic(type);
        return generic.equals(erased(type)) ? null : generic;
    }

    String key(Element member) {
        return keys.computeIfAbsent(member, this::spell);
    }

    private String spell(Element member) {
        String name = of((TypeElement) member.getEnclosingElement()).replace('.', '/') + "." + member.getSimpleName();
        return name
                + (member instanceof ExecutableElement method ? descriptor(method) : ":" + descriptor(member.asType()));
    }

    String descriptor(ExecutableElement method) {
        StringBuilder text = new StringBuilder("(");
        method.getParameters().forEach(parameter -> text.append(descriptor(parameter.asType())));
        return text + ")" + descriptor(method.getReturnType());
    }

    private String descriptor(TypeMirror type) {
        TypeKind kind = type.getKind();
        if (kind == TypeKind.ARRAY) return "[" + descriptor(((ArrayType) type).getComponentType());
        if (kind == TypeKind.BOOLEAN) return "Z";
        if (kind == TypeKind.LONG) return "J";
        if (kind.isPrimitive() || kind == TypeKind.VOID) return kind.name().substring(0, 1);
        return "L" + erased(type).replace('.', '/') + ";";
    }
}
