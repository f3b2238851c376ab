package org.freeboard.flood.internal;

import java.util.Arrays;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.estimate.GumbelEstimators;
import org.freeboard.flood.internal.estimate.Parameters;
import org.freeboard.flood.internal.estimate.Percentiles;
import org.freeboard.model.Interval;
import org.freeboard.model.internal.Draws;

/**
 * The experiment of Heo and others (2006): fits to many records drawn from a known Gumbel distribution. The fitted
 * reduced variate is a pivot, so the standard Gumbel stands for every location, scale and coefficient of variation.
 */
public final class GumbelExperiment {
    /** The errors of the estimated risk, with the standard error of the bias that the simulation itself leaves. */
    public record Errors(double relativeBias, double biasError, double relativeRmse, double sd) {}

    private final double[] locations;
    private final double[] scales;

    /** Every estimator gets the same records, so that their differences are not chance. */
    public GumbelExperiment(Estimator estimator, int recordLength, int records, long seed) {
        Draws draws = Draws.of(seed, "gumbel experiment").split(recordLength);
        locations = new double[records];
        scales = new double[records];
        for (int index = 0; index < records; index++) {
            double[] record = GumbelEstimators.simulate(draws, index, recordLength);
            Parameters fit = switch (estimator) {
                case MOM -> GumbelEstimators.moments(record);
                case PWM -> GumbelEstimators.lMoments(record);
                case ML -> GumbelEstimators.likelihood(record);
            };
            locations[index] = fit.location();
            scales[index] = fit.scale();
        }
    }

    /** Returns the errors in the estimated risk of a capacity that truly has this return period. */
    public Errors errors(double returnPeriod, double designLife) {
        double truth = LifeRisk.over(designLife, 1 / returnPeriod);
        double variate = variate(returnPeriod);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < scales.length; i++) {
            double error = risk((variate - locations[i]) / scales[i], designLife) - truth;
            sum += error;
            squares += error * error;
        }
        int n = scales.length;
        double sd = Math.sqrt(Math.max(0, squares - sum * sum / n) / (n - 1));
        return new Errors(sum / n / truth, sd / Math.sqrt(n) / truth, Math.sqrt(squares / n) / truth, sd);
    }

    /** Returns the 95 % interval of the true risk of a capacity that a fit gives this return period. */
    public Interval interval(double returnPeriod, double designLife) {
        double variate = variate(returnPeriod);
        double[] truths = new double[scales.length];
        Arrays.setAll(truths, i -> locations[i] + scales[i] * variate);
        Interval middle = Percentiles.middle(truths);
        return new Interval(risk(middle.high(), designLife), risk(middle.low(), designLife));
    }

    private static double variate(double returnPeriod) {
        return -Math.log(-Math.log1p(-1 / returnPeriod));
    }

    private static double risk(double variate, double designLife) {
        return -Math.expm1(-designLife * Math.exp(-variate));
    }
}
