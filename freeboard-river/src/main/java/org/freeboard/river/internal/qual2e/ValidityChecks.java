package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.network.ValidRange;

/** Finds where a steady state lies outside what the kinetics can be trusted for. */
final class ValidityChecks {
    /** A warning names no more reaches than this, to stay readable. */
    private static final int MOST_NAMES = 20;

    /** The formulas for temperature hold from freezing to this, in °C. */
    private static final double WARMEST = 40;

    /** Algae leave an element at 1 / (1 - g) times what enters, where g is net growth over outflow: twice at this g. */
    private static final double DOUBLING = 0.5;

    private final Qual2eSimulator run;
    private final Network network;

    ValidityChecks(Qual2eSimulator run) {
        this.run = run;
        network = run.network;
    }

    List<Diagnostic> find(List<String> anoxicReaches) {
        List<Diagnostic> found = new ArrayList<>();
        if (!anoxicReaches.isEmpty()) {
            found.add(anoxia(anoxicReaches));
        }
        double[] temperature = run.heat.temperature;
        first(i -> temperature[i] < 0 || temperature[i] > WARMEST)
                .ifPresent(i -> found.add(Qual2eDiagnostic.TEMPERATURE_OUT_OF_RANGE.with(
                        network.place(i),
                        ValidRange.text(network.units().fromSi(Measure.TEMPERATURE, temperature[i])),
                        network.units().label(Measure.TEMPERATURE))));
        first(this::algaeOutgrowFlow)
                .ifPresent(i -> found.add(Qual2eDiagnostic.ELEMENTS_TOO_LONG.with(network.place(i))));
        first(this::shadeHelpsAlgae)
                .ifPresent(i -> found.add(Qual2eDiagnostic.SEVERAL_STEADY_STATES.with(network.place(i))));
        return List.copyOf(found);
    }

    private static Diagnostic anoxia(List<String> reaches) {
        int count = reaches.size();
        String names = String.join(", ", reaches.subList(0, Math.min(MOST_NAMES, count)))
                + (count > MOST_NAMES ? " and " + (count - MOST_NAMES) + " more" : "");
        return Qual2eDiagnostic.ANOXIC_REACHES.with(count == 1 ? "Reach" : "Reaches", names, count == 1 ? "is" : "are");
    }

    /** An element in which algae outgrow the flow holds a bloom that a shorter one would not. */
    private boolean algaeOutgrowFlow(int i) {
        double netGrowth = run.massBalance.kinetics[i].netGrowth(run.massBalance.state);
        return hasAlgae(i) && netGrowth > DOUBLING * (run.hydraulics.flow[i] + run.hydraulics.withdrawn[i]);
    }

    /** Algae that gain from their own shade can hold up a bloom that could not start by itself. */
    private boolean shadeHelpsAlgae(int i) {
        return hasAlgae(i) && run.massBalance.limits.shadeHelps(i);
    }

    private boolean hasAlgae(int i) {
        return run.massBalance.state[i * COUNT + ALGAE] > 0;
    }

    private OptionalInt first(IntPredicate test) {
        return IntStream.range(0, network.elements()).filter(test).findFirst();
    }
}
