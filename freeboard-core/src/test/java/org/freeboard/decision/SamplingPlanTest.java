package org.freeboard.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freeboard.decision.Plan.Candidate;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling plans and key sources, against exhaustive search and the closed forms of linear models. */
class SamplingPlanTest {
    private static final Settings SETTINGS = Settings.defaults();

    private static List<Variable> normals(int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> Variable.of("x" + j, Distributions.normal(0, 1)))
                .toList();
    }

    private static Problem linear(List<Correlation> correlations, double... slopes) {
        return Problem.of(
                JointDistribution.of(normals(slopes.length), correlations),
                Model.of(
                        "output",
                        x -> IntStream.range(0, x.length)
                                .mapToDouble(j -> slopes[j] * x[j])
                                .sum()));
    }

    private static List<String> chosen(Plan plan) {
        return plan.candidates().stream()
                .filter(Candidate::isChosen)
                .map(candidate -> candidate.measurement().name())
                .toList();
    }

    @Test
    void matchesExhaustiveSearchWithOverlapsAndCorrelations() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 40; trial++) {
            double[] slopes = random.doubles(7, -3, 3).toArray();
            double rho = random.nextDouble(-0.9, 0.9);
            List<Measurement> offered = new ArrayList<>();
            for (int m = 0; m < 10; m++) {
                Map<String, Double> factors = new HashMap<>();
                random.ints(1 + m / 8, 0, 7).forEach(j -> factors.put("x" + j, random.nextDouble(0.1, 0.9)));
                offered.add(Measurement.of("m" + m, random.nextDouble(1, 10), factors));
            }
            double budget = random.nextDouble(5, 30);
            double least = Double.POSITIVE_INFINITY;
            for (int subset = 0; subset < 1 << offered.size(); subset++) {
                double cost = 0;
                double[] sds = {1, 1, 1, 1, 1, 1, 1};
                for (int m = 0; m < offered.size(); m++) {
                    if ((subset >> m & 1) == 1) {
                        cost += offered.get(m).cost();
                        for (int j = 0; j < 7; j++) {
                            sds[j] = Math.min(sds[j], offered.get(m).factors().getOrDefault("x" + j, 1.0));
                        }
                    }
                }
                // Each measurement adds 1/f² - 1 to the pair's matrix of precision, which is inverted here.
                double p0 = 1 / (1 - rho * rho) + 1 / (sds[0] * sds[0]) - 1;
                double p1 = 1 / (1 - rho * rho) + 1 / (sds[1] * sds[1]) - 1;
                double cross = rho / (1 - rho * rho);
                double variance =
                        (slopes[0] * slopes[0] * p1 + 2 * slopes[0] * slopes[1] * cross + slopes[1] * slopes[1] * p0)
                                / (p0 * p1 - cross * cross);
                for (int j = 2; j < 7; j++) {
                    variance += Math.pow(slopes[j] * sds[j], 2);
                }
                least = cost <= budget ? Math.min(least, variance) : least;
            }
            Plan plan = SamplingPlan.of("output", offered)
                    .withBudget(budget)
                    .analyze(
                            linear(List.of(Correlation.pearson("x0", "x1", rho)), slopes),
                            SETTINGS.withMaxEvaluations(500));
            double best = Math.pow(plan.firstOrderSdBefore().orElseThrow(), 2) - least;
            // The plan gives up the last 0.2 % of the gain where that saves a measurement.
            assertThat(Math.pow(plan.firstOrderSdAfter().orElseThrow(), 2))
                    .isBetween(least - 1e-7, least + 0.002 * best + 1e-7);
            assertThat(plan.cost()).isLessThanOrEqualTo(budget);
        }
    }

    @Test
    void beatsTheGreedyChoiceAndSamplesTheRiskBeforeAndAfter() {
        List<Measurement> offered = List.of(
                Measurement.of("large", 10, Map.of("x0", 0.0)),
                Measurement.of("bargain", 2, Map.of("x1", 0.0)),
                Measurement.of("useless", 0.5, Map.of("x2", 0.0)));
        Plan plan = SamplingPlan.of("output", offered)
                .withBudget(11)
                .analyze(linear(List.of(), 4, 3, 0).failsAbove(12), SETTINGS);
        assertThat(plan.candidates().get(0).measurement().name()).isEqualTo("bargain");
        assertThat(plan.candidates().get(0).varianceRemoved()).isCloseTo(0.36, within(1e-6));
        assertThat(chosen(plan)).containsExactly("large");
        assertThat(plan.after().orElseThrow().sd()).isCloseTo(3, withinPercentage(1));
        assertThat(plan.before().orElseThrow().risks().get(0).probability().orElseThrow())
                .isCloseTo(8.1975e-3, withinPercentage(6));
        assertThat(plan.after().orElseThrow().risks().get(0).probability().orElseThrow())
                .isCloseTo(3.1671e-5, withinPercentage(6));
    }

    @Test
    void withNoListItHalvesEachKeyVariable() {
        Plan plan = SamplingPlan.halving("output").analyze(linear(List.of(), 3, 0.01, 4), SETTINGS);
        assertThat(chosen(plan)).containsExactly("x2", "x0");
        assertThat(plan.candidates().get(0).outlook().orElseThrow().sd()).isCloseTo(Math.sqrt(13), withinPercentage(1));
        assertThat(plan.after().orElseThrow().sd()).isCloseTo(2.5, withinPercentage(1));
    }

    @Test
    void warnsWhenTooFewRunsLeaveItToSlopesThatMislead() {
        Plan plan = SamplingPlan.of("output", List.of(Measurement.of("m", 1, Map.of("x0", 0.1))))
                .analyze(Problem.of(normals(2), x -> x[0] + 3 * x[1] * x[1]), SETTINGS.withMaxEvaluations(190));
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("far from linear"));
    }

    @Test
    void measuringOneVariableNarrowsThoseCorrelatedWithIt() {
        // The sum has variance 5.6 and covariance 1.8 with x0, so a factor of 0.4 removes 1.8² (1 - 0.16).
        Plan plan = SamplingPlan.of(
                        "output",
                        List.of(
                                Measurement.of("tied", 1, Map.of("x0", 0.4)),
                                Measurement.of("free", 1, Map.of("x2", 0.1))))
                .withBudget(1)
                .analyze(linear(List.of(Correlation.pearson("x0", "x1", 0.8)), 1, 1, Math.sqrt(2)), SETTINGS);
        assertThat(chosen(plan)).containsExactly("tied");
        assertThat(plan.candidates().get(0).varianceRemoved()).isCloseTo(2.7216 / 5.6, within(1e-6));
        assertThat(plan.after().orElseThrow().sd()).isCloseTo(Math.sqrt(5.6 - 2.7216), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void aVariableThatActsOnlyPastAThresholdIsFound(int count) {
        // max(x, 0) has variance 1/2 - 1/(2 pi); the kink is moved just off the mean, so that the slope there is 0.
        double hidden = 9 * (0.5 - 0.5 / Math.PI);
        List<Measurement> offered = IntStream.range(0, count)
                .mapToObj(j -> Measurement.of("m" + j, 1, Map.of("x" + j, 0.5)))
                .toList();
        Plan plan = SamplingPlan.of("output", offered)
                .withBudget(1)
                .analyze(Problem.of(normals(count), x -> x[0] + 3 * Math.max(x[1] - 0.001, 0)), SETTINGS);
        assertThat(chosen(plan)).containsExactly("m1");
        assertThat(plan.candidates().get(0).varianceRemoved()).isCloseTo(0.75 * hidden / (1 + hidden), within(0.02));
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void needsNoSlopeAtAll() {
        // The square of a normal variable has sd √2 times its variance.
        Plan plan = SamplingPlan.halving("output").analyze(Problem.of(normals(1), x -> x[0] * x[0]), SETTINGS);
        assertThat(plan.after().orElseThrow().sd()).isCloseTo(Math.sqrt(2) / 4, withinPercentage(2));
    }

    @Test
    void keyVariablesAloneGiveNearlyTheWholeSd() {
        KeyVariables keys = KeySources.of()
                .analyze(linear(List.of(), 1, 8, 1, 6, 1), SETTINGS)
                .get(0);
        assertThat(keys.variables()).containsExactly("x1", "x3");
        assertThat(keys.varianceShare().get("x1")).isCloseTo(64.0 / 103, within(1e-8));
        assertThat(keys.isConfirmed()).isTrue();
        assertThat(keys.interval().orElseThrow().contains(Math.sqrt(103))).isTrue();
        assertThat(keys.keyStandardDeviation().orElseThrow()).isCloseTo(10, withinPercentage(1.5));
    }

    @Test
    void samplingAddsWhatTheSlopesMiss() {
        Problem problem = Problem.of(normals(12), x -> x[0] + x[3] * x[3] + 2 * x[5] * x[7] + 0.01 * x[9]);
        KeyVariables keys = KeySources.of().analyze(problem, SETTINGS).get(0);
        assertThat(keys.addedBySampling()).containsExactlyInAnyOrder("x3", "x5", "x7");
        assertThat(keys.isConfirmed()).isTrue();
    }

    @Test
    void keepsCorrelatedVariablesThatOffsetEachOther() {
        // x1's share of the variance is 0, yet without it the sd would be 2, not the square root of 3.
        Problem problem = linear(List.of(Correlation.pearson("x0", "x1", -0.5)), 2, 1, 0.01);
        KeyVariables keys = KeySources.of().analyze(problem, SETTINGS).get(0);
        assertThat(keys.variables()).containsExactly("x0", "x1");
        assertThat(keys.addedBySampling()).isEmpty();
    }
}
