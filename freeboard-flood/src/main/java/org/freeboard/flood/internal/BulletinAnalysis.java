package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.bulletin17c.EmaDoubt;
import org.freeboard.flood.internal.bulletin17c.EmaFit;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/** Bulletin 17C at one site: the record as it was understood, and its fit. */
public record BulletinAnalysis(FloodRecord record, EmaFit fit, EmaOptions options) {
    /** The curves that stand for the limits' whole spread. With 199, the 2.5 % and 97.5 % limits are among them. */
    private static final int CURVES = 199;

    /** Fits a site, or throws {@link IllegalArgumentException} with a phrase that says why it cannot be. */
    static BulletinAnalysis of(AnnualRecord peaks, EmaOptions options) {
        FloodRecord record = new FloodRecord(peaks, options);
        try {
            return new BulletinAnalysis(
                    record, new EmaFit(record.years(), options.skew(), options.lowOutlierThreshold()), options);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + record.regulation(), e);
        }
    }

    /** Returns the frequency curves at evenly spaced confidences, which are equally plausible. */
    public List<Distribution> plausible() {
        return IntStream.rangeClosed(1, CURVES)
                .mapToObj(k -> fit.limitCurve(k / (CURVES + 1.0)))
                .toList();
    }

    public double[] plottingPositions() {
        return fit.plottingPositions(options.plottingOffset());
    }

    FitAnswers answers(FloodQuestions questions) {
        double level = questions.confidence();
        Distribution annual = fit.distribution();
        List<Diagnostic> warnings = new ArrayList<>();
        double largest =
                record.years().stream().mapToDouble(FloodYear::low).max().orElse(0);
        if (annual.survivalProbability(largest) == 0) {
            warnings.add(FitWarning.BOUND_BELOW_RECORD.with(largest));
        }
        if (fit.isSkewAtLimit()) {
            warnings.add(EmaDoubt.SKEW_AT_LIMIT.with());
        }
        if (!fit.hasExactLimits()) {
            warnings.add(EmaDoubt.LIMITS_NOT_EXACT.with());
        }
        if (options.skew().source() == SkewChoice.Source.REGIONAL
                && Double.isNaN(options.skew().regionalError())) {
            warnings.add(EmaDoubt.REGIONAL_SKEW_EXACT.with());
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("log_mean", fit.moments().mean() * Math.log(10));
        parameters.put("log_sd", fit.moments().sd() * Math.log(10));
        parameters.put("log_skew", fit.moments().skew());
        List<Distribution> curves = questions.capacities().isEmpty() ? List.of() : plausible();
        FitAnswers.Curve curve = new FitAnswers.Curve(
                period -> new FitAnswers.Quantile(period, fit.flow(1 / period), fit.flowInterval(1 / period, level)),
                (capacity, life) -> LifeRisk.of(
                        annual.survivalProbability(capacity),
                        new Interval(
                                fit.limitCurve((1 - level) / 2).survivalProbability(capacity),
                                fit.limitCurve((1 + level) / 2).survivalProbability(capacity)),
                        life,
                        StandardDeviation.of(curves.stream()
                                        .mapToDouble(each -> LifeRisk.over(life, each.survivalProbability(capacity)))
                                        .toArray())
                                .getAsDouble()));
        return new FitAnswers(
                FitChoice.BULLETIN_17C,
                annual,
                parameters,
                Double.NaN,
                Double.NaN,
                curve.warnings(warnings, annual, questions),
                curve.quantiles(questions),
                curve.risks(questions),
                curve.capacities(questions),
                level,
                Optional.of(this));
    }
}
