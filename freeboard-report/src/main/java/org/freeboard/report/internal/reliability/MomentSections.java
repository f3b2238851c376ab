package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.model.Status;
import org.freeboard.reliability.Bin;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;

/** The spread of each output: its moments, percentiles and histogram. */
public final class MomentSections {
    private static final int MOST_ANSWERS = 6;

    /** A standard further than this many of the histogram's widths from it would squeeze it out of sight. */
    private static final double FAR = 3;

    /** No sample supports an sd of this many times the range that holds 98 % of its runs. */
    private static final double WILD = 3;

    private MomentSections() {}

    /** Adds the section, and where the study has no failures the opening answer too. */
    public static void add(List<Moments> moments, List<Failure> failures, Labels labels, Document document) {
        List<String> outputs = moments.stream().map(Moments::output).distinct().toList();
        if (failures.isEmpty()) {
            outputs.stream()
                    .limit(MOST_ANSWERS)
                    .forEach(output -> document.answer(inWords(best(moments, output), labels)));
        }
        Section section = document.section("Spread of the outputs");
        PrintedTable table = new PrintedTable(
                        "Each output's mean, standard deviation and, from sampling, the mean's interval and percentiles.")
                .text("Output", "Method")
                .numbers("Mean", "95 % interval", "Sd", "5th", "Median", "95th")
                .text("Status");
        boolean doubted = moments.stream().anyMatch(row -> row.status() != Status.OK);
        PrintedTable percentiles = new PrintedTable("Percentiles of the sampled outputs.").text("Output");
        for (String output : outputs) {
            for (Moments row :
                    moments.stream().filter(row -> row.output().equals(output)).toList()) {
                table.row(
                        labels.output(output),
                        Text.capitalized(RiskText.method(row.method())),
                        mean(row),
                        meanInterval(row),
                        standardDeviation(row),
                        percentile(row, 5),
                        percentile(row, 50),
                        percentile(row, 95),
                        doubted ? row.status().name().toLowerCase(Locale.ROOT) : "");
            }
            sampled(moments, output).ifPresent(sample -> {
                List<Failure> standards = failures.stream()
                        .filter(failure ->
                                failure.output().equals(output) && !labels.isCurve(failure) && !labels.hasLife(failure))
                        .toList();
                // A risk's own figure already shows the spread of the output that it reads.
                histogram(sample, standards, labels)
                        .ifPresent(failures.isEmpty() ? section::figure : document.appendix("Histograms")::figure);
                if (percentiles.rows().isEmpty()) {
                    sample.percentiles()
                            .keySet()
                            .forEach(rank -> percentiles.numbers(rank + (rank == 1 ? "st" : "th")));
                }
                List<String> row = new ArrayList<>(List.of(labels.output(output)));
                sample.percentiles().keySet().forEach(rank -> row.add(percentile(sample, rank)));
                percentiles.row(row);
            });
        }
        section.table(table.withoutEmptyColumns()).detail(percentiles);
        if (moments.stream().anyMatch(MomentSections::isWild)) {
            section.paragraph(
                    "A mean and sd are left out where a few extreme runs make them meaningless. The percentiles hold.");
        }
    }

    /** Returns whether a few runs, far beyond all the others, decide the mean and sd. */
    private static boolean isWild(Moments moments) {
        double range = moments.percentiles().getOrDefault(99, 0.0)
                - moments.percentiles().getOrDefault(1, 0.0);
        return range > 0
                && moments.status() == Status.WARNING
                && moments.standardDeviation().orElse(Double.POSITIVE_INFINITY) > WILD * range;
    }

    /** Returns an output's most trustworthy moments: from the largest sample, or else from any method. */
    public static Moments best(List<Moments> moments, String output) {
        return sampled(moments, output)
                .orElseGet(() -> moments.stream()
                        .filter(row -> row.output().equals(output))
                        .min(Comparator.comparing(Moments::status))
                        .orElseThrow());
    }

    static Optional<Moments> sampled(List<Moments> moments, String output) {
        return moments.stream()
                .filter(row -> row.output().equals(output) && !row.percentiles().isEmpty())
                .max(Comparator.comparingLong(Moments::evaluations));
    }

    /** Writes the mean with the digits that the sample, or the spread, supports. */
    public static String mean(Moments moments) {
        // Where the sd overflows, a few wild runs have made the mean meaningless too.
        if (moments.mean().isEmpty() || moments.standardDeviation().isEmpty() || isWild(moments)) {
            return Numbers.NONE;
        }
        double mean = moments.mean().getAsDouble();
        return moments.meanInterval()
                .map(interval -> Numbers.within(mean, interval))
                .orElseGet(
                        () -> Numbers.within(mean, moments.standardDeviation().orElseThrow() * precision(moments)));
    }

    /** Writes the mean's 95 % interval, or an empty string. */
    public static String meanInterval(Moments moments) {
        return moments.meanInterval()
                .filter(interval -> !isWild(moments))
                .map(interval ->
                        interval.high() > interval.low() ? Numbers.interval(interval) : mean(moments) + " in every run")
                .orElse("");
    }

    /** Writes the standard deviation with the digits that the sample supports. */
    public static String standardDeviation(Moments moments) {
        double sd = isWild(moments) ? Double.NaN : moments.standardDeviation().orElse(Double.NaN);
        return Numbers.within(sd, sd * precision(moments));
    }

    /** Returns the uncertainty of a mean in standard deviations: the 95 % half-width, but no less than is useful. */
    private static double precision(Moments moments) {
        return moments.percentiles().isEmpty() ? 0.03 : Math.max(0.003, 2 / Math.sqrt(runs(moments)));
    }

    private static double runs(Moments moments) {
        return (double) (moments.evaluations() - moments.undefinedRuns());
    }

    /** Writes a percentile, whose sampling error follows from the density between it and a neighbour. */
    private static String percentile(Moments moments, int rank) {
        Double value = moments.percentiles().get(rank);
        if (value == null) {
            return "";
        }
        double slope = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Double> other : moments.percentiles().entrySet()) {
            if (other.getKey() != rank) {
                slope = Math.min(slope, (other.getValue() - value) / (other.getKey() - rank));
            }
        }
        return Numbers.within(value, slope * Math.max(0.8, 2 * Math.sqrt(rank * (100.0 - rank) / runs(moments))));
    }

    private static String inWords(Moments moments, Labels labels) {
        if (moments.status() == Status.FAILED) {
            return "No method found the mean and sd of " + moments.output()
                    + ". The warnings say why, and what to try.";
        }
        String unit = labels.study().unit(moments.output());
        boolean wild = moments.standardDeviation().isEmpty()
                || (moments.status() == Status.WARNING && !moments.percentiles().isEmpty());
        String centre = wild
                ? "The median of " + moments.output() + " is " + Numbers.withUnit(percentile(moments, 50), unit)
                : "The mean of " + moments.output() + " is " + Numbers.withUnit(mean(moments), unit)
                        + moments.meanInterval()
                                .filter(interval -> interval.low() < interval.high())
                                .map(interval -> " (95 % interval " + Numbers.interval(interval) + ")")
                                .orElse("")
                        + ", with a standard deviation of " + Numbers.withUnit(standardDeviation(moments), unit);
        return centre
                + (moments.percentiles().isEmpty()
                        ? ", to first order."
                        : ". In 90 % of the runs it lies between " + percentile(moments, 5) + " and "
                                + Numbers.withUnit(percentile(moments, 95), unit) + ".")
                + (moments.status() == Status.WARNING ? " Read the warnings before relying on this." : "");
    }

    private static Optional<Chart> histogram(Moments sample, List<Failure> standards, Labels labels) {
        List<Bin> all = sample.histogram();
        if (all.size() < 3) {
            return Optional.empty();
        }
        // The end bars hold the far tails, and are drawn only if they are about as narrow as the rest.
        double width = all.get(1).high() - all.get(1).low();
        List<Bin> bins = all.stream()
                .filter(bin -> bin.high() - bin.low() < 2 * width || bin.fraction() > 0.01)
                .toList();
        if (bins.isEmpty()) {
            return Optional.empty();
        }
        double[] edges = new double[bins.size() + 1];
        double[] heights = new double[bins.size()];
        double shown = 0;
        for (int i = 0; i < heights.length; i++) {
            Bin bin = bins.get(i);
            edges[i] = bin.low();
            edges[i + 1] = bin.high();
            heights[i] = 100 * bin.fraction() * width / (bin.high() - bin.low());
            shown += bin.fraction();
        }
        double span = edges[heights.length] - edges[0];
        List<Failure> near = standards.stream()
                .filter(failure -> failure.threshold() > edges[0] - FAR * span
                        && failure.threshold() < edges[heights.length] + FAR * span)
                .toList();
        String caption = "The spread of " + sample.output() + " in " + Numbers.count((long) runs(sample), "run")
                + (shown < 1 - 1e-9 ? ", less the " + Numbers.percent(1 - shown) + " in the far tails" : "")
                + (near.size() < standards.size() ? "; a standard lies far off the plot." : ".");
        Axis x = Axis.linear(labels.output(sample.output()));
        for (Failure failure : near) {
            // Leaves room for some of the shading where the standard is beyond every run.
            x = x.including(failure.threshold() + (failure.side() == Side.ABOVE ? 0.08 : -0.08) * span);
        }
        Chart chart = new Chart("histogram-" + sample.output(), caption, x, Axis.linear("Share of runs (%)"))
                .histogram("", edges, heights);
        for (Failure failure : near) {
            String label = "Failure: " + Labels.side(failure) + " " + labels.threshold(failure);
            double end = failure.side() == Side.ABOVE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            chart.shadeX(label, Math.min(failure.threshold(), end), Math.max(failure.threshold(), end));
            chart.verticalLine("", failure.threshold());
        }
        return Optional.of(chart);
    }
}
