package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.SolutionStage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomRiversTest {
    @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
    void theSolutionSatisfiesTheStatedEquations(@ForAll long seed) {
        RiverDescription description = RandomRivers.of(seed);
        Simulation simulation = Descriptions.simulate(description);

        assertThat(simulation.failure()).isEmpty();
        StatedEquations massBalance = new StatedEquations(description, simulation::profile);
        // With the heat balance, the check's own midpoint rule for sunlight sets the error.
        assertThat(massBalance.worst)
                .as(massBalance.where)
                .isLessThan(simulation.network().heatBalance() ? 1e-6 : 1e-8);
    }

    @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
    void massIsConservedAndNothingIsNegative(@ForAll long seed) {
        Simulation simulation = Descriptions.simulate(RandomRivers.of(seed));

        assertThat(simulation.balances())
                .hasSize(3)
                .allSatisfy(balance ->
                        assertThat(balance.error()).as(balance.substance()).isCloseTo(0, within(1e-9)));
        // Every inflow has 40 mg/L of salt.
        assertThat(Arrays.stream(simulation.profile("salt"))
                        .map(salt -> Math.abs(salt - 40))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-11);
        for (Quantity quantity : Quantity.all(simulation.network())) {
            if (quantity.kind() != Quantity.Kind.TEMPERATURE) {
                assertThat(Arrays.stream(simulation.profile(quantity.key()))
                                .min()
                                .orElseThrow())
                        .as(quantity.key())
                        .isNotNegative();
            }
        }
    }

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void aWarmStartReachesTheSolutionOfAColdOne(@ForAll long seed) {
        RiverDescription description = RandomRivers.of(seed);
        // Steele's function can give more than one steady state.
        description.reaches.forEach(
                reach -> reach.choices.put("light_function", seed % 2 == 0 ? "smith" : "half-saturation"));
        Network network = Descriptions.network(description);
        Qual2eSimulator simulator = new Qual2eSimulator(network);
        assertThat(simulator.prepare(network.values, SolutionStage.HYDRAULICS, null) && simulator.react(null))
                .isTrue();
        Qual2eSimulator.Start start = simulator.snapshot();
        double[] values = network.values.clone();
        SplittableRandom random = new SplittableRandom(seed);
        for (int r = 0; r < network.reaches().size(); r++) {
            for (ReachParameter rate : Qual2eEngine.INSTANCE.rates()) {
                values[network.layout.slot(r, rate)] *= Math.exp(random.nextDouble(-0.7, 0.7));
            }
        }

        assertThat(simulator.prepare(values, SolutionStage.REACTIONS, start) && simulator.react(start))
                .isTrue();
        double[] warm = simulator.massBalance.state.clone();
        assertThat(simulator.react(null)).isTrue();

        double worst = 0;
        for (int j = 0; j < warm.length; j++) {
            worst = Math.max(worst, Math.abs(warm[j] - simulator.massBalance.state[j]) / (warm[j] + 1e-3));
        }
        assertThat(worst).isLessThan(1e-9);
    }

    @Property(tries = 100, seed = "8", shrinking = ShrinkingMode.OFF)
    void aFinerGridStartedFromACoarseOneReachesItsOwnSolution(@ForAll long seed) {
        RiverDescription description = RandomRivers.of(seed);
        description.reaches.forEach(reach -> reach.choices.put("light_function", "smith"));
        Network network = Descriptions.network(description);
        Network refined = network.refined(3);
        RiverRun coarse = Qual2eEngine.INSTANCE.newRun(network);
        assertThat(coarse.solve(network.values)).isTrue();

        assertThat(oxygen(coarse.on(refined), refined))
                .containsExactly(oxygen(Qual2eEngine.INSTANCE.newRun(refined), refined), within(1e-7));
    }

    private static double[] oxygen(RiverRun run, Network network) {
        double[] profile = new double[network.elements()];
        assertThat(run.solve(network.values)).isTrue();
        run.read(Quantity.named(network, "do").orElseThrow(), network.values, profile);
        return profile;
    }

    /** In these, algae gain from their own shade, so that a pivot is negative at the solution. */
    @ParameterizedTest
    @ValueSource(longs = {475, 587, 943, 954, 1216, 1272, 1564, 1864, 2687, 2928})
    void convergesWhereLightInhibitsABloom(long seed) {
        RiverDescription description = RandomRivers.of(seed);
        Simulation simulation = Descriptions.simulate(description);

        assertThat(new StatedEquations(description, simulation::profile).worst).isLessThan(1e-6);
        assertThat(Diagnostic.messages(simulation.diagnostics()))
                .anyMatch(warning -> warning.contains("more than one steady state"));
    }
}
