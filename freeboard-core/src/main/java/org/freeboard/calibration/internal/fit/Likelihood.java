package org.freeboard.calibration.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Progress;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;

/**
 * The density of the observations, in their own units and with all constants, as a function of the priors' standard
 * normals. Working there makes truncated and correlated priors no special case. It counts its runs, and one thread at
 * a time may use it.
 */
public final class Likelihood {
    private static final String STAGE = "calibration";

    /** Bounds on a forward difference's step, in prior sds. Between them it is three times the root of the noise. */
    private static final double LEAST_STEP = 1e-7;

    private static final double LARGEST_STEP = 0.1;

    private final LikelihoodModel model;
    private final Settings settings;
    private final Batch batch;
    private final int[] everyColumn;
    private final double[] guess;
    private boolean quiet;

    private Likelihood(LikelihoodModel model, Settings settings, double[] guess) {
        this.model = model;
        this.settings = settings;
        this.guess = guess;
        Progress progress = (stage, done, total) -> {
            if (!quiet) {
                settings.progress().update(stage, done, total);
            }
        };
        batch = new Batch(Problem.of(model.prior, model), settings.withProgress(progress), STAGE);
        everyColumn = IntStream.range(0, model.outputs().size()).toArray();
    }

    /** Returns the likelihood of observations whose predictions are the model's outputs, in order. */
    public static Likelihood of(
            JointDistribution prior, Model predictions, List<Observation> observations, Settings settings) {
        return new Likelihood(
                new LikelihoodModel(prior, predictions, observations, false), settings, new double[prior.size()]);
    }

    /** Returns the likelihood with a stand-in for the model, from standard normals to the observations' scales. */
    public Likelihood withSurface(ResponseSurface surface) {
        Likelihood copy = new Likelihood(
                new LikelihoodModel(model.prior, surface, model.observations, true), settings, surface.centre());
        copy.quiet();
        return copy;
    }

    /** Stops reporting progress, as suits runs that serve another stage. */
    public void quiet() {
        quiet = true;
    }

    /** Returns the first point to try: the priors' medians, or the centre of a stand-in. */
    public double[] guess() {
        return guess.clone();
    }

    public JointDistribution prior() {
        return model.prior;
    }

    public int dimension() {
        return model.prior.size();
    }

    public List<Observation> observations() {
        return model.observations;
    }

    /** Returns the places of the variables that are unknown sds, in rising order. */
    public int[] sdInputs() {
        return model.sdInputs.clone();
    }

    /** Returns the nominal seconds of one evaluation. */
    public double cost() {
        return model.cost();
    }

    public long evaluations() {
        return batch.evaluations();
    }

    /** Says how many evaluations there may be in all, for progress reports. */
    public void expect(long evaluations) {
        batch.expect(evaluations);
    }

    /** Returns the variables' values at these points, as {@code [variable][point]}. */
    public double[][] values(double[][] points) {
        double[][] columns = Matrices.transpose(points, dimension());
        model.prior.fromStandardNormal(columns, points.length);
        return columns;
    }

    /** Returns the log-likelihood at each point; negative infinity where the run is undefined. */
    public double[] logs(double[][] points) {
        double[] logs = batch.run(points, new int[] {0})[0];
        Arrays.setAll(logs, i -> Double.isNaN(logs[i]) ? Double.NEGATIVE_INFINITY : logs[i]);
        return logs;
    }

    public List<Prediction> predict(double[][] points) {
        double[][] rows = Matrices.transpose(batch.run(points, everyColumn), points.length);
        return IntStream.range(0, points.length)
                .mapToObj(i -> prediction(points[i], rows[i]))
                .toList();
    }

    public Prediction predict(double[] point) {
        return predict(new double[][] {point}).get(0);
    }

    private Prediction prediction(double[] u, double[] row) {
        int size = model.observations.size();
        double[] sds = new double[size];
        Arrays.setAll(sds, i -> model.sdOf[i] < 0 ? model.observations.get(i).sd() : row[1 + size + model.sdOf[i]]);
        return new Prediction(
                u,
                Double.isFinite(row[0]) ? row[0] : Double.NEGATIVE_INFINITY,
                Arrays.copyOfRange(row, 1, 1 + size),
                sds);
    }

    /** Returns the evaluations that {@link #differentiate} takes. */
    public int runsForSlopes() {
        return model.hasDerivatives() ? 1 : dimension();
    }

    /** Returns the slopes at a defined point: exact where the model has them, or else by forward differences. */
    public Jacobian differentiate(Prediction at) {
        double[][] slopes = new double[everyColumn.length][dimension()];
        int size = model.observations.size();
        if (model.hasDerivatives()) {
            batch.differentiate(at.u, new double[everyColumn.length], slopes);
        } else {
            double step = Math.max(LEAST_STEP, Math.min(LARGEST_STEP, 3 * Math.sqrt(model.noise())));
            double[][] points = new double[dimension()][];
            for (int j = 0; j < points.length; j++) {
                points[j] = at.u.clone();
                points[j][j] += step;
            }
            double[][] results = batch.run(points, everyColumn);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < points.length; j++) {
                    slopes[1 + i][j] = (results[1 + i][j] - at.scaled[i]) / step;
                    if (model.sdOf[i] >= 0) {
                        int column = 1 + size + model.sdOf[i];
                        slopes[column][j] = (results[column][j] - at.sds[i]) / step;
                    }
                }
            }
        }
        for (double[] row : slopes) {
            Arrays.setAll(row, j -> Double.isFinite(row[j]) ? row[j] : 0);
        }
        double[][] logSdSlopes = new double[size][0];
        for (int i = 0; i < size; i++) {
            double sd = at.sds[i];
            if (model.sdOf[i] >= 0) {
                logSdSlopes[i] = Arrays.stream(slopes[1 + size + model.sdOf[i]])
                        .map(slope -> slope / sd)
                        .toArray();
            }
        }
        return new Jacobian(at, Arrays.copyOfRange(slopes, 1, 1 + size), logSdSlopes);
    }

    /** Returns a phrase that says why the likelihood is zero at a point. */
    public String whyUndefined(double[] u) {
        return batch.whyUndefined(u)
                .orElse(
                        model.observations.stream().anyMatch(Observation::lognormal)
                                ? "a prediction is negative, which a lognormal error does not allow"
                                : "");
    }
}
