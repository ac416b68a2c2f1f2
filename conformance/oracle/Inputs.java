package oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Draws the inputs that one rule gives one member. */
final class Inputs {
    private final Rule rule;
    private final Member member;
    private final List<Domain<?>> domains = new ArrayList<>();

    Inputs(Catalog catalog, ClassPlan plan, Rule rule, Member member) {
        this.rule = rule;
        this.member = member;
        if (rule.generator != null || rule.cases == 0) return;
        for (int i = 0; i < member.inputs.size(); i++) {
            Domain<?> given = i < rule.domains.length ? rule.domains[i] : null;
            domains.add(given != null ? given : plan.defaultInputs(catalog, member, i));
        }
    }

    /** The rule's fixed cases and crossed edges. Returns how many edge tuples it gave. */
    long edges(Rng rng, Consumer<Object[]> sink) {
        rule.fixed.forEach(sink);
        long product = domains.isEmpty() ? 0 : 1;
        int longest = 0;
        for (Domain<?> domain : domains) {
            product = Math.min(product * domain.edges().size(), Integer.MAX_VALUE);
            longest = Math.max(longest, domain.edges().size());
        }
        // Edges may take two thirds of the cases. A product beyond that is sampled, and still shows every edge value.
        long budget = Math.max(rule.cases * 2L / 3, longest);
        boolean whole = product > 0 && product <= budget;
        long count = whole ? product : product == 0 ? longest : budget;
        int[] offsets = domains.stream().mapToInt(domain -> rng.below(Math.max(1, domain.edges().size()))).toArray();
        for (int n = 0; n < count; n++) {
            Object[] inputs = new Object[domains.size()];
            int rest = n;
            for (int i = inputs.length - 1; i >= 0; i--) {
                List<?> edges = domains.get(i).edges();
                if (whole) {
                    inputs[i] = edges.get(rest % edges.size());
                    rest /= edges.size();
                } else if (edges.isEmpty()) {
                    inputs[i] = domains.get(i).next(rng);
                } else {
                    inputs[i] = n < edges.size() ? edges.get((n + offsets[i]) % edges.size()) : rng.pick(edges);
                }
            }
            sink.accept(inputs);
        }
        return count;
    }

    Object[] next(Rng rng) {
        if (rule.generator != null) return rule.generator.apply(rng, member);
        Object[] inputs = new Object[domains.size()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = inputs.length == 1 ? domains.get(i).next(rng) : domains.get(i).nextOrEdge(rng);
        }
        return inputs;
    }
}
