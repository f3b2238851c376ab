package org.freeboard.report.internal.svg;

import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.report.internal.document.Axis;

/** Places the values from {@code low} to {@code high} between two pixels. */
record Scale(Axis.Kind kind, double low, double high, double start, double end, List<Tick> ticks) {
    /** How far beyond the plot a value may be placed, in lengths of the axis. */
    private static final double REACH = 100;

    record Tick(double value, String label) {}

    Scale withTicks(List<Tick> chosen) {
        return new Scale(kind, low, high, start, end, chosen);
    }

    Scale between(double from, double to) {
        return new Scale(kind, low, high, from, to, ticks);
    }

    boolean shows(double value) {
        return Double.isFinite(spacing(kind, value));
    }

    /** Returns a value's pixel: far off the plot for one beyond what the axis can show, and NaN for NaN. */
    double pixel(double value) {
        double from = spacing(kind, low) / 2;
        double fraction = (spacing(kind, value) / 2 - from) / (spacing(kind, high) / 2 - from);
        return start + (end - start) * Math.max(-REACH, Math.min(REACH, fraction));
    }

    /** Returns the increasing function of a value that an axis spaces evenly; infinite outside its domain. */
    static double spacing(Axis.Kind kind, double value) {
        return switch (kind) {
            case LINEAR, WHOLE, COUNTDOWN -> value;
            case LOG -> Math.log10(Math.max(0, value));
            case PROBABILITY -> quantile(value);
            case RETURN_PERIOD -> -Math.log(-Math.log1p(-1 / Math.max(1, value)));
            case NORMAL_RETURN_PERIOD -> -quantile(1 / Math.max(1, value));
        };
    }

    private static double quantile(double p) {
        return Double.isNaN(p) ? p : StandardNormal.quantile(Math.max(0, Math.min(1, p)));
    }
}
