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
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.RiverSolver;
import org.freeboard.river.internal.network.ValidRange;

/**
 * A river as a model. Every run starts from the solution for the river's own numbers, never from the run before, so
 * its result depends on its inputs alone.
 */
public final class RiverModel implements Model {

    private final Network network;
    private final List<ProfileStatistic> probes;
    private final List<String> outputs;
    private final List<Quantity> quantities;
    private final int[] quantityOfProbe;
    private final RiverSolver solver;

    /** Replacements come before factors, so that the two compose. */
    private final InputBinding[] bindings;

    public RiverModel(Network network, List<InputBinding> bindings, List<ProfileStatistic> probes) {
        this.network = network;
        this.probes = List.copyOf(probes);
        outputs = probes.stream().map(ProfileStatistic::name).toList();
        quantities = probes.stream().map(ProfileStatistic::quantity).distinct().toList();
        quantityOfProbe =
                probes.stream().mapToInt(p -> quantities.indexOf(p.quantity())).toArray();

        this.bindings = bindings.stream()
                .sorted(Comparator.comparing(InputBinding::scales))
                .toArray(InputBinding[]::new);
        int[] varied = bindings.stream()
                .mapToInt(binding -> binding.slot().index())
                .distinct()
                .toArray();
        solver = network.engine().solver(network, quantities, varied);
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public double cost() {
        return solver.cost();
    }

    @Override
    public double noise() {
        return solver.noise();
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run();
    }

    private final class Run implements Evaluator {
        private final RiverRun simulator = solver.newRun();
        private final double[] values = network.values.clone();
        private final double[][] profiles = new double[quantities.size()][network.elements()];

        @Override
        public void evaluate(double[][] inputs, double[][] columns, int count) {
            for (int run = 0; run < count; run++) {
                boolean defined = assign(inputs, run) < 0 && simulator.solve(values);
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
            return simulator.solve(values)
                    ? Optional.empty()
                    : Optional.of(simulator.failure().message());
        }
    }
}
