package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freeboard.model.Evaluator;
import org.freeboard.model.internal.SelectiveEvaluator;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.SolutionStage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected slopes are central differences of whole solutions, which share nothing with the linear equations. */
class RiverSlopesTest {
    private static final double STEP = 1e-4;

    private static List<ProfileStatistic> probes(Network network) {
        int n = network.elements();
        List<ProfileStatistic> probes = new ArrayList<>();
        for (Quantity quantity : Quantity.all(network)) {
            probes.add(ProfileStatistic.at(quantity.key(), quantity, n - 1));
            probes.add(new ProfileStatistic(
                    "mean " + quantity.key(), quantity, ProfileStatistic.Statistic.MEAN, n / 4, n));
        }
        probes.add(new ProfileStatistic(
                "lowest", Quantity.named(network, "do").orElseThrow(), ProfileStatistic.Statistic.MIN, 0, n));
        return probes;
    }

    private static double[] run(Evaluator evaluator, double[] point, int outputs) {
        double[][] results = new double[outputs][1];
        evaluator.evaluate(Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new), results, 1);
        return Arrays.stream(results).mapToDouble(column -> column[0]).toArray();
    }

    /** Ties every number of the river from a stage on to one of 12 factors, and some to a second as well. */
    private static List<InputBinding> factors(Network network, SolutionStage first, SplittableRandom random) {
        ParameterNames names = new ParameterNames(network);
        Map<Integer, ParameterValue> slots = new TreeMap<>();
        names.names().forEach(name -> names.select(name).forEach(slot -> slots.put(slot.index(), slot)));
        List<InputBinding> bindings = new ArrayList<>();
        for (ParameterValue slot : slots.values()) {
            boolean inside = slot.domain().contains(network.value(slot) * 1.01, network.units());
            if (inside && first.includes(network.layout.stage(slot.index()))) {
                bindings.add(new InputBinding(random.nextInt(12), slot, 1));
                if (random.nextInt(10) == 0) {
                    bindings.add(new InputBinding(random.nextInt(12), slot, 1));
                }
            }
        }
        return bindings;
    }

    @Property(tries = 110, seed = "4", shrinking = ShrinkingMode.OFF)
    void gradientsAndResponsesMatchDifferences(@ForAll long seed) {
        RiverDescription description = RandomRivers.of(seed);
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Descriptions.network(description);
        List<ProfileStatistic> probes = probes(network);
        SolutionStage first = List.of(SolutionStage.values()).get(Math.max(0, random.nextInt(-2, 3)));
        Evaluator evaluator = new RiverModel(network, factors(network, first, random), probes).newEvaluator();
        double[] point = random.doubles(12, 0.999, 1.001).toArray();
        double[] expected = run(evaluator, point, probes.size());
        double[] values = new double[probes.size()];
        double[][] responses = new double[values.length][point.length];
        evaluator.differentiate(point, values, responses);
        assertThat(values).isEqualTo(expected).doesNotContain(Double.NaN);
        assertThat(run(evaluator, point, values.length))
                .as("a run after the slopes")
                .isEqualTo(expected);

        double[] scales = new double[values.length];
        Arrays.setAll(
                scales,
                p -> 1e-3
                        + Math.abs(values[p])
                        + Arrays.stream(responses[p]).map(Math::abs).max().orElseThrow());
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            moved[j] += STEP;
            double[] ahead = run(evaluator, moved, values.length);
            moved[j] -= 2 * STEP;
            double[] behind = run(evaluator, moved, values.length);
            // Where two elements are about equally low the minimum has a corner, and the slope is that of one side.
            // A one-sided difference is itself off by the step times the curvature.
            int last = values.length - 1;
            assertThat(responses[last][j])
                    .isBetween(
                            Math.min(ahead[last] - values[last], values[last] - behind[last]) / STEP
                                    - 1e-3 * scales[last],
                            Math.max(ahead[last] - values[last], values[last] - behind[last]) / STEP
                                    + 1e-3 * scales[last]);
            for (int p = 0; p < last; p++) {
                assertThat(responses[p][j])
                        .as("%s by factor %d", probes.get(p).name(), j)
                        .isCloseTo((ahead[p] - behind[p]) / (2 * STEP), within(1e-4 * scales[p]));
            }
        }
        int[] few = random.ints(8, 0, values.length).toArray();
        double[][] gradients = new double[few.length][point.length];
        SelectiveEvaluator.differentiate(evaluator, point, few, values, gradients);
        for (int c = 0; c < few.length; c++) {
            assertThat(gradients[c]).containsExactly(responses[few[c]], within(1e-8 * scales[few[c]]));
        }
    }

    /** The slopes of a place near the head are found from the upper river alone. */
    @Property(tries = 110, seed = "7", shrinking = ShrinkingMode.OFF)
    void theRiverFarBelowAPlaceAddsNothingToItsSlopes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Descriptions.network(RandomRivers.of(seed)).refined(2);
        int element = random.nextInt(1 + network.elements() / 2);
        List<ProfileStatistic> probes = new ArrayList<>();
        Quantity.all(network).forEach(q -> probes.add(ProfileStatistic.at("upper " + q.key(), q, element)));
        int upper = probes.size();
        probes.addAll(probes(network));
        SolutionStage first = List.of(SolutionStage.values()).get(random.nextInt(3));
        Evaluator evaluator = new RiverModel(network, factors(network, first, random), probes).newEvaluator();
        double[] point = random.doubles(12, 0.999, 1.001).toArray();
        double[] values = new double[probes.size()];
        double[][] whole = new double[values.length][point.length];
        evaluator.differentiate(point, values, whole);

        // With more outputs than inputs the slopes are responses, and with fewer they are gradients.
        for (int[] columns : List.of(
                IntStream.range(0, upper).toArray(), random.ints(4, 0, upper).toArray())) {
            double[][] slopes = new double[columns.length][point.length];
            SelectiveEvaluator.differentiate(evaluator, point, columns, values, slopes);
            for (int c = 0; c < columns.length; c++) {
                double[] expected = whole[columns[c]];
                double scale = 1e-3
                        + Math.abs(values[columns[c]])
                        + Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertThat(slopes[c]).as(probes.get(columns[c]).name()).containsExactly(expected, within(1e-8 * scale));
            }
        }
    }

    /** Each of n elements keeps 1 / (1 + k t / n) of the CBOD, so the slope by k has a closed form, also at k = 0. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void aReplacedRateWithAFactorOnItHasTheSlopeOfTanksInSeries(double rate) {
        RiverDescription description = Descriptions.oneReach(17.28, 10);
        Descriptions.headwater(description).put("cbod", 5.0);
        Network network = Descriptions.network(description);
        ParameterValue slot =
                new ParameterNames(network).select("cbod_settling").get(0);
        RiverModel model = new RiverModel(
                network,
                List.of(new InputBinding(1, slot, 2), InputBinding.replacing(0, slot)),
                List.of(ProfileStatistic.at(
                        "last", Quantity.named(network, "cbod").orElseThrow(), 9)));
        double[][] slopes = new double[1][2];
        model.newEvaluator().differentiate(new double[] {rate, 3}, new double[1], slopes);
        double byRate = -5 * Math.pow(1 + 1.5 * rate / 10, -11);
        assertThat(slopes[0]).containsExactly(new double[] {1.5 * byRate, rate / 2 * byRate}, within(1e-7));

        model.newEvaluator().differentiate(new double[] {Double.NaN, 3}, new double[1], slopes);
        assertThat(slopes[0][0]).isNaN();
    }
}
