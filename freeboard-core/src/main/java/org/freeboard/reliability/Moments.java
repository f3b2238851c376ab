package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Status;

/** One method's description of one output's uncertainty. */
public final class Moments {
    private final String output;
    private final String method;
    private final double mean;
    private final double standardDeviation;
    private final Map<String, Double> varianceShare;
    private final Map<Integer, Double> percentiles;
    private final List<Bin> histogram;
    private final long evaluations;
    private final long undefinedRuns;
    private final List<Diagnostic> diagnostics;

    private Moments(Builder builder) {
        output = builder.output;
        method = builder.method;
        mean = builder.mean;
        standardDeviation = builder.standardDeviation;
        varianceShare = Collections.unmodifiableMap(builder.varianceShare);
        percentiles = Collections.unmodifiableMap(builder.percentiles);
        histogram = List.copyOf(builder.histogram);
        evaluations = builder.evaluations;
        undefinedRuns = builder.undefinedRuns;
        diagnostics = builder.warnings.stream().map(Doubt.DOUBT::with).toList();
    }

    public String output() {
        return output;
    }

    public String method() {
        return method;
    }

    public Status status() {
        if (percentiles.isEmpty() && !(Double.isFinite(mean) && Double.isFinite(standardDeviation))) {
            return Status.FAILED;
        }
        return diagnostics.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics);
    }

    /** Returns the {@link #warnings} as data, each with a code. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the mean, or nothing when the method failed. */
    public OptionalDouble mean() {
        return Risk.finite(mean);
    }

    /** Returns the standard deviation, or nothing when the method failed or extreme runs make it overflow. */
    public OptionalDouble standardDeviation() {
        return Risk.finite(standardDeviation);
    }

    /**
     * Returns each variable's first-order share of the variance, from MFOSM, and from auto where the output is nearly linear. The shares sum to 1, and one is negative where
     * a correlation makes that variable offset others. Empty when the variance is zero.
     */
    public Map<String, Double> varianceShare() {
        return varianceShare;
    }

    /** Returns the 1st, 5th, 10th, 25th, 50th, 75th, 90th, 95th and 99th percentiles, from sampling only. */
    public Map<Integer, Double> percentiles() {
        return percentiles;
    }

    /**
     * Returns adjoining bars from the lowest run to the highest, from sampling only. They are of equal width but for
     * the first and last, which may be wider to hold the far tails.
     */
    public List<Bin> histogram() {
        return histogram;
    }

    public long evaluations() {
        return evaluations;
    }

    /** Returns how many of the runs were left out as undefined or physically impossible. */
    public long undefinedRuns() {
        return undefinedRuns;
    }

    /** Moments in the making. With no mean or sd they are failed ones. */
    static final class Builder {
        final String output;
        final String method;
        final Map<String, Double> varianceShare = new LinkedHashMap<>();
        final Map<Integer, Double> percentiles = new LinkedHashMap<>();
        final List<String> warnings = new ArrayList<>();
        double mean = Double.NaN;
        double standardDeviation = Double.NaN;
        List<Bin> histogram = List.of();
        long evaluations;
        long undefinedRuns;

        Builder(String output, String method) {
            this.output = output;
            this.method = method;
        }

        Moments build() {
            return new Moments(this);
        }
    }
}
