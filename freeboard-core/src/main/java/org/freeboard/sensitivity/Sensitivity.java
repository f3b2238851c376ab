package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.sensitivity.internal.Slopes;
import org.jspecify.annotations.Nullable;

/** A measure of sensitivity with its options. An option that does not concern the measure is refused. Immutable. */
public final class Sensitivity {
    /** The fewest samples that a measure takes. */
    public static final int LEAST_SAMPLES = 20;

    /** What Sobol indices are found for. Each variable or group costs one more set of runs. */
    public enum By {
        VARIABLE,
        GROUP,
        BOTH
    }

    final Measure measure;
    final long samples;
    final double step;
    final @Nullable By by;
    final @Nullable Interval range;
    final List<String> outputs;

    private Sensitivity(
            Measure measure,
            long samples,
            double step,
            @Nullable By by,
            @Nullable Interval range,
            List<String> outputs) {
        this.measure = measure;
        this.samples = samples;
        this.step = step;
        this.by = by;
        this.range = range;
        this.outputs = List.copyOf(outputs);
    }

    /** Returns the measure for all the problem's outputs, with a number of samples that suits the model's cost. */
    public static Sensitivity of(Measure measure) {
        return new Sensitivity(measure, 0, 0, null, null, List.of());
    }

    public Measure measure() {
        return measure;
    }

    /** Returns a copy with this many samples. Sobol runs them twice, and once more for each variable or group. */
    public Sensitivity withSamples(long samples) {
        require(!isLocal(), measure.label() + " takes no samples");
        require(samples >= LEAST_SAMPLES, "samples must be at least " + LEAST_SAMPLES);
        return new Sensitivity(measure, samples, step, by, range, outputs);
    }

    /** Returns a copy that differentiates by raising each variable by this fraction of its mean, such as 0.05. */
    public Sensitivity withStep(double step) {
        require(isLocal(), measure.label() + " takes no step");
        require(step > 0 && step < 1, "step must be a fraction between 0 and 1, such as 0.05");
        return new Sensitivity(measure, samples, step, by, range, outputs);
    }

    /** Returns a copy of Sobol for variables, groups or both. The default is both, or groups for a slow model. */
    public Sensitivity withBy(By by) {
        require(measure == Measure.SOBOL, "only sobol is found by variable or by group");
        return new Sensitivity(measure, samples, step, by, range, outputs);
    }

    /** Returns a copy of regional sensitivity that divides the runs by this range of the output, not by failure. */
    public Sensitivity withRange(double low, double high) {
        require(measure == Measure.REGIONAL, "only regional takes a range");
        require(low < high, "the range must go from a lower value to a higher one");
        return new Sensitivity(measure, samples, step, by, new Interval(low, high), outputs);
    }

    /** Returns a copy for these outputs only. */
    public Sensitivity withOutputs(List<String> outputs) {
        return new Sensitivity(measure, samples, step, by, range, outputs);
    }

    /** Returns a ranking for each output; two for Sobol, and one for each failure for regional sensitivity. */
    public List<Ranking> analyze(Problem problem, Settings settings) {
        return analyze(List.of(this), problem, settings);
    }

    /** Returns the rankings of several measures, in order. Measures that can share their model runs do. */
    public static List<Ranking> analyze(List<Sensitivity> measures, Problem problem, Settings settings) {
        List<String> all = measures.stream()
                .flatMap(measure -> measure.outputs(problem).stream())
                .distinct()
                .toList();
        List<Ranking> rankings = new ArrayList<>();
        Slopes slopes = null;
        double slopesStep = 0;
        KeptSample sample = null;
        for (Sensitivity next : measures) {
            List<String> outputs = next.outputs(problem);
            if (next.isLocal()) {
                if (slopes == null || slopesStep != next.step) {
                    slopes = new Slopes(problem, settings, "sensitivity", all, next.step);
                    slopesStep = next.step;
                }
                for (String output : outputs) {
                    rankings.add(
                            LocalMeasures.rank(next.measure, problem.inputs(), slopes, output, all.indexOf(output)));
                }
            } else if (next.measure == Measure.SOBOL) {
                rankings.addAll(
                        SurrogateSobol.suits(problem, settings, next)
                                ? SurrogateSobol.rank(problem, settings, next)
                                : new Sobol(problem, settings, next).rank());
            } else {
                if (sample == null || sample.asked != next.samples) {
                    sample = new KeptSample(problem, settings, all, next.samples);
                }
                rankings.addAll(
                        next.measure == Measure.REGIONAL
                                ? Regional.rank(sample, outputs, problem.failures(), Optional.ofNullable(next.range))
                                : new Correlations(sample, next.measure).rank(outputs));
            }
        }
        return List.copyOf(rankings);
    }

    List<String> outputs(Problem problem) {
        if (!outputs.isEmpty()) {
            return outputs;
        }
        List<String> failing =
                problem.failures().stream().map(Failure::output).distinct().toList();
        boolean byFailure = measure == Measure.REGIONAL && range == null && !failing.isEmpty();
        return byFailure || problem.outputs().isEmpty() ? failing : problem.outputs();
    }

    private boolean isLocal() {
        return measure == Measure.NORMALIZED || measure == Measure.VARIANCE_SHARE;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
