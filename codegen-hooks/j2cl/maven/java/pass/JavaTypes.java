package strictfpj2cl.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Questions about types. Each takes null, and a type that javac could not resolve, as no type of interest. */
final class JavaTypes {
    private final Types types;
    private final Elements elements;

    JavaTypes(Types types, Elements elements) {
        this.types = types;
        this.elements = elements;
    }

    private static boolean isNamed(TypeMirror type) {
        return type != null && (type.getKind() == TypeKind.DECLARED || type instanceof TypeVariable || type instanceof IntersectionType);
    }

    TypeMirror erasure(TypeMirror type) {
        return types.erasure(type);
    }

    TypeKind unboxed(TypeMirror type) {
        if (type != null && type.getKind().isPrimitive()) return type.getKind();
        if (!isNamed(type)) return TypeKind.NONE;
        for (TypeKind kind : TypeKind.values()) {
            if (kind.isPrimitive() && types.boxedClass(types.getPrimitiveType(kind)).equals(types.asElement(erasure(type)))) return kind;
        }
        return TypeKind.NONE;
    }

    boolean isString(TypeMirror type) {
        return isNamed(type) && elements.getTypeElement("java.lang.String").equals(types.asElement(erasure(type)));
    }

    /** J2CL keeps a Double as a bare number, which would print as JavaScript's. */
    boolean mayHoldDouble(TypeMirror type) {
        return isNamed(type) && types.isSubtype(elements.getTypeElement("java.lang.Double").asType(), erasure(type));
    }

    /** What a loop over an array or an Iterable yields. */
    TypeMirror itemOf(TypeMirror type) {
        if (type instanceof ArrayType array) return array.getComponentType();
        if (!isNamed(type)) return null;
        if (type instanceof DeclaredType declared && elements.getTypeElement("java.lang.Iterable").equals(declared.asElement())) {
            TypeMirror item = declared.getTypeArguments().isEmpty() ? null : declared.getTypeArguments().get(0);
            return item instanceof WildcardType wildcard ? wildcard.getExtendsBound() : item;
        }
        List<? extends TypeMirror> above = type instanceof TypeVariable variable ? List.of(variable.getUpperBound()) : types.directSupertypes(type);
        for (TypeMirror supertype : above) {
            TypeMirror item = itemOf(supertype);
            if (item != null) return item;
        }
        return null;
    }

    /** The method that a lambda of this type implements. */
    ExecutableType descriptor(TypeMirror type) {
        if (type instanceof IntersectionType several) {
            return several.getBounds().stream().map(this::descriptor).filter(found -> found != null).findFirst().orElse(null);
        }
        if (type == null || type.getKind() != TypeKind.DECLARED) return null;
        TypeElement face = (TypeElement) types.asElement(type);
        List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(face));
        List<ExecutableElement> ofObject = ElementFilter.methodsIn(elements.getTypeElement("java.lang.Object").getEnclosedElements());
        for (ExecutableElement method : methods) {
            if (!method.getModifiers().contains(Modifier.ABSTRACT)) continue;
            if (methods.stream().anyMatch(other -> elements.overrides(other, method, face))) continue;
            if (ofObject.stream().anyMatch(other -> elements.overrides(method, other, face))) continue;
            return (ExecutableType) types.asMemberOf((DeclaredType) type, method);
        }
        return null;
    }

    /** What a method returns when it is called on a value of this type. */
    TypeMirror resultIn(TypeMirror owner, ExecutableElement method) {
        boolean isGeneric = method.getReturnType() instanceof TypeVariable && owner != null && owner.getKind() == TypeKind.DECLARED;
        if (!isGeneric) return method.getReturnType();
        return ((ExecutableType) types.asMemberOf((DeclaredType) types.capture(owner), method)).getReturnType();
    }

    static String keyword(TypeKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The nearest type that source can name, or null for an anonymous class. */
    String spell(TypeMirror type) {
        if (type.getKind().isPrimitive()) return keyword(type.getKind());
        if (type instanceof ArrayType array) {
            String component = spell(array.getComponentType());
            return component == null ? null : component + "[]";
        }
        if (type instanceof IntersectionType several) return spell(several.getBounds().get(0));
        if (type instanceof TypeVariable variable) {
            return isCapture(variable) ? spell(erasure(variable)) : variable.asElement().getSimpleName().toString();
        }
        if (type.getKind() != TypeKind.DECLARED) return type.getKind() == TypeKind.NULL ? "java.lang.Object" : null;
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        if (element.getNestingKind() == NestingKind.ANONYMOUS) return null;
        boolean isInGeneric = declared.getEnclosingType() instanceof DeclaredType outer && !outer.getTypeArguments().isEmpty();
        String name = isInGeneric && element.getNestingKind() == NestingKind.MEMBER
                ? spell(declared.getEnclosingType()) + "." + element.getSimpleName()
                : element.getQualifiedName().toString();
        List<String> arguments = new ArrayList<>();
        for (TypeMirror argument : declared.getTypeArguments()) arguments.add(spellArgument(argument));
        return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
    }

    private static boolean isCapture(TypeVariable variable) {
        return variable.asElement().getSimpleName().toString().startsWith("<");
    }

    private String spellArgument(TypeMirror type) {
        if (type instanceof WildcardType wildcard) {
            if (wildcard.getSuperBound() != null) return bounded("? super ", wildcard.getSuperBound());
            return wildcard.getExtendsBound() == null ? "?" : bounded("? extends ", wildcard.getExtendsBound());
        }
        boolean isNameless = type instanceof IntersectionType || type instanceof TypeVariable variable && isCapture(variable);
        return isNameless ? bounded("? extends ", erasure(type)) : bounded("", type);
    }

    private String bounded(String prefix, TypeMirror type) {
        String name = spell(type);
        return name == null ? "?" : prefix + name;
    }
}
