package org.freeboard.calibration.internal;

import java.util.Arrays;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.internal.block.BlockMember;
import org.freeboard.distribution.internal.block.JointDraws;
import org.jspecify.annotations.Nullable;

/** One variable of a posterior: location + scale times its draws, each equally likely. */
final class PosteriorMarginal implements Distribution, BlockMember {
    final Posterior posterior;
    private final int member;
    private final double location;
    private final double scale;

    /** Sorting the draws waits until something asks for a quantile, as sampling never does. */
    private volatile @Nullable Distribution alone;

    PosteriorMarginal(Posterior posterior, int member, double location, double scale) {
        this.posterior = posterior;
        this.member = member;
        this.location = location;
        this.scale = scale;
    }

    private Distribution alone() {
        Distribution known = alone;
        if (known == null) {
            known = Distributions.empirical(
                    Arrays.stream(draws().sorted(member)).map(this::fromColumn).toArray());
            alone = known;
        }
        return known;
    }

    @Override
    public JointDraws draws() {
        return posterior.draws();
    }

    @Override
    public int member() {
        return member;
    }

    @Override
    public double fromColumn(double value) {
        return location + scale * value;
    }

    @Override
    public PosteriorMarginal withMoments(double mean, double sd) {
        double spread = draws().standardDeviation(member);
        double stretch = spread > 0 ? sd / spread : 1;
        return new PosteriorMarginal(posterior, member, mean - stretch * draws().mean(member), stretch);
    }

    @Override
    public double mean() {
        return fromColumn(draws().mean(member));
    }

    @Override
    public double standardDeviation() {
        return scale * draws().standardDeviation(member);
    }

    @Override
    public double cumulativeProbability(double x) {
        return alone().cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return alone().survivalProbability(x);
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return alone().inverseCumulativeProbability(p);
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return alone().inverseSurvivalProbability(p);
    }

    @Override
    public double density(double x) {
        return alone().density(x);
    }

    @Override
    public double fromStandardNormal(double u) {
        return alone().fromStandardNormal(u);
    }

    @Override
    public double toStandardNormal(double x) {
        return alone().toStandardNormal(x);
    }

    /** Returns the same variable of another posterior. */
    PosteriorMarginal in(Posterior other) {
        return new PosteriorMarginal(other, member, location, scale);
    }
}
