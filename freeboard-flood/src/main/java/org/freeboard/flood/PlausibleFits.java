package org.freeboard.flood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.internal.estimate.GevEstimators;
import org.freeboard.flood.internal.estimate.Parameters;
import org.freeboard.flood.internal.estimate.Percentiles;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.model.Interval;

/** The distributions that could have given a record. Every interval of a fit is their middle part. */
final class PlausibleFits {
    private final Family family;
    private final List<Parameters> truths;
    private final boolean hasZeros;
    /** For each, the probability that a year's value is not zero. */
    private final double[] flowing;

    /** The share of zeros is uncertain too, and is drawn from the beta distribution of Jeffreys's interval. */
    PlausibleFits(Family family, List<Parameters> truths, int fitted, int zeros, long seed) {
        this.family = family;
        this.truths = truths;
        this.hasZeros = zeros > 0;
        flowing = new double[truths.size()];
        Arrays.fill(flowing, 1);
        if (hasZeros) {
            ContinuousSampler share =
                    ChengBetaSampler.of(RandomSource.SPLIT_MIX_64.create(seed), fitted + 0.5, zeros + 0.5);
            Arrays.setAll(flowing, i -> share.sample());
        }
    }

    /** Returns the interval of the flow that has this annual probability of being exceeded. */
    Interval flow(double exceedance, double level) {
        double[] values = new double[truths.size()];
        double variate = family.standard(0).inverseSurvivalProbability(exceedance);
        double[] factors = new double[2 * family.lastNode() + 4];
        Arrays.fill(factors, Double.NaN);
        for (int i = 0; i < values.length; i++) {
            Parameters truth = truths.get(i);
            double standard;
            if (hasZeros) {
                standard = exceedance >= flowing[i]
                        ? Double.NEGATIVE_INFINITY
                        : family.standard(truth.shape()).inverseSurvivalProbability(exceedance / flowing[i]);
            } else if (!family.hasShape()) {
                standard = variate;
            } else if (family.isLogarithmic()) {
                standard = frequencyFactor(truth.shape(), exceedance, factors);
            } else {
                standard = GevEstimators.growth(truth.shape(), variate);
            }
            values[i] = truth.location() + truth.scale() * standard;
        }
        Interval middle = Percentiles.middle(values, level);
        return family.isLogarithmic()
                ? new Interval(Math.exp(middle.low()), Math.exp(middle.high()))
                : new Interval(Math.max(0, middle.low()), Math.max(0, middle.high()));
    }

    /** A Pearson quantile is a slow search and is smooth in the skew, so it is a cubic through four nodes. */
    private double frequencyFactor(double skew, double exceedance, double[] factors) {
        int first = (int) Math.floor(skew / family.shapeStep()) - 1;
        int at = first + family.lastNode() + 1;
        for (int k = 0; k < 4; k++) {
            if (Double.isNaN(factors[at + k])) {
                factors[at + k] =
                        family.standard((first + k) * family.shapeStep()).inverseSurvivalProbability(exceedance);
            }
        }
        double t = skew / family.shapeStep() - first - 1;
        return t * (t - 1) * ((t + 1) * factors[at + 3] - (t - 2) * factors[at]) / 6
                + (t + 1) * (t - 2) * ((t - 1) * factors[at + 1] - t * factors[at + 2]) / 2;
    }

    /** Returns each one's annual probability that a flow is exceeded. */
    double[] exceedances(double flow) {
        double value = family.isLogarithmic() ? Math.log(flow) : flow;
        Distribution fixed = family.standard(0);
        double[] exceedances = new double[truths.size()];
        for (int i = 0; i < exceedances.length; i++) {
            Parameters truth = truths.get(i);
            Distribution standard = family.hasShape() ? family.standard(truth.shape()) : fixed;
            exceedances[i] = flowing[i] * standard.survivalProbability((value - truth.location()) / truth.scale());
        }
        return exceedances;
    }

    List<Distribution> distributions() {
        List<Distribution> all = new ArrayList<>();
        for (int i = 0; i < flowing.length; i++) {
            Distribution flows = family.flows(truths.get(i));
            all.add(hasZeros ? new WithZeros(flows, flowing[i]) : flows);
        }
        return List.copyOf(all);
    }
}
