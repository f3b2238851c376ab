package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.SolutionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that save work are held against whole runs, which {@link RandomRiversTest} holds against the equations. */
class SweepsTest {
    private static double[] varied(Network network, SplittableRandom random, double spread) {
        double[] values = network.values.clone();
        for (int r = 0; r < network.reaches().size(); r++) {
            for (ReachParameter rate : Qual2eEngine.INSTANCE.rates()) {
                values[network.layout.slot(r, rate)] *= Math.exp(spread * random.nextDouble(-1, 1));
            }
        }
        return values;
    }

    private static Qual2eSimulator.Start nominal(Network network) {
        Qual2eSimulator simulator = new Qual2eSimulator(network);
        assertThat(simulator.prepare(network.values, SolutionStage.HYDRAULICS, null) && simulator.react(null))
                .isTrue();
        return simulator.snapshot();
    }

    private static Qual2eSimulator run(
            Network network, Qual2eSimulator.Start start, double[] values, int read, boolean sampled) {
        Qual2eSimulator simulator = new Qual2eSimulator(network);
        simulator.solver.sweeps.require(read);
        if (sampled) {
            simulator.prepare(network.values, SolutionStage.HYDRAULICS, start);
            simulator.solver.sweeps.sample(start);
        }
        assertThat(simulator.prepare(values, SolutionStage.HYDRAULICS, start) && simulator.react(start))
                .isTrue();
        return simulator;
    }

    private static double distance(double[] state, double[] solution, int elements) {
        return IntStream.range(0, elements * Constituents.COUNT)
                .mapToDouble(j -> Math.abs(state[j] - solution[j]) / (solution[j] + 1e-6))
                .max()
                .orElseThrow();
    }

    @Property(tries = 400, seed = "5", shrinking = ShrinkingMode.OFF)
    void aSampledRunsErrorIsSmallBesideItsDeparture(@ForAll long seed) {
        // Short elements bring in the first guess.
        holdsTheError(
                Descriptions.network(RandomRivers.of(seed)).refined(seed % 3 == 0 ? 4 : 1),
                seed,
                seed % 2 == 0 ? 0.7 : 0.01);
    }

    /** In these the changes fall quickly for a sweep or two, while a slower error is still there. */
    @ParameterizedTest
    @ValueSource(longs = {10164, 10398, 10622, 11436})
    void aLuckySweepDoesNotEndARun(long seed) {
        holdsTheError(Descriptions.network(RandomRivers.of(seed)), seed, 0.01);
    }

    private static void holdsTheError(Network network, long seed, double spread) {
        int n = network.elements();
        Qual2eSimulator.Start start = nominal(network);
        double[] values = varied(network, new SplittableRandom(seed), spread);
        double[] solution = run(network, start, values, n, false).massBalance.state;
        double departure = Math.min(1, distance(start.state(), solution, n));
        assertThat(distance(run(network, start, values, n, true).massBalance.state, solution, n))
                .isLessThan(1e-9 + 3 * Sweeps.SAMPLED_ERROR * departure);
    }

    @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
    void whatIsLeftUnsolvedCannotBeFelt(@ForAll long seed) {
        Network network = Descriptions.network(RandomRivers.of(seed));
        SplittableRandom random = new SplittableRandom(seed);
        int read = 1 + random.nextInt(network.elements());
        Qual2eSimulator.Start start = nominal(network);
        double[] values = varied(network, random, 0.3);
        double[] solution = run(network, start, values, network.elements(), false).massBalance.state;
        assertThat(distance(run(network, start, values, read, false).massBalance.state, solution, read))
                .isLessThan(2e-9);
    }

    @Test
    void savesSweepsAndElementsButNotADoubtFarBelow() {
        RiverDescription description = Descriptions.oneReach(12, 30);
        description.common.values.putAll(
                Map.of(Parameter.REAERATION, 1.0, Qual2eParameter.CBOD_DECAY, 0.8, Parameter.DISPERSION, 5.0));
        Descriptions.headwater(description).putAll(Map.of("do", 4.0, "cbod", 15.0, "ammonia", 3.0));
        description.common.values.put(Qual2eParameter.AMMONIA_OXIDATION, 0.5);
        Descriptions.addReach(description, "lower", 12, 30);
        Network network = Descriptions.network(description);
        Qual2eSimulator.Start start = nominal(network);
        double[] values = varied(network, new SplittableRandom(1), 0.5);
        assertThat(run(network, start, values, 60, true).solver.iterations())
                .isLessThan(run(network, start, values, 60, false).solver.iterations());
        assertThat(start.guess()).isNotNull();
        assertThat(run(network, start, network.values, 60, false).solver.iterations())
                .isLessThanOrEqualTo(2);
        Qual2eSimulator upper = run(network, start, values, 5, false);
        int outlet = 60 * Constituents.COUNT - 1;
        assertThat(upper.massBalance.state[outlet]).isEqualTo(start.state()[outlet]);

        values[network.layout.slot(1, Qual2eParameter.CBOD_SETTLING)] = -500;
        assertThat(upper.prepare(values, SolutionStage.REACTIONS, start) && upper.react(start))
                .isFalse();
    }
}
