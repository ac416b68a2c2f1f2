package oracle;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A public field, constructor or method, found by reflection so that none can be forgotten. */
public final class Member {
    private static final Catalog JDK = new Catalog();

    public final String key;
    public final String name;
    /** {@code field}, {@code constructor}, {@code static} or {@code method}. */
    public final String kind;
    /** The receiver's type, if there is one, and then the parameters'. */
    public final List<Class<?>> inputs = new ArrayList<>();
    public final Class<?> result;
    final boolean varargs;
    /** Null unless generics make it differ from the descriptor. */
    final String signature;
    final Class<?> declaringClass;
    private final String descriptor;
    private final java.lang.reflect.Member target;

    private Member(String className, Class<?> owner, java.lang.reflect.Member target) {
        this.target = target;
        declaringClass = target.getDeclaringClass();
        String generic;
        if (target instanceof Field) {
            kind = "field";
            name = target.getName();
            result = ((Field) target).getType();
            varargs = false;
            descriptor = ":" + Descriptors.of(result);
            generic = descriptor;
        } else {
            Executable code = (Executable) target;
            Method method = code instanceof Method ? (Method) code : null;
            kind = method == null ? "constructor" : Modifier.isStatic(code.getModifiers()) ? "static" : "method";
            name = method == null ? "<init>" : method.getName();
            result = method == null ? owner : method.getReturnType();
            varargs = code.isVarArgs();
            if (kind.equals("method")) inputs.add(owner);
            inputs.addAll(Arrays.asList(code.getParameterTypes()));
            descriptor = "(" + Descriptors.all(code.getParameterTypes()) + ")"
                    + Descriptors.of(method == null ? void.class : result);
            generic = Descriptors.typeParameters(code.getTypeParameters())
                    + "(" + Descriptors.all(code.getGenericParameterTypes()) + ")"
                    + Descriptors.of(method == null ? void.class : method.getGenericReturnType());
        }
        key = className + "." + name + descriptor;
        signature = generic.equals(descriptor) ? null : generic;
    }

    /** All that a program can use on {@code type}, apart from what only {@code Object} declares, in key order. */
    static Collection<Member> of(String className, Class<?> type) {
        List<java.lang.reflect.Member> found = new ArrayList<>(Arrays.asList(type.getFields()));
        found.addAll(Arrays.asList(type.getConstructors()));
        Method[] methods = type.getMethods();
        for (Method method : methods) {
            if (method.getDeclaringClass() == Object.class && type != Object.class) continue;
            if (Arrays.stream(methods).noneMatch(other -> hides(other, method))) found.add(method);
        }
        Map<String, Member> sorted = new TreeMap<>();
        for (java.lang.reflect.Member target : found) {
            Member member = new Member(className, type, target);
            sorted.put(member.key, member);
        }
        return sorted.values();
    }

    /** The member of the JDK that has this key. */
    public static Member ofJdk(String key) {
        return JDK.member(key);
    }

    /** The key of a method in the class that declares it. */
    public static String keyOf(Method method) {
        return new Member(Descriptors.name(method.getDeclaringClass()), method.getDeclaringClass(), method).key;
    }

    /** Whether {@code method} is only a wider-typed twin of {@code other}, which source code cannot name. */
    private static boolean hides(Method other, Method method) {
        if (other.equals(method) || !other.getName().equals(method.getName())) return false;
        if (Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) {
            return other.getReturnType() != method.getReturnType()
                    && method.getReturnType().isAssignableFrom(other.getReturnType());
        }
        return method.isBridge() && !other.isBridge() && other.getParameterCount() == method.getParameterCount()
                && Arrays.asList(method.getParameterTypes()).contains(Object.class);
    }

    /** A pattern is a name, or a name and the start of a descriptor; {@code *} stands for any text. */
    boolean matches(String pattern) {
        String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q");
        return pattern.contains("(") ? (name + descriptor).matches(regex + ".*") : name.matches(regex);
    }

    MethodHandle handle() throws IllegalAccessException {
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        return target instanceof Method ? lookup.unreflect((Method) target) : lookup.unreflectConstructor((Constructor<?>) target);
    }

    /** The receiver, if there is one, comes first. */
    public Object call(Object[] values) throws InvocationTargetException {
        try {
            switch (kind) {
                case "field":
                    return ((Field) target).get(null);
                case "constructor":
                    return ((Constructor<?>) target).newInstance(values);
                case "static":
                    return ((Method) target).invoke(null, values);
                default:
                    return ((Method) target).invoke(values[0], Arrays.copyOfRange(values, 1, values.length));
            }
        } catch (IllegalAccessException | InstantiationException | IllegalArgumentException | NullPointerException e) {
            throw new IllegalStateException("A suite's inputs do not fit " + key + ": " + Arrays.deepToString(values), e);
        }
    }
}
