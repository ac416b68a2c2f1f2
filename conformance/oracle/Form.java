package oracle;

import java.util.List;
import java.util.function.Predicate;

/**
 * How objects of one class appear in vectors: an input is built by a public member, and a result is read by public
 * members. A runtime under test therefore needs nothing beyond the members themselves.
 */
public final class Form {
    final String name;
    final String className;
    final String maker;
    List<String> observers = List.of();
    Predicate<Object> applies = value -> true;
    boolean readsResults;

    /** @param maker the key of a constructor, method or field; null for a form that only results take */
    public Form(String name, String className, String maker) {
        this.name = name;
        this.className = className;
        this.maker = maker;
    }

    /**
     * Makes this the form of results of its class, once a suite has given it to the catalog.
     *
     * @param keys methods without parameters, or static methods that take the object alone; called in this order
     */
    public Form readBy(String... keys) {
        observers = List.of(keys);
        readsResults = true;
        return this;
    }

    /** Limits the form to some results of its class, such as the optionals that hold a value. */
    public Form when(Predicate<Object> condition) {
        applies = condition;
        return this;
    }

    /** An input: what the maker returns for these arguments, built anew for each case. */
    public Made of(Object... arguments) {
        return new Made(this, arguments);
    }

    /** The recipe of an input. */
    public static final class Made {
        final Form form;
        final Object[] arguments;

        private Made(Form form, Object[] arguments) {
            this.form = form;
            this.arguments = arguments;
        }
    }
}
