package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/** One fit's answers to the questions, without the simulations behind them, which would fill the memory. */
public record FitAnswers(
        FitChoice choice,
        Distribution distribution,
        Map<String, Double> parameters,
        double andersonDarling,
        double pValue,
        List<Diagnostic> warnings,
        List<Quantile> quantiles,
        List<Overtopping> risks,
        List<Needed> capacities) {

    /** The flow of a return period. */
    public record Quantile(double returnPeriod, double flow, Interval interval) {
        static Quantile of(FloodFit fit, double returnPeriod) {
            return new Quantile(returnPeriod, fit.flow(returnPeriod), fit.flowInterval(returnPeriod));
        }
    }

    /** The risk of a capacity over a design life. */
    public record Overtopping(double capacity, double designLife, LifeRisk risk) {}

    /** The capacity that has a target risk over a design life. */
    public record Needed(double targetRisk, double designLife, Quantile capacity) {}

    /** Returns the flow of a return period that was asked for. */
    public Quantile quantile(double returnPeriod) {
        return quantiles.stream()
                .filter(quantile -> quantile.returnPeriod == returnPeriod)
                .findFirst()
                .orElseThrow();
    }

    /** Returns a fit's answers. */
    public static FitAnswers of(FitChoice choice, FloodFit fit, FloodQuestions questions) {
        List<Diagnostic> warnings = new ArrayList<>(fit.diagnostics());
        double bound = fit.distribution().inverseSurvivalProbability(0);
        if (Double.isFinite(bound) && questions.capacities().stream().anyMatch(capacity -> capacity >= bound)) {
            warnings.add(FitWarning.BOUND_BELOW_CAPACITY.with(bound));
        }
        List<Overtopping> risks = new ArrayList<>();
        List<Needed> capacities = new ArrayList<>();
        for (double capacity : questions.capacities()) {
            questions
                    .designLives()
                    .forEach(life -> risks.add(new Overtopping(capacity, life, fit.risk(capacity, life))));
        }
        for (double target : questions.targetRisks()) {
            for (double life : questions.designLives()) {
                capacities.add(new Needed(target, life, Quantile.of(fit, LifeRisk.returnPeriodFor(life, target))));
            }
        }
        return new FitAnswers(
                choice,
                fit.distribution(),
                fit.parameters(),
                fit.andersonDarling(),
                fit.pValue(),
                warnings,
                questions.returnPeriods().stream()
                        .map(period -> Quantile.of(fit, period))
                        .toList(),
                risks,
                capacities);
    }
}
