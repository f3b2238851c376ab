package org.freeboard.report.internal.permit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Failure;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;

/** The figure of each standard's risk against the value that is varied. */
final class RiskAgainstValue {
    private RiskAgainstValue() {}

    static Chart of(LimitText row, String name) {
        double target = row.request().target();
        List<Failure> failures = row.allowed().failures();
        String risk = failures.size() == 1 ? "Chance of failure" : "Chance of breaking the standard";
        Chart chart = new Chart(
                name,
                (failures.size() == 1
                                ? "The chance that " + row.event(failures.get(0)) + ","
                                : "The chance of breaking each standard,")
                        + " against " + row.subject() + row.scenario()
                        + (row.record().isPresent() ? ", with the fit taken as exact" : "")
                        + ". Shading is sampling's 95 % interval.",
                Axis.linear(Numbers.label(
                        row.request().cut()
                                ? "Cut"
                                : row.subject()
                                        .replaceFirst("^the mean of ", "Mean of ")
                                        .replaceFirst("^the long-", "Long-"),
                        row.unit())),
                target <= 0.01
                        ? Axis.log(risk).between(target / 1000, 1)
                        : Axis.linear(risk).including(0));
        for (Failure failure : failures) {
            List<RiskPoint> curve = row.allowed().result(failure).curve();
            double[] values = column(curve, point -> row.shown(point.value()));
            String series = row.labels().name(failure);
            chart.band(
                            series,
                            values,
                            column(curve, point -> point.interval().low()),
                            column(curve, point -> point.interval().high()))
                    .line(series, values, column(curve, RiskPoint::probability));
        }
        chart.horizontalLine("Target, " + row.target(), target);
        if (row.isLimit()) {
            chart.marker("Limit, " + row.adopted(), row.shown(row.allowed().adopted()));
        }
        row.result().deterministicValue().stream()
                .filter(row.request().range()::contains)
                .forEach(value ->
                        chart.marker("At the means, " + Numbers.significant(row.shown(value), 3), row.shown(value)));
        return chart;
    }

    private static double[] column(List<RiskPoint> curve, ToDoubleFunction<RiskPoint> value) {
        return curve.stream().mapToDouble(value).toArray();
    }
}
