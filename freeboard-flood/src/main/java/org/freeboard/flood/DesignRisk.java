package org.freeboard.flood;

/**
 * The risk that a Gumbel design flood is exceeded in a design life, with the first-order sd that comes from fitting a
 * record of limited length (Heo, Lee, Shin and Nam 2006). With q = 1 - 1 / T and y = -ln(-ln q), the risk over n years
 * is 1 - q^n, and its variance from N years of record is (n q^n ln q)^2 C(y) / N. Instances are immutable.
 */
public final class DesignRisk {
    private final Estimator estimator;
    private final int recordLength;
    private final double probability;
    private final double designLife;
    private final boolean published;

    private DesignRisk(
            Estimator estimator, int recordLength, double probability, double designLife, boolean published) {
        this.estimator = estimator;
        this.recordLength = recordLength;
        this.probability = probability;
        this.designLife = designLife;
        this.published = published;
    }

    /** Returns the risk of a design for a return period, all in years. */
    public static DesignRisk of(Estimator estimator, int recordLength, double returnPeriod, double designLife) {
        if (recordLength < 3) {
            throw new IllegalArgumentException("a record must be at least 3 years long");
        }
        LifeRisk.requireLife(designLife);
        return new DesignRisk(estimator, recordLength, LifeRisk.annualProbability(returnPeriod), designLife, false);
    }

    /** Returns a copy with the paper's misprinted coefficients for PWM, which reproduce its tables. */
    public DesignRisk asPublished() {
        return new DesignRisk(estimator, recordLength, probability, designLife, true);
    }

    public double risk() {
        return LifeRisk.over(designLife, probability);
    }

    /** Returns the risk's sd, which is poor for short records: it may even pass 0.5, which no probability's can. */
    public double sd() {
        return sd(estimator, recordLength, probability, designLife, published);
    }

    public double annualProbabilitySd() {
        return sd(estimator, recordLength, probability, 1, published);
    }

    public double returnPeriodSd() {
        return annualProbabilitySd() / (probability * probability);
    }

    /** Returns the design life at which the risk's variance is greatest, -1 / ln q. */
    public double lifeOfGreatestVariance() {
        return -1 / Math.log1p(-probability);
    }

    static double sd(Estimator estimator, int recordLength, double probability, double designLife, boolean published) {
        if (probability == 0 || probability == 1) {
            return 0;
        }
        double rate = -Math.log1p(-probability);
        double y = -Math.log(rate);
        double n = recordLength;
        double c = switch (estimator) {
            case MOM -> 1.168 + 0.192 * y + 1.10 * y * y;
            case ML -> 1.1086 + 0.5140 * y + 0.6079 * y * y;
            case PWM ->
                ((published ? 1.128 : 1.1128) * n
                                - 0.9066
                                + (published ? -1 : 1) * (0.4574 * n - 1.1722) * y
                                + (0.8046 * n - 0.1855) * y * y)
                        / (n - 1);
        };
        return designLife * rate * Math.exp(-designLife * rate) * Math.sqrt(c / n);
    }
}
