package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.model.Interval;

/**
 * The expected moments algorithm (Cohn, Lane and Baier 1997). Each round takes the sample moments, with a year that is
 * known only as an interval standing in by its expected powers under the last round's fit.
 */
final class ExpectedMoments {
    /** The Bulletin's least skew. Below it the density would not fall to zero at the upper bound. */
    static final double LEAST_SKEW = -1.41;

    private static final double SETTLED = 1e-10;

    /** Real records have needed about 900. */
    private static final int MOST_ROUNDS = 20_000;

    private final double[] exact;
    private final Map<Interval, Integer> intervals = new LinkedHashMap<>();
    private final int size;

    ExpectedMoments(List<FloodYear> years) {
        size = years.size();
        exact = years.stream()
                .filter(FloodYear::isExact)
                .mapToDouble(year -> Math.log10(year.low()))
                .toArray();
        years.stream()
                .filter(year -> !year.isExact())
                .forEach(year -> intervals.merge(
                        new Interval(Math.log10(year.low()), Math.log10(year.high())), 1, Integer::sum));
    }

    /**
     * Returns the fit in which a regional skew counts for this many years: 0 for the station's own skew, and infinity
     * for the regional one alone.
     *
     * @throws IllegalArgumentException if the rounds do not settle
     */
    LogMoments fit(double regionalSkew, double regionalYears) {
        double mean = Arrays.stream(exact).sum() / exact.length;
        double variance = Arrays.stream(exact).map(x -> (x - mean) * (x - mean)).sum() / (exact.length - 1);
        if (!(variance > 1e-18)) {
            throw new IllegalArgumentException(
                    "the flows above the low outliers are constant, so there is no spread to fit");
        }
        double share = Double.isInfinite(regionalYears) ? 1 : regionalYears / (size + regionalYears);
        LogMoments now = new LogMoments(mean, variance, 0);
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(now.variance() + now.skew()); round++) {
            LogMoments own = next(now);
            LogMoments next = share == 1
                    ? own.withSkew(regionalSkew)
                    : own.withSkew(Math.max(
                            LEAST_SKEW, share == 0 ? own.skew() : own.skew() + share * (regionalSkew - own.skew())));
            if (Math.abs(next.mean() - now.mean()) < SETTLED * now.sd()
                    && Math.abs(next.variance() - now.variance()) < SETTLED * now.variance()
                    && Math.abs(next.skew() - now.skew()) < SETTLED) {
                return next;
            }
            now = next;
        }
        throw new IllegalArgumentException(
                "the expected moments do not settle; check the thresholds and intervals against the peaks");
    }

    private LogMoments next(LogMoments now) {
        double[] censored = new double[3];
        intervals.forEach((interval, count) -> {
            double[] powers = now.about(now.mean(), now.slice(interval.low(), interval.high(), 3));
            Arrays.setAll(censored, k -> censored[k] + count * powers[k]);
        });
        double n = exact.length;
        double shift = censored[0];
        for (double x : exact) {
            shift += x - now.mean();
        }
        shift /= size;
        double squares = 0;
        double cubes = 0;
        for (double x : exact) {
            double deviation = x - now.mean() - shift;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        double others = size - n;
        // The corrections for bias apply to the exact years alone.
        double variance = (squares * n / (n - 1) + censored[1] - shift * (2 * censored[0] - others * shift)) / size;
        double third = (cubes * n * n / ((n - 1) * (n - 2))
                        + censored[2]
                        - shift * (3 * censored[1] - shift * (3 * censored[0] - others * shift)))
                / size;
        return new LogMoments(now.mean() + shift, variance, third / (variance * Math.sqrt(variance)));
    }
}
