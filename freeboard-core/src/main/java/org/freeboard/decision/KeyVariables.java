package org.freeboard.decision;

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

/** The variables that cause nearly all of one output's uncertainty, with the Monte Carlo runs that test them. */
public final class KeyVariables {
    private final Builder built;

    private KeyVariables(Builder built) {
        this.built = built;
    }

    public String output() {
        return built.output;
    }

    public Status status() {
        return built.spread == null ? Status.FAILED : built.warnings.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(built.warnings);
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(built.warnings);
    }

    /** Returns the key variables: those of first-order analysis, largest first, and then any that sampling added. */
    public List<String> variables() {
        return List.copyOf(built.variables);
    }

    /** Returns the key variables that first-order analysis missed. */
    public List<String> addedBySampling() {
        return built.spread == null ? List.of() : variables().subList(built.proposed, built.variables.size());
    }

    /** Returns the key variables' shares of the first-order variance; none where the slopes are zero or undefined. */
    public Map<String, Double> varianceShare() {
        return Collections.unmodifiableMap(built.shares);
    }

    /** Returns whether the key variables alone give nearly the same runs, and the same sd, as all the variables. */
    public boolean isConfirmed() {
        return built.confirmed;
    }

    /** Returns the sampled mean with every variable uncertain. */
    public OptionalDouble mean() {
        return built.spread == null ? OptionalDouble.empty() : OptionalDouble.of(built.spread.mean());
    }

    /** Returns the sampled sd with every variable uncertain. */
    public OptionalDouble standardDeviation() {
        return built.spread == null ? OptionalDouble.empty() : OptionalDouble.of(built.spread.sd());
    }

    /** Returns the 95 % interval of {@link #standardDeviation}. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(built.spread).map(SampleDeviation::interval);
    }

    /** Returns the sampled sd with only the key variables uncertain, and the others at their means. */
    public OptionalDouble keyStandardDeviation() {
        return AllowableValue.finite(built.keySd);
    }

    /** Returns the runs behind each sd. */
    public int samples() {
        return built.samples;
    }

    /** Returns the model runs behind this answer, including those it shares with other outputs. */
    public long evaluations() {
        return built.evaluations;
    }

    /** An answer in the making, which must not be changed once built. */
    static final class Builder {
        final String output;
        final int samples;
        final List<String> variables = new ArrayList<>();
        final Map<String, Double> shares = new LinkedHashMap<>();
        final List<Diagnostic> warnings = new ArrayList<>();
        int proposed;
        boolean confirmed;
        double keySd = Double.NaN;
        long evaluations;

        @Nullable
        SampleDeviation spread;

        Builder(String output, int samples) {
            this.output = output;
            this.samples = samples;
        }

        KeyVariables build() {
            return new KeyVariables(this);
        }
    }
}
