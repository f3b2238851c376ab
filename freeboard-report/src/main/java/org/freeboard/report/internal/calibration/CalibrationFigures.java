package org.freeboard.report.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.Agreement;
import org.freeboard.calibration.internal.SeriesFit;
import org.freeboard.calibration.internal.fit.Censoring;
import org.freeboard.internal.StandardNormal;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Section;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.run.Calibrated;

/** Figures of predictions beside observations. */
final class CalibrationFigures {
    /** Further quantities are in the tables only. */
    private static final int MOST_QUANTITIES = 8;

    /** A reading with its prediction. */
    private record Point(FieldReading source, Agreement agreement) {
        double observed() {
            return agreement.observation().value();
        }
    }

    private CalibrationFigures() {}

    static void add(Calibrated calibrated, Study study, Section section) {
        Map<String, List<Point>> quantities = new LinkedHashMap<>();
        for (SeriesFit fit : calibrated.calibration().fits()) {
            List<FieldReading> sources = calibrated.readings(fit);
            IntStream.range(0, sources.size())
                    .forEach(i -> quantities
                            .computeIfAbsent(fit.quantity(), key -> new ArrayList<>())
                            .add(new Point(sources.get(i), fit.readings().get(i))));
        }
        quantities.entrySet().stream().limit(MOST_QUANTITIES).forEach(entry -> {
            String name = entry.getKey();
            List<Point> points = entry.getValue();
            String unit = study.unit(points.get(0).source.element() < 0 ? name : "river." + name);
            section.figure(againstObserved(name, unit, points));
            sharedColumn(points).ifPresent(column -> section.figure(againstColumn(name, unit, column, points)));
        });
        section.figure(residuals(quantities));
    }

    private static double[] each(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    private static Map<String, List<Point>> byKind(List<Point> points) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> (point.source.heldOut() ? "Held out" : "Fitted")
                                + (point.agreement.observation().censoring() == Censoring.NONE
                                        ? ""
                                        : ", at its detection limit"),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** Readings with a lognormal error are drawn on a logarithmic axis if they span a factor of ten. */
    private static Axis axis(String label, List<Point> points) {
        DoubleSummaryStatistics range =
                Arrays.stream(each(points, Point::observed)).summaryStatistics();
        boolean wide =
                points.stream().allMatch(point -> point.agreement.observation().lognormal())
                        && range.getMax() > 10 * range.getMin();
        return wide ? Axis.log(label) : Axis.linear(label);
    }

    private static Chart againstObserved(String name, String unit, List<Point> points) {
        Chart chart = new Chart(
                "predicted-against-observed-" + name,
                "Predicted against observed " + name
                        + ". A bar is where 95 % of readings should fall, and most should cross the line.",
                axis(Numbers.label("Observed", unit), points),
                axis(Numbers.label("Predicted", unit), points));
        byKind(points)
                .forEach((kind, own) -> chart.errorBars(
                                kind,
                                each(own, Point::observed),
                                each(own, point -> point.agreement.interval().low()),
                                each(own, point -> point.agreement.interval().high()))
                        .points(kind, each(own, Point::observed), each(own, point -> point.agreement.predicted())));
        DoubleSummaryStatistics range = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.observed(), point.agreement.predicted()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return chart.dashedLine("Perfect agreement", ends, ends);
    }

    /** Returns the one column that all the readings depend on, as a rating's do on stage, if their curve is one. */
    private static Optional<String> sharedColumn(List<Point> points) {
        Set<String> columns = points.get(0).source.row().keySet();
        boolean shared = columns.size() == 1
                && points.stream().allMatch(point -> point.source.row().keySet().equals(columns));
        boolean oneCurve = points.stream()
                        .map(point -> point.source.conditions().entrySet().stream()
                                .filter(entry -> !columns.contains(entry.getKey()))
                                .toList())
                        .distinct()
                        .count()
                == 1;
        return shared && oneCurve ? columns.stream().findFirst() : Optional.empty();
    }

    private static Chart againstColumn(String name, String unit, String column, List<Point> unsorted) {
        ToDoubleFunction<Point> x = point -> point.source.row().getOrDefault(column, Double.NaN);
        List<Point> points =
                unsorted.stream().sorted(Comparator.comparingDouble(x)).toList();
        Chart chart = new Chart(
                        "fit-" + name,
                        "The calibrated model of " + name + " against " + column + ", joined between the readings.",
                        Axis.linear(column),
                        axis(Numbers.label(name, unit), points))
                .band(
                        "Where 95 % of readings should fall",
                        each(points, x),
                        each(points, point -> point.agreement.interval().low()),
                        each(points, point -> point.agreement.interval().high()))
                .line("Posterior mean", each(points, x), each(points, point -> point.agreement.predicted()));
        byKind(points).forEach((kind, own) -> {
            if (kind.equals("Fitted")) {
                chart.observations("Observed", each(own, x), each(own, Point::observed));
            } else {
                chart.points(kind, each(own, x), each(own, Point::observed));
            }
        });
        return chart;
    }

    private static Chart residuals(Map<String, List<Point>> quantities) {
        Chart chart = new Chart(
                "residuals",
                "Observed less predicted, in sds of a reading. They should scatter about 0 with no pattern.",
                Axis.of(Axis.Kind.WHOLE, "Reading of its quantity, in the files' order"),
                Axis.linear("Residual (sds)").including(-3).including(3));
        double[] ends = {
            0, 1.0 + quantities.values().stream().mapToInt(List::size).max().orElse(0)
        };
        double reach = StandardNormal.Z95;
        chart.band("95 % of readings", ends, new double[] {-reach, -reach}, new double[] {reach, reach});
        quantities.entrySet().stream().limit(MOST_QUANTITIES).forEach(entry -> {
            List<Point> points = entry.getValue();
            for (boolean heldOut : new boolean[] {false, true}) {
                chart.points(
                        entry.getKey() + (heldOut ? ", held out" : ""),
                        IntStream.rangeClosed(1, points.size()).asDoubleStream().toArray(),
                        each(
                                points,
                                point -> point.source.heldOut() == heldOut && point.agreement.isMeasured()
                                        ? point.agreement.residual()
                                        : Double.NaN));
            }
        });
        return chart;
    }
}
