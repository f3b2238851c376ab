package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.model.internal.SmoothCondition;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Linearizes smooth conditions in standard space. A formula's own slopes are exact. Those of a river or program come
 * from differences, which all the conditions at a point share.
 */
final class ConditionTangents {
    /** The step, in standard deviations, over which a variable with many small jumps is given a slope. Empirical. */
    private static final double OVER_JUMPS = 0.5;

    private final LimitState state;
    private final int size;

    /** Every search starts at the origin, so the base model's runs there are kept for each set of states. */
    private final Map<List<Object>, List<MarginPoint>> atOrigin = new HashMap<>();

    ConditionTangents(LimitState state) {
        this.state = state;
        size = state.size();
    }

    /** Returns each condition's margin, which is negative where it holds, with its gradient. */
    List<MarginPoint> at(List<SmoothCondition> conditions, Map<Integer, Double> states, double[] u) {
        double[] x = values(u, states);
        int[] columns = conditions.stream()
                .map(condition -> condition.quantity().columns())
                .max(Comparator.comparingInt(all -> all.length))
                .orElse(new int[0]);
        List<MarginPoint> base = List.of();
        if (columns.length > 0) {
            base = Vectors.norm(u) > 0
                    ? run(columns, states, u)
                    : atOrigin.computeIfAbsent(
                            List.of(states, Arrays.toString(columns)), key -> run(columns, states, u));
        } else if (state.problem().model().hasDerivatives()) {
            state.budget().charge();
        }
        double[] values = Arrays.copyOf(x, size + columns.length);
        for (int c = 0; c < columns.length; c++) {
            values[size + c] = base.get(c).margin;
        }
        double[] z = state.problem().inputs().correlate(u);
        List<MarginPoint> margins = new ArrayList<>();
        for (SmoothCondition condition : conditions) {
            double[] slopes = new double[values.length];
            double value = condition.quantity().at(values, slopes);
            double[] direct = new double[size];
            Arrays.setAll(
                    direct, j -> slopes[j] == 0 || states.containsKey(j) ? 0 : slopes[j] * stretch(j, z[j], x[j]));
            double[] gradient = state.problem().inputs().toIndependentGradient(direct);
            for (int c = 0; c < columns.length; c++) {
                gradient = slopes[size + c] == 0
                        ? gradient
                        : Vectors.plus(gradient, slopes[size + c], base.get(c).gradient);
            }
            margins.add(new MarginPoint(u, condition.sign() * value, Vectors.times(condition.sign(), gradient)));
        }
        return margins;
    }

    private Distribution distribution(int variable) {
        return state.problem().inputs().variables().get(variable).distribution();
    }

    private double stretch(int variable, double z, double x) {
        Distribution distribution = distribution(variable);
        return distribution.states().isEmpty()
                ? state.stretch(variable, z, x)
                : (distribution.fromStandardNormal(z + OVER_JUMPS) - distribution.fromStandardNormal(z - OVER_JUMPS))
                        / (2 * OVER_JUMPS);
    }

    private double[] values(double[] u, Map<Integer, Double> states) {
        double[] x = state.values(u);
        states.forEach((variable, value) -> x[variable] = value);
        return x;
    }

    /** Returns each column's value and gradient. */
    private List<MarginPoint> run(int[] columns, Map<Integer, Double> states, double[] u) {
        List<double[]> points = new ArrayList<>();
        points.add(values(u, states));
        int[] rows = new int[size];
        double[] steps = new double[size];
        for (int j = 0; j < size; j++) {
            steps[j] =
                    distribution(j).states().isEmpty() || states.containsKey(j) ? state.differenceStep() : OVER_JUMPS;
            double[] moved = values(Vectors.plus(u, steps[j], Vectors.axis(size, j)), states);
            if (!Arrays.equals(moved, points.get(0))) {
                rows[j] = points.size();
                points.add(moved);
            }
        }
        List<MarginPoint> outputs = new ArrayList<>();
        for (double[] results : state.budget().run(points.toArray(double[][]::new), columns)) {
            double[] gradient = new double[size];
            Arrays.setAll(gradient, j -> (results[rows[j]] - results[0]) / steps[j]);
            outputs.add(new MarginPoint(u, results[0], gradient));
        }
        return outputs;
    }
}
