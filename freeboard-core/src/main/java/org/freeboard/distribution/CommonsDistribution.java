package org.freeboard.distribution;

import java.util.function.BiFunction;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.freeboard.distribution.internal.numerics.QuantileTable;
import org.freeboard.distribution.internal.numerics.Require;
import org.jspecify.annotations.Nullable;

/** The distributions that Commons Statistics supplies. */
final class CommonsDistribution extends Continuous {
    private final ContinuousDistribution source;
    private final @Nullable BiFunction<Double, Double, Distribution> ofMoments;
    private final @Nullable QuantileTable table;

    /** For a family with a quantile in closed form, which keeps its shape when its moments change. */
    private CommonsDistribution(ContinuousDistribution source) {
        this.source = source;
        this.ofMoments = null;
        this.table = null;
    }

    /** For a family whose quantile is a search, and whose shape follows from its moments. */
    private CommonsDistribution(ContinuousDistribution source, BiFunction<Double, Double, Distribution> ofMoments) {
        this.source = source;
        this.ofMoments = ofMoments;
        // Both such families are positive, and the search is erratic among the subnormal numbers.
        this.table = new QuantileTable(u -> Math.max(Double.MIN_NORMAL, super.fromStandardNormal(u)));
    }

    static CommonsDistribution uniform(double min, double max) {
        return new CommonsDistribution(UniformContinuousDistribution.of(min, max));
    }

    static CommonsDistribution triangular(double min, double mode, double max) {
        return new CommonsDistribution(TriangularDistribution.of(min, mode, max));
    }

    static CommonsDistribution gamma(double shape, double scale) {
        return new CommonsDistribution(GammaDistribution.of(shape, scale), Distributions::gamma);
    }

    static CommonsDistribution beta(double alpha, double beta) {
        return new CommonsDistribution(
                BetaDistribution.of(alpha, beta), (mean, sd) -> Distributions.beta(mean, sd, 0, 1));
    }

    @Override
    public double cumulativeProbability(double x) {
        return source.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return source.survivalProbability(x);
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return source.inverseCumulativeProbability(Require.probability(p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return source.inverseSurvivalProbability(Require.probability(p));
    }

    @Override
    public double fromStandardNormal(double u) {
        return table == null ? super.fromStandardNormal(u) : table.value(u);
    }

    @Override
    public double density(double x) {
        return Double.isInfinite(x) ? 0 : source.density(x);
    }

    @Override
    public double mean() {
        return source.getMean();
    }

    @Override
    public double standardDeviation() {
        if (source instanceof TriangularDistribution triangle) {
            // Measured from the mode, so that a narrow triangle far from zero keeps its digits.
            double left = triangle.getMode() - triangle.getSupportLowerBound();
            double right = triangle.getSupportUpperBound() - triangle.getMode();
            return Math.sqrt((left * left + left * right + right * right) / 18);
        }
        return Math.sqrt(source.getVariance());
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return ofMoments == null ? super.withMoments(mean, sd) : ofMoments.apply(mean, sd);
    }
}
