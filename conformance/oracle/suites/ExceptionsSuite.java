package oracle.suites;

import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Suite;

/** The exception classes of {@code java.lang}: their constructors, messages and causes. */
public final class ExceptionsSuite implements Suite {
    private static final String[] NAMES = {
        "Throwable", "Exception", "RuntimeException", "Error", "VirtualMachineError", "OutOfMemoryError",
        "ArithmeticException", "IllegalArgumentException", "IllegalStateException", "NumberFormatException",
        "NullPointerException", "ClassCastException", "UnsupportedOperationException", "NegativeArraySizeException",
        "ArrayStoreException", "IndexOutOfBoundsException", "ArrayIndexOutOfBoundsException",
        "StringIndexOutOfBoundsException", "StackOverflowError", "LinkageError", "NoClassDefFoundError",
        "ExceptionInInitializerError", "AssertionError", "InterruptedException",
    };
    private static final String[] OBSERVERS = {
        "java/lang/Throwable.toString()Ljava/lang/String;",
        "java/lang/Throwable.getMessage()Ljava/lang/String;",
        "java/lang/Throwable.getCause()Ljava/lang/Throwable;",
    };
    private static final Domain<String> MESSAGES =
            Domain.mix(Domain.of(null, "", "a: b"), Domain.random(rng -> "code " + rng.nextInt()));
    private static final Form WITH_CAUSE = new Form("Wrapped", "java/lang/RuntimeException",
            "java/lang/RuntimeException.<init>(Ljava/lang/String;Ljava/lang/Throwable;)V");
    private static final Domain<Form.Made> THROWABLES = Domain.random(rng -> {
        Form.Made plain = form(rng.oneOf("ArithmeticException", "Error")).of(MESSAGES.nextOrEdge(rng));
        return rng.oneIn(2) ? plain : WITH_CAUSE.of(MESSAGES.nextOrEdge(rng), plain);
    });

    @Override
    public void define(Catalog catalog) {
        for (String name : NAMES) {
            ClassPlan plan = record(catalog, "java/lang/" + name);
            if (name.equals("VirtualMachineError")) plan.omit("<init>", "the class is abstract");
            if (name.equals("AssertionError")) {
                plan.omit("<init>(Z <init>(C <init>(I <init>(J <init>(F <init>(D", "box the value");
            }
        }
    }

    /** Records the constructors of an exception class that takes a message, a cause or an index. */
    public static ClassPlan record(Catalog catalog, String className) {
        catalog.resultForms(formOf(className));
        ClassPlan plan = catalog.type(className).declaredOnly().cases(8)
                .omit("*StackTrace", "the trace is JavaScript's: read the stack property")
                .omit("*Suppressed initCause", "pass the cause to the constructor");
        plan.rule("*").tuplesFor((rng, member) -> member.inputs.stream().map(type -> {
            if (type == Object.class && rng.oneIn(2)) return THROWABLES.next(rng);
            if (type == String.class || type == Object.class) return MESSAGES.nextOrEdge(rng);
            if (type == int.class) return (Object) rng.nextInt();
            if (type == long.class) return (Object) rng.nextLong();
            if (type != Throwable.class) return formOf(className).of(MESSAGES.next(rng));
            return member.kind.equals("constructor") && rng.oneIn(4) ? null : THROWABLES.next(rng);
        }).toArray());
        return plan;
    }

    private static Form form(String name) {
        return formOf("java/lang/" + name);
    }

    private static Form formOf(String className) {
        String name = className.substring(className.lastIndexOf('/') + 1);
        String message = name.equals("AssertionError") ? "Object" : "String";
        return new Form(name, className, className + ".<init>(Ljava/lang/" + message + ";)V").readBy(OBSERVERS);
    }
}
