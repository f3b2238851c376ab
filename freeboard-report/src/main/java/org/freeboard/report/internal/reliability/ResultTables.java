package org.freeboard.report.internal.reliability;

import java.util.List;
import org.freeboard.model.Interval;
import org.freeboard.reliability.Bin;
import org.freeboard.reliability.Checkpoint;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.study.internal.definition.Study;

/** Risks and moments as tidy tables for CSV files. */
public final class ResultTables {
    private ResultTables() {}

    public static void addRisks(List<Risk> risks, Document document) {
        DataTable table = new DataTable(
                "risks",
                "failure",
                "output",
                "side",
                "threshold",
                "method",
                "status",
                "probability",
                "interval_low",
                "interval_high",
                "beta",
                "evaluations",
                "undefined_runs",
                "undefined_low",
                "undefined_high",
                "warnings");
        DataTable points = new DataTable(
                "design-points", "failure", "threshold", "method", "point", "beta", "variable", "value", "importance");
        DataTable convergence = new DataTable(
                "convergence",
                "failure",
                "threshold",
                "method",
                "evaluations",
                "probability",
                "interval_low",
                "interval_high");
        for (Risk risk : risks) {
            String name = risk.failure().name();
            double threshold = risk.failure().threshold();
            table.row(
                    name,
                    risk.failure().output(),
                    risk.failure().side(),
                    threshold,
                    risk.method(),
                    risk.status(),
                    risk.probability(),
                    risk.interval().map(Interval::low),
                    risk.interval().map(Interval::high),
                    risk.beta(),
                    risk.evaluations(),
                    risk.undefinedRuns(),
                    risk.undefinedBounds().map(Interval::low),
                    risk.undefinedBounds().map(Interval::high),
                    Warnings.cell(risk.diagnostics()));
            for (int k = 0; k < risk.designPoints().size(); k++) {
                DesignPoint point = risk.designPoints().get(k);
                int number = k + 1;
                point.point()
                        .forEach((variable, value) -> points.row(
                                name,
                                threshold,
                                risk.method(),
                                number,
                                point.beta(),
                                variable,
                                value,
                                point.importance().get(variable)));
            }
            for (Checkpoint step : risk.convergence()) {
                convergence.row(
                        name,
                        threshold,
                        risk.method(),
                        step.evaluations(),
                        step.probability(),
                        step.interval().low(),
                        step.interval().high());
            }
        }
        document.data(table).data(points).data(convergence);
    }

    public static void addMoments(List<Moments> moments, Study study, Document document) {
        DataTable table = new DataTable(
                "moments",
                "output",
                "unit",
                "method",
                "status",
                "mean",
                "sd",
                "evaluations",
                "undefined_runs",
                "warnings",
                "mean_low",
                "mean_high");
        DataTable shares = new DataTable("variance-shares", "output", "method", "variable", "group", "variance_share");
        DataTable percentiles = new DataTable("percentiles", "output", "method", "percentile", "value");
        DataTable histogram = new DataTable("histograms", "output", "method", "low", "high", "fraction");
        for (Moments row : moments) {
            table.row(
                    row.output(),
                    study.unit(row.output()),
                    row.method(),
                    row.status(),
                    row.mean(),
                    row.standardDeviation(),
                    row.evaluations(),
                    row.undefinedRuns(),
                    Warnings.cell(row.diagnostics()),
                    row.meanInterval().map(Interval::low),
                    row.meanInterval().map(Interval::high));
            if (!row.varianceShare().isEmpty()) {
                study.inputs()
                        .variables()
                        .forEach(variable -> shares.row(
                                row.output(),
                                row.method(),
                                variable.name(),
                                variable.group(),
                                row.varianceShare().get(variable.name())));
            }
            row.percentiles().forEach((rank, value) -> percentiles.row(row.output(), row.method(), rank, value));
            for (Bin bin : row.histogram()) {
                histogram.row(row.output(), row.method(), bin.low(), bin.high(), bin.fraction());
            }
        }
        document.data(table).data(shares).data(percentiles).data(histogram);
    }
}
