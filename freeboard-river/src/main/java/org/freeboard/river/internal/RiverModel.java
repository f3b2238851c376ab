package org.freeboard.river.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A river as a model. Every run starts from the solution for the river's own numbers, never from the run before, so
 * its result depends on its inputs alone.
 */
public final class RiverModel implements Model {
    private static final double SECONDS_PER_ELEMENT = 4e-7;

    private final Network network;
    private final List<Probe> probes;
    private final List<String> outputs;
    private final List<Quantity> quantities;
    private final int[] quantityOfProbe;
    private final boolean reacts;
    private final Stage firstStage;
    private final Simulator.@Nullable Start start;

    /** The changes that a run makes, with replacements before factors so that the two compose. */
    private final int[] changedSlot;

    private final int[] changeInput;
    private final boolean[] changeScales;
    private final Slot[] touched;

    public RiverModel(Network network, List<Binding> bindings, List<Probe> probes) {
        this.network = network;
        this.probes = List.copyOf(probes);
        outputs = probes.stream().map(Probe::name).toList();
        quantities = probes.stream().map(Probe::quantity).distinct().toList();
        quantityOfProbe =
                probes.stream().mapToInt(p -> quantities.indexOf(p.quantity())).toArray();
        reacts = quantities.stream().anyMatch(Quantity::reacts);

        List<Binding> single = new ArrayList<>();
        bindings.stream()
                .sorted(Comparator.comparing(Binding::scales))
                .forEach(b -> b.slots().forEach(slot -> single.add(new Binding(b.input(), List.of(slot), b.scales()))));
        touched = single.stream().map(b -> b.slots().get(0)).toArray(Slot[]::new);
        changedSlot = single.stream().mapToInt(b -> b.slots().get(0).index()).toArray();
        changeInput = single.stream().mapToInt(Binding::input).toArray();
        changeScales = new boolean[single.size()];
        for (int c = 0; c < changeScales.length; c++) {
            changeScales[c] = single.get(c).scales();
        }
        firstStage = IntStream.of(changedSlot)
                .mapToObj(network.layout::stage)
                .min(Comparator.naturalOrder())
                .orElse(Stage.REACTIONS);

        Simulator nominal = new Simulator(network);
        boolean solved = nominal.prepare(network.values, Stage.HYDRAULICS, null) && (!reacts || nominal.react(null));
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
        return Solver.TOLERANCE;
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run();
    }

    private final class Run implements Evaluator {
        private final Simulator simulator = new Simulator(network);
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

        /** Puts a run's inputs into the values, and returns the first change that is impossible, or -1. */
        private int assign(double[][] inputs, int run) {
            for (int slot : changedSlot) {
                values[slot] = network.values[slot];
            }
            for (int c = 0; c < changedSlot.length; c++) {
                double input = inputs[changeInput[c]][run];
                values[changedSlot[c]] = changeScales[c] ? values[changedSlot[c]] * input : input;
                if (!touched[c].domain().contains(values[changedSlot[c]], network.units())) {
                    return c;
                }
            }
            return -1;
        }

        private boolean solve() {
            if (!simulator.prepare(values, prepared ? firstStage : Stage.HYDRAULICS, start)) {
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
                Slot slot = touched[impossible];
                return Optional.of((slot.factor() ? "the factor on " : "") + slot.name() + " is "
                        + Domain.text(values[slot.index()]) + ", but must be "
                        + slot.domain().describe(network.units()));
            }
            return solve() ? Optional.empty() : Optional.of(simulator.failure());
        }
    }
}
