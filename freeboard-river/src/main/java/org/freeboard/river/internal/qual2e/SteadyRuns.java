package org.freeboard.river.internal.qual2e;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.RiverSlopes;
import org.freeboard.river.internal.network.RiverSolver;
import org.freeboard.river.internal.network.SolutionStage;
import org.jspecify.annotations.Nullable;

/** The runs of a steady river in a study, and the nominal solution that they start from. */
final class SteadyRuns implements RiverSolver {
    private static final double SECONDS_PER_ELEMENT = 4e-7;

    private final Network network;
    private final List<Quantity> wanted;
    private final int[] varied;
    private final boolean reacts;
    private final SolutionStage firstStage;
    private final Qual2eSimulator.@Nullable Start start;

    SteadyRuns(Network network, List<Quantity> wanted, int[] varied) {
        this.network = network;
        this.wanted = wanted;
        this.varied = varied;
        reacts = wanted.stream().anyMatch(Quantity::reacts);
        firstStage = IntStream.of(varied)
                .mapToObj(network.layout::stage)
                .min(Comparator.naturalOrder())
                .orElse(SolutionStage.REACTIONS);
        Qual2eSimulator nominal = new Qual2eSimulator(network);
        boolean solved =
                nominal.prepare(network.values, SolutionStage.HYDRAULICS, null) && (!reacts || nominal.react(null));
        start = solved ? nominal.snapshot() : null;
    }

    @Override
    public RiverRun newRun() {
        return newRun(network.elements(), false);
    }

    @Override
    public RiverRun newRun(int read, boolean sampled) {
        return new StudyRun(read, sampled);
    }

    @Override
    public boolean hasGradient() {
        return true;
    }

    @Override
    public double cost() {
        return 2e-6 + SECONDS_PER_ELEMENT * network.elements();
    }

    @Override
    public double noise() {
        return Qual2eSimulator.TOLERANCE;
    }

    private final class StudyRun extends SteadyRun {
        private @Nullable SteadySlopes slopes;

        StudyRun(int read, boolean sampled) {
            super(network, reacts, firstStage, start);
            simulator.solver.sweeps.require(read);
            if (sampled
                    && reacts
                    && start != null
                    && simulator.prepare(network.values, SolutionStage.HYDRAULICS, start)) {
                simulator.solver.sweeps.sample(start);
            }
        }

        @Override
        public RiverSlopes linearise(double[] values, double[] steps, int read) {
            if (slopes == null) {
                slopes = new SteadySlopes(simulator, wanted, varied, firstStage);
            }
            return slopes.at(values, steps, read);
        }
    }
}
