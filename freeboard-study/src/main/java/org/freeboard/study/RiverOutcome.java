package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Branches;
import org.freeboard.river.internal.network.Network;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.SimulatedRiver;
import org.freeboard.study.internal.river.reader.RiverReader;

/** One run of a river file, as {@code freeboard simulate} makes it. */
public final class RiverOutcome extends AnalysisOutcome {
    private final Simulation simulation;
    private final Network network;

    private RiverOutcome(SimulatedRiver run, Sources sources) {
        super(run, run.warnings(), sources);
        simulation = run.simulation();
        network = run.river().network();
    }

    /**
     * Reads a river and runs it.
     *
     * @throws IllegalArgumentException with the file's {@link Mistake mistakes}
     */
    public static RiverOutcome simulate(Path river) {
        return simulate(river, InputFiles.onDisk());
    }

    /** Does what {@link #simulate(Path)} does, from these files. */
    public static RiverOutcome simulate(Path river, InputFiles files) {
        Sources sources = files.open();
        InputErrors errors = new InputErrors();
        RiverFile file = RiverReader.read(river, sources, errors);
        Simulation simulation = new Simulation(file.network());
        List<Diagnostic> warnings = Stream.concat(errors.diagnostics().stream(), simulation.diagnostics().stream())
                .distinct()
                .toList();
        return new RiverOutcome(new SimulatedRiver(file, simulation, warnings), sources);
    }

    /** Returns whether the river has a solution. If it has none, the {@link #diagnostics} say why. */
    public boolean isSolved() {
        return simulation.failure().isEmpty();
    }

    /** Returns a quantity, such as "do", in each element in the order of the reaches, in the river's own units. */
    public double[] values(String quantity) {
        return simulation.profile(quantity);
    }

    /** Returns the days from the headwater to the middle of each element. Below a confluence they go on from the longer arm. */
    public double[] travelTimes() {
        return new Branches(network).travelTimes(values("velocity"));
    }
}
