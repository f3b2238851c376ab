package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.permit.RiverAtLimit;
import org.freeboard.study.internal.river.RiverBase;

/** The figures of a river with an allowable value in force. */
public final class LimitProfiles {
    private LimitProfiles() {}

    /**
     * Returns one for each quantity, along the branch on which it comes nearest to its standard.
     *
     * @param when such as " at the limit in summer"
     */
    public static List<Chart> of(RiverBase base, RiverAtLimit river, String name, String when) {
        RiverCharts charts = new RiverCharts(base.river(), base.riverOutputs().places());
        List<Chart> figures = new ArrayList<>();
        for (RiverAtLimit.Profile profile : river.profiles()) {
            Quantity quantity = profile.quantity();
            double[] worst = worstPlace(profile);
            List<Chart> holding = new ArrayList<>();
            List<Chart> all = new ArrayList<>();
            for (boolean main : new boolean[] {true, false}) {
                all.addAll(charts.charts(
                        main,
                        name + "-" + RiverCharts.stem(quantity),
                        quantity.label(),
                        when,
                        RiverCharts.axis(quantity),
                        (chart, stretch) -> {
                            draw(profile, river.tail(), chart, stretch);
                            if (Arrays.stream(stretch.of(worst)).sum() > 0) {
                                holding.add(chart);
                            }
                        }));
            }
            figures.add(holding.isEmpty() ? all.get(0) : holding.get(0));
        }
        return figures;
    }

    private static void draw(RiverAtLimit.Profile profile, double tail, Chart chart, RiverCharts.Stretch stretch) {
        boolean uncertain = profile.low().stream().anyMatch(Double::isFinite);
        if (uncertain) {
            stretch.band(
                    chart,
                    "Middle " + Numbers.percent(1 - 2 * tail) + " of cases",
                    array(profile.low()),
                    array(profile.high()));
        }
        stretch.draw(
                chart,
                uncertain ? "Every variable at its mean" : profile.quantity().label(),
                array(profile.central()),
                false);
        for (RiverAtLimit.Tested standard : profile.standards()) {
            double threshold = standard.failure().threshold();
            String label = "Standard, "
                    + Numbers.withUnit(
                            Numbers.plain(threshold), profile.quantity().unit());
            double[] level = new double[profile.central().size()];
            Arrays.setAll(level, i -> i >= standard.from() && i < standard.to() ? threshold : Double.NaN);
            long covered =
                    Arrays.stream(stretch.of(level)).filter(Double::isFinite).count();
            if (covered == stretch.x.length) {
                chart.horizontalLine(label, threshold);
            } else if (covered == 1) {
                chart.points(label, stretch.x, stretch.of(level));
            } else if (covered > 0) {
                stretch.draw(chart, label, level, true);
            }
        }
    }

    /** Returns 1 for the element that is nearest to breaking the first standard, and 0 for the others. */
    private static double[] worstPlace(RiverAtLimit.Profile profile) {
        double[] marks = new double[profile.central().size()];
        profile.standards().stream()
                .findFirst()
                .flatMap(standard -> IntStream.range(standard.from(), standard.to())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> standard.failure()
                                .side()
                                .margin(profile.central().get(i), 0))))
                .ifPresent(element -> marks[element] = 1);
        return marks;
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
