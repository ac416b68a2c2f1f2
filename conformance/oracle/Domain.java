package oracle;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The values tried for one parameter: edge values, which are crossed with other parameters', and random ones. */
public final class Domain<T> {
    private final List<T> edges;
    private final Function<Rng, T> random;

    public Domain(List<T> edges, Function<Rng, T> random) {
        this.edges = edges;
        this.random = random;
    }

    public static <T> Domain<T> random(Function<Rng, T> random) {
        return new Domain<>(List.of(), random);
    }

    /** These values and no others. Null is allowed. */
    @SafeVarargs
    public static <T> Domain<T> of(T... values) {
        return new Domain<>(Arrays.asList(values), rng -> rng.oneOf(values));
    }

    /** All the parts' edges, and random values from each part equally often. */
    @SafeVarargs
    public static <T> Domain<T> mix(Domain<? extends T>... parts) {
        List<T> edges = new ArrayList<>();
        for (Domain<? extends T> part : parts) edges.addAll(part.edges);
        return new Domain<>(edges, rng -> rng.oneOf(parts).next(rng));
    }

    public List<T> edges() {
        return edges;
    }

    public T next(Rng rng) {
        return random.apply(rng);
    }

    /** A random value, or now and then an edge value: for a value that is combined with others. */
    public T nextOrEdge(Rng rng) {
        return !edges.isEmpty() && rng.oneIn(8) ? rng.pick(edges) : next(rng);
    }

    public Domain<T> withEdges(List<? extends T> more) {
        List<T> all = new ArrayList<>(edges);
        all.addAll(more);
        return new Domain<>(all, random);
    }

    public Domain<T> orNull() {
        return withEdges(Arrays.asList((T) null));
    }

    /** Null edges stay null. */
    public <R> Domain<R> map(Function<T, R> change) {
        List<R> changed = new ArrayList<>();
        for (T edge : edges) changed.add(edge == null ? null : change.apply(edge));
        return new Domain<>(changed, random.andThen(value -> value == null ? null : change.apply(value)));
    }

    /** Arrays of a primitive type, or of {@code String}, with elements from this domain. */
    public Domain<Object> arrays(Class<?> elementType, int longest) {
        return new Domain<>(List.of(Array.newInstance(elementType, 0)), rng -> {
            Object array = Array.newInstance(elementType, rng.between(0, longest));
            for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, nextOrEdge(rng));
            return array;
        });
    }
}
