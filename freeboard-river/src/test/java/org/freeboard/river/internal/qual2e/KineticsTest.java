package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.SolutionStage;

class KineticsTest {
    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void theDerivativesAreThoseOfTheReactions(@ForAll long seed) {
        Network network = Descriptions.network(RandomRivers.of(seed));
        Qual2eSimulator simulator = new Qual2eSimulator(network);
        simulator.prepare(network.values, SolutionStage.HYDRAULICS, null);
        Kinetics kinetics = simulator.massBalance.kinetics[0];
        double[] state = new SplittableRandom(seed).doubles(COUNT, 0.02, 0.6).toArray();
        double[] matrix = new double[COUNT * COUNT];
        double[] gain = gain(simulator.massBalance, state, 0, 0);
        kinetics.addLossDerivatives(matrix, 0);

        for (int column = 0; column < COUNT; column++) {
            double[] up = gain(simulator.massBalance, state, column, 1e-6);
            double[] down = gain(simulator.massBalance, state, column, -1e-6);
            for (int row = 0; row < COUNT; row++) {
                double difference = (down[row] - up[row]) / 2e-6;
                assertThat(matrix[row * COUNT + column])
                        .as("row %d, column %d", row, column)
                        .isCloseTo(difference, within(1e-6 * Math.abs(difference) + 1e-7 * (Math.abs(gain[row]) + 1)));
            }
        }
    }

    private static double[] gain(MassBalance massBalance, double[] state, int column, double shift) {
        double[] shifted = state.clone();
        shifted[column] += shift;
        double[] gain = new double[COUNT];
        massBalance.limits.update(shifted, 0);
        massBalance.kinetics[0].react(shifted, gain);
        return gain;
    }
}
