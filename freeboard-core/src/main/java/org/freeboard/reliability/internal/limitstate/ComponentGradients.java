package org.freeboard.reliability.internal.limitstate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/**
 * The components of a series system, linearized at the origin. An output that is an extreme, such as a river's lowest
 * oxygen, has one for each place of its profile. A search sees only the component that is worst at its start, and the
 * gradients show which others could take over, and how.
 */
public final class ComponentGradients {
    private static final double STEP = 0.25;

    private static final ComponentGradients NONE = new ComponentGradients(List.of(), new double[0][]);

    private final List<String> outputs;
    private final double[] values;
    private final double[][] gradients;

    /** Takes each component's values after a step in each variable, and last at the origin. */
    private ComponentGradients(List<String> outputs, double[][] results) {
        this.outputs = outputs;
        values = new double[results.length];
        gradients = new double[results.length][];
        for (int k = 0; k < results.length; k++) {
            values[k] = results[k][results[k].length - 1];
            gradients[k] = slopes(results[k]);
        }
    }

    private static double[] slopes(double[] result) {
        double[] slopes = new double[result.length - 1];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = (result[j] - result[slopes.length]) / STEP;
        }
        return slopes;
    }

    /** Returns an output's components. The first that has any runs the model once for each variable, and fills in all. */
    static ComponentGradients of(String output, EvaluationBudget budget, Map<String, ComponentGradients> known) {
        if (!known.containsKey(output)) {
            Map<String, List<String>> places = places(budget.problem);
            known.putAll(places.containsKey(output) ? linearize(places, budget) : Map.of(output, NONE));
        }
        return known.getOrDefault(output, NONE);
    }

    /** Returns the places in the problem's profile of each failure's output that has any. */
    private static Map<String, List<String>> places(Problem problem) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        for (Failure failure : problem.failures()) {
            if (!places.containsKey(failure.output())) {
                List<String> own = problem.profileFailures().stream()
                        .filter(place -> place.name().equals(failure.name()))
                        .map(Failure::output)
                        .distinct()
                        .toList();
                if (!own.isEmpty()) {
                    places.put(failure.output(), own);
                }
            }
        }
        return places;
    }

    private static Map<String, ComponentGradients> linearize(
            Map<String, List<String>> places, EvaluationBudget budget) {
        int size = budget.problem.inputs().size();
        budget.require(size + 1L);
        double[][] points = new double[size + 1][];
        Arrays.setAll(points, j -> j < size ? Vectors.times(STEP, Vectors.axis(size, j)) : new double[size]);
        int[] columns = places.values().stream()
                .flatMap(List::stream)
                .mapToInt(budget.problem::column)
                .toArray();
        double[][] results = budget.batch.runStandard(points, columns);
        Map<String, ComponentGradients> all = new HashMap<>();
        int first = 0;
        for (Map.Entry<String, List<String>> own : places.entrySet()) {
            int end = first + own.getValue().size();
            all.put(own.getKey(), new ComponentGradients(own.getValue(), Arrays.copyOfRange(results, first, end)));
            first = end;
        }
        return all;
    }

    public boolean isEmpty() {
        return outputs.isEmpty();
    }

    /** Returns the components' outputs. The other methods take an index into this list. */
    public List<String> outputs() {
        return outputs;
    }

    /** Returns a component's value at the origin. */
    public double value(int component) {
        return values[component];
    }

    public double[] gradient(int component) {
        return gradients[component];
    }
}
