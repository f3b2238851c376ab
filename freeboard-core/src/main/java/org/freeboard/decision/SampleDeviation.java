package org.freeboard.decision;

import java.util.Arrays;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;
import org.freeboard.sensitivity.internal.Columns;

/** A sample's mean and sd, and the sd's 95 % interval, which allows for the weight of the sample's tails. */
record SampleDeviation(double mean, double sd, Interval interval) {
    static SampleDeviation of(double[] values) {
        double mean = Columns.mean(values);
        double sd = Columns.sd(values);
        double[] squares = Arrays.stream(values)
                .map(value -> sd == 0 ? 0 : Math.pow((value - mean) / sd, 2))
                .toArray();
        double factor = Math.exp(StandardNormal.Z95 * Columns.sd(squares) / Math.sqrt(values.length) / 2);
        return new SampleDeviation(mean, sd, new Interval(sd / factor, sd * factor));
    }
}
