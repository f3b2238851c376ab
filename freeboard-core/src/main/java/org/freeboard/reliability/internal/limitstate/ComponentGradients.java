package org.freeboard.reliability.internal.limitstate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/**
 * The components of a series system, linearized at the origin. An output that is an extreme, such as a river's lowest
 * oxygen, has one for each place of its profile. A search sees only the component that is worst at its start, and the
 * gradients show which others could take over, and how.
 */
public final class ComponentGradients {
    private static final double STEP = 0.25;

    private final List<String> outputs = new ArrayList<>();
    private final double[] values;
    private final double[][] gradients;

    /** Runs the model once for each variable, if the problem's profile has components of that output. */
    ComponentGradients(EvaluationBudget budget, String output) {
        Problem problem = budget.problem;
        for (Failure failure : problem.failures()) {
            if (failure.output().equals(output) && outputs.isEmpty()) {
                problem.profileFailures().stream()
                        .filter(place -> place.name().equals(failure.name()))
                        .map(Failure::output)
                        .distinct()
                        .forEach(outputs::add);
            }
        }
        int size = problem.inputs().size();
        values = new double[outputs.size()];
        gradients = new double[outputs.size()][size];
        if (outputs.isEmpty()) {
            return;
        }
        budget.require(size + 1L);
        double[][] points = new double[size + 1][];
        Arrays.setAll(points, j -> j < size ? Vectors.times(STEP, Vectors.axis(size, j)) : new double[size]);
        double[][] results = budget.batch.runStandard(
                points, outputs.stream().mapToInt(problem::column).toArray());
        for (int k = 0; k < values.length; k++) {
            double[] result = results[k];
            values[k] = result[size];
            Arrays.setAll(gradients[k], j -> (result[j] - result[size]) / STEP);
        }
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
