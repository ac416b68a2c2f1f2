package oracle;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Types as the JVM specification spells them: descriptors (4.3) and generic signatures (4.7.9.1). */
final class Descriptors {
    private static final Map<Class<?>, String> PRIMITIVES = Map.of(
            boolean.class, "Z", byte.class, "B", short.class, "S", char.class, "C", int.class, "I",
            long.class, "J", float.class, "F", double.class, "D", void.class, "V");

    private Descriptors() {}

    static String name(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static String of(Type type) {
        if (type instanceof TypeVariable) return "T" + ((TypeVariable<?>) type).getName() + ";";
        if (type instanceof GenericArrayType) return "[" + of(((GenericArrayType) type).getGenericComponentType());
        if (type instanceof ParameterizedType) {
            ParameterizedType generic = (ParameterizedType) type;
            return "L" + name((Class<?>) generic.getRawType()) + "<" + all(generic.getActualTypeArguments()) + ">;";
        }
        if (type instanceof WildcardType) {
            WildcardType wildcard = (WildcardType) type;
            if (wildcard.getLowerBounds().length > 0) return "-" + of(wildcard.getLowerBounds()[0]);
            return wildcard.getUpperBounds()[0] == Object.class ? "*" : "+" + of(wildcard.getUpperBounds()[0]);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) return "[" + of(plain.getComponentType());
        return plain.isPrimitive() ? PRIMITIVES.get(plain) : "L" + name(plain) + ";";
    }

    static String all(Type[] types) {
        return Arrays.stream(types).map(Descriptors::of).collect(Collectors.joining());
    }

    static String typeParameters(TypeVariable<?>[] variables) {
        StringBuilder text = new StringBuilder();
        for (TypeVariable<?> variable : variables) {
            text.append(variable.getName());
            for (Type bound : variable.getBounds()) text.append(':').append(of(bound));
        }
        return text.length() == 0 ? "" : "<" + text + ">";
    }
}
