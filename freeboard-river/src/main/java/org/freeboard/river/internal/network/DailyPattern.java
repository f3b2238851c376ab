package org.freeboard.river.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How a number varies through the day: by 24 hourly values, or as a cosine. The number's own slot holds its daily mean,
 * so that a study can move the whole pattern, and two more slots hold its amplitude and the hour of its peak.
 */
public final class DailyPattern {
    public static final int HOURS = 24;

    private final double[] hourly;
    private final double mean;
    private final double amplitude;
    private final double peakHour;

    private DailyPattern(double[] hourly, double mean, double amplitude, double peakHour) {
        this.hourly = hourly;
        this.mean = mean;
        this.amplitude = amplitude;
        this.peakHour = peakHour;
    }

    /** Returns the pattern of the values at 00:00 to 23:00. */
    public static DailyPattern hourly(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double amplitude = (all.getMax() - all.getMin()) / 2;
        return new DailyPattern(values.clone(), amplitude == 0 ? values[0] : all.getAverage(), amplitude, Double.NaN);
    }

    public static DailyPattern cosine(double mean, double amplitude, double peakHour) {
        return new DailyPattern(new double[0], mean, amplitude, peakHour);
    }

    /** Returns the hourly values, of which a cosine has none. */
    public double[] hourly() {
        return hourly.clone();
    }

    public double mean() {
        return mean;
    }

    /** Returns half the day's range. */
    public double amplitude() {
        return amplitude;
    }

    /** Returns the hour of a cosine's peak, and NaN for hourly values. */
    public double peakHour() {
        return peakHour;
    }

    /** Returns the pattern at an hour from 0 to 24, with a cosine's peak at the given hour. */
    public double at(double hour, double peak) {
        if (hourly.length == 0) {
            return mean + amplitude * Math.cos(2 * Math.PI * (hour - peak) / HOURS);
        }
        int before = Math.min((int) hour, HOURS - 1);
        return hourly[before] + (hour - before) * (hourly[(before + 1) % HOURS] - hourly[before]);
    }

    /**
     * A pattern in a network.
     *
     * @param amplitudeSlot the slot of its amplitude, which that of its peak's hour follows
     */
    public record Placed(DailyPattern pattern, int amplitudeSlot) {}
}
