package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.freeboard.internal.StandardNormal;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The tests for low outliers, on logarithms in ascending order. */
final class GrubbsBeck {
    /** The Bulletin's levels for the sweep outwards from the median, and for that inwards from the least flow. */
    private static final double OUTWARD_LEVEL = 0.005;

    private static final double INWARD_LEVEL = 0.10;
    private static final int FEWEST = 10;

    /** What PeakFQ enters for the logarithm of a zero flow. */
    private static final double ZERO = -88;

    private static final double TAIL = 1e-9;
    private static final int PANELS = 10;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);

    private GrubbsBeck() {}

    /** Returns the single test's threshold at 10 %, by Bulletin 17B's formula. */
    static double single(double[] logs) {
        double size = Math.log10(logs.length);
        double mean = mean(logs, 0);
        return mean - sd(logs, 0, mean) * (-0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size);
    }

    /** Returns how many of the least values the multiple test (Cohn and others 2013) takes for outliers. */
    static int multiple(double[] logs) {
        if (logs.length < FEWEST) {
            return 0;
        }
        double[] values = Arrays.stream(logs).map(x -> Math.max(ZERO, x)).toArray();
        int half = values.length / 2;
        int outward = half;
        while (outward > 0 && significance(values, outward) >= OUTWARD_LEVEL) {
            outward--;
        }
        int inward = 0;
        while (inward < half && significance(values, inward + 1) < INWARD_LEVEL) {
            inward++;
        }
        return Math.max(outward, inward);
    }

    /** Returns the chance that the value of this rank in a normal sample lies so far below those above it. */
    static double significance(double[] logs, int rank) {
        int above = logs.length - rank;
        double mean = mean(logs, rank);
        double sd = sd(logs, rank, mean);
        if (sd < 1e-12) {
            return mean - logs[rank - 1] > 1e-12 ? 0 : 1;
        }
        double statistic = (logs[rank - 1] - mean) / sd;
        double low =
                StandardNormal.quantile(BetaDistribution.of(rank, above + 1).inverseCumulativeProbability(TAIL));
        double high =
                -StandardNormal.quantile(BetaDistribution.of(above + 1, rank).inverseCumulativeProbability(TAIL));
        double width = (high - low) / PANELS;
        double logBeta = LogBeta.value(rank, above + 1);
        double sum = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
                double z = low + width * (panel + RULE.getPoint(k));
                double tail = StandardNormal.tail(z);
                double density = StandardNormal.density(z)
                        * Math.exp((rank - 1) * Math.log1p(-tail) + above * Math.log(tail) - logBeta);
                sum += RULE.getWeight(k) * density * given(z, tail, above, statistic);
            }
        }
        return sum * width;
    }

    /** Returns that chance given the ranked value z, above which the others are a truncated normal sample. */
    private static double given(double z, double tail, double count, double statistic) {
        double e1 = StandardNormal.density(z) / tail;
        double e2 = 1 + z * e1;
        double e3 = (2 + z * z) * e1;
        double e4 = 3 * e2 + z * z * z * e1;
        double c2 = e2 - e1 * e1;
        double c3 = e3 - 3 * e2 * e1 + 2 * e1 * e1 * e1;
        double c4 = e4 - 4 * e3 * e1 + 6 * e2 * e1 * e1 - 3 * e1 * e1 * e1 * e1;
        double shape = c2 * c2 / ((c4 - c2 * c2) / count + 2 * c2 * c2 / (count * (count - 1)));
        double meanSd = Math.sqrt(c2 / shape) / GammaRatio.delta(shape, 0.5);
        double covariance = c3 / (2 * meanSd * Math.sqrt(count * (count - 1)));
        double slope = covariance / (c2 - meanSd * meanSd);
        double variance = c2 / count - slope * covariance;
        return variance > 0
                ? 1
                        - NoncentralT.below(
                                -(statistic + slope) * Math.sqrt(c2 / variance),
                                2 * shape,
                                (e1 - slope * meanSd - z) / Math.sqrt(variance))
                : 0;
    }

    private static double mean(double[] values, int from) {
        return Arrays.stream(values, from, values.length).sum() / (values.length - from);
    }

    private static double sd(double[] values, int from, double mean) {
        return Math.sqrt(Arrays.stream(values, from, values.length)
                        .map(x -> (x - mean) * (x - mean))
                        .sum()
                / (values.length - from - 1));
    }
}
