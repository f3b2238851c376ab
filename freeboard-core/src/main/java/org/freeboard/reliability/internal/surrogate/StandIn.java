package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * A problem whose outputs are predicted, for their moments and their Sobol indices, and how well true runs bear it out.
 *
 * @param problem the problem with Kriging in place of its slow model; see {@link #settings}
 * @param checks one for each output that had values
 * @param runs the true runs at random inputs
 */
public record StandIn(Problem problem, Map<String, Check> checks, int runs) {
    /** So many outputs get all the runs. More share the same work, which goes with the square of the runs. */
    private static final int FULLY_FITTED = 4;

    private static final int LEAST_FITTED = 80;

    /**
     * How runs at random inputs differ from what all the other runs predict of them.
     *
     * @param mean the mean of those differences, and {@code rms} their root mean square
     * @param sd the sd of the runs themselves
     * @param undefined how many of the runs were undefined
     */
    public record Check(double mean, double rms, double sd, int undefined) {}

    /** Runs the model at that many random inputs, and fits the problem's outputs. */
    public static StandIn sample(Problem problem, Settings settings, String stage, int count) {
        Site site = Site.of(problem, new Batch(problem, settings, stage));
        Learner learner = new Learner(problem.withFailures(List.of()), settings.seed());
        learner.survey(site, count, 0);
        return of(site, learner);
    }

    /** Fits a site's outputs to runs, of which some are at random inputs. */
    static StandIn of(Site site, Learner learner) {
        List<Run> runs = learner.runs;
        List<Run> plain = learner.plain;
        List<String> outputs = site.problem.outputs().stream()
                .filter(output -> plain.stream()
                                .filter(run -> !Double.isNaN(run.value(output)))
                                .count()
                        > 1)
                .toList();
        Emulator emulator = new Emulator(site.problem, outputs, 2 * outputs.size() + FULLY_FITTED);
        double share = Math.min(1, Math.sqrt((double) FULLY_FITTED / emulator.sources.size()));
        List<Run> fitted = Stream.concat(plain.stream(), runs.stream())
                .distinct()
                .limit(Math.max(LEAST_FITTED + site.size(), (int) (share * Math.min(runs.size(), Emulator.MOST_RUNS))))
                .toList();
        emulator.sharing(learner.emulator).update(fitted, true, false);
        Map<String, Check> checks = new LinkedHashMap<>();
        if (emulator.isReady()) {
            double[][] predicted = emulator.leftOut(site, plain);
            outputs.forEach(output -> checks.put(output, check(plain, output, predicted[site.problem.column(output)])));
        }
        return new StandIn(
                emulator.standIn(site).withFailures(List.of()).withOutputs(List.copyOf(checks.keySet())),
                checks,
                plain.size());
    }

    private static Check check(List<Run> plain, String output, double[] predicted) {
        double[] values = plain.stream()
                .mapToDouble(run -> run.value(output))
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        double[] errors = IntStream.range(0, plain.size())
                .mapToDouble(i -> plain.get(i).value(output) - (Double.isFinite(predicted[i]) ? predicted[i] : mean))
                .filter(Double::isFinite)
                .toArray();
        return new Check(
                Arrays.stream(errors).average().orElse(0),
                Math.sqrt(Vectors.dot(errors, errors) / errors.length),
                Math.sqrt(
                        Arrays.stream(values).map(y -> (y - mean) * (y - mean)).sum() / (values.length - 1)),
                plain.size() - values.length);
    }

    /** Returns the settings with which to analyse predictions: on this thread, since a cluster does not have them. */
    public static Settings settings(Settings given) {
        return Settings.defaults()
                .withSeed(given.seed())
                .withRunner(Runner.threads(1))
                .withProgress((stage, done, total) -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("interrupted");
                    }
                });
    }
}
