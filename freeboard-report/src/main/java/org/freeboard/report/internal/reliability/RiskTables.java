package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freeboard.model.Failure;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Text;

/** The tables that set the methods' risks side by side. */
final class RiskTables {
    private RiskTables() {}

    /** Returns a table with a row for each failure and method. */
    static PrintedTable byMethod(String caption, List<MethodRanking> comparisons, Labels labels) {
        PrintedTable table = new PrintedTable(caption)
                .text("Failure", "Method")
                .numbers("Probability", "95 % interval", "Beta", "Model runs", "Undefined")
                .text("Status");
        boolean doubted = comparisons.stream()
                .flatMap(each -> each.risks().stream())
                .anyMatch(risk -> risk.status() != Status.OK);
        for (MethodRanking comparison : comparisons) {
            for (Risk risk : comparison.risks()) {
                table.row(
                        labels.brief(risk.failure()),
                        heading(risk),
                        risk.status() == Status.FAILED ? Numbers.NONE : RiskText.probability(risk),
                        RiskText.interval(risk),
                        RiskText.beta(risk),
                        Numbers.count(risk.evaluations()),
                        risk.undefinedRuns() == 0 ? "" : Numbers.count(risk.undefinedRuns()),
                        doubted ? risk.status().name().toLowerCase(Locale.ROOT) : "");
            }
        }
        return table.withoutEmptyColumns();
    }

    /** Returns an exceedance curve with a row for each threshold and a column for each method. */
    static PrintedTable curve(List<MethodRanking> points, Labels labels) {
        Failure failure = points.get(0).failure();
        boolean doubted = points.stream()
                .flatMap(point -> point.risks().stream())
                .anyMatch(risk -> risk.status() == Status.WARNING);
        PrintedTable table = new PrintedTable("Probability that " + failure.output() + " is " + Labels.side(failure)
                + " each threshold" + labels.period(failure) + "." + (doubted ? " A star marks a warning." : ""));
        table.numbers(Numbers.label("Threshold", labels.study().unit(failure.output())));
        List<Risk> methods = points.get(0).risks();
        String sampled = points.get(0).withInterval().map(Risk::method).orElse("");
        for (Risk risk : methods) {
            table.numbers(heading(risk));
            if (risk.method().equals(sampled)) {
                table.numbers("its 95 % interval");
            }
        }
        for (MethodRanking point : points) {
            List<String> row =
                    new ArrayList<>(List.of(Numbers.plain(point.failure().threshold())));
            for (Risk risk : point.risks()) {
                row.add((risk.status() == Status.WARNING ? "*" : "") + RiskText.probability(risk));
                if (risk.method().equals(sampled)) {
                    row.add(RiskText.interval(risk));
                }
            }
            table.row(row);
        }
        return table;
    }

    private static String heading(Risk risk) {
        return Text.capitalized(RiskText.method(risk.method()));
    }
}
