package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.jspecify.annotations.Nullable;

/** One method's probability of one failure. */
public final class Risk {
    private final Failure failure;
    private final String method;
    private final double probability;
    private final double beta;
    private final @Nullable Interval interval;
    private final long evaluations;
    private final long undefinedRuns;
    private final @Nullable Interval undefinedBounds;
    private final List<DesignPoint> designPoints;
    private final List<Iteration> iterations;
    private final List<Checkpoint> convergence;
    private final List<Diagnostic> diagnostics;
    private final String explanation;

    private Risk(Builder builder) {
        failure = builder.failure;
        method = builder.method;
        probability = builder.probability;
        beta = builder.beta;
        interval = builder.interval;
        evaluations = builder.evaluations;
        undefinedRuns = builder.undefinedRuns;
        undefinedBounds = builder.undefinedBounds;
        designPoints = List.copyOf(builder.designPoints);
        iterations = List.copyOf(builder.iterations);
        convergence = List.copyOf(builder.convergence);
        diagnostics = List.copyOf(builder.diagnostics);
        explanation = builder.explanation;
    }

    /** Starts a risk, for a {@link Method} of your own with that name. */
    public static Builder builder(Failure failure, String method) {
        return new Builder(failure, method);
    }

    public Failure failure() {
        return failure;
    }

    public String method() {
        return method;
    }

    public Status status() {
        return Double.isNaN(probability) ? Status.FAILED : diagnostics.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics);
    }

    /** Returns the {@link #warnings} as data, each with a code. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the probability of failure, or nothing when the method failed. Sampling leaves undefined runs out. */
    public OptionalDouble probability() {
        return finite(probability);
    }

    /** Returns the reliability index, negative for a probability over one half; nothing at exactly 0 or 1. */
    public OptionalDouble beta() {
        return finite(beta);
    }

    /** Returns the 95 % interval of a method that samples. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    /** Returns the model runs behind this answer, including those it shares with other failures. */
    public long evaluations() {
        return evaluations;
    }

    /** Returns how many of the runs were undefined or physically impossible. */
    public long undefinedRuns() {
        return undefinedRuns;
    }

    /** Returns the risk with undefined runs counted as safe (low) and as failures (high), if sampling met any. */
    public Optional<Interval> undefinedBounds() {
        return Optional.ofNullable(undefinedBounds);
    }

    /** Returns the design points that matter, nearest first; none if the method looked for none or found none. */
    public List<DesignPoint> designPoints() {
        return designPoints;
    }

    /** Returns the steps of the search for the first design point, or of the search that failed. */
    public List<Iteration> iterations() {
        return iterations;
    }

    /** Returns the estimate at growing sample sizes, where the method keeps it. */
    public List<Checkpoint> convergence() {
        return convergence;
    }

    /** Returns a sentence on what the method did, or an empty string where its name says it all. */
    public String explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        return failure.name() + " by " + method + ": " + (status() == Status.FAILED ? "failed" : probability)
                + (interval == null ? "" : " " + interval) + (diagnostics.isEmpty() ? "" : " " + diagnostics);
    }

    static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** A risk in the making. With no probability it is a failed one. */
    public static final class Builder {
        final Failure failure;
        final String method;
        private final List<Diagnostic> diagnostics = new ArrayList<>();
        double probability = Double.NaN;
        double beta = Double.NaN;

        @Nullable
        Interval interval;

        long evaluations;
        long undefinedRuns;

        @Nullable
        Interval undefinedBounds;

        List<DesignPoint> designPoints = List.of();
        List<Iteration> iterations = List.of();
        List<Checkpoint> convergence = List.of();
        String explanation = "";

        private Builder(Failure failure, String method) {
            this.failure = failure;
            this.method = method;
        }

        /** Sets the probability of failure, from 0 to 1, and the reliability index that goes with it. */
        public Builder probability(double value) {
            if (!(value >= 0 && value <= 1)) {
                throw new IllegalArgumentException("a probability must be from 0 to 1, but is " + value);
            }
            probability = value;
            beta = StandardNormal.beta(value);
            return this;
        }

        /** Sets the 95 % interval of a sampled probability. */
        public Builder interval(Interval value) {
            if (!(value.low() >= 0 && value.low() <= value.high() && value.high() <= 1)) {
                throw new IllegalArgumentException("an interval must run upwards within 0 to 1, but is " + value);
            }
            interval = value;
            return this;
        }

        /** Sets the design points that matter, nearest first. */
        public Builder designPoints(List<DesignPoint> points) {
            designPoints = List.copyOf(points);
            return this;
        }

        /** Sets a sentence on what the method did. */
        public Builder explanation(String sentence) {
            explanation = sentence;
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

        /**
         * Returns the risk.
         *
         * @throws IllegalStateException if there is no probability and no warning that says why
         */
        public Risk build() {
            if (Double.isNaN(probability) && diagnostics.isEmpty()) {
                throw new IllegalStateException("a risk needs a probability, or a warning that says why it has none");
            }
            return new Risk(this);
        }
    }
}
