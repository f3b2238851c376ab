package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_GROWTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_RESPIRATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_OXIDATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CBOD_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.NITRITE_OXIDATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.freeboard.model.Evaluator;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.ProfileStatistic.Statistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiverModelTest {
    private static Network river() {
        RiverDescription description = Descriptions.oneReach(12, 30);
        Descriptions.addWeather(description);
        description.common.values.putAll(Map.of(
                REAERATION,
                1.5,
                CBOD_DECAY,
                0.4,
                SOD,
                1.0,
                AMMONIA_OXIDATION,
                0.4,
                NITRITE_OXIDATION,
                1.0,
                ALGAL_GROWTH,
                2.0,
                ALGAL_RESPIRATION,
                0.1,
                DISPERSION,
                5.0));
        Descriptions.headwater(description)
                .putAll(Map.of("do", 8.0, "chlorophyll", 10.0, "nitrate", 1.0, "dissolved_p", 0.1));
        Descriptions.addReach(description, "lower", 24, 30);
        Descriptions.addSource(description, "plant", "main", 3, Map.of("flow", 0.5, "bod5", 30.0, "ammonia", 15.0));
        Descriptions.addSource(description, "intake", "lower", 9, Map.of("flow", -1.0));
        return Descriptions.network(description);
    }

    private static RiverModel model(Network network, String... factors) {
        List<InputBinding> bindings = new ArrayList<>();
        for (int input = 0; input < factors.length; input++) {
            for (ParameterValue slot : new ParameterNames(network).select(factors[input])) {
                bindings.add(new InputBinding(input, slot, 1));
            }
        }
        Quantity oxygen = Quantity.named(network, "do").orElseThrow();
        return new RiverModel(
                network,
                bindings,
                List.of(
                        ProfileStatistic.at("last", oxygen, network.elements() - 1),
                        new ProfileStatistic("mean", oxygen, Statistic.MEAN, 0, network.elements())));
    }

    private static double[] run(Evaluator evaluator, double... point) {
        double[][] inputs = new double[point.length][];
        Arrays.setAll(inputs, j -> new double[] {point[j]});
        double[][] outputs = new double[2][1];
        evaluator.evaluate(inputs, outputs, 1);
        return new double[] {outputs[0][0], outputs[1][0]};
    }

    /** A run skips the stages that its variables do not touch, so each number must be known to the right one. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void everyNumberActsAsIfTheRiverHadItsNewValue(long seed) {
        RiverDescription description = RandomRivers.of(seed);
        Network network = Descriptions.network(description);
        ParameterNames slots = new ParameterNames(network);
        String reach = network.reaches().get(0).name() + ".";
        for (String name : slots.names()) {
            if (!name.startsWith(reach) && !name.startsWith("thetas.") && !name.startsWith("s0.")) {
                continue;
            }
            ParameterValue slot = slots.select(name).get(0);
            double[] values = network.values.clone();
            values[slot.index()] *= 0.99;
            Qual2eSimulator fresh = new Qual2eSimulator(network);
            if (!slot.domain().contains(values[slot.index()], Units.SI)
                    || !fresh.prepare(values, SolutionStage.HYDRAULICS, null)) {
                continue;
            }
            fresh.react(null);
            Evaluator evaluator = model(network, name).newEvaluator();
            run(evaluator, 1);

            assertThat(run(evaluator, 0.99)[0])
                    .as(name)
                    .isCloseTo(fresh.massBalance.state[network.elements() * Constituents.COUNT - 1], within(1e-8));
        }
    }

    @Test
    void aRunDependsOnItsInputsAloneToTheLastBit() {
        RiverModel model = model(river(), "reaeration", "plant.bod5", "intake.flow", "dew_point", "dust");
        Evaluator used = model.newEvaluator();
        SplittableRandom random = new SplittableRandom(5);
        int undefined = 0;
        for (int i = 0; i < 200; i++) {
            double[] point = {
                random.nextDouble(-0.2, 2),
                random.nextDouble(20),
                random.nextDouble(2.7),
                1 + 0.1 * (i / 3 % 2),
                random.nextDouble(2)
            };
            double[] result = run(used, point);
            assertThat(result).isEqualTo(run(model.newEvaluator(), point));
            undefined += Double.isNaN(result[0]) ? 1 : 0;
        }
        assertThat(undefined).isBetween(10, 60);
    }

    @Test
    void saysWhyARunIsUndefined() {
        Evaluator evaluator = model(river(), "lower.sod", "intake.flow").newEvaluator();

        assertThat(run(evaluator, -0.5, 1)[0]).isNaN();
        assertThat(evaluator.whyUndefined(new double[] {-0.5, 1}))
                .contains("lower.sod is -0.5, but must be zero or more");
        assertThat(run(evaluator, 1, 3)[0]).isNaN();
        assertThat(evaluator.whyUndefined(new double[] {1, 3})).contains("reach lower runs dry");
        assertThat(evaluator.whyUndefined(new double[] {1, 1})).isEmpty();
    }

    @Test
    void theMeanIsWeightedByLength() {
        double[] oxygen = new Simulation(river()).profile("do");
        double expected = (Arrays.stream(oxygen, 0, 30).sum() * 0.4
                        + Arrays.stream(oxygen, 30, 60).sum() * 0.8)
                / 36;

        assertThat(run(model(river(), "sod").newEvaluator(), 1)[1]).isCloseTo(expected, within(1e-10));
    }

    /** Third differences of a smooth function over such small steps are all noise. */
    @Test
    void theNoiseIsNoMoreThanIsDeclared() {
        RiverModel model = model(river(), "reaeration");
        Evaluator evaluator = model.newEvaluator();
        double[] y = new double[3000];
        Arrays.setAll(y, i -> run(evaluator, 0.85 + i * 1e-4)[0]);

        for (int i = 3; i < y.length; i++) {
            assertThat(Math.abs(y[i] - 3 * y[i - 1] + 3 * y[i - 2] - y[i - 3])).isLessThan(2 * model.noise() * y[i]);
        }
    }

    @Test
    void aRunNearTheRiversOwnValuesTakesFewSweeps() {
        Network network = river();
        Qual2eSimulator simulator = new Qual2eSimulator(network);
        simulator.prepare(network.values, SolutionStage.HYDRAULICS, null);
        simulator.react(null);
        assertThat(simulator.solver.iterations()).isLessThanOrEqualTo(4);
        Qual2eSimulator.Start start = simulator.snapshot();
        double[] values = network.values.clone();
        values[network.layout.slot(0, REAERATION)] *= 0.5;

        simulator.prepare(values, SolutionStage.REACTIONS, start);

        assertThat(simulator.react(start)).isTrue();
        assertThat(simulator.solver.iterations()).isLessThanOrEqualTo(8);
    }
}
