package org.freeboard.river.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.model.Evaluator;
import org.freeboard.model.internal.Extremes;
import org.freeboard.model.internal.Sampled;
import org.freeboard.model.internal.SelectiveEvaluator;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.RiverSlopes;
import org.freeboard.river.internal.network.RiverSolver;
import org.freeboard.river.internal.network.ValidRange;

/**
 * A river as a model. Every run starts from the solution for the river's own numbers, never from the run before, so
 * its result depends on its inputs alone.
 */
public final class RiverModel implements Sampled, Extremes {
    /** The doubles in a line of the processor's cache, so that writing a thousand columns fetches each line once. */
    private static final int RUNS_WRITTEN_TOGETHER = 8;

    private final Network network;
    private final List<ProfileStatistic> probes;
    private final List<String> outputs;
    private final List<Quantity> quantities;
    private final int[] quantityOfProbe;
    /** The element of each probe that is one element's value, as most are, or else -1. */
    private final int[] elementOfProbe;

    private final RiverSolver solver;

    /** Replacements come before factors, so that the two compose. */
    private final InputBinding[] bindings;

    /** The slots that are bound, in rising order, and each binding's place among them. */
    private final int[] varied;

    private final int[] places;

    public RiverModel(Network network, List<InputBinding> bindings, List<ProfileStatistic> probes) {
        this.network = network;
        this.probes = List.copyOf(probes);
        outputs = probes.stream().map(ProfileStatistic::name).toList();
        quantities = probes.stream().map(ProfileStatistic::quantity).distinct().toList();
        quantityOfProbe =
                probes.stream().mapToInt(p -> quantities.indexOf(p.quantity())).toArray();

        elementOfProbe = probes.stream()
                .mapToInt(p -> p.to() - p.from() == 1 ? p.from() : -1)
                .toArray();
        this.bindings = bindings.stream()
                .sorted(Comparator.comparing(InputBinding::scales))
                .toArray(InputBinding[]::new);
        varied = bindings.stream()
                .mapToInt(binding -> binding.slot().index())
                .distinct()
                .sorted()
                .toArray();
        places = Arrays.stream(this.bindings)
                .mapToInt(binding -> Arrays.binarySearch(varied, binding.slot().index()))
                .toArray();
        solver = network.engine().solver(network, quantities, varied);
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public List<String> places(String output) {
        ProfileStatistic extreme = probes.get(outputs.indexOf(output));
        return probes.stream()
                .filter(extreme::isExtremeOver)
                .map(ProfileStatistic::name)
                .toList();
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
    public boolean hasDerivatives() {
        return solver.hasGradient();
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run(false);
    }

    @Override
    public Evaluator newSampler() {
        return new Run(true);
    }

    private final class Run implements SelectiveEvaluator {
        private final RiverRun simulator;
        private final double[] values = network.values.clone();
        private final double[][] profiles = new double[quantities.size()][network.elements()];
        private final double[] rows = new double[RUNS_WRITTEN_TOGETHER * probes.size()];

        Run(boolean sampled) {
            simulator = solver.newRun(
                    probes.stream().mapToInt(ProfileStatistic::to).max().orElse(0), sampled);
        }

        @Override
        public void evaluate(double[][] inputs, double[][] columns, int count) {
            for (int first = 0; first < count; first += RUNS_WRITTEN_TOGETHER) {
                int runs = Math.min(RUNS_WRITTEN_TOGETHER, count - first);
                for (int run = 0; run < runs; run++) {
                    readAll(solve(inputs, first + run), rows, run * probes.size());
                }
                write(columns, first, runs);
            }
        }

        private void readAll(boolean defined, double[] results, int at) {
            for (int p = 0; p < quantityOfProbe.length; p++) {
                results[at + p] = defined ? read(p) : Double.NaN;
            }
        }

        private void write(double[][] columns, int first, int runs) {
            for (int p = 0; p < quantityOfProbe.length; p++) {
                for (int run = 0; run < runs; run++) {
                    columns[p][first + run] = rows[run * quantityOfProbe.length + p];
                }
            }
        }

        private boolean solve(double[][] inputs, int run) {
            boolean defined = assign(inputs, run) < 0 && simulator.solve(values);
            for (int q = 0; defined && q < profiles.length; q++) {
                simulator.read(quantities.get(q), values, profiles[q]);
            }
            return defined;
        }

        private double read(int probe) {
            double[] profile = profiles[quantityOfProbe[probe]];
            int element = elementOfProbe[probe];
            return element >= 0 ? profile[element] : probes.get(probe).read(profile, network, values);
        }

        /** One linear solution gives an output's gradient or an input's effects, so it makes whichever are fewer. */
        @Override
        public void differentiate(double[] point, int[] columns, double[] results, double[][] slopes) {
            boolean defined = solve(asColumns(point), 0);
            readAll(defined, results, 0);
            for (int c = 0; c < columns.length; c++) {
                Arrays.fill(slopes[c], defined ? 0 : Double.NaN);
            }
            if (!defined || columns.length == 0 || varied.length == 0) {
                return;
            }
            InputSlopes inputs = new InputSlopes(network, bindings, places, varied.length, point);
            double[][] weights = new double[columns.length][];
            int read = 0;
            for (int c = 0; c < columns.length; c++) {
                ProfileStatistic probe = probes.get(columns[c]);
                double[] profile = profiles[quantityOfProbe[columns[c]]];
                weights[c] = probe.weights(profile, network, values);
                read = Math.max(read, probe.from() + weights[c].length);
                Map<Integer, Double> byLengths = probe.byLengths(profile, network, values);
                if (!byLengths.isEmpty()) {
                    inputs.add(
                            IntStream.of(varied)
                                    .mapToDouble(slot -> byLengths.getOrDefault(slot, 0.0))
                                    .toArray(),
                            slopes[c]);
                }
            }
            RiverSlopes river = simulator.linearise(values, inputs.steps, read);
            if (columns.length <= point.length) {
                addGradients(river, inputs, columns, weights, slopes);
            } else {
                addResponses(river, inputs, columns, weights, slopes);
            }
        }

        private void addGradients(
                RiverSlopes river, InputSlopes inputs, int[] columns, double[][] weights, double[][] slopes) {
            double[] bySlot = new double[varied.length];
            for (int c = 0; c < columns.length; c++) {
                double[] everywhere = new double[network.elements()];
                System.arraycopy(
                        weights[c], 0, everywhere, probes.get(columns[c]).from(), weights[c].length);
                river.gradient(quantityOfProbe[columns[c]], everywhere, bySlot);
                inputs.add(bySlot, slopes[c]);
            }
        }

        private void addResponses(
                RiverSlopes river, InputSlopes inputs, int[] columns, double[][] weights, double[][] slopes) {
            double[][] changes = new double[quantities.size()][network.elements()];
            for (int j = 0; j < slopes[0].length; j++) {
                river.response(inputs.by(j), changes);
                for (int c = 0; c < columns.length; c++) {
                    double[] change = changes[quantityOfProbe[columns[c]]];
                    int from = probes.get(columns[c]).from();
                    for (int k = 0; k < weights[c].length; k++) {
                        slopes[c][j] += weights[c][k] * change[from + k];
                    }
                }
            }
        }

        private static double[][] asColumns(double[] point) {
            double[][] inputs = new double[point.length][];
            Arrays.setAll(inputs, j -> new double[] {point[j]});
            return inputs;
        }

        /** Puts a run's inputs into the values, and returns the first binding that is impossible, or -1. */
        private int assign(double[][] inputs, int run) {
            for (int slot : varied) {
                values[slot] = network.values[slot];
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
            int impossible = assign(asColumns(point), 0);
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
