package org.freeboard.flood.internal.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.freeboard.flood.DesignRisk;
import org.freeboard.flood.Estimator;

/**
 * A design flood whose risk PWM and a rival estimator fix equally well, to first order (Table 3 of Heo, Lee, Shin and
 * Nam 2006). Each variance is a common factor times a quadratic in the Gumbel variate, so they cross at most twice.
 *
 * @param variate y = -ln(-ln q)
 * @param rivalBetterAbove whether the rival has the smaller variance for floods a little rarer than this
 */
public record EqualPrecision(Estimator rival, int recordLength, double variate, boolean rivalBetterAbove) {
    /** Returns q, the probability that a year's flood is no larger. */
    public double nonExceedance() {
        return Math.exp(-Math.exp(-variate));
    }

    public double returnPeriod() {
        return -1 / Math.expm1(-Math.exp(-variate));
    }

    /** Returns the crossings, the commoner flood first, or none if one estimator is always the better. */
    public static List<EqualPrecision> of(Estimator rival, int recordLength, boolean asPublished) {
        DoubleUnaryOperator excess =
                y -> factor(rival, recordLength, y, asPublished) - factor(Estimator.PWM, recordLength, y, asPublished);
        // Three values fix a quadratic.
        double c = excess.applyAsDouble(0);
        double a = (excess.applyAsDouble(1) + excess.applyAsDouble(-1)) / 2 - c;
        double b = excess.applyAsDouble(1) - a - c;
        double root = Math.sqrt(b * b - 4 * a * c);
        return DoubleStream.of((-b - root) / (2 * a), (-b + root) / (2 * a))
                .filter(Double::isFinite)
                .sorted()
                .mapToObj(y -> new EqualPrecision(rival, recordLength, y, 2 * a * y + b < 0))
                .toList();
    }

    private static double factor(Estimator estimator, int recordLength, double y, boolean asPublished) {
        double rate = Math.exp(-y);
        DesignRisk risk = DesignRisk.of(estimator, recordLength, -1 / Math.expm1(-rate), 1);
        double scaled = (asPublished ? risk.asPublished() : risk).annualProbabilitySd() / (rate * Math.exp(-rate));
        return scaled * scaled;
    }
}
