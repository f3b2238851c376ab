package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.reliability.Bin;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Text;

/** Exceedance curves: the probability of failure against the threshold. */
public final class ExceedanceFigure {
    /** Curves with more points than this are drawn as plain lines. */
    private static final int MOST_MARKED = 15;

    /** A sampled curve stops where fewer runs than this lie beyond it. */
    private static final int FEWEST_RUNS = 10;

    private static final double FAR_BELOW = 1e-4;

    private ExceedanceFigure() {}

    /**
     * Draws a curve for each series, such as a method or a scenario, with a band wherever its risks have intervals.
     *
     * @param series each curve's risks in order of threshold, all of one output and side; at least one
     * @param standards failures whose thresholds are marked
     */
    public static Chart of(
            String name, String caption, Map<String, List<Risk>> series, List<Failure> standards, Labels labels) {
        List<Risk> all = series.values().stream().flatMap(List::stream).toList();
        Failure failure = all.get(0).failure();
        return draw(
                frame(name, caption, failure, column(all, RiskText::value), 0, thresholds(failure, labels)),
                series,
                standards,
                labels);
    }

    private static Chart draw(Chart chart, Map<String, List<Risk>> series, List<Failure> standards, Labels labels) {
        series.forEach((label, risks) -> {
            double[] thresholds = column(risks, risk -> risk.failure().threshold());
            if (risks.stream().anyMatch(risk -> risk.interval().isPresent())) {
                chart.band(
                        label,
                        thresholds,
                        column(risks, risk -> RiskText.range(risk).low()),
                        column(risks, risk -> RiskText.range(risk).high()));
            }
            chart.line(label, thresholds, column(risks, RiskText::value));
            if (risks.size() <= MOST_MARKED) {
                chart.points(label, thresholds, column(risks, RiskText::value));
            }
        });
        standards.forEach(standard -> mark(standard, chart, labels));
        return chart;
    }

    /** Draws each method's curve through the standards' own risks too, so that the figure agrees with the answer. */
    static Chart byMethod(List<MethodRanking> curve, List<MethodRanking> standards, Labels labels) {
        Map<Double, MethodRanking> points = new TreeMap<>();
        curve.forEach(point -> points.put(point.failure().threshold(), point));
        standards.forEach(point -> points.put(point.failure().threshold(), point));
        Map<String, List<Risk>> series = new LinkedHashMap<>();
        curve.get(curve.size() / 2).ranked().forEach(risk -> series.put(label(risk), new ArrayList<>()));
        for (MethodRanking point : points.values()) {
            point.risks()
                    .forEach(risk -> series.computeIfAbsent(label(risk), method -> new ArrayList<>())
                            .add(risk));
        }
        series.values()
                .removeIf(risks -> series.size() > 1
                        && risks.stream().allMatch(risk -> risk.probability().isEmpty()));
        Failure failure = curve.get(0).failure();
        boolean banded = curve.stream().anyMatch(point -> point.withInterval().isPresent());
        String caption = "The chance that " + failure.output() + " is " + Labels.side(failure) + " a threshold"
                + labels.period(failure) + (series.size() > 1 ? ", by each method" : "")
                + (banded ? "; shading is the 95 % interval." : ".");
        List<Risk> all = series.values().stream().flatMap(List::stream).toList();
        Chart chart = frame(
                "exceedance-" + failure.name(),
                caption,
                failure,
                column(all, RiskText::value),
                floor(points.values()),
                thresholds(failure, labels));
        return draw(
                chart, series, standards.stream().map(MethodRanking::failure).toList(), labels);
    }

    /** Draws the sample's own curve, where there is one, with each method's risk at the one threshold asked for. */
    static Optional<Chart> around(MethodRanking single, List<Moments> moments, Labels labels) {
        Failure failure = single.failure();
        Optional<Moments> sampled = MomentSections.sampled(moments, failure.output());
        if (sampled.isEmpty() || labels.hasLife(failure)) {
            return Optional.empty();
        }
        List<Bin> bins = sampled.get().histogram();
        double least = FEWEST_RUNS
                / (double) (sampled.get().evaluations() - sampled.get().undefinedRuns());
        double[] edges = new double[bins.size() - 1];
        double[] beyond = new double[edges.length];
        double below = 0;
        for (int i = 0; i < edges.length; i++) {
            below += bins.get(i).fraction();
            edges[i] = bins.get(i).high();
            beyond[i] =
                    Math.min(below, 1 - below) < least ? Double.NaN : failure.side() == Side.ABOVE ? 1 - below : below;
        }
        if (Arrays.stream(beyond).filter(Double::isFinite).count() < 3) {
            return Optional.empty();
        }
        String caption = "The chance that " + failure.output() + " is " + Labels.side(failure) + " a threshold"
                + labels.period(failure) + ", and the risk found at the limit.";
        // A standard beyond every run must not hide on the plot's edge.
        double margin = 0.05 * (edges[edges.length - 1] - edges[0]);
        Axis x = thresholds(failure, labels)
                .including(failure.threshold() - margin)
                .including(failure.threshold() + margin);
        double[] shown = DoubleStream.concat(
                        Arrays.stream(beyond), single.risks().stream().mapToDouble(RiskText::value))
                .toArray();
        Chart chart = frame(
                "exceedance-" + failure.name(), caption, failure, shown, Math.min(least, floor(List.of(single))), x);
        chart.line("Share of the sampled runs", edges, beyond);
        double[] at = {failure.threshold()};
        for (Risk risk : single.ranked()) {
            if (risk.interval().isPresent()) {
                chart.errorBars(
                        label(risk), at, new double[] {RiskText.range(risk).low()}, new double[] {
                            RiskText.range(risk).high()
                        });
            }
            if (risk.probability().isPresent()) {
                chart.points(label(risk), at, new double[] {RiskText.value(risk)});
            }
        }
        mark(failure, chart, labels);
        return Optional.of(chart);
    }

    private static String label(Risk risk) {
        return Text.capitalized(RiskText.method(risk.method()));
    }

    private static void mark(Failure standard, Chart chart, Labels labels) {
        chart.verticalLine(labels.limit(standard) + ", " + labels.threshold(standard), standard.threshold());
    }

    /** Returns the lowest risk worth showing: a method that is far below the trusted one would flatten the rest. */
    private static double floor(Collection<MethodRanking> points) {
        return FAR_BELOW
                * points.stream()
                        .mapToDouble(point -> RiskText.range(point.best()).high())
                        .filter(p -> p > 0)
                        .min()
                        .orElse(0);
    }

    private static Axis thresholds(Failure failure, Labels labels) {
        return Axis.linear("Threshold of " + labels.output(failure.output()));
    }

    private static Chart frame(String name, String caption, Failure failure, double[] risks, double floor, Axis x) {
        String title = "Probability of being " + Labels.side(failure);
        DoubleSummaryStatistics range =
                Arrays.stream(risks).filter(p -> p > 0 && p < 1).summaryStatistics();
        Axis y = range.getMin() >= 0.02
                ? Axis.linear(title).including(0)
                : range.getMax() > 0.5 ? Axis.probability(title) : Axis.log(title);
        boolean cut = range.getMin() < floor && range.getMax() > floor;
        return new Chart(
                name,
                caption + (cut ? " Some risks fall below the plot." : ""),
                x,
                cut ? y.between(floor, Math.min(2 * range.getMax(), (1 + range.getMax()) / 2)) : y);
    }

    private static double[] column(List<Risk> risks, ToDoubleFunction<Risk> value) {
        return risks.stream().mapToDouble(value).toArray();
    }
}
