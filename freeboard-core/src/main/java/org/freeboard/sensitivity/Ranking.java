package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.jspecify.annotations.Nullable;

/** One measure of how much each variable matters to one output. Maps keep the variables' order. */
public final class Ranking {
    private final Builder built;

    private Ranking(Builder built) {
        this.built = built;
    }

    public String output() {
        return built.output;
    }

    /** Returns the measure's {@link Measure#label label}, or "sobol-first" or "sobol-total". */
    public String measure() {
        return built.measure;
    }

    public Status status() {
        if (built.values.isEmpty() && built.groupValues.isEmpty()) {
            return Status.FAILED;
        }
        return built.warnings.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(built.warnings);
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(built.warnings);
    }

    /** Returns each variable's value; the larger its size, the more the variable matters. */
    public Map<String, Double> values() {
        return Collections.unmodifiableMap(built.values);
    }

    /** Returns the 95 % intervals of Sobol indices. */
    public Map<String, Interval> intervals() {
        return Collections.unmodifiableMap(built.intervals);
    }

    /** Returns each group's value, where some group has several variables and the measure has one for a group. */
    public Map<String, Double> groupValues() {
        return Collections.unmodifiableMap(built.groupValues);
    }

    /** Returns the 95 % intervals of the groups' Sobol indices. */
    public Map<String, Interval> groupIntervals() {
        return Collections.unmodifiableMap(built.groupIntervals);
    }

    /** Returns the size of correlation or regional value that a variable with no effect passes one time in twenty. */
    public OptionalDouble chanceLevel() {
        return Double.isNaN(built.chanceLevel) ? OptionalDouble.empty() : OptionalDouble.of(built.chanceLevel);
    }

    /** Returns the failure by which regional sensitivity divided the runs, if it used one. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(built.failure);
    }

    /** Returns a sentence on how the values were found, or an empty string where the measure's name says it all. */
    public String explanation() {
        return built.explanation;
    }

    /** Returns the model runs behind this ranking, including those it shares with others. */
    public long evaluations() {
        return built.evaluations;
    }

    /** Returns how many of the runs were undefined or physically impossible. */
    public long undefinedRuns() {
        return built.undefinedRuns;
    }

    /** A ranking in the making, which must not be changed once built. With no values it is a failed one. */
    static final class Builder {
        final String output;
        final String measure;
        final Map<String, Double> values = new LinkedHashMap<>();
        final Map<String, Interval> intervals = new LinkedHashMap<>();
        final Map<String, Double> groupValues = new LinkedHashMap<>();
        final Map<String, Interval> groupIntervals = new LinkedHashMap<>();
        final List<Diagnostic> warnings = new ArrayList<>();
        double chanceLevel = Double.NaN;
        String explanation = "";
        long evaluations;
        long undefinedRuns;

        @Nullable
        Failure failure;

        Builder(String output, String measure, long evaluations) {
            this.output = output;
            this.measure = measure;
            this.evaluations = evaluations;
        }

        Builder warn(Diagnostic warning) {
            warnings.add(warning);
            return this;
        }

        Ranking build() {
            return new Ranking(this);
        }
    }
}
