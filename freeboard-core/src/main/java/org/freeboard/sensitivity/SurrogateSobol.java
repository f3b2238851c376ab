package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.surrogate.StandIn;
import org.freeboard.reliability.internal.surrogate.SurrogateAnalysis;
import org.freeboard.sensitivity.internal.SensitivityWarning;

/**
 * Sobol's indices of a slow model, found on a surrogate of a few hundred runs. Each run is also predicted from the
 * others, and the share of the variance that those predictions miss widens the intervals.
 */
final class SurrogateSobol {
    private static final int USUAL_RUNS = 300;
    private static final int RUNS_PER_VARIABLE = 3;
    private static final int MOST_RUNS = 500;

    /** The predictions that the indices may take, a second or two's worth, and the least rows that they make. */
    private static final int PREDICTIONS = 200_000;

    private static final int LEAST_ROWS = 2000;

    /** A surrogate that misses more than this share of the variance gets a warning, or gives way to plain sampling. */
    private static final double POOR = 0.05;

    private SurrogateSobol() {}

    /** Returns whether a surrogate is to be used: not if the user asked for so many samples of the model itself. */
    static boolean suits(Problem problem, Settings settings, Sensitivity options) {
        return options.samples == 0
                && !options.outputs(problem).isEmpty()
                && SurrogateAnalysis.suits(problem, settings);
    }

    static List<Ranking> rank(Problem problem, Settings settings, Sensitivity options) {
        int size = problem.inputs().size();
        List<String> outputs = options.outputs(problem);
        int runs = (int)
                Math.min(MOST_RUNS, settings.maxEvaluations().orElse(Math.max(USUAL_RUNS, RUNS_PER_VARIABLE * size)));
        StandIn standIn = StandIn.sample(problem.withOutputs(outputs), settings, "sobol", runs);
        boolean poor = standIn.checks().values().stream().anyMatch(check -> missed(check) > POOR);
        List<Ranking.Builder> rankings = new ArrayList<>();
        if (poor && settings.maxEvaluations().isEmpty()) {
            rankings.addAll(new Sobol(problem, settings, options).builders());
            rankings.forEach(ranking -> ranking.evaluations += runs);
            return rankings.stream().map(Ranking.Builder::build).toList();
        }
        List<String> fitted = standIn.problem().outputs();
        if (!fitted.isEmpty()) {
            Sensitivity sampled =
                    options.withOutputs(fitted).withSamples(Math.max(LEAST_ROWS, PREDICTIONS / (size + 2)));
            rankings.addAll(new Sobol(standIn.problem(), StandIn.settings(settings), sampled).builders());
            rankings.forEach(ranking ->
                    correct(ranking, Objects.requireNonNull(standIn.checks().get(ranking.output)), runs));
        }
        for (String output :
                outputs.stream().filter(name -> !fitted.contains(name)).toList()) {
            for (String measure : List.of("sobol-first", "sobol-total")) {
                rankings.add(new Ranking.Builder(output, measure, runs)
                        .warn(SensitivityWarning.NO_VARIANCE_TO_SHARE.with(output)));
            }
        }
        return rankings.stream().map(Ranking.Builder::build).toList();
    }

    private static double missed(StandIn.Check check) {
        return check.sd() > 0 ? Math.min(1, Math.pow(check.rms() / check.sd(), 2)) : 0;
    }

    private static void correct(Ranking.Builder ranking, StandIn.Check check, int runs) {
        double missed = missed(check);
        ranking.evaluations = runs;
        ranking.undefinedRuns = check.undefined();
        ranking.explanation = "Sobol's indices come from a surrogate of " + Wording.count(runs)
                + " runs. Predicting each run from the others, it misses " + Wording.percent(Math.max(1e-4, missed))
                + " of the variance or less.";
        ranking.warnings.removeIf(warning -> warning.is(SensitivityWarning.RUNS_LEFT_OUT));
        if (check.undefined() > 0) {
            ranking.warn(SensitivityWarning.RUNS_LEFT_OUT.with(ranking.output, check.undefined(), runs));
        }
        if (check.sd() == 0 && !ranking.values.isEmpty()) {
            List.of(ranking.values, ranking.intervals, ranking.groupValues, ranking.groupIntervals)
                    .forEach(Map::clear);
            ranking.warn(SensitivityWarning.NO_VARIANCE_TO_SHARE.with(ranking.output));
        } else if (missed > POOR) {
            ranking.warn(SensitivityWarning.SOBOL_SURROGATE_POOR.with(ranking.output, missed));
        }
        // What is missed may all belong to one variable, and may be a little correlated with what is fitted.
        for (Map<String, Interval> intervals : List.of(ranking.intervals, ranking.groupIntervals)) {
            intervals.replaceAll((name, own) -> {
                double reach = missed + Math.sqrt(missed * own.high()) / 4;
                return new Interval(Math.max(0, own.low() - reach), Math.min(1, own.high() + reach));
            });
        }
    }
}
