package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.freeboard.calibration.internal.fit.Censoring;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.river.internal.network.Network;
import org.freeboard.study.internal.calibration.SurveyProfile;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.river.RiverBase;

/** The calibrated river under each survey's own conditions, with that survey's readings. */
public final class SurveyFigures {
    private SurveyFigures() {}

    /** Returns a figure for each profile along the main stem, and along each tributary that has readings. */
    public static List<Chart> of(Study study, List<SurveyProfile> profiles) {
        List<Chart> figures = new ArrayList<>();
        if (study.base() instanceof RiverBase base) {
            RiverCharts charts =
                    new RiverCharts(base.river(), base.riverOutputs().places());
            for (SurveyProfile profile : profiles) {
                for (boolean main : new boolean[] {true, false}) {
                    figures.addAll(charts.charts(
                            main,
                            "survey-" + RiverCharts.stem(profile.quantity()),
                            profile.quantity().label(),
                            ", calibrated" + (profile.conditions().isEmpty() ? "" : ", " + profile.conditions()),
                            RiverCharts.axis(profile.quantity()),
                            (chart, stretch) ->
                                    draw(chart, stretch, charts, base.river().network(), profile)));
                }
            }
        }
        return figures;
    }

    private static void draw(
            Chart chart, RiverCharts.Stretch stretch, RiverCharts charts, Network network, SurveyProfile profile) {
        Map<String, List<FieldReading>> kinds = profile.readings().stream()
                .filter(reading -> stretch.branch.reaches().contains(network.reachOf(reading.element())))
                .collect(Collectors.groupingBy(SurveyFigures::kind, LinkedHashMap::new, Collectors.toList()));
        if (kinds.isEmpty() && !stretch.isMain()) {
            return;
        }
        stretch.band(
                chart,
                "90 % range of the model",
                values(profile, network, SurveyProfile.Band::low),
                values(profile, network, SurveyProfile.Band::high));
        stretch.draw(chart, "Median", values(profile, network, SurveyProfile.Band::median), false);
        kinds.forEach((kind, readings) -> {
            double[] x = readings.stream()
                    .mapToDouble(reading -> charts.x(reading.element()))
                    .toArray();
            double[] y = readings.stream()
                    .mapToDouble(reading -> reading.observation().value())
                    .toArray();
            if (kind.equals("Fitted")) {
                chart.observations(kind, x, y);
            } else {
                chart.points(kind, x, y);
            }
        });
    }

    private static String kind(FieldReading reading) {
        boolean shown =
                Double.isNaN(reading.observation().sd()) && reading.sdVariable().isEmpty();
        return (shown ? "Observed, not fitted" : reading.heldOut() ? "Held out" : "Fitted")
                + (reading.observation().censoring() == Censoring.NONE ? "" : ", at its detection limit");
    }

    private static double[] values(SurveyProfile profile, Network network, ToDoubleFunction<SurveyProfile.Band> value) {
        double[] values = new double[network.elements()];
        Arrays.fill(values, Double.NaN);
        profile.bands().forEach((element, band) -> values[element] = value.applyAsDouble(band));
        return values;
    }
}
