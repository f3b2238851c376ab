package org.freeboard.report.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;

/** Bars for each measure, longest first. Sobol's two indices share a figure. */
final class RankedBars {
    private static final int MOST_BARS = 15;
    private static final int FEWEST_BARS = 5;

    /** A bar shorter than this share of the longest cannot be seen. */
    private static final double SHORTEST = 0.004;

    private RankedBars() {}

    /** Returns the figures, without the variance shares if the report already has those from a method. */
    static List<BarChart> of(String output, List<Column> columns, boolean groups, boolean sharesAreGiven) {
        List<BarChart> charts = new ArrayList<>();
        for (Column column : columns) {
            String measure = column.ranking().measure();
            if (measure.equals("sobol-first") || (measure.equals("variance-share") && sharesAreGiven)) {
                continue;
            }
            boolean sobol = measure.equals("sobol-total");
            List<String> names = leading(column);
            String which = (names.size() < column.values().size() ? "the leading " : "each ")
                    + (groups ? "group" : "variable")
                    + (names.size() < column.values().size() ? "s" : "");
            String caption = sobol
                    ? "The share of the variance of " + output + " from " + which + ", with 95 % intervals."
                    : Text.capitalized(column.inWords()) + " for " + output
                            + column.ranking()
                                    .failure()
                                    .map(failure -> " at " + Numbers.plain(failure.threshold()))
                                    .orElse("")
                            + ": " + which + ".";
            BarChart chart = new BarChart(
                    "sensitivity-" + output + "-" + (sobol ? "sobol" : measure) + (groups ? "-groups" : ""),
                    caption,
                    sobol
                            ? "Sobol index"
                            : measure.equals("regional")
                                    ? "Kolmogorov-Smirnov distance"
                                    : Text.capitalized(column.inWords()));
            for (String name : names) {
                for (Column series : columns) {
                    if (sobol && series.ranking().measure().startsWith("sobol")) {
                        Interval interval = series.interval(name).orElseThrow();
                        chart.bar(
                                name,
                                series.ranking().measure().equals(measure)
                                        ? "Total: with interactions"
                                        : "First order: alone",
                                series.size(name),
                                interval.low(),
                                interval.high());
                    }
                }
                if (!sobol) {
                    chart.bar(name, column.values().getOrDefault(name, 0.0));
                }
            }
            charts.add(chart);
        }
        return charts;
    }

    private static List<String> leading(Column column) {
        List<String> all = column.descending();
        long visible = all.stream()
                .filter(name -> column.size(name) >= SHORTEST * column.size(all.get(0)))
                .count();
        return all.stream()
                .limit(Math.min(MOST_BARS, Math.max(FEWEST_BARS, visible)))
                .toList();
    }
}
