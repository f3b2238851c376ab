package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/**
 * The places where an output that is an extreme, such as a river's lowest oxygen, can lie. A search sees only the place
 * that is worst at its start. The profile's tangents at the origin show which others could take over, and how.
 */
final class Places {
    private static final double STEP = 0.25;
    private static final double SAME_DIRECTION = 0.85;
    private static final int MOST_LEADS = 8;

    private final List<String> outputs = new ArrayList<>();
    private final double[] values;
    private final double[][] gradients;

    /** Runs the model once for each variable, if the problem's profile has places for that output. */
    Places(Runs runs, String output) {
        Problem problem = runs.problem;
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
        runs.require(size + 1L);
        double[][] points = new double[size + 1][];
        Arrays.setAll(points, j -> j < size ? Vectors.times(STEP, Vectors.axis(size, j)) : new double[size]);
        double[][] results = runs.batch.runStandard(
                points, outputs.stream().mapToInt(problem::column).toArray());
        for (int k = 0; k < values.length; k++) {
            double[] result = results[k];
            values[k] = result[size];
            Arrays.setAll(gradients[k], j -> (result[j] - result[size]) / STEP);
        }
    }

    boolean isEmpty() {
        return outputs.isEmpty();
    }

    /** Returns the places nearest to failing, one for each direction in which they would. */
    List<Lead> leads(Failure failure) {
        List<Lead> all = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            double slope = Vectors.norm(gradients[k]);
            double margin = failure.side().margin(values[k], failure.threshold());
            if (margin > 0 && margin / slope < LimitState.FARTHEST) {
                Failure place = Failure.of(failure.name(), outputs.get(k), failure.side(), failure.threshold());
                all.add(new Lead(
                        place, Vectors.times(-failure.side().margin(1, 0) / slope, gradients[k]), margin, slope));
            }
        }
        all.sort(Comparator.comparingDouble(lead -> lead.distance));
        List<Lead> leads = new ArrayList<>();
        for (Lead lead : all) {
            if (leads.size() < MOST_LEADS && leads.stream().noneMatch(other -> areAlike(other, lead))) {
                leads.add(lead);
            }
        }
        return leads;
    }

    static boolean areAlike(Plane a, Plane b) {
        return Vectors.dot(a.outward, b.outward) > SAME_DIRECTION;
    }

    /** One place's limit state as its tangent at the origin has it. */
    static final class Lead extends Plane {
        private static final int REFINEMENTS = 3;

        private final Failure place;
        private final double margin;

        private Lead(Failure place, double[] outward, double margin, double slope) {
            super(outward, margin / slope);
            this.place = place;
            this.margin = margin;
        }

        /** Returns about where the place really fails in this direction, by a few secants through the origin. */
        double[] crossing(Runs runs) {
            LimitState state = new LimitState(runs, place, 0);
            double reach = Math.min(distance, 6);
            for (int round = 0; round < REFINEMENTS; round++) {
                double fallen = margin - state.margin(Vectors.times(reach, outward));
                reach *= Double.isNaN(fallen) ? 0.7 : Math.max(0.6, Math.min(1.5, fallen > 0 ? margin / fallen : 1.5));
            }
            return Vectors.times(reach, outward);
        }
    }
}
