package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/** One fit's answers to the questions, without the simulations behind them, which would fill the memory.
 *
 * @param pValue of the Anderson-Darling test; NaN, like its statistic, for Bulletin 17C
 * @param confidence the level of every interval
 */
public record FitAnswers(
        FitChoice choice,
        Distribution distribution,
        Map<String, Double> parameters,
        double andersonDarling,
        double pValue,
        List<Diagnostic> warnings,
        List<Quantile> quantiles,
        List<Overtopping> risks,
        List<Needed> capacities,
        double confidence,
        Optional<BulletinAnalysis> bulletin) {

    /** The flow of a return period. */
    public record Quantile(double returnPeriod, double flow, Interval interval) {}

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
    public static FitAnswers of(FitChoice choice, FloodFit plain, FloodQuestions questions) {
        FloodFit fit = plain.withConfidence(questions.confidence());
        Curve curve = new Curve(period -> new Quantile(period, fit.flow(period), fit.flowInterval(period)), fit::risk);
        return new FitAnswers(
                choice,
                fit.distribution(),
                fit.parameters(),
                fit.andersonDarling(),
                fit.pValue(),
                curve.warnings(fit.diagnostics(), fit.distribution(), questions),
                curve.quantiles(questions),
                curve.risks(questions),
                curve.capacities(questions),
                questions.confidence(),
                Optional.empty());
    }

    /** A fit as the questions see it: the flood of a return period, and the risk of a capacity over a life. */
    record Curve(DoubleFunction<Quantile> flood, BiFunction<Double, Double, LifeRisk> risk) {
        List<Diagnostic> warnings(List<Diagnostic> own, Distribution annual, FloodQuestions questions) {
            List<Diagnostic> warnings = new ArrayList<>(own);
            double bound = annual.inverseSurvivalProbability(0);
            if (Double.isFinite(bound) && questions.capacities().stream().anyMatch(capacity -> capacity >= bound)) {
                warnings.add(FitWarning.BOUND_BELOW_CAPACITY.with(bound));
            }
            return warnings;
        }

        List<Quantile> quantiles(FloodQuestions questions) {
            return questions.returnPeriods().stream().map(flood::apply).toList();
        }

        List<Overtopping> risks(FloodQuestions questions) {
            return questions.capacities().stream()
                    .flatMap(capacity -> questions.designLives().stream()
                            .map(life -> new Overtopping(capacity, life, risk.apply(capacity, life))))
                    .toList();
        }

        List<Needed> capacities(FloodQuestions questions) {
            return questions.targetRisks().stream()
                    .flatMap(target -> questions.designLives().stream()
                            .map(life -> new Needed(target, life, flood.apply(LifeRisk.returnPeriodFor(life, target)))))
                    .toList();
        }
    }
}
