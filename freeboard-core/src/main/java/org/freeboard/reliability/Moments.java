package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.jspecify.annotations.Nullable;

/** One method's description of one output's uncertainty. */
public final class Moments {
    private final String output;
    private final String method;
    private final double mean;
    private final @Nullable Interval meanInterval;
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
        meanInterval = builder.meanInterval;
        standardDeviation = builder.standardDeviation;
        varianceShare = Collections.unmodifiableMap(new LinkedHashMap<>(builder.varianceShare));
        percentiles = Collections.unmodifiableMap(new LinkedHashMap<>(builder.percentiles));
        histogram = List.copyOf(builder.histogram);
        evaluations = builder.evaluations;
        undefinedRuns = builder.undefinedRuns;
        diagnostics = List.copyOf(builder.diagnostics);
    }

    /** Starts an output's moments, for a {@link Method} of your own with that name. */
    public static Builder builder(String output, String method) {
        return new Builder(output, method);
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

    /** Returns the 95 % interval of the mean's sampling error, from sampling only. It allows for a skewed output. */
    public Optional<Interval> meanInterval() {
        return Optional.ofNullable(meanInterval);
    }

    /** Returns the standard deviation, or nothing when the method failed or extreme runs make it overflow. */
    public OptionalDouble standardDeviation() {
        return Risk.finite(standardDeviation);
    }

    /**
     * Returns each variable's first-order share of the variance, from MFOSM, and from auto where the output is nearly
     * linear. The shares sum to 1, and one is negative where a correlation makes that variable offset others. Empty
     * when the variance is zero.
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
    public static final class Builder {
        final String output;
        final String method;
        final Map<String, Double> varianceShare = new LinkedHashMap<>();
        final Map<Integer, Double> percentiles = new LinkedHashMap<>();
        private final List<Diagnostic> diagnostics = new ArrayList<>();
        double mean = Double.NaN;

        @Nullable
        Interval meanInterval;

        double standardDeviation = Double.NaN;
        List<Bin> histogram = List.of();
        long evaluations;
        long undefinedRuns;

        private Builder(String output, String method) {
            this.output = output;
            this.method = method;
        }

        /** Sets the mean, which must be finite. */
        public Builder mean(double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a mean must be finite, but is " + value);
            }
            mean = value;
            return this;
        }

        /** Sets the standard deviation, which must be finite and not negative. */
        public Builder standardDeviation(double value) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException(
                        "a standard deviation must be finite and not negative, but is " + value);
            }
            standardDeviation = value;
            return this;
        }

        /** Sets the model runs behind this answer. */
        public Builder evaluations(long count) {
            evaluations = Result.checkCount(count);
            return this;
        }

        /** Sets how many of the runs were undefined or physically impossible. */
        public Builder undefinedRuns(long count) {
            undefinedRuns = Result.checkCount(count);
            return this;
        }

        /** Adds a doubt about the answer, or the reason why there is none. */
        public Builder warn(Diagnostic diagnostic) {
            diagnostics.add(diagnostic);
            return this;
        }

        public Moments build() {
            return new Moments(this);
        }
    }
}
