package org.freeboard.river.internal.qual2kw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.terms.CycleDiagnostic;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.CycleState;

/** Finds where a daily cycle lies outside what the kinetics can be trusted for. */
final class CycleDoubts {
    private static final int MOST_NAMES = 12;

    /** Less than this, in g/m², is a bare bed. */
    private static final double BARE = 0.01;

    /** The formulas for temperature hold from freezing to this, in °C. */
    private static final double WARMEST = 40;

    /** Rivers outside this range of pH are rare, and an inflow with no alkalinity is the likelier cause. */
    private static final double MOST_ACID = 4.5;

    private static final double MOST_ALKALINE = 11;

    private final CycleRiver river;
    private final Network network;

    CycleDoubts(CycleRiver river) {
        this.river = river;
        network = river.network;
    }

    List<Diagnostic> find(List<String> anoxicReaches) {
        List<Diagnostic> found = new ArrayList<>();
        naming(CycleDiagnostic.OXYGEN_RUNS_OUT, anoxicReaches).ifPresent(found::add);
        outside(
                        CycleState.TEMPERATURE,
                        0,
                        WARMEST,
                        (place, value) -> CycleDiagnostic.DAILY_TEMPERATURE_OUT_OF_RANGE.with(
                                place,
                                Wording.number(network.units().fromSi(Measure.TEMPERATURE, value), 3),
                                network.units().label(Measure.TEMPERATURE)))
                .ifPresent(found::add);
        outside(
                        CycleState.HYDROGEN,
                        MOST_ACID,
                        MOST_ALKALINE,
                        (place, value) -> CycleDiagnostic.PH_OUT_OF_RANGE.with(place, Wording.number(value, 3)))
                .ifPresent(found::add);
        List<String> bare = IntStream.range(0, network.elements())
                .filter(this::algaeDieOut)
                .mapToObj(i -> network.reaches().get(network.reachOf(i)).name())
                .distinct()
                .toList();
        naming(CycleDiagnostic.BOTTOM_ALGAE_DIE_OUT, bare).ifPresent(found::add);
        return found;
    }

    private boolean algaeDieOut(int i) {
        int r = network.reachOf(i);
        return river.run.get(r, CycleParameter.BOTTOM_ALGAE_GROWTH) > 0
                && river.run.get(r, CycleParameter.BOTTOM_ALGAE_COVER) > 0.001
                && river.grid.mean(river.elements[i].state[CycleState.BOTTOM_ALGAE]) < BARE;
    }

    private static Optional<Diagnostic> naming(CycleDiagnostic kind, List<String> reaches) {
        int more = reaches.size() - MOST_NAMES;
        return reaches.isEmpty()
                ? Optional.empty()
                : Optional.of(kind.with(
                        List.copyOf(reaches.subList(0, Math.min(MOST_NAMES, reaches.size()))),
                        more > 0 ? "and " + more + " more" : ""));
    }

    private Optional<Diagnostic> outside(
            int variable, double low, double high, BiFunction<String, Double, Diagnostic> doubt) {
        for (CycleElement element : river.elements) {
            DoubleSummaryStatistics day =
                    Arrays.stream(CycleQuantities.series(element, variable)).summaryStatistics();
            if (day.getMin() < low || day.getMax() > high) {
                return Optional.of(
                        doubt.apply(network.place(element.index), day.getMin() < low ? day.getMin() : day.getMax()));
            }
        }
        return Optional.empty();
    }
}
