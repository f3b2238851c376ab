package org.freeboard.distribution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.internal.numerics.Bisection;
import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.Wording;

/** Checks correlations one by one, and finds the correlation in standard space that gives each. */
final class Links {
    private final List<Variable> variables;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Set<List<Integer>> pairs = new HashSet<>();
    private final Nataf nataf = new Nataf();

    private Links(List<Variable> variables) {
        this.variables = variables;
        for (int j = 0; j < variables.size(); j++) {
            String name = variables.get(j).name();
            Require.that(positions.put(name, j) == null, "two variables are named " + name);
        }
    }

    /** Returns a link for each correlation that is not zero. */
    static List<Link> resolve(List<Variable> variables, List<Correlation> correlations) {
        Links resolver = new Links(variables);
        List<Link> links = new ArrayList<>();
        SortedMap<Integer, String> faults = new TreeMap<>();
        for (int k = 0; k < correlations.size(); k++) {
            try {
                Link link = resolver.link(k, correlations.get(k));
                if (link.normal() != 0) {
                    links.add(link);
                }
            } catch (IllegalArgumentException e) {
                faults.put(k, String.valueOf(e.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new CorrelationException(faults);
        }
        return List.copyOf(links);
    }

    private int position(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new IllegalArgumentException("there is no variable named " + name + "; check its spelling");
        }
        return position;
    }

    private Link link(int source, Correlation correlation) {
        int first = Math.min(position(correlation.first()), position(correlation.second()));
        int second = Math.max(position(correlation.first()), position(correlation.second()));
        String names = correlation.first() + " and " + correlation.second();
        double value = correlation.value();
        Require.that(first != second, correlation.first() + " is correlated with itself; name two variables");
        Require.that(pairs.add(List.of(first, second)), names + " are correlated twice; keep one of the two");
        Require.that(
                Math.abs(value) <= 1,
                "the correlation of " + names + " is " + Require.text(value) + "; give a value between -1 and 1");
        Distribution a = variables.get(first).distribution();
        Distribution b = variables.get(second).distribution();
        // A variable that is held at one value moves with nothing.
        if (value == 0 || a.states().size() == 1 || b.states().size() == 1) {
            return new Link(source, first, second, 0, 0);
        }
        boolean stepped = !a.states().isEmpty() || !b.states().isEmpty();
        boolean variances = Double.isFinite(a.standardDeviation()) && Double.isFinite(b.standardDeviation());
        String perfect = "a perfect correlation makes " + names + " one variable; write one as a formula of the other";
        if (correlation.isSpearman()) {
            Require.that(Math.abs(value) < 1, perfect);
            double normal = stepped
                    ? solve(
                            nataf.spearman(a, b),
                            value,
                            "Spearman",
                            names,
                            ", since a discrete variable's ranks are tied")
                    : 2 * Math.sin(Math.PI * value / 6);
            return new Link(
                    source,
                    first,
                    second,
                    normal,
                    variances ? nataf.pearson(a, b).applyAsDouble(normal) : normal);
        }
        String heavy = variables
                .get(Double.isFinite(a.standardDeviation()) ? second : first)
                .name();
        Require.that(variances, heavy + " has no finite variance, so it has no Pearson correlation; use spearman");
        DoubleUnaryOperator pearson = nataf.pearson(a, b);

        Require.that(Math.abs(value) < 1 || Math.abs(pearson.applyAsDouble(value) - value) > 1e-9, perfect);
        return new Link(
                source,
                first,
                second,
                solve(pearson, value, "Pearson", names, stepped ? "" : ", or use spearman"),
                value);
    }

    /** Returns the correlation of the standard normals that gives the variables this one. */
    private static double solve(
            DoubleUnaryOperator correlation, double value, String kind, String names, String advice) {
        double least = correlation.applyAsDouble(-1);
        double most = correlation.applyAsDouble(1);
        if (!(least < value && value < most)) {
            throw new IllegalArgumentException("a " + kind + " correlation of " + Require.text(value) + " between "
                    + names
                    + " is impossible with their distributions; give a value between " + Wording.number(least, 4)
                    + " and " + Wording.number(most, 4) + advice);
        }
        return Bisection.solve(correlation, value, -1, 1);
    }
}
