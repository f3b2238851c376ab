package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Section;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Quantity.Kind;
import org.freeboard.study.internal.river.RiverFile;

/** The profiles of one run of a river, for each quantity that is worth drawing. */
record SimulationFigures(RiverFile river, Simulation simulation, RiverCharts charts, Optional<DailyFigures> daily) {
    static boolean isPresent(Simulation simulation, Quantity quantity) {
        return quantity.key().equals("do")
                || Arrays.stream(simulation.profile(quantity.key())).anyMatch(value -> value != 0);
    }

    static boolean isExtreme(Quantity quantity) {
        return quantity.daily() == Quantity.Daily.MINIMUM || quantity.daily() == Quantity.Daily.MAXIMUM;
    }

    /** Oxygen comes first. Tributaries are drawn for oxygen and for what was observed in them. */
    void addTo(Document document) {
        Section section = document.section("Along the river");
        charts.notes().forEach(section::detail);
        List<Quantity> quantities = new ArrayList<>(Quantity.all(simulation.network()));
        quantities.removeIf(SimulationFigures::isExtreme);
        quantities.sort(
                Comparator.comparing(quantity -> quantity.kind() != Kind.REACTING && quantity.kind() != Kind.PH));
        for (Quantity quantity : quantities) {
            if (isWorthDrawing(quantity)
                    || river.stations().stream().anyMatch(s -> s.observed().containsKey(quantity.key()))) {
                figures(true, quantity).forEach(section::figure);
                figures(false, quantity).forEach(chart -> {
                    if (!chart.isEmpty()) {
                        document.appendix("Tributaries").figure(chart);
                    }
                });
            }
        }
    }

    private boolean isWorthDrawing(Quantity quantity) {
        return switch (quantity.kind()) {
            case FLOW -> true;
            case TEMPERATURE -> simulation.network().heatBalance();
            case REACTING, PASSIVE, PH, UNIONISED_AMMONIA -> isPresent(simulation, quantity);
            default -> false;
        };
    }

    private List<Chart> figures(boolean main, Quantity quantity) {
        if (daily.isPresent() && quantity.daily() == Quantity.Daily.MEAN) {
            return daily.get().range(main, quantity, "profile-");
        }

        return charts.charts(
                main,
                "profile-" + RiverCharts.stem(quantity),
                quantity.label(),
                "",
                RiverCharts.axis(quantity),
                (chart, stretch) -> {
                    boolean oxygen = quantity.key().equals("do");
                    boolean compared = oxygen || !stretch.stations(quantity).isEmpty();
                    if (main || compared) {
                        stretch.draw(chart, compared ? "Simulated" : "", simulation.profile(quantity.key()), false);
                    }
                    if (oxygen) {
                        stretch.draw(chart, "Saturation", simulation.profile("do_saturation"), true);
                    }
                    stretch.observe(chart, quantity);
                });
    }
}
