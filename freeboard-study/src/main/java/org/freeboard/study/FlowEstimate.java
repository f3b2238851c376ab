package org.freeboard.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.model.Interval;

/** The flow of one return period at one site. Its series holds the doubts about it. */
public final class FlowEstimate {
    private final AnnualSeries series;
    private final double returnPeriod;
    private final double flow;
    private final Optional<Interval> interval;

    FlowEstimate(AnnualSeries series, double returnPeriod, double flow, Optional<Interval> interval) {
        this.series = series;
        this.returnPeriod = returnPeriod;
        this.flow = flow;
        this.interval = interval;
    }

    public AnnualSeries series() {
        return series;
    }

    public double returnPeriod() {
        return returnPeriod;
    }

    /** Returns the flow, or nothing if the record could not be fitted. */
    public OptionalDouble flow() {
        return Double.isNaN(flow) ? OptionalDouble.empty() : OptionalDouble.of(flow);
    }

    /** Returns the interval that the record's length leaves. */
    public Optional<Interval> interval() {
        return interval;
    }
}
