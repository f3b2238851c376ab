package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.StandardNormal;

/**
 * A frequency curve, such as a confidence limit, as a distribution. The flow's logarithm is linear in the standard normal
 * variate between the nodes of a grid, and beyond its ends.
 */
public final class LimitCurve implements Distribution {
    /** At this step the line between nodes is within 0.003 sd of a Pearson curve of skew 1. */
    private static final double STEP = 0.25;

    private static final int MEDIAN = 20;
    private static final int LAST = 48;

    /** Where a limit does not rise with the probability, it is given this much, so that the curve has an inverse. */
    private static final double LEAST_RISE = 1e-9;

    private final double[] logs = new double[LAST + 1];

    /** Tabulates the flow's natural logarithm as a function of the standard normal variate. */
    public LimitCurve(DoubleUnaryOperator logFlow) {
        Arrays.setAll(logs, k -> logFlow.applyAsDouble((k - MEDIAN) * STEP));
        for (int k = MEDIAN + 1; k <= LAST; k++) {
            logs[k] = Math.max(logs[k], logs[k - 1] + LEAST_RISE);
        }
        for (int k = MEDIAN - 1; k >= 0; k--) {
            logs[k] = Math.min(logs[k], logs[k + 1] - LEAST_RISE);
        }
    }

    private int cell(double log) {
        int found = Arrays.binarySearch(logs, log);
        return Math.max(0, Math.min(LAST - 1, found >= 0 ? found : -found - 2));
    }

    @Override
    public double fromStandardNormal(double u) {
        double place = u / STEP + MEDIAN;
        int k = (int) Math.max(0, Math.min(LAST - 1, place));
        return Math.exp(logs[k] + (place - k) * (logs[k + 1] - logs[k]));
    }

    @Override
    public double toStandardNormal(double x) {
        double log = Math.log(Math.max(0, x));
        int k = cell(log);
        return (k - MEDIAN + (log - logs[k]) / (logs[k + 1] - logs[k])) * STEP;
    }

    @Override
    public double cumulativeProbability(double x) {
        return StandardNormal.below(toStandardNormal(x));
    }

    @Override
    public double survivalProbability(double x) {
        return StandardNormal.tail(toStandardNormal(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return fromStandardNormal(StandardNormal.quantile(p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return fromStandardNormal(StandardNormal.beta(p));
    }

    @Override
    public double density(double x) {
        if (x <= 0) {
            return 0;
        }
        int k = cell(Math.log(x));
        return StandardNormal.density(toStandardNormal(x)) * STEP / (x * (logs[k + 1] - logs[k]));
    }

    /** Within each cell the flow is lognormal, so a moment is a sum of closed forms. */
    private double moment(int order) {
        double sum = 0;
        for (int k = 0; k < LAST; k++) {
            double start = (k - MEDIAN) * STEP;
            double slope = order * (logs[k + 1] - logs[k]) / STEP;
            double share = (k == LAST - 1 ? 1 : StandardNormal.below(start + STEP - slope))
                    - (k == 0 ? 0 : StandardNormal.below(start - slope));
            sum += share > 0 ? Math.exp(order * logs[k] - slope * start + slope * slope / 2 + Math.log(share)) : 0;
        }
        return sum;
    }

    @Override
    public double mean() {
        return moment(1);
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(moment(2) - mean() * mean());
    }
}
