package org.freeboard.river.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.qual2e.Qual2eSimulator;
import org.jspecify.annotations.Nullable;

/**
 * A river as a model. Every run starts from the solution for the river's own numbers, never from the run before, so
 * its result depends on its inputs alone.
 */
public final class RiverModel implements Model {
    private static final double SECONDS_PER_ELEMENT = 4e-7;

    private final Network network;
    private final List<ProfileStatistic> probes;
    private final List<String> outputs;
    private final List<Quantity> quantities;
    private final int[] quantityOfProbe;
    private final boolean reacts;
    private final SolutionStage firstStage;
    private final Qual2eSimulator.@Nullable Start start;

    /** Replacements come before factors, so that the two compose. */
    private final InputBinding[] bindings;

    public RiverModel(Network network, List<InputBinding> bindings, List<ProfileStatistic> probes) {
        this.network = network;
        this.probes = List.copyOf(probes);
        outputs = probes.stream().map(ProfileStatistic::name).toList();
        quantities = probes.stream().map(ProfileStatistic::quantity).distinct().toList();
        quantityOfProbe =
                probes.stream().mapToInt(p -> quantities.indexOf(p.quantity())).toArray();
        reacts = quantities.stream().anyMatch(Quantity::reacts);

        this.bindings = bindings.stream()
                .sorted(Comparator.comparing(InputBinding::scales))
                .toArray(InputBinding[]::new);
        firstStage = bindings.stream()
                .map(binding -> network.layout.stage(binding.slot().index()))
                .min(Comparator.naturalOrder())
                .orElse(SolutionStage.REACTIONS);

        Qual2eSimulator nominal = new Qual2eSimulator(network);
        boolean solved =
                nominal.prepare(network.values, SolutionStage.HYDRAULICS, null) && (!reacts || nominal.react(null));
        start = solved ? nominal.snapshot() : null;
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public double cost() {
        return 2e-6 + SECONDS_PER_ELEMENT * network.elements();
    }

    @Override
    public double noise() {
        return Qual2eSimulator.TOLERANCE;
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run();
    }

    private final class Run implements Evaluator {
        private final Qual2eSimulator simulator = new Qual2eSimulator(network);
        private final double[] values = network.values.clone();
        private final double[][] profiles = new double[quantities.size()][network.elements()];
        /** Whether the stages before the first that variables touch have been done. */
        private boolean prepared;

        @Override
        public void evaluate(double[][] inputs, double[][] columns, int count) {
            for (int run = 0; run < count; run++) {
                boolean defined = assign(inputs, run) < 0 && solve();
                for (int q = 0; defined && q < profiles.length; q++) {
                    simulator.read(quantities.get(q), values, profiles[q]);
                }
                for (int p = 0; p < quantityOfProbe.length; p++) {
                    columns[p][run] =
                            defined ? probes.get(p).read(profiles[quantityOfProbe[p]], network, values) : Double.NaN;
                }
            }
        }

        /** Puts a run's inputs into the values, and returns the first binding that is impossible, or -1. */
        private int assign(double[][] inputs, int run) {
            for (InputBinding binding : bindings) {
                values[binding.slot().index()] = network.value(binding.slot());
            }
            for (int b = 0; b < bindings.length; b++) {
                InputBinding binding = bindings[b];
                int slot = binding.slot().index();
                double input = inputs[binding.input()][run];
                values[slot] = binding.scales() ? values[slot] * input / binding.neutral() : input;
                if (!binding.slot().domain().contains(values[slot], network.units())) {
                    return b;
                }
            }
            return -1;
        }

        private boolean solve() {
            if (!simulator.prepare(values, prepared ? firstStage : SolutionStage.HYDRAULICS, start)) {
                return false;
            }
            prepared = true;
            return !reacts || simulator.react(start);
        }

        @Override
        public Optional<String> whyUndefined(double[] point) {
            double[][] inputs = new double[point.length][];
            Arrays.setAll(inputs, j -> new double[] {point[j]});
            int impossible = assign(inputs, 0);
            if (impossible >= 0) {
                ParameterValue slot = bindings[impossible].slot();
                return Optional.of((network.isComputed(slot.index()) ? "the factor on " : "") + slot.name() + " is "
                        + ValidRange.text(values[slot.index()]) + ", but must be "
                        + slot.domain().describe(network.units()));
            }
            return solve() ? Optional.empty() : Optional.of(simulator.failure().message());
        }
    }
}
