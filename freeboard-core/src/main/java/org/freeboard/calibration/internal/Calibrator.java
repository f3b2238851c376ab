package org.freeboard.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.ModeSearch;
import org.freeboard.calibration.internal.fit.Prediction;
import org.freeboard.calibration.internal.fit.PriorPenalty;
import org.freeboard.calibration.internal.sampler.Particle;
import org.freeboard.calibration.internal.sampler.RandomStream;
import org.freeboard.distribution.internal.block.JointDraws;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Draws;
import org.freeboard.sensitivity.internal.Columns;

/** Finds a posterior by the route that the model's cost and the number of variables allow, and judges it. */
public final class Calibrator {
    /** The nominal seconds for a calibration, which is a choice of policy, and the most for running the model itself. */
    private static final double SECONDS = 13;

    private static final double MOST_SECONDS = 60;
    private static final long MOST_RUNS = 3_000_000;

    /** A slow model gets at least this many runs, or so many sets of slopes if that is more. */
    private static final long SLOW_RUNS = 300;

    private static final long SLOW_SLOPES = 15;

    /** The draws at which predictions are compared with observations, and for a slow model's held-out ones. */
    private static final int DRAWS_TO_COMPARE = 1000;

    private static final int SLOW_DRAWS_TO_COMPARE = 20;

    /** The draws among which the search for the best fit starts, and how many of the densest it starts from. */
    private static final int DRAWS_TO_RANK = 2000;

    private static final int BEST_STARTS = 3;

    /** The rank correlation from which two variables cannot be told apart. */
    private static final double TIED = 0.9;

    private static final int MOST_PAIRS = 20;

    private Calibrator() {}

    /**
     * Calibrates. A limit on evaluations in the settings covers all of it.
     *
     * @param heldOut observations to test the fit with, whose priors start with those of the fitted ones
     * @throws CalibrationException if there is no posterior
     */
    public static Calibration calibrate(ObservedModel fitted, Optional<ObservedModel> heldOut, Settings settings) {
        RandomStream random = new RandomStream(Draws.of(settings.seed(), "calibration"));
        Likelihood likelihood = fitted.likelihood(settings);
        long limit = settings.maxEvaluations().orElse(usualRuns(likelihood, fitted.runsEach()));
        boolean slow = limit / fitted.runsEach() < DirectRoute.LEAST_RUNS
                || (settings.maxEvaluations().isEmpty() && isSlow(likelihood));
        int forEachCheck = heldOut.map(ObservedModel::runsEach).orElse(0);
        int checks = slow
                ? (int) Math.max(1, Math.min(SLOW_DRAWS_TO_COMPARE, limit / 10 / Math.max(1, forEachCheck)))
                : DRAWS_TO_COMPARE;
        long runs = (limit - (long) checks * forEachCheck) / fitted.runsEach();
        if (slow && runs < SurfaceRoute.leastRuns(likelihood)) {
            throw new CalibrationException(CalibrationWarning.TOO_FEW_RUNS_TO_CALIBRATE.with(
                    (SurfaceRoute.leastRuns(likelihood) * fitted.runsEach() + forEachCheck) * 10 / 9 + 1));
        }
        likelihood.expect(runs);
        long forBest = Math.min(runs, MOST_RUNS) / 25;
        SampledPosterior sampled = slow
                ? SurfaceRoute.sample(likelihood, runs, random)
                : DirectRoute.sample(likelihood, runs - forBest - DRAWS_TO_COMPARE, random);
        Posterior posterior = new Posterior(sampled);

        List<Prediction> predictions = sampled.likelihood().predict(spaced(sampled, DRAWS_TO_COMPARE));
        List<VariableChange> variables =
                changes(sampled, posterior, predictions, slow ? DirectRoute.LEAST_RUNS : forBest);
        List<SeriesFit> fits = new ArrayList<>(fits(fitted, false, predictions));
        heldOut.ifPresent(test -> {
            double[][] points = spaced(sampled, checks);
            Arrays.setAll(points, i -> {
                double[] whole = random.normals(test.priors().size());
                System.arraycopy(points[i], 0, whole, 0, points[i].length);
                return whole;
            });
            fits.addAll(fits(test, true, test.likelihood(settings).predict(points)));
        });
        List<Diagnostic> doubts = new ArrayList<>(sampled.doubts());
        variables.forEach(variable -> variable.doubt(variables.size()).ifPresent(doubts::add));
        fits.forEach(fit -> fit.doubt().ifPresent(doubts::add));
        return new Calibration(
                posterior,
                sampled.route(),
                variables,
                List.copyOf(fits),
                inseparable(sampled, posterior),
                slow ? Double.NaN : sampled.sample().logEvidence(),
                likelihood.evaluations() * fitted.runsEach() + (long) checks * forEachCheck,
                List.copyOf(doubts));
    }

    private static boolean isSlow(Likelihood likelihood) {
        return likelihood.cost() * DirectRoute.LEAST_RUNS > MOST_SECONDS;
    }

    private static long usualRuns(Likelihood likelihood, int runsEach) {
        return runsEach
                * (isSlow(likelihood)
                        ? Math.max(
                                Math.max(SLOW_RUNS, (long) (SECONDS / likelihood.cost())),
                                SLOW_SLOPES * (likelihood.runsForSlopes() + 2))
                        : (long) Math.max(
                                2.0 * DirectRoute.LEAST_RUNS, Math.min(MOST_RUNS, SECONDS / likelihood.cost())));
    }

    /** Returns that many of the draws, from all parts of the sample and all its chains. */
    private static double[][] spaced(SampledPosterior sampled, int count) {
        List<Particle> draws = sampled.sample().draws();
        double golden = (Math.sqrt(5) - 1) / 2;
        return IntStream.range(0, count)
                .mapToObj(i -> draws.get((int) (i * golden % 1 * draws.size())).u)
                .toArray(double[][]::new);
    }

    private static List<VariableChange> changes(
            SampledPosterior sampled, Posterior posterior, List<Prediction> draws, long runs) {
        Likelihood likelihood = sampled.likelihood();
        ModeSearch density = new ModeSearch(likelihood, PriorPenalty.inOwnUnits(likelihood.prior()));
        double[] objectives = draws.stream().mapToDouble(density::objective).toArray();
        List<double[]> starts =
                new ArrayList<>(sampled.modes().stream().map(mode -> mode.at.u).toList());
        IntStream.range(0, objectives.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> objectives[i]))
                .limit(sampled.route() == Route.GAUSS_NEWTON ? 0 : BEST_STARTS)
                .forEach(i -> starts.add(draws.get(i).u));
        double[][] best = likelihood.values(new double[][] {ModeFinder.best(likelihood, starts, runs)});
        return IntStream.range(0, best.length)
                .mapToObj(
                        j -> VariableChange.of(likelihood.prior().variables().get(j), posterior.draws(), j, best[j][0]))
                .toList();
    }

    private static List<SeriesFit> fits(ObservedModel observed, boolean heldOut, List<Prediction> predictions) {
        Map<String, List<Agreement>> series = new LinkedHashMap<>();
        for (int i = 0; i < observed.observations().size(); i++) {
            series.computeIfAbsent(observed.quantities().get(i), quantity -> new ArrayList<>())
                    .add(Agreement.of(observed.observations().get(i), i, predictions));
        }
        return series.entrySet().stream()
                .map(entry -> new SeriesFit(entry.getKey(), heldOut, List.copyOf(entry.getValue())))
                .toList();
    }

    /** Ranks find a curved ridge too. A pair that the priors already tied is no lesson of the data. */
    private static List<Calibration.Pair> inseparable(SampledPosterior sampled, Posterior posterior) {
        double[][] ranks = Arrays.stream(sampled.likelihood().values(spaced(sampled, DRAWS_TO_RANK)))
                .map(Columns::ranks)
                .toArray(double[][]::new);
        JointDraws ranked = new JointDraws(ranks, DRAWS_TO_RANK);
        List<Calibration.Pair> pairs = new ArrayList<>();
        for (int j = 0; j < ranks.length; j++) {
            double[] unit = new double[ranks.length];
            unit[j] = 1;
            double[] before = sampled.likelihood().prior().pearsonTimes(unit);
            for (int k = j + 1; k < ranks.length; k++) {
                if (Math.abs(ranked.correlation(j, k)) > TIED && Math.abs(before[k]) < TIED * TIED) {
                    pairs.add(new Calibration.Pair(
                            posterior.names().get(j), posterior.names().get(k), ranked.correlation(j, k)));
                }
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())))
                .limit(MOST_PAIRS)
                .toList();
    }
}
