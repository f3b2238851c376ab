package org.freeboard.flood;

import org.freeboard.model.Interval;

/** The chance that a capacity is exceeded at least once in a design life, and how well a record fixes it. */
public final class LifeRisk {
    private final double annual;
    private final Interval annualInterval;
    private final double designLife;
    private final double sd;

    LifeRisk(double annual, Interval annualInterval, double designLife, double sd) {
        this.annual = annual;
        this.annualInterval = annualInterval;
        this.designLife = designLife;
        this.sd = sd;
    }

    /** Returns the risk over a design life of an annual probability with its interval, given the sd of that risk. */
    public static LifeRisk of(double annualProbability, Interval annualInterval, double designLife, double sd) {
        requireLife(designLife);
        return new LifeRisk(annualProbability, annualInterval, designLife, sd);
    }

    /** Returns 1 - (1 - p)^n, the risk over n independent years that each have the probability p. */
    public static double over(double designLife, double annualProbability) {
        return -Math.expm1(designLife * Math.log1p(-annualProbability));
    }

    /** Returns the return period of the capacity that has this risk over a design life. */
    public static double returnPeriodFor(double designLife, double risk) {
        requireLife(designLife);
        if (!(risk > 0 && risk < 1)) {
            throw new IllegalArgumentException("a risk must be between 0 and 1");
        }
        return -1 / Math.expm1(Math.log1p(-risk) / designLife);
    }

    static double annualProbability(double returnPeriod) {
        if (!(returnPeriod > 1 && Double.isFinite(returnPeriod))) {
            throw new IllegalArgumentException("a return period must be more than 1 year");
        }
        return 1 / returnPeriod;
    }

    static void requireLife(double designLife) {
        if (!(designLife >= 1 && Double.isFinite(designLife))) {
            throw new IllegalArgumentException("a design life must be at least 1 year");
        }
    }

    public double risk() {
        return over(designLife, annual);
    }

    /** Returns the risk's sd: for Gumbel that of {@link DesignRisk}, and otherwise that over the plausible fits. */
    public double sd() {
        return sd;
    }

    /** Returns the risk's interval at the fit's confidence, which is not the risk plus or minus two sd. */
    public Interval interval() {
        return new Interval(over(designLife, annualInterval.low()), over(designLife, annualInterval.high()));
    }

    /** Returns the capacity's return period, which is infinite above the distribution's upper bound. */
    public double returnPeriod() {
        return 1 / annual;
    }

    /** Returns the return period's interval, whose ends may be infinite. */
    public Interval returnPeriodInterval() {
        return new Interval(1 / annualInterval.high(), 1 / annualInterval.low());
    }
}
