package org.freeboard.flood.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.flood.DesignRisk;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.CurveGrid;
import org.freeboard.flood.internal.GumbelExperiment;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/**
 * Gumbel risks for every combination of estimator, record length, return period and design life.
 *
 * @param simulated the number of records in the experiment on the estimators' errors, or 0 for none
 */
public record DesignStudy(
        List<Estimator> estimators,
        List<Integer> recordLengths,
        List<Double> returnPeriods,
        List<Double> designLives,
        boolean asPublished,
        int simulated,
        long seed) {
    private static final int INTERVAL_RECORDS = 19_999;

    /** One combination. Its interval holds the true risk when the return period is the one that a fit gave. */
    public record Row(
            Estimator estimator,
            int recordLength,
            double returnPeriod,
            double designLife,
            DesignRisk formula,
            Interval interval,
            Optional<GumbelExperiment.Errors> errors) {}

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Estimator estimator : estimators) {
            for (int length : recordLengths) {
                GumbelExperiment pivots = new GumbelExperiment(estimator, length, INTERVAL_RECORDS, seed);
                Optional<GumbelExperiment> experiment = simulated == 0
                        ? Optional.empty()
                        : Optional.of(new GumbelExperiment(estimator, length, simulated, seed));
                for (double period : returnPeriods) {
                    for (double life : designLives) {
                        DesignRisk risk = DesignRisk.of(estimator, length, period, life);
                        rows.add(new Row(
                                estimator,
                                length,
                                period,
                                life,
                                asPublished ? risk.asPublished() : risk,
                                pivots.interval(period, life),
                                experiment.map(done -> done.errors(period, life))));
                    }
                }
            }
        }
        return rows;
    }

    /** Returns the rows of one row's estimator, record and return period, over enough design lives to draw them. */
    public List<Row> overLife(Row row) {
        double longest = Math.max(100, designLives.stream().reduce(0.0, Math::max));
        return new DesignStudy(
                        List.of(row.estimator),
                        List.of(row.recordLength),
                        List.of(row.returnPeriod),
                        CurveGrid.lives(longest),
                        asPublished,
                        0,
                        seed)
                .rows();
    }

    /** Returns the doubts about these rows. */
    public List<Diagnostic> warnings(List<Row> rows) {
        List<Diagnostic> warnings = new ArrayList<>();
        if (asPublished && estimators.contains(Estimator.PWM)) {
            warnings.add(FitWarning.MISPRINTED_COEFFICIENTS.with());
        }
        if (rows.stream().anyMatch(row -> row.recordLength < 30 || row.formula.sd() > 0.3)) {
            warnings.add((simulated > 0 ? FitWarning.SIMULATED_SD_BETTER : FitWarning.FIRST_ORDER_SD_POOR).with());
        }
        return warnings;
    }
}
