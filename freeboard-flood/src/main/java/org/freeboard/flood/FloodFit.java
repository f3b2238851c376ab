package org.freeboard.flood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.flood.internal.estimate.Parameters;
import org.freeboard.flood.internal.estimate.Percentiles;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/**
 * A distribution fitted to a record of annual peaks. Its intervals, at 95 % unless changed, show the error that comes from the record's
 * length, and take the choice of distribution as right. Instances are immutable.
 */
public final class FloodFit {
    private final Family family;
    private final Parameters estimate;
    private final double[] peaks;
    private final double flowing;
    private final Distribution annual;
    private final PlausibleFits plausible;
    private final double andersonDarling;
    private final double pValue;
    private double confidence = 0.95;

    FloodFit(
            Family family,
            Parameters estimate,
            double[] peaks,
            PlausibleFits plausible,
            double andersonDarling,
            double pValue) {
        this.family = family;
        this.estimate = estimate;
        this.peaks = peaks.clone();
        Arrays.sort(this.peaks);
        this.plausible = plausible;
        this.andersonDarling = andersonDarling;
        this.pValue = pValue;
        flowing =
                family.isLogarithmic() ? Arrays.stream(peaks).filter(x -> x > 0).count() / (double) peaks.length : 1;
        annual = flowing < 1 ? new WithZeros(family.flows(estimate), flowing) : family.flows(estimate);
    }

    /** Returns the distribution of one year's peak, for use as a variable of a problem. */
    public Distribution distribution() {
        return annual;
    }

    /** Returns the same fit with two-sided intervals at this level, from 0.5 to 0.995. */
    public FloodFit withConfidence(double level) {
        if (!(level >= 0.5 && level <= 0.995)) {
            throw new IllegalArgumentException("a confidence must be from 0.5 to 0.995");
        }
        FloodFit copy = new FloodFit(family, estimate, peaks, plausible, andersonDarling, pValue);
        copy.confidence = level;
        return copy;
    }

    /**
     * Returns the distributions that could have given the record, all equally plausible. The mean of a risk over them is
     * its expected value, and its percentiles over them are its confidence limits.
     */
    public List<Distribution> plausibleDistributions() {
        return plausible.distributions();
    }

    /** Returns the parameters by the names of a study file. Logarithms are natural. */
    public Map<String, Double> parameters() {
        Map<String, Double> named = family.named(estimate);
        if (flowing < 1) {
            named.put("zero_probability", 1 - flowing);
        }
        return Collections.unmodifiableMap(named);
    }

    /** Returns the flow that is exceeded once in this many years on average. It is never below zero. */
    public double flow(double returnPeriod) {
        return Math.max(0, annual.inverseSurvivalProbability(LifeRisk.annualProbability(returnPeriod)));
    }

    /** Returns the interval of {@link #flow}. */
    public Interval flowInterval(double returnPeriod) {
        return plausible.flow(LifeRisk.annualProbability(returnPeriod), confidence);
    }

    /** Returns the chance that a capacity is exceeded at least once in a design life, in years. */
    public LifeRisk risk(double capacity, double designLife) {
        if (!(capacity > 0 && Double.isFinite(capacity))) {
            throw new IllegalArgumentException("a capacity must be a positive number");
        }
        LifeRisk.requireLife(designLife);
        double probability = annual.survivalProbability(capacity);
        double[] exceedances = plausible.exceedances(capacity);
        double sd = family.distribution() == FloodDistribution.GUMBEL
                ? DesignRisk.sd(family.estimator(), peaks.length, probability, designLife, false)
                : StandardDeviation.of(Arrays.stream(exceedances)
                                .map(p -> LifeRisk.over(designLife, p))
                                .toArray())
                        .getAsDouble();
        return new LifeRisk(probability, Percentiles.middle(exceedances, confidence), designLife, sd);
    }

    /** Returns the Anderson-Darling statistic: the distance of the record from the fit, weighted to the tails. */
    public double andersonDarling() {
        return andersonDarling;
    }

    /** Returns the simulated chance of so great a distance if the distribution is right. Below 0.05 the fit is poor. */
    public double pValue() {
        return pValue;
    }

    /** Returns sentences that say why this fit should not be trusted, if there are reasons. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics());
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> warnings = new ArrayList<>();
        double largest = peaks[peaks.length - 1];
        if (annual.survivalProbability(largest) == 0) {
            warnings.add(FitWarning.BOUND_BELOW_RECORD.with(largest));
        }
        if (pValue <= 0.05) {
            warnings.add(FitWarning.POOR_FIT.with(pValue));
        }
        if (family.distribution() == FloodDistribution.GEV && estimate.shape() >= 0.5) {
            warnings.add(FitWarning.TAIL_WITHOUT_VARIANCE.with(estimate.shape()));
        }
        return List.copyOf(warnings);
    }
}
