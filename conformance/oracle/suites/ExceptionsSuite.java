package oracle.suites;

import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Traces;

/** The exception classes that belong to no other suite: their constructors, messages and causes. */
public final class ExceptionsSuite implements Suite {
    private static final String[] NAMES = {
        "Throwable", "Exception", "RuntimeException", "Error", "VirtualMachineError", "OutOfMemoryError",
        "ArithmeticException", "IllegalArgumentException", "IllegalStateException", "NumberFormatException",
        "NullPointerException", "ClassCastException", "UnsupportedOperationException", "NegativeArraySizeException",
        "ArrayStoreException", "IndexOutOfBoundsException", "ArrayIndexOutOfBoundsException",
        "StringIndexOutOfBoundsException", "StackOverflowError", "LinkageError", "NoClassDefFoundError",
        "ExceptionInInitializerError", "AssertionError", "InterruptedException", "CloneNotSupportedException",
        "MatchException", "IncompatibleClassChangeError", "AbstractMethodError", "IllegalAccessError",
        "InstantiationError", "NoSuchFieldError", "NoSuchMethodError", "UnsatisfiedLinkError",
        "ReflectiveOperationException", "ClassNotFoundException", "IllegalAccessException", "InstantiationException",
        "NoSuchFieldException", "NoSuchMethodException", "reflect/InvocationTargetException", "InternalError",
        "UnknownError", "SecurityException", "IllegalMonitorStateException",
    };
    private static final String[] ELSEWHERE = {
        "io/IOException", "io/EOFException", "io/FileNotFoundException", "io/UnsupportedEncodingException",
        "io/CharConversionException", "io/UncheckedIOException", "io/IOError", "io/ObjectStreamException",
        "io/InvalidObjectException", "io/NotSerializableException", "io/StreamCorruptedException",
        "io/NotActiveException", "util/EmptyStackException", "util/InputMismatchException",
        "util/MissingResourceException", "security/GeneralSecurityException", "security/NoSuchAlgorithmException",
        "security/NoSuchProviderException",
    };
    private static final String[] OBSERVERS = {
        "java/lang/Throwable.toString()Ljava/lang/String;",
        "java/lang/Throwable.getMessage()Ljava/lang/String;",
        "java/lang/Throwable.getCause()Ljava/lang/Throwable;",
    };
    private static final String INIT_CAUSE = "java/lang/Throwable.initCause(Ljava/lang/Throwable;)Ljava/lang/Throwable;";
    private static final Domain<String> MESSAGES =
            Domain.mix(Domain.of(null, "", "a: b"), Domain.random(rng -> "code " + rng.nextInt()));
    private static final Form WITH_CAUSE = new Form("Wrapped", "java/lang/RuntimeException",
            "java/lang/RuntimeException.<init>(Ljava/lang/String;Ljava/lang/Throwable;)V");
    private static final Domain<Form.Made> THROWABLES = Domain.random(rng -> {
        Form.Made plain = formOf("java/lang/" + rng.oneOf("ArithmeticException", "Error")).of(MESSAGES.nextOrEdge(rng));
        return rng.oneIn(2) ? plain : WITH_CAUSE.of(MESSAGES.nextOrEdge(rng), plain);
    });

    @Override
    public void define(Catalog catalog) {
        for (String name : NAMES) {
            if (name.equals("Throwable")) Traces.define(catalog, declare(catalog, "java/lang/" + name, "<init> get*Message getCause toString"));
            else record(catalog, "java/lang/" + name);
        }
        for (String name : ELSEWHERE) {
            if (name.equals("io/ObjectStreamException")) catalog.type("java/" + name).declaredOnly();
            else record(catalog, "java/" + name);
        }
        catalog.type("java/lang/VirtualMachineError").omit("<init>", "the class is abstract");
        catalog.type("java/lang/AssertionError")
                .omit("<init>(Z <init>(C <init>(I <init>(J <init>(F <init>(D", "box the value");
        // Some constructors settle the cause without being given one.
        for (String name : List.of("Throwable", "ClassNotFoundException", "ExceptionInInitializerError", "AssertionError")) {
            catalog.type("java/lang/" + name).rule("<init>").cases(2)
                    .tuplesFor((rng, member) -> member.inputs.stream()
                            .map(type -> type == Throwable.class ? THROWABLES.next(rng) : "a").toArray())
                    .then((rng, c) -> c.call(INIT_CAUSE, Ref.RESULT, THROWABLES.next(rng)));
        }
    }

    /** Records the constructors of an exception class that takes a message, a cause or an index. */
    public static ClassPlan record(Catalog catalog, String className) {
        return declare(catalog, className, "*");
    }

    private static ClassPlan declare(Catalog catalog, String className, String members) {
        catalog.resultForms(formOf(className));
        ClassPlan plan = catalog.type(className).declaredOnly().cases(8);
        plan.rule(members).tuplesFor((rng, member) -> member.inputs.stream().map(type -> input(rng, member, type)).toArray());
        return plan;
    }

    private static Object input(Rng rng, Member member, Class<?> type) {
        if (type == Object.class && rng.oneIn(2)) return THROWABLES.next(rng);
        if (type == String.class || type == Object.class) return MESSAGES.nextOrEdge(rng);
        if (type == int.class) return rng.nextInt();
        if (type == long.class) return rng.nextLong();
        boolean isConstructor = member.kind.equals("constructor");
        if (type == Throwable.class) return isConstructor && rng.oneIn(4) ? null : THROWABLES.next(rng);
        String className = type.getName().replace('.', '/');
        if (isConstructor && rng.oneIn(4)) return null;
        switch (type.getSimpleName()) {
            case "UncheckedIOException":
                return formOf(className).of(formOf("java/io/EOFException").of(MESSAGES.next(rng)));
            case "InvocationTargetException":
                return formOf(className).of(THROWABLES.next(rng));
            case "MissingResourceException":
                return formOf(className).of(MESSAGES.next(rng), MESSAGES.next(rng), MESSAGES.next(rng));
            default:
                return formOf(className).of(MESSAGES.next(rng));
        }
    }

    private static Form formOf(String className) {
        String name = className.substring(className.lastIndexOf('/') + 1);
        String parameters = parametersOf(name);
        return new Form(name, className, parameters == null ? null : className + ".<init>(" + parameters + ")V")
                .readBy(OBSERVERS);
    }

    /** Those of the constructor that builds an input; null for a class that is only ever a result. */
    private static String parametersOf(String name) {
        switch (name) {
            case "AssertionError": return "Ljava/lang/Object;";
            case "UncheckedIOException": return "Ljava/io/IOException;";
            case "InvocationTargetException": return "Ljava/lang/Throwable;";
            case "MissingResourceException": return "Ljava/lang/String;".repeat(3);
            case "MatchException": case "IOError": case "EmptyStackException": return null;
            default: return "Ljava/lang/String;";
        }
    }
}
