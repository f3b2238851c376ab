package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freeboard.decision.RiskPoint;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;

/** Finds the values at which the expected risk, and percentiles of the true risk, meet a target. */
public final class RecordSearch {
    /** The share of the range by which its ends are moved inwards, since an end such as a mean of 0 may be impossible. */
    private static final double NUDGE = 1e-6;

    /** How far beyond the range a value is looked for, in widths of the range. */
    private static final double FURTHEST = 16;

    private static final int MOST_STEPS = 20;

    private final RecordCarrier carrier;
    private final DoubleFunction<Map.Entry<Problem, Settings>> problems;
    private final Interval range;
    private final double target;
    private final NavigableMap<Double, PlausibleRisks> known = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** A search ends this near the target, in standard normal units. */
    private double tolerance;

    /** The problem at a value has one failure, and throws {@link IllegalArgumentException} for a value that cannot be. */
    public RecordSearch(
            RecordCarrier carrier,
            DoubleFunction<Map.Entry<Problem, Settings>> problems,
            Interval range,
            double target) {
        this.carrier = carrier;
        this.problems = problems;
        this.range = range;
        this.target = target;
    }

    public List<Diagnostic> warnings() {
        return Stream.concat(carrier.warnings().stream(), warnings.stream()).toList();
    }

    /**
     * Returns the values, or nothing if no fitted variable matters or a warning says why not.
     *
     * @param start a value whose risk at the fitted parameters is known
     */
    public Optional<RecordedValue> solve(RiskPoint start, double assurance) {
        Map.Entry<Problem, Settings> first = problems.apply(start.value());
        tolerance = Budgets.isCostly(first.getKey()) ? 0.02 : 0.002;
        Optional<PlausibleRisks> risks = carrier.first(first.getKey(), first.getValue(), Optional.of(start.interval()));
        if (risks.isEmpty()) {
            return Optional.empty();
        }
        known.put(start.value(), risks.get());
        double nudge = NUDGE * (range.high() - range.low());
        at(range.low() + nudge);
        at(range.high() - nudge);
        double rise = known.lastEntry().getValue().expected()
                - known.firstEntry().getValue().expected();
        if (rise == 0) {
            return Optional.empty();
        }
        boolean rising = rise > 0;
        double value = wanted(PlausibleRisks::expected, rising, "the expected risk meets the target");
        double assured = Double.isNaN(assurance)
                ? assurance
                : wanted(
                        found -> found.percentile(assurance),
                        rising,
                        "the target is met with " + Wording.number(100 * assurance, 4) + " % assurance");
        double low = root(found -> found.percentile(rising ? 0.975 : 0.025), rising);
        double high = root(found -> found.percentile(rising ? 0.025 : 0.975), rising);
        double centre = root(found -> found.percentile(0.5), rising);
        double left = risks.get().errorLeft();
        return Optional.of(new RecordedValue(
                value,
                new Interval(low, high),
                assurance,
                assured,
                new Interval(centre + left * (low - centre), centre + left * (high - centre)),
                rising,
                risks.get().variables()));
    }

    private double wanted(ToDoubleFunction<PlausibleRisks> measure, boolean rising, String goal) {
        double value = root(measure, rising);
        boolean safeThroughout = known.values().stream().allMatch(found -> measure.applyAsDouble(found) <= target);
        if (Double.isNaN(value) && !safeThroughout) {
            warnings.add(CarryWarning.RECORD_VALUE_UNFOUND.with(goal));
        } else if (rising ? value < range.low() : value > range.high()) {
            warnings.add(CarryWarning.RECORD_VALUE_OUT_OF_RANGE.with(goal));
        }
        return value;
    }

    private Optional<PlausibleRisks> at(double value) {
        if (!known.containsKey(value)) {
            try {
                Map.Entry<Problem, Settings> posed = problems.apply(value);
                carrier.again(posed.getKey(), posed.getValue()).ifPresent(found -> known.put(value, found));
            } catch (IllegalArgumentException impossible) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(known.get(value));
    }

    /** Returns where a measure of the risk crosses the target, or NaN. Every value tried helps the later searches. */
    private double root(ToDoubleFunction<PlausibleRisks> measure, boolean rising) {
        ToDoubleFunction<PlausibleRisks> excess = found -> (rising ? 1 : -1)
                * (PlausibleRisks.probit(measure.applyAsDouble(found)) - PlausibleRisks.probit(target));
        if (!widen(excess)) {
            return Double.NaN;
        }
        double estimate = Double.NaN;
        for (int step = 0; step <= MOST_STEPS; step++) {
            Map.Entry<Double, PlausibleRisks> right = known.entrySet().stream()
                    .filter(entry -> excess.applyAsDouble(entry.getValue()) > 0)
                    .findFirst()
                    .orElseThrow();
            Map.Entry<Double, PlausibleRisks> left = Objects.requireNonNull(known.lowerEntry(right.getKey()));
            double below = -excess.applyAsDouble(left.getValue());
            double above = excess.applyAsDouble(right.getValue());
            double width = right.getKey() - left.getKey();
            // A risk of 0 or 1 says nothing of the distance to the target.
            double share = Math.max(below, above) > 6 ? 0.5 : below / (below + above);
            estimate = left.getKey() + share * width;
            if ((share != 0.5 && Math.min(below, above) < tolerance)
                    || below + above < 25 * tolerance
                    || width < NUDGE * (range.high() - range.low())) {
                break;
            }
            // Keeping off the bracket's ends stops a bent curve from holding one of them still.
            if (at(left.getKey() + Math.max(0.05, Math.min(0.95, share)) * width)
                    .isEmpty()) {
                return Double.NaN;
            }
        }
        return estimate;
    }

    /** Tries values beyond the range until the known ones lie on both sides of the target, and returns whether they do. */
    private boolean widen(ToDoubleFunction<PlausibleRisks> excess) {
        for (double widths = 0.25; ; widths *= 4) {
            boolean upwards = excess.applyAsDouble(known.lastEntry().getValue()) <= 0;
            if (!upwards && excess.applyAsDouble(known.firstEntry().getValue()) <= 0) {
                return true;
            }
            double beyond = widths * (range.high() - range.low());
            // A quantity that is never negative in the range has no meaning below zero.
            double value = upwards
                    ? range.high() + beyond
                    : range.low() >= 0 ? Math.max(NUDGE * range.low(), range.low() - beyond) : range.low() - beyond;
            if (widths > FURTHEST || at(value).isEmpty()) {
                return false;
            }
        }
    }
}
