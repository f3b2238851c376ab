package org.freeboard.flood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.flood.internal.estimate.Parameters;

/**
 * Fits distributions to annual peaks.
 *
 * <pre>{@code
 * FloodFit fit = FloodFitter.withSeed(1).fit(peaks, FloodDistribution.GEV, Estimator.PWM);
 * double flow = fit.flow(100);
 * Interval risk = fit.risk(capacity, 50).interval();
 * }</pre>
 *
 * <p>A fit depends only on its arguments and the seed. A fitter keeps the simulations for the last length of record,
 * so records of one length are fitted fastest one after another.
 */
public final class FloodFitter {
    private static final int FEWEST = 5;
    private static final int MOST = 10_000;

    private record Key(Family family, int size) {}

    private final long seed;
    private final Map<Key, SimulatedRecords> simulations = new HashMap<>();
    private int length;

    private FloodFitter(long seed) {
        this.seed = seed;
    }

    /** Returns a fitter whose intervals come from records simulated with this seed. The estimates do not use it. */
    public static FloodFitter withSeed(long seed) {
        return new FloodFitter(seed);
    }

    /**
     * Fits one value a year, in any order and unit. A logarithmic distribution is fitted to the values above zero and
     * weighted by their share of the years; the others take zeros as they are.
     *
     * @throws IllegalArgumentException if the record cannot be fitted so, with a message that says why
     */
    public synchronized FloodFit fit(double[] peaks, FloodDistribution distribution, Estimator estimator) {
        require(distribution.allows(estimator), "log-Pearson III is fitted by moments only");
        require(
                Arrays.stream(peaks).allMatch(x -> x >= 0 && x < 1e100),
                "a flow is negative, missing or absurdly large");
        require(peaks.length <= MOST, "there are more than " + MOST + " values, too many for one a year");
        Family family = new Family(distribution, estimator);
        double[] values = family.isLogarithmic()
                ? Arrays.stream(peaks).filter(x -> x > 0).map(Math::log).toArray()
                : peaks.clone();
        Arrays.sort(values);
        int size = values.length;
        String which = size < peaks.length ? " above zero" : "";
        require(size >= FEWEST, "a fit needs at least " + FEWEST + " flows" + which + ", and the record has " + size);
        require(
                values[size - 1] - values[0] > 1e-9 * (family.isLogarithmic() ? 1 : values[size - 1]),
                "the flows" + which + " are constant, so there is no spread to fit");
        Parameters estimate = family.estimate(values);
        require(
                estimate.found(),
                estimator == Estimator.ML
                        ? "the likelihood has no maximum for this record; use the estimator pwm"
                        : "no member of this distribution has the record's moments; use another distribution");
        if (length != peaks.length) {
            simulations.clear();
            length = peaks.length;
        }
        SimulatedRecords records =
                simulations.computeIfAbsent(new Key(family, size), key -> new SimulatedRecords(family, size, seed));
        double distance = SimulatedRecords.distance(family, values, estimate);
        return new FloodFit(
                family,
                estimate,
                peaks,
                new PlausibleFits(family, records.invert(estimate), size, peaks.length - size, seed),
                distance,
                records.significance(distance, estimate.shape()));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
