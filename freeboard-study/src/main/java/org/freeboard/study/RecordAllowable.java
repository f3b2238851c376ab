package org.freeboard.study;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.fitted.RecordedValue;

/** An allowable value once the uncertainty of the gauge records behind the study's fitted variables is allowed for. */
public final class RecordAllowable {
    private final RecordedValue found;

    RecordAllowable(RecordedValue found) {
        this.found = found;
    }

    /** Returns the value at which the expected risk meets the target, if one was found. */
    public OptionalDouble value() {
        return DoubleStream.of(found.value()).filter(Double::isFinite).findFirst();
    }

    /** Returns the true value's 95 % interval. An end that lies too far beyond the range to be found is NaN. */
    public Interval interval() {
        return found.interval();
    }

    /** Returns the value that meets the target with the study's assurance, if it states one and one was found. */
    public OptionalDouble assured() {
        return DoubleStream.of(found.assured()).filter(Double::isFinite).findFirst();
    }
}
