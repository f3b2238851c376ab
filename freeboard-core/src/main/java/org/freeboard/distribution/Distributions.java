package org.freeboard.distribution;

import org.freeboard.distribution.internal.block.BlockMember;
import org.freeboard.distribution.internal.numerics.Require;

/**
 * Makes distributions. A factory named for its family alone takes the mean and standard deviation of the variable
 * itself, unless the family is known by its bounds. The others take native parameters. All throw {@link
 * IllegalArgumentException} for parameters that no member of the family has.
 */
public final class Distributions {
    private static final double LARGEST_BETA_SHAPE = 1e10;

    private Distributions() {}

    public static Distribution normal(double mean, double sd) {
        return new Normal(mean, sd);
    }

    public static Distribution lognormal(double mean, double sd) {
        return Lognormal.ofMoments(mean, sd);
    }

    /** Returns the lognormal whose natural logarithm has this mean and sd. */
    public static Distribution lognormalOfLogs(double logMean, double logSd) {
        return Lognormal.ofLogs(logMean, logSd);
    }

    public static Distribution gamma(double mean, double sd) {
        double cv = Require.positive("sd", sd) / Require.positive("the mean of a gamma above its lower bound", mean);
        return gammaOfShapeScale(1 / (cv * cv), sd * cv);
    }

    public static Distribution gammaOfShapeScale(double shape, double scale) {
        double root = Math.sqrt(Require.positive("shape", shape));
        Require.positive("scale", scale);
        return 2 / root < NearlyNormal.LARGEST_SKEW
                ? Shifted.of(new NearlyNormal(2 / root), shape * scale, root * scale)
                : CommonsDistribution.gamma(shape, scale);
    }

    /** Returns the Gumbel distribution of maxima. */
    public static Distribution gumbel(double mean, double sd) {
        return gev(mean, sd, 0);
    }

    public static Distribution gumbelOfLocationScale(double location, double scale) {
        return gevOfLocationScale(location, scale, 0);
    }

    /** Returns a generalised extreme value distribution. A positive shape, below 0.5, gives a heavy upper tail. */
    public static Distribution gev(double mean, double sd, double shape) {
        Require.that(!(shape >= 0.5), "a GEV with a shape of 0.5 or more has no sd; give its location and scale");
        return Shifted.toMoments(new Gev(shape), mean, sd);
    }

    /** Returns the GEV with F(x) = exp(-(1 + shape (x - location) / scale)^(-1 / shape)). */
    public static Distribution gevOfLocationScale(double location, double scale, double shape) {
        return Shifted.of(new Gev(shape), location, Require.positive("scale", scale));
    }

    /** Returns the Weibull distribution whose lower bound is zero. */
    public static Distribution weibull(double mean, double sd) {
        return Weibull.ofMoments(mean, sd);
    }

    public static Distribution weibullOfShapeScale(double shape, double scale) {
        return new Weibull(shape, scale);
    }

    public static Distribution exponential(double mean) {
        return Shifted.of(new Weibull(1, 1), 0, Require.positive("the mean of an exponential", mean));
    }

    public static Distribution uniform(double min, double max) {
        Require.ordered(Require.finite("min", min), Require.finite("max", max));
        Require.finite("the range from min to max", max - min);
        return CommonsDistribution.uniform(min, max);
    }

    public static Distribution triangular(double min, double mode, double max) {
        Require.ordered(Require.finite("min", min), Require.finite("max", max));
        Require.that(min <= mode && mode <= max, "mode (" + Require.text(mode) + ") must lie from min to max");
        return CommonsDistribution.triangular(min, mode, max);
    }

    /** Returns the PERT distribution: the beta from min to max whose mean is (min + 4 mode + max) / 6. */
    public static Distribution pert(double min, double mode, double max) {
        Require.ordered(Require.finite("min", min), Require.finite("max", max));
        Require.that(min <= mode && mode <= max, "mode (" + Require.text(mode) + ") must lie from min to max");
        double range = Require.finite("the range from min to max", max - min);
        return Shifted.of(
                CommonsDistribution.beta(1 + 4 * (mode - min) / range, 1 + 4 * (max - mode) / range), min, range);
    }

    /** Returns the distribution from min to max, both above zero, whose logarithm is uniform. */
    public static Distribution logUniform(double min, double max) {
        return new LogUniform(min, max);
    }

    /** Returns the distribution with P(X &gt; x) = (1 + shape (x - location) / scale)^(-1 / shape), from location up. */
    public static Distribution generalizedParetoOfLocationScale(double location, double scale, double shape) {
        return Shifted.of(new GeneralizedPareto(shape), location, Require.positive("scale", scale));
    }

    /** Returns the distribution that takes only these values, with probabilities that add up to 1. */
    public static Distribution discrete(double[] values, double[] probabilities) {
        return Discrete.of(values, probabilities);
    }

    /** Returns the discrete distribution in which each observation is equally likely, and nothing else can happen. */
    public static Distribution empirical(double... observations) {
        return Discrete.ofObservations(observations);
    }

    /** Returns the beta distribution from min to max that has this mean and sd. */
    public static Distribution beta(double mean, double sd, double min, double max) {
        Require.ordered(Require.finite("min", min), Require.finite("max", max));
        Require.that(min < mean && mean < max, "the mean of a beta must lie between its min and max");
        double most = Math.sqrt((mean - min) * (max - mean));
        Require.that(
                Require.positive("sd", sd) < most,
                "with that mean, min and max, the sd of a beta must be less than " + Require.text(most));
        double sum = (most / sd) * (most / sd) - 1;
        return betaOfShapes(sum * (mean - min) / (max - min), sum * (max - mean) / (max - min), min, max);
    }

    /** Returns the beta distribution with a density proportional to (x - min)^(alpha - 1) (max - x)^(beta - 1). */
    public static Distribution betaOfShapes(double alpha, double beta, double min, double max) {
        Require.ordered(Require.finite("min", min), Require.finite("max", max));
        Require.that(
                Require.positive("alpha", alpha) + Require.positive("beta", beta) < LARGEST_BETA_SHAPE,
                "this beta is too narrow for its range to compute; use a normal");
        return Shifted.anchored(CommonsDistribution.beta(alpha, beta), min, max - min);
    }

    /** Returns a Pearson III: a shifted gamma, mirrored for a negative skew, and a normal at zero skew. */
    public static Distribution pearson3(double mean, double sd, double skew) {
        Require.finite("mean", mean);
        Require.positive("sd", sd);
        if (Math.abs(Require.finite("skew", skew)) <= NearlyNormal.LARGEST_SKEW) {
            return Shifted.of(new NearlyNormal(skew), mean, sd);
        }
        return pearson3OfLocationScale(mean - 2 * sd / skew, sd * skew / 2, 4 / (skew * skew));
    }

    /** Returns the distribution of location + scale G, where G is a gamma of that shape. The scale may be negative. */
    public static Distribution pearson3OfLocationScale(double location, double scale, double shape) {
        return Shifted.of(gammaOfShapeScale(shape, 1), location, scale);
    }

    /** Returns the log-Pearson III in which the variable itself, not its logarithm, has these moments. */
    public static Distribution logPearson3(double mean, double sd, double skew) {
        return LogPearson3.ofMoments(mean, sd, skew);
    }

    /** Returns the log-Pearson III whose natural logarithm has these moments. For base 10, multiply by ln 10. */
    public static Distribution logPearson3OfLogs(double logMean, double logSd, double logSkew) {
        return new LogPearson3(logMean, logSd, logSkew);
    }

    /** Returns the distribution confined to a range, either end of which may be infinite. */
    public static Distribution truncated(Distribution distribution, double min, double max) {
        return distribution instanceof Discrete discrete
                ? discrete.within(min, max)
                : new Truncated(distribution, min, max);
    }

    /** Returns the distribution moved by an offset, such as a Weibull or a gamma with a lower bound other than zero. */
    public static Distribution shifted(Distribution distribution, double offset) {
        if (distribution instanceof Discrete discrete) {
            return discrete.map(value -> value + offset);
        }
        return offset == 0 ? distribution : Shifted.anchored(distribution, offset, 1);
    }

    /**
     * Returns the member of the same family that has this mean and sd before any truncation, which stays. Lognormal,
     * gamma, Weibull and beta keep their bounds, and log-Pearson III the skew of its logarithm. Any other keeps its
     * shape, and is shifted and stretched, except that a log-uniform stays one and a {@link #discrete} is refused.
     */
    public static Distribution withMoments(Distribution distribution, double mean, double sd) {
        if (distribution instanceof Discrete discrete) {
            return discrete.withMoments(mean, sd);
        }
        if (distribution instanceof BlockMember member) {
            return (Distribution) member.withMoments(mean, sd);
        }
        return distribution instanceof Continuous family
                ? family.withMoments(mean, sd)
                : Shifted.toMoments(distribution, mean, sd);
    }

    /** Returns {@link #withMoments} at the same mean and a multiple of the sd, both before any truncation. */
    public static Distribution withSdTimes(Distribution distribution, double factor) {
        if (Require.positive("the factor on the sd", factor) == 1) {
            return distribution;
        }
        if (distribution instanceof Truncated truncated) {
            return truncated.withBase(withSdTimes(truncated.base(), factor));
        }
        Require.that(
                Double.isFinite(distribution.standardDeviation()),
                "this distribution's tail is so heavy that it has no sd to scale");
        return withMoments(distribution, distribution.mean(), distribution.standardDeviation() * factor);
    }
}
