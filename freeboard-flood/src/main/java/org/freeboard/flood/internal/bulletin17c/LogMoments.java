package org.freeboard.flood.internal.bulletin17c;

/** The mean, variance and skew of the logarithm of the flow. */
public record LogMoments(double mean, double variance, double skew) {
    public double sd() {
        return Math.sqrt(variance);
    }

    LogMoments withSkew(double other) {
        return new LogMoments(mean, variance, other);
    }

    double standardize(double logFlow) {
        return (logFlow - mean) / sd();
    }

    /** Returns the logarithm of the flow that has the same probability as this standard normal value. */
    double quantile(double normal) {
        return mean + sd() * new StandardPearson(skew).factor(normal);
    }

    /** Returns the first three moments about zero. */
    double[] raw() {
        return new double[] {mean, variance + mean * mean, skew * variance * sd() + mean * (3 * variance + mean * mean)
        };
    }

    static LogMoments ofRaw(double[] raw) {
        double variance = raw[1] - raw[0] * raw[0];
        double third = raw[2] - 3 * raw[0] * raw[1] + 2 * raw[0] * raw[0] * raw[0];
        return new LogMoments(raw[0], variance, third / (variance * Math.sqrt(variance)));
    }

    /** Returns the means of the first three powers of X - centre within a slice of the standardized variable. */
    double[] about(double centre, StandardPearson.Slice slice) {
        double d = mean - centre;
        double first = sd() * slice.moments[1];
        double second = variance * slice.moments[2];
        double third = variance * sd() * slice.moments[3];
        return new double[] {d + first, d * d + 2 * d * first + second, d * d * d + 3 * d * (d * first + second) + third
        };
    }

    /** Returns the slice between two logarithms of flows. */
    StandardPearson.Slice slice(double low, double high, int order) {
        return new StandardPearson(skew).slice(standardize(low), standardize(high), order);
    }
}
