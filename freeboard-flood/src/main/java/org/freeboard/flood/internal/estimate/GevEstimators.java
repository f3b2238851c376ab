package org.freeboard.flood.internal.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/** Estimators of the GEV, from a sample in ascending order. A positive shape is a heavy upper tail. */
public final class GevEstimators {
    private static final double LEAST_SHAPE = -5;
    private static final double LOG_2 = Math.log(2);
    private static final double LOG_3 = Math.log(3);
    private static final BrentSolver SOLVER = new BrentSolver(1e-10, 1e-10, 1e-12);

    private GevEstimators() {}

    /** Matches the mean, sd and skew. Only a shape below one third has a skew, so no estimate is above that. */
    public static Parameters moments(double[] sorted) {
        Parameters sample = PearsonEstimators.moments(sorted);
        if (!sample.found()) {
            return sample;
        }
        double highest = 0.333;
        double shape = solve(GevEstimators::skew, sample.shape(), highest);
        Distribution standard = Distributions.gevOfLocationScale(0, 1, shape);
        double scale = sample.scale() / standard.standardDeviation();
        return new Parameters(
                sample.location() - scale * standard.mean(), scale, shape, shape > LEAST_SHAPE && shape < highest);
    }

    /** Matches the first three L-moments, solving for the shape exactly rather than by Hosking's polynomial. */
    public static Parameters lMoments(double[] sorted) {
        double mean = SampleMoments.mean(sorted);
        double second = SampleMoments.secondL(sorted, mean);
        double lSkew = SampleMoments.thirdL(sorted, mean) / second;
        if (!Double.isFinite(lSkew)) {
            return new Parameters(mean, 0, 0, false);
        }
        double highest = 0.9999;
        double shape = solve(s -> 2 * growth(s, LOG_3) / growth(s, LOG_2) - 3, lSkew, highest);
        double standardMean = Distributions.gevOfLocationScale(0, 1, shape).mean();
        double scale = second / (growth(shape, LOG_2) * (1 + shape * standardMean));
        return new Parameters(mean - scale * standardMean, scale, shape, shape > LEAST_SHAPE && shape < highest);
    }

    /** Returns the highest of the likelihood's maxima that searches from several shapes find. */
    public static Parameters likelihood(double[] sorted) {
        Parameters start = lMoments(sorted);
        Parameters best = GevLikelihood.climb(sorted, start, 1e-14);
        for (double shape : new double[] {0, -0.6, 0.5, 1.2}) {
            Parameters other =
                    GevLikelihood.climb(sorted, Parameters.of(start.location(), start.scale(), shape), 1e-14);
            if (other.found()
                    && (!best.found() || GevLikelihood.cost(sorted, other) < GevLikelihood.cost(sorted, best) - 1e-7)) {
                best = other;
            }
        }
        return best;
    }

    /** Returns the likelihood's maximum nearest to the parameters that a simulated sample was drawn from. */
    public static Parameters likelihoodNear(double[] sorted, double shape) {
        return GevLikelihood.climb(sorted, Parameters.of(0, 1, shape), 1e-4);
    }

    /** Returns (exp(shape y) - 1) / shape: the standard GEV's value at the Gumbel variate y. */
    public static double growth(double shape, double y) {
        double exponent = shape * y;
        if (Math.abs(exponent) > 0.01) {
            return (Math.exp(exponent) - 1) / shape;
        }
        return shape == 0 ? y : Math.expm1(exponent) / shape;
    }

    private static double skew(double shape) {
        if (Math.abs(shape) < 3e-4) {
            // The formula below cancels to nothing here; this is its tangent at the Gumbel.
            return 1.1395470994 + 5.9666 * shape;
        }
        double first = LogGamma.value(1 - shape);
        double second = Math.expm1(LogGamma.value(1 - 2 * shape) - 2 * first);
        double third = Math.expm1(LogGamma.value(1 - 3 * shape) - 3 * first);
        return Math.signum(shape) * (third - 3 * second) / (second * Math.sqrt(second));
    }

    /** Returns the shape at which a rising function meets the target, or the nearer end of the range. */
    private static double solve(DoubleUnaryOperator function, double target, double highest) {
        DoubleUnaryOperator excess = shape -> function.applyAsDouble(shape) - target;
        double low = -0.3;
        double high = 0.28;
        if (excess.applyAsDouble(low) > 0) {
            high = low;
            low = LEAST_SHAPE;
            if (excess.applyAsDouble(low) >= 0) {
                return low;
            }
        } else if (excess.applyAsDouble(high) < 0) {
            low = high;
            high = highest;
            if (excess.applyAsDouble(high) <= 0) {
                return high;
            }
        }
        return SOLVER.findRoot(excess, low, high);
    }
}
