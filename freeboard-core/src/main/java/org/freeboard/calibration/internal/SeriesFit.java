package org.freeboard.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.freeboard.calibration.internal.fit.Matrices;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;

/**
 * How well the posterior predicts the readings of one quantity. Limits count in {@link #within} only.
 *
 * @param heldOut whether the readings were kept out of the fit, to test it
 */
public record SeriesFit(String quantity, boolean heldOut, List<Agreement> readings) {
    /** A misfit is reported if chance would give it less often than this. */
    private static final double UNLIKELY = 0.001;

    /** Held-out readings are few and are the one true test, so less is asked of them. */
    private static final double UNLIKELY_HELD_OUT = 0.01;

    /** The fewest residuals whose runs of one sign can be too long for chance. */
    private static final int LEAST_FOR_PATTERN = 14;

    private DoubleStream errors() {
        return readings.stream()
                .filter(Agreement::isMeasured)
                .mapToDouble(each -> each.predicted() - each.observation().value());
    }

    /** Returns the mean of predicted less observed, or NaN. */
    public double bias() {
        return errors().average().orElse(Double.NaN);
    }

    /** Returns the root mean square of predicted less observed, or NaN. */
    public double rmse() {
        return Math.sqrt(errors().map(error -> error * error).average().orElse(Double.NaN));
    }

    /** Returns how many readings are within their 95 % intervals. */
    public int within() {
        return (int) readings.stream().filter(Agreement::isWithin).count();
    }

    /** Returns the doubt that the model or the stated error is wrong, if the residuals raise it. */
    Optional<Diagnostic> doubt() {
        // A limit that the prediction respects says nothing of the error's size; one that it breaks counts as a value.
        double[] residuals = readings.stream()
                .filter(each -> each.isMeasured() || (!each.isWithin() && !Double.isNaN(each.predicted())))
                .mapToDouble(Agreement::residual)
                .toArray();
        if (residuals.length == 0) {
            return readings.stream().anyMatch(each -> Double.isNaN(each.predicted()))
                    ? Optional.of(CalibrationWarning.HELD_OUT_UNDEFINED.with(quantity))
                    : Optional.empty();
        }
        double squares = Matrices.dot(residuals, residuals);
        double chance = ChiSquaredDistribution.of(residuals.length).survivalProbability(squares);
        if (chance < (heldOut ? UNLIKELY_HELD_OUT : UNLIKELY)) {
            return Optional.of((heldOut ? CalibrationWarning.HELD_OUT_MISSED : CalibrationWarning.MODEL_MISSES_DATA)
                    .with(quantity, Math.sqrt(squares / residuals.length), within(), readings.size()));
        }
        return !heldOut && followsPattern(residuals)
                ? Optional.of(CalibrationWarning.RESIDUALS_FOLLOW_PATTERN.with(quantity))
                : Optional.empty();
    }

    /** Wald and Wolfowitz's test of too few runs of one sign, which finds a misfit that an unknown sd has absorbed. */
    private static boolean followsPattern(double[] residuals) {
        int size = residuals.length;
        double above = (double)
                Arrays.stream(residuals).filter(residual -> residual > 0).count();
        long runs = 1
                + IntStream.range(1, size)
                        .filter(i -> (residuals[i] > 0) != (residuals[i - 1] > 0))
                        .count();
        double expected = 1 + 2 * above * (size - above) / size;
        double sd = Math.sqrt((expected - 1) * (expected - 2) / (size - 1));
        return size >= LEAST_FOR_PATTERN && StandardNormal.below((runs + 0.5 - expected) / sd) < UNLIKELY;
    }
}
