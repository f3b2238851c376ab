package org.freeboard.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.Censoring;
import org.freeboard.calibration.internal.fit.Observation;
import org.freeboard.calibration.internal.fit.Prediction;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;

/**
 * An observation beside what the posterior predicts of it.
 *
 * @param predicted the posterior mean of the model's value; NaN if it is never defined
 * @param interval where 95 % of readings should fall, given the posterior and the error
 * @param residual observed less predicted, in sds of such a reading
 */
public record Agreement(Observation observation, double predicted, Interval interval, double residual) {
    /** Simulated readings behind an interval. */
    private static final int READINGS = 1000;

    private static final double[] ERRORS = IntStream.range(0, READINGS)
            // A step that shares no factor with the count spreads the normal's quantiles over neighbouring draws.
            .mapToDouble(k -> StandardNormal.quantile((k * 617 % READINGS + 0.5) / READINGS))
            .toArray();

    /** Compares the observation at this place with its predictions at draws of the posterior. */
    static Agreement of(Observation observation, int index, List<Prediction> all) {
        List<Prediction> draws = all.stream()
                .filter(draw -> Double.isFinite(draw.scaled[index]) && draw.sds[index] > 0)
                .toList();
        if (draws.isEmpty()) {
            return new Agreement(observation, Double.NaN, new Interval(Double.NaN, Double.NaN), Double.NaN);
        }
        double[] readings = new double[READINGS];
        Arrays.setAll(
                readings,
                k -> draws.get(k % draws.size()).scaled[index] + ERRORS[k] * draws.get(k % draws.size()).sds[index]);
        Arrays.sort(readings);
        double centre = draws.stream().mapToDouble(draw -> draw.scaled[index]).sum() / draws.size();
        double spread = Math.sqrt(
                Arrays.stream(readings).map(t -> (t - centre) * (t - centre)).sum() / READINGS);
        return new Agreement(
                observation,
                draws.stream()
                                .mapToDouble(draw -> observation.fromScale(draw.scaled[index]))
                                .sum()
                        / draws.size(),
                new Interval(
                        observation.fromScale(readings[READINGS / 40]),
                        observation.fromScale(readings[READINGS - 1 - READINGS / 40])),
                observation.residual(centre, spread));
    }

    /** Returns whether the reading is a value rather than a limit, and has a prediction. */
    public boolean isMeasured() {
        return observation.censoring() == Censoring.NONE && !Double.isNaN(predicted);
    }

    /** Returns whether the reading is in the interval, or for a limit whether it could be. */
    public boolean isWithin() {
        return switch (observation.censoring()) {
            case NONE -> interval.contains(observation.value());
            case BELOW -> interval.low() <= observation.value();
            case ABOVE -> interval.high() >= observation.value();
        };
    }
}
