package org.freeboard.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;

/**
 * A stand-in for a slow model near a mode: each prediction's tangent plane, plus a polynomial in the best informed
 * directions, fitted by least squares to the runs made. It maps the priors' normals to the observations' scales, and is
 * undefined far from the mode, where a polynomial could invent another.
 */
public final class ResponseSurface implements Model, Evaluator {
    /** The surface ends this many first-order posterior sds from the mode. */
    private static final double REACH = 8;

    /** A fit needs this many runs for each term, and has little to gain from more than the plenty. */
    private static final double LEAST_RUNS_PER_TERM = 2;

    private static final int PLENTY_PER_TERM = 12;

    /** The most variables whose coordinates are chosen one by one, which takes six fits for each. */
    private static final int MOST_TO_BLEND = 20;

    /** The step, in sds, by which a prior's quantile function is differentiated. */
    private static final double STEP = 1e-5;

    private final InformedDirections directions;
    private final List<int[]> terms;

    /** {@code [observation][term]}. */
    private final double[][] coefficients;

    /** Each variable is measured by its normal (0), in its own units (1), or between, with one slope at the mode. */
    private final double[] blends;

    private final List<Variable> variables;
    private final double[] centreValues;
    private final double[] centreSlopes;

    /** The weighted sum of squares that the fit leaves, in the errors' sds. */
    private final double misfit;

    /** Fits the defined runs, in the coordinates that fit best: a rate often acts in proportion to itself. */
    public static ResponseSurface of(JointDistribution prior, InformedDirections directions, List<Prediction> all) {
        List<Prediction> runs = all.stream().filter(Prediction::isDefined).toList();
        ResponseSurface best = new ResponseSurface(prior, directions, runs, new double[prior.size()]);
        // A correlated variable is no function of its own normal alone.
        for (int step = 0; prior.isIndependent() && prior.size() <= MOST_TO_BLEND && step < 2 * prior.size(); step++) {
            for (double blend : new double[] {0, 0.5, 1}) {
                double[] blends = best.blends.clone();
                blends[step % blends.length] = blend;
                ResponseSurface trial = new ResponseSurface(prior, directions, runs, blends);
                best = trial.misfit < best.misfit ? trial : best;
            }
        }
        return best;
    }

    private ResponseSurface(
            JointDistribution prior, InformedDirections directions, List<Prediction> runs, double[] blends) {
        this.directions = directions;
        this.blends = blends;
        variables = prior.variables();
        double[] centre = directions.jacobian.at.u;
        centreValues = IntStream.range(0, centre.length)
                .mapToDouble(j -> value(j, centre[j]))
                .toArray();
        centreSlopes = IntStream.range(0, centre.length)
                .mapToDouble(j -> (value(j, centre[j] + STEP) - value(j, centre[j] - STEP)) / (2 * STEP))
                .toArray();
        terms = terms(directions.vectors.length, runs.size());
        double[][] moments = new double[terms.size()][terms.size()];
        double[][] sums = new double[directions.weights.length][terms.size()];
        double squares = 0;
        for (Prediction run : runs) {
            double[] y = whitened(fromCentre(run.u));
            // Runs far out count for less, so that the fit is best where the posterior is.
            double weight = Math.pow(1 + Matrices.dot(y, y) / (4 + y.length), -2);
            double[] moved = blended(run.u);
            double[] values = values(whitened(moved));
            double[] plane = plane(moved);
            Matrices.addOuter(moments, weight, values);
            for (int i = 0; i < sums.length; i++) {
                double departure = run.scaled[i] - plane[i];
                Matrices.add(sums[i], weight * departure, values);
                squares += weight * directions.weights[i] * departure * departure;
            }
        }
        Optional<double[][]> factor = Matrices.cholesky(moments, 1e-6);
        coefficients = Arrays.stream(sums)
                .map(sum -> factor.map(found -> Matrices.solve(found, sum)).orElse(new double[sum.length]))
                .toArray(double[][]::new);
        for (int i = 0; i < sums.length; i++) {
            squares -= directions.weights[i] * Matrices.dot(coefficients[i], sums[i]);
        }
        misfit = squares;
    }

    private double value(int variable, double u) {
        return variables.get(variable).distribution().fromStandardNormal(u);
    }

    private double[] blended(double[] u) {
        double[] moved = fromCentre(u);
        for (int j = 0; j < moved.length; j++) {
            if (blends[j] > 0 && centreSlopes[j] > 0) {
                moved[j] += blends[j] * ((value(j, u[j]) - centreValues[j]) / centreSlopes[j] - moved[j]);
            }
        }
        return moved;
    }

    /** Returns the runs beyond which a surface in that many directions gains little. */
    public static long plenty(int directions) {
        return PLENTY_PER_TERM * (long) terms(directions, Integer.MAX_VALUE).size();
    }

    /** Returns the products of directions that so many runs can fit: up to squares, and cubes of the first three. */
    private static List<int[]> terms(int directions, int runs) {
        List<int[]> terms = new ArrayList<>();
        terms.add(new int[0]);
        for (int k = 0; k < directions && terms.size() + k + 2 <= Math.min(runs, 1000) / LEAST_RUNS_PER_TERM; k++) {
            terms.add(new int[] {k});
            for (int j = 0; j <= k; j++) {
                terms.add(new int[] {j, k});
            }
        }
        for (int k = 0; k < Math.min(3, directions) && terms.size() + 6 <= runs / LEAST_RUNS_PER_TERM / 2; k++) {
            for (int j = 0; j <= k; j++) {
                for (int i = 0; i <= j; i++) {
                    terms.add(new int[] {i, j, k});
                }
            }
        }
        return terms;
    }

    private double[] fromCentre(double[] u) {
        double[] moved = u.clone();
        Matrices.add(moved, -1, directions.jacobian.at.u);
        return moved;
    }

    private double[] whitened(double[] moved) {
        double[] y = new double[directions.vectors.length];
        Arrays.setAll(y, k -> Matrices.dot(directions.vectors[k], moved) * Math.sqrt(1 + directions.eigenvalues[k]));
        return y;
    }

    private double[] values(double[] y) {
        double[] values = new double[terms.size()];
        for (int f = 0; f < values.length; f++) {
            values[f] = 1;
            for (int k : terms.get(f)) {
                values[f] *= y[k];
            }
        }
        return values;
    }

    private double[] plane(double[] moved) {
        double[] plane = directions.jacobian.at.scaled.clone();
        Arrays.setAll(plane, i -> plane[i] + Matrices.dot(directions.jacobian.slopes[i], moved));
        return plane;
    }

    @Override
    public List<String> outputs() {
        return IntStream.range(0, coefficients.length).mapToObj(String::valueOf).toList();
    }

    @Override
    public double cost() {
        return 1e-9
                * (coefficients.length + directions.vectors.length)
                * (terms.size() + directions.jacobian.at.u.length);
    }

    @Override
    public Evaluator newEvaluator() {
        return this;
    }

    @Override
    public void evaluate(double[][] inputs, double[][] outputs, int count) {
        double[] u = new double[inputs.length];
        for (int run = 0; run < count; run++) {
            for (int j = 0; j < u.length; j++) {
                u[j] = inputs[j][run];
            }
            boolean near = Arrays.stream(whitened(fromCentre(u))).allMatch(distance -> Math.abs(distance) < REACH);
            double[] moved = blended(u);
            double[] values = values(whitened(moved));
            double[] plane = plane(moved);
            for (int i = 0; i < plane.length; i++) {
                outputs[i][run] = near ? plane[i] + Matrices.dot(coefficients[i], values) : Double.NaN;
            }
        }
    }

    double[] centre() {
        return directions.jacobian.at.u;
    }
}
