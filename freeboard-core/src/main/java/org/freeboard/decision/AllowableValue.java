package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.jspecify.annotations.Nullable;

/** The value at which a risk meets its target. */
public final class AllowableValue {
    /** The values that meet the target, seen from the answer. */
    public enum SafeSide {
        /** The answer is the most that can be allowed. */
        BELOW,
        /** The answer is the least that is needed. */
        ABOVE,
        /** The whole range meets the target, and the answer is its riskiest value. */
        EVERYWHERE,
        /** There is no answer. */
        NOWHERE
    }

    private final Builder built;

    private AllowableValue(Builder built) {
        this.built = built;
    }

    public Status status() {
        return built.answer == null ? Status.FAILED : built.warnings.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns sentences that say why the answer is doubtful or missing, and what to try. */
    public List<String> warnings() {
        return Diagnostic.messages(built.warnings);
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(built.warnings);
    }

    /** Returns a sentence on whether sampling confirmed the first-order answer or corrected it. */
    public String explanation() {
        return built.explanation;
    }

    /** Returns the allowable value with the risk that sampling finds there, or nothing if none meets the target. */
    public Optional<RiskPoint> answer() {
        return Optional.ofNullable(built.answer);
    }

    /** Returns the 95 % interval that sampling error gives the value. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(built.interval);
    }

    public SafeSide safeSide() {
        return built.safeSide;
    }

    /** Returns whether the answer is a most or a least, rather than missing or only the riskiest value of a safe range. */
    public boolean isLimit() {
        return built.safeSide == SafeSide.BELOW || built.safeSide == SafeSide.ABOVE;
    }

    /** Returns the parts of the range that meet the target. There may be several if the risk is not monotonic. */
    public List<Interval> safeRanges() {
        return List.copyOf(built.safeRanges);
    }

    /** Returns false if the risk both rises and falls over the range by more than sampling error. */
    public boolean isMonotonic() {
        return built.monotonic;
    }

    /** Returns the lowest risk that was found in the range. */
    public Optional<RiskPoint> best() {
        return Optional.ofNullable(built.best);
    }

    /** Returns the value at which AFOSM's risk equals the target, if there is one in the range. */
    public OptionalDouble firstOrderValue() {
        return finite(built.firstOrderValue);
    }

    /** Returns the value at which the model just fails with every variable at its mean. It may be out of range. */
    public OptionalDouble deterministicValue() {
        return finite(built.deterministicValue);
    }

    /** Returns the sampled risk at the deterministic value. */
    public Optional<RiskPoint> deterministicRisk() {
        return Optional.ofNullable(built.deterministicRisk);
    }

    /** Returns how far the answer lies on the safe side of the deterministic value. */
    public OptionalDouble marginOfSafety() {
        if (built.answer == null || built.safeSide == SafeSide.EVERYWHERE) {
            return OptionalDouble.empty();
        }
        double above = built.deterministicValue - built.answer.value();
        return finite(built.safeSide == SafeSide.BELOW ? above : -above);
    }

    /** Returns every sampled risk in the range, by rising value. */
    public List<RiskPoint> curve() {
        return List.copyOf(built.curve);
    }

    /** Returns AFOSM's risk by value, where it gave one. */
    public SortedMap<Double, Double> firstOrderCurve() {
        return Collections.unmodifiableSortedMap(built.firstOrderCurve);
    }

    public long evaluations() {
        return built.evaluations;
    }

    /** Returns a builder that starts from this answer. */
    Builder copy() {
        Builder copy = new Builder();
        copy.warnings.addAll(built.warnings);
        copy.safeRanges.addAll(built.safeRanges);
        copy.firstOrderCurve.putAll(built.firstOrderCurve);
        copy.curve = built.curve;
        copy.explanation = built.explanation;
        copy.safeSide = built.safeSide;
        copy.monotonic = built.monotonic;
        copy.firstOrderValue = built.firstOrderValue;
        copy.deterministicValue = built.deterministicValue;
        copy.evaluations = built.evaluations;
        copy.answer = built.answer;
        copy.interval = built.interval;
        copy.best = built.best;
        copy.deterministicRisk = built.deterministicRisk;
        return copy;
    }

    static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** An answer in the making, which must not be changed once built. */
    static final class Builder {
        final List<Diagnostic> warnings = new ArrayList<>();
        final List<Interval> safeRanges = new ArrayList<>();
        final SortedMap<Double, Double> firstOrderCurve = new TreeMap<>();
        List<RiskPoint> curve = List.of();
        String explanation = "";
        SafeSide safeSide = SafeSide.NOWHERE;
        boolean monotonic = true;
        double firstOrderValue = Double.NaN;
        double deterministicValue = Double.NaN;
        long evaluations;

        @Nullable
        RiskPoint answer;

        @Nullable
        Interval interval;

        @Nullable
        RiskPoint best;

        @Nullable
        RiskPoint deterministicRisk;

        AllowableValue build() {
            return new AllowableValue(this);
        }
    }
}
