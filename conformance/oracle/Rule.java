package oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One source of cases for some members. Inputs count the receiver first. An input is a primitive's box, a string,
 * null, an array, a {@link Form.Made} or a {@link Ref}; an array of objects is an {@code Object[]} of inputs.
 */
public final class Rule {
    final String patterns;
    int cases;
    int liveDivisor = 1;
    Domain<?>[] domains = {};
    BiFunction<Rng, Member, Object[]> generator;
    final List<Object[]> fixed = new ArrayList<>();
    BiConsumer<Rng, Case> sequel;
    boolean unpredictable;

    Rule(String patterns, int cases) {
        this.patterns = patterns;
        this.cases = cases;
    }

    /** How many cases to record. In a live run, the rules of a member share its cases in this proportion. */
    public Rule cases(int count) {
        cases = count;
        return this;
    }

    /** Independent inputs, by position. Null, or a position left off the end, takes the type's default inputs. */
    public Rule inputs(Domain<?>... byPosition) {
        domains = byPosition;
        return this;
    }

    /** Inputs that depend on each other, all drawn at once. */
    public Rule tuples(Function<Rng, Object[]> draw) {
        return tuplesFor((rng, member) -> draw.apply(rng));
    }

    /** Like {@link #tuples}, for a rule that spans overloads of different types. */
    public Rule tuplesFor(BiFunction<Rng, Member, Object[]> draw) {
        generator = draw;
        return this;
    }

    /** A case that is always recorded, on top of the count. */
    public Rule always(Object... inputs) {
        fixed.add(inputs);
        return this;
    }

    /** Makes further calls after the first, on its receiver, arguments or result. */
    public Rule then(BiConsumer<Rng, Case> calls) {
        sequel = calls;
        return this;
    }

    /** The result differs from run to run, so only its type is recorded. Check more of it with {@link #then}. */
    public Rule unpredictable() {
        unpredictable = true;
        return this;
    }

    /** A live run takes only one in so many of the cases asked for: for members that are very slow. */
    public Rule slow(int divisor) {
        liveDivisor = divisor;
        return this;
    }
}
