package org.freeboard.report.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.reliability.Bin;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.reliability.Labels;

/** An output's exceedance curves in several cases, drawn from their samples or else from a mean and sd. */
final class SpreadCurves {
    private static final double SHOWN_TAIL = 0.002;
    private static final int NORMAL_STEPS = 30;

    private SpreadCurves() {}

    /** Returns the figure, whose caption ends with the phrase that tells the cases apart. */
    static Chart of(
            String name,
            String phrase,
            String output,
            Map<String, Moments> cases,
            List<Failure> standards,
            Labels labels) {
        boolean below = !standards.isEmpty() && standards.get(0).side() == Side.BELOW;
        String side = below ? "below" : "above";
        boolean assumed =
                cases.values().stream().anyMatch(moments -> moments.histogram().isEmpty());
        Chart chart = new Chart(
                name,
                "The chance that " + output + " is " + side + " a threshold, " + phrase
                        + (assumed ? ", assuming that it is normal where it was not sampled." : "."),
                Axis.linear("Threshold of " + labels.output(output)),
                Axis.linear("Probability of being " + side).between(0, 1));
        cases.forEach((series, moments) -> {
            Map<Double, Double> curve = cumulative(moments);
            chart.line(
                    series,
                    curve.keySet().stream().mapToDouble(x -> x).toArray(),
                    curve.values().stream().mapToDouble(p -> below ? p : 1 - p).toArray());
        });
        if (standards.size() == 1) {
            chart.verticalLine(
                    "Standard, " + labels.threshold(standards.get(0)),
                    standards.get(0).threshold());
        }
        return chart;
    }

    private static Map<Double, Double> cumulative(Moments moments) {
        Map<Double, Double> curve = new TreeMap<>();
        double below = 0;
        for (Bin bin : moments.histogram()) {
            below += bin.fraction();
            if (below > SHOWN_TAIL && below < 1 - SHOWN_TAIL) {
                curve.put(bin.high(), below);
            }
        }
        double sd = moments.standardDeviation().orElse(0);
        if (moments.histogram().isEmpty() && sd > 0) {
            Distribution normal = Distributions.normal(moments.mean().orElseThrow(), sd);
            for (int k = -NORMAL_STEPS; k <= NORMAL_STEPS; k++) {
                double x = normal.fromStandardNormal(3.0 * k / NORMAL_STEPS);
                curve.put(x, normal.cumulativeProbability(x));
            }
        }
        return curve;
    }
}
