package org.freeboard.study.internal.fitted;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue;
import org.freeboard.model.Interval;

/**
 * An allowable value once the gauge records' uncertainty is allowed for. A number that was not found is NaN.
 *
 * @param value where the expected risk meets the target
 * @param interval the true value's 95 % interval
 * @param assurance the confidence with which {@code assured} meets the target, or NaN
 * @param laterInterval the interval after {@link GaugeFit#MORE_YEARS}, if those leave the fit where it is
 * @param safeBelow whether values below these meet the target
 */
public record RecordedValue(
        double value,
        Interval interval,
        double assurance,
        double assured,
        Interval laterInterval,
        boolean safeBelow,
        List<String> variables) {
    /** Returns the limit of a standard that no record bears on. */
    public static RecordedValue exact(AllowableValue limit, double assurance) {
        double value = limit.answer().orElseThrow().value();
        Interval point = new Interval(value, value);
        return new RecordedValue(
                value,
                point,
                assurance,
                Double.isNaN(assurance) ? assurance : value,
                point,
                limit.safeSide() == AllowableValue.SafeSide.BELOW,
                List.of());
    }

    /** Returns the value to act on: the assured one if an assurance was asked for. */
    public double adopted() {
        return Double.isNaN(assurance) ? value : assured;
    }

    /** Returns the stricter of each figure. The intervals are exact where the fits that strain one standard strain the other. */
    public RecordedValue and(RecordedValue other) {
        return new RecordedValue(
                stricter(value, other.value),
                stricter(interval, other.interval),
                assurance,
                stricter(assured, other.assured),
                stricter(laterInterval, other.laterInterval),
                safeBelow,
                Stream.concat(variables.stream(), other.variables.stream())
                        .distinct()
                        .toList());
    }

    private double stricter(double one, double other) {
        return safeBelow ? Math.min(one, other) : Math.max(one, other);
    }

    /** An end that was not found lies far out on its own side, so a lenient one gives way. */
    private Interval stricter(Interval one, Interval other) {
        DoubleBinaryOperator lenient = (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : stricter(a, b);
        return safeBelow
                ? new Interval(stricter(one.low(), other.low()), lenient.applyAsDouble(one.high(), other.high()))
                : new Interval(lenient.applyAsDouble(one.low(), other.low()), stricter(one.high(), other.high()));
    }
}
