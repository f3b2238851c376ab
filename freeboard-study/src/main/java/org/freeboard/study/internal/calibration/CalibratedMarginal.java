package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.study.internal.definition.CorrelationEntry;
import org.freeboard.study.internal.definition.Inputs;
import org.freeboard.study.internal.definition.Marginal;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** A calibrated variable, which a variant moves or narrows for the prediction without undoing its dependence. */
public final class CalibratedMarginal implements Marginal {
    /** A variable that is scaled to a mean of 0 keeps this much of itself, because it must have some spread. */
    private static final double VANISHING = 1e-30;

    private final Marginal prior;
    private final Distribution distribution;

    private CalibratedMarginal(Marginal prior, Distribution distribution) {
        this.prior = prior;
        this.distribution = distribution;
    }

    /** Returns the study with its posterior in place of its priors. The posterior holds their correlations. */
    public static Study apply(Study study, Posterior posterior) {
        Map<String, Integer> members = new HashMap<>();
        posterior.names().forEach(name -> members.put(name, members.size()));
        List<VariableEntry> variables = new ArrayList<>();
        for (VariableEntry entry : study.inputs().variables()) {
            Integer member = members.get(entry.name());
            variables.add(
                    member == null
                            ? entry
                            : new VariableEntry(
                                    entry.name(),
                                    entry.group(),
                                    entry.label(),
                                    entry.unit(),
                                    new CalibratedMarginal(entry.marginal(), posterior.marginal(member)),
                                    "calibrated from " + entry.description(),
                                    entry.annual(),
                                    entry.slot(),
                                    entry.location()));
        }
        List<CorrelationEntry> correlations = study.inputs().correlations().stream()
                .filter(entry -> !members.containsKey(entry.correlation().first()))
                .toList();
        return new Study(
                study.title(), new Inputs(variables, correlations), study.equations(), study.base(), study.seed());
    }

    @Override
    public Distribution distribution() {
        return distribution;
    }

    @Override
    public double mean() {
        return distribution.mean();
    }

    /** A variable that cannot be negative keeps its cv, and any other its sd. A discrete one is held at a state. */
    @Override
    public Marginal withMean(double mean) {
        Marginal moved = prior.withMean(mean);
        if (!prior.distribution().states().isEmpty()) {
            return moved;
        }
        boolean positive = prior.distribution().inverseCumulativeProbability(0) >= 0 && mean >= 0;
        double factor = positive ? Math.max(VANISHING, mean / mean()) : 1;
        return new CalibratedMarginal(
                prior, Distributions.withMoments(distribution, mean, factor * distribution.standardDeviation()));
    }

    @Override
    public Marginal withSdTimes(double factor) {
        return new CalibratedMarginal(prior, Distributions.withSdTimes(distribution, factor));
    }
}
