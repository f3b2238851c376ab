package org.freeboard.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Status;
import org.jspecify.annotations.Nullable;

/** Measurements ranked by their worth to one output, and the set to make. */
public final class Plan {
    /** One measurement's worth. */
    public static final class Candidate {
        private final Measurement measurement;
        private final double varianceRemoved;
        private final boolean chosen;
        private final @Nullable Outlook outlook;

        Candidate(Measurement measurement, double varianceRemoved, boolean chosen, @Nullable Outlook outlook) {
            this.measurement = measurement;
            this.varianceRemoved = varianceRemoved;
            this.chosen = chosen;
            this.outlook = outlook;
        }

        public Measurement measurement() {
            return measurement;
        }

        /** Returns the share of the variance that it removes alone, by slopes and, where they mislead, by sampling. */
        public double varianceRemoved() {
            return varianceRemoved;
        }

        public boolean isChosen() {
            return chosen;
        }

        /** Returns the sampled state after this measurement alone, which only {@link SamplingPlan#halving} finds. */
        public Optional<Outlook> outlook() {
            return Optional.ofNullable(outlook);
        }
    }

    private final Builder built;

    private Plan(Builder built) {
        this.built = built;
    }

    public String output() {
        return built.output;
    }

    public Status status() {
        return built.after == null ? Status.FAILED : built.warnings.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(built.warnings);
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(built.warnings);
    }

    /** Returns every measurement, by falling variance removed for the cost. */
    public List<Candidate> candidates() {
        return List.copyOf(built.candidates);
    }

    /** Returns the cost of the chosen measurements. */
    public double cost() {
        return built.candidates.stream()
                .filter(Candidate::isChosen)
                .mapToDouble(candidate -> candidate.measurement.cost())
                .sum();
    }

    /** Returns the output's first-order sd as things stand. */
    public OptionalDouble firstOrderSdBefore() {
        return AllowableValue.finite(built.sdBefore);
    }

    /** Returns the output's first-order sd after the chosen measurements. */
    public OptionalDouble firstOrderSdAfter() {
        return AllowableValue.finite(built.sdAfter);
    }

    /** Returns the sampled state as things stand. */
    public Optional<Outlook> before() {
        return Optional.ofNullable(built.before);
    }

    /** Returns the sampled state after the chosen measurements, if they leave the variables' means where they are. */
    public Optional<Outlook> after() {
        return Optional.ofNullable(built.after);
    }

    public long evaluations() {
        return built.evaluations;
    }

    /** A plan in the making, which must not be changed once built. */
    static final class Builder {
        final String output;
        final List<Candidate> candidates = new ArrayList<>();
        final List<Diagnostic> warnings = new ArrayList<>();
        double sdBefore = Double.NaN;
        double sdAfter = Double.NaN;
        long evaluations;

        @Nullable
        Outlook before;

        @Nullable
        Outlook after;

        Builder(String output) {
            this.output = output;
        }

        Plan build() {
            return new Plan(this);
        }
    }
}
