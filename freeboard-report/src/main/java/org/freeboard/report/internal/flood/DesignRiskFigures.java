package org.freeboard.report.internal.flood;

import static org.freeboard.report.internal.flood.FloodFigures.each;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.design.DesignStudy;
import org.freeboard.flood.internal.design.DesignStudy.Row;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;

/** The figures of {@code design-risk}: the risk against the design life, and the estimators' errors. */
final class DesignRiskFigures {
    private DesignRiskFigures() {}

    static Chart overLife(List<Row> rows) {
        Row first = rows.get(0);
        double[] lives = each(rows, Row::designLife);
        return FloodFigures.lifeChart(
                        "life-risk",
                        "Risk of the " + Numbers.plain(first.returnPeriod()) + "-year flood when it is fitted by "
                                + FitChoice.words(first.estimator()) + " to " + Records.years(first.recordLength())
                                + " of record.")
                .band(
                        FloodFigures.BAND,
                        lives,
                        each(rows, row -> 100 * row.interval().low()),
                        each(rows, row -> 100 * row.interval().high()))
                .line(
                        "Risk as designed",
                        lives,
                        each(rows, row -> 100 * row.formula().risk()));
    }

    /** Returns the errors against each quantity that has several values, with the others as in the main row. */
    static List<Chart> errors(DesignStudy study, List<Row> rows, Row main) {
        List<Chart> charts = new ArrayList<>();
        String flood = "the " + Numbers.plain(main.returnPeriod()) + "-year flood";
        String life = "a life of " + Records.years(main.designLife());
        String record = Records.years(main.recordLength()) + " of record";
        if (study.recordLengths().size() > 1) {
            List<Row> slice = rows.stream()
                    .filter(row -> row.returnPeriod() == main.returnPeriod() && row.designLife() == main.designLife())
                    .toList();
            Axis x = Axis.linear("Record length (years)").including(0);
            charts.add(chart(
                    "bias-by-record",
                    "Relative bias",
                    flood + " and " + life,
                    x,
                    slice,
                    Row::recordLength,
                    DesignRiskFigures::bias));
            charts.add(chart(
                    "rmse-by-record",
                    "Relative RMSE",
                    flood + " and " + life,
                    x,
                    slice,
                    Row::recordLength,
                    DesignRiskFigures::rmse));
        }
        if (study.designLives().size() > 1) {
            List<Row> slice = rows.stream()
                    .filter(row ->
                            row.returnPeriod() == main.returnPeriod() && row.recordLength() == main.recordLength())
                    .toList();
            Axis x = Axis.linear("Design life (years)").including(0);
            charts.add(chart(
                    "rmse-by-life",
                    "Relative RMSE",
                    flood + " and " + record,
                    x,
                    slice,
                    Row::designLife,
                    DesignRiskFigures::rmse));
        }
        if (study.returnPeriods().size() > 1) {
            List<Row> slice = rows.stream()
                    .filter(row -> row.designLife() == main.designLife() && row.recordLength() == main.recordLength())
                    .toList();
            Axis x = Axis.log("Return period (years)");
            charts.add(chart(
                    "rmse-by-return-period",
                    "Relative RMSE",
                    life + " and " + record,
                    x,
                    slice,
                    Row::returnPeriod,
                    DesignRiskFigures::rmse));
        }
        return charts;
    }

    private static double bias(Row row) {
        return row.errors().orElseThrow().relativeBias();
    }

    private static double rmse(Row row) {
        return row.errors().orElseThrow().relativeRmse();
    }

    private static Chart chart(
            String name,
            String measure,
            String held,
            Axis axis,
            List<Row> rows,
            ToDoubleFunction<Row> x,
            ToDoubleFunction<Row> y) {
        Chart chart = new Chart(
                name,
                measure + " of the estimated risk, for " + held + ".",
                axis,
                Axis.linear(measure).including(0));
        for (Estimator estimator : Estimator.values()) {
            List<Row> own = rows.stream()
                    .filter(row -> row.estimator() == estimator)
                    .sorted(Comparator.comparingDouble(x))
                    .toList();
            String series =
                    Text.capitalized(FitChoice.words(estimator)) + " (" + DesignRiskReport.code(estimator) + ")";
            if (!own.isEmpty()) {
                chart.line(series, each(own, x), each(own, y)).points(series, each(own, x), each(own, y));
            }
        }
        return chart;
    }
}
