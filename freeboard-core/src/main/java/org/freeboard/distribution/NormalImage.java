package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.StandardNormal;

/** A distribution defined by its map from the standard normal, from which its probabilities follow. */
abstract class NormalImage extends Continuous {
    @Override
    public abstract double fromStandardNormal(double u);

    @Override
    public abstract double toStandardNormal(double x);

    @Override
    public double cumulativeProbability(double x) {
        return StandardNormal.below(toStandardNormal(x));
    }

    @Override
    public double survivalProbability(double x) {
        return StandardNormal.below(-toStandardNormal(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return fromStandardNormal(StandardNormal.quantile(Require.probability(p)));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return fromStandardNormal(-StandardNormal.quantile(Require.probability(p)));
    }
}
