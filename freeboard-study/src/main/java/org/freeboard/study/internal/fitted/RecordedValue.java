package org.freeboard.study.internal.fitted;

import java.util.List;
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
        List<String> variables) {}
