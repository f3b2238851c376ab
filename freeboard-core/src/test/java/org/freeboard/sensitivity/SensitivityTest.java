package org.freeboard.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every expected value is a closed form. */
class SensitivityTest {
    private static final Settings SETTINGS = Settings.defaults();

    private static List<Variable> normals(double mean) {
        return List.of("a", "b", "c").stream()
                .map(name -> Variable.of(name, Distributions.normal(mean, 1)))
                .toList();
    }

    private static Problem problem(ToDoubleFunction<double[]> function) {
        return Problem.of(normals(0), function);
    }

    private static Problem ishigami() {
        List<Variable> variables = normals(0).stream()
                .map(v -> v.withDistribution(Distributions.uniform(-Math.PI, Math.PI))
                        .withGroup(v.name().equals("b") ? "b" : "ac"))
                .toList();
        return Problem.of(
                variables, x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2));
    }

    private static Ranking rank(Measure measure, Problem problem) {
        return Sensitivity.of(measure).analyze(problem, SETTINGS).get(0);
    }

    private static void assertValues(Map<String, Double> values, double tolerance, double... expected) {
        assertThat(values.values().stream().mapToDouble(v -> v).toArray()).containsExactly(expected, within(tolerance));
    }

    @Test
    void normalisedSensitivitiesOfAPowerLawAreItsExponentsAndAddUpOverAGroup() {
        List<Variable> variables = normals(10).stream()
                .map(v -> v.withGroup(v.name().equals("c") ? "c" : "ab"))
                .toList();
        Problem problem = Problem.of(variables, x -> x[0] * x[0] * x[1] / x[2]);
        assertValues(rank(Measure.NORMALIZED, problem).values(), 1e-7, 2, 1, -1);
        assertValues(rank(Measure.NORMALIZED, problem).groupValues(), 1e-7, 3, -1);
        assertValues(rank(Measure.VARIANCE_SHARE, problem).groupValues(), 1e-7, 5.0 / 6, 1.0 / 6);
        Ranking stepped = Sensitivity.of(Measure.NORMALIZED)
                .withStep(0.05)
                .analyze(problem, SETTINGS)
                .get(0);
        assertValues(stepped.values(), 1e-12, 2.05, 1, -1 / 1.05);
    }

    @Test
    void normalisedSensitivitySaysWhenAZeroDefeatsIt() {
        assertThat(rank(Measure.NORMALIZED, problem(x -> x[0])).status()).isEqualTo(Status.FAILED);
        assertThat(rank(Measure.NORMALIZED, problem(x -> 1 + x[0])).warnings())
                .singleElement()
                .asString()
                .contains("A mean of 0 gives a ");
    }

    @Test
    void correlationsOfALinearModel() {
        Problem problem = problem(x -> 3 * x[0] - 4 * x[1]);
        assertValues(rank(Measure.CORRELATION, problem).values(), 0.012, 0.6, -0.8, 0);
        assertValues(rank(Measure.PARTIAL_CORRELATION, problem).values(), 1e-6, 1, -1, 0);
    }

    @Test
    void partialCorrelationRemovesWhatIsOnlyBorrowed() {
        // c^2 - 1 is noise of variance 2, and a has a variance of 0.36 once b is known.
        JointDistribution inputs = JointDistribution.of(normals(0), List.of(Correlation.pearson("a", "b", 0.8)));
        Problem problem = Problem.of(inputs, Model.of("y", x -> 3 * x[0] + x[2] * x[2]));
        assertValues(rank(Measure.CORRELATION, problem).values(), 0.02, 3 / Math.sqrt(11), 2.4 / Math.sqrt(11), 0);
        assertValues(rank(Measure.PARTIAL_CORRELATION, problem).values(), 0.03, Math.sqrt(3.24 / 5.24), 0, 0);
    }

    @Test
    void ranksSeeThroughAMonotoneCurveAndShareTies() {
        Problem problem = problem(x -> Math.exp(3 * x[0] + 4 * x[1]));
        double a = 6 / Math.PI * Math.asin(0.3);
        double b = 6 / Math.PI * Math.asin(0.4);
        assertValues(rank(Measure.RANK_CORRELATION, problem).values(), 0.012, a, b, 0);
        assertValues(
                rank(Measure.PARTIAL_RANK_CORRELATION, problem).values(),
                0.012,
                a / Math.sqrt(1 - b * b),
                b / Math.sqrt(1 - a * a),
                0);
        Ranking tied = Sensitivity.of(Measure.RANK_CORRELATION)
                .withSamples(150_000)
                .analyze(problem(x -> x[0] > 0 ? 1 : 0), SETTINGS)
                .get(0);
        assertValues(tied.values(), 0.012, Math.sqrt(0.75), 0, 0);
    }

    @Test
    void correlationWarnsWhereItIsBlind() {
        assertThat(rank(Measure.RANK_CORRELATION, ishigami()).warnings())
                .singleElement()
                .asString()
                .contains("Use sobol");
    }

    @Test
    void regionalDividesByFailureRangeOrMedian() {
        // Given a + b > 0, a's distribution function is Phi^2, and otherwise 2 Phi - Phi^2: at most 1/2 apart.
        Problem sum = problem(x -> x[0] + x[1]);
        Ranking byFailure = rank(Measure.REGIONAL, sum.failsAbove(0));
        assertValues(byFailure.values(), 0.015, 0.5, 0.5, 0);
        assertThat(byFailure.chanceLevel().orElseThrow()).isCloseTo(1.3581 * Math.sqrt(4.0 / 50_000), within(1e-5));
        assertValues(rank(Measure.REGIONAL, sum).values(), 0.015, 0.5, 0.5, 0);
        Ranking byRange = Sensitivity.of(Measure.REGIONAL)
                .withRange(-1, 1)
                .analyze(problem(x -> x[1]), SETTINGS)
                .get(0);
        assertValues(byRange.values(), 0.015, 0, 0.5, 0);
        assertThat(rank(Measure.REGIONAL, sum.failsAbove(50)).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void sobolIndicesOfIshigamisFunctionByVariableAndGroup() {
        List<Ranking> rankings =
                Sensitivity.of(Measure.SOBOL).withSamples(100_000).analyze(ishigami(), SETTINGS);
        assertValues(rankings.get(0).values(), 0.012, 0.3139, 0.4424, 0);
        assertValues(rankings.get(1).values(), 0.012, 0.5576, 0.4424, 0.2437);
        assertThat(rankings.get(0).groupValues().get("ac")).isCloseTo(0.5576, within(0.012));
        assertThat(rankings.get(0).evaluations()).isEqualTo(600_000);
    }

    @Test
    void sobolIntervalsCoverTheTruth() {
        int covered = 0;
        for (int seed = 0; seed < 1000; seed++) {
            List<Ranking> rankings = Sensitivity.of(Measure.SOBOL)
                    .withSamples(500)
                    .analyze(problem(x -> 1e6 + x[0] + x[1] * (1 + x[2])), SETTINGS.withSeed(seed));
            covered += rankings.get(0).intervals().get("b").contains(1.0 / 3) ? 1 : 0;
            covered += rankings.get(1).intervals().get("b").contains(2.0 / 3) ? 1 : 0;
        }
        assertThat(covered / 2000.0).isBetween(0.93, 0.97);
    }

    @Test
    void sobolRanksCorrelatedVariablesTogetherAndSaysSo() {
        JointDistribution inputs = JointDistribution.of(normals(0), List.of(Correlation.pearson("c", "a", 0.5)));
        Ranking first = rank(Measure.SOBOL, Problem.of(inputs, Model.of("y", x -> x[0] + x[1] + x[2])));
        assertThat(first.values()).containsOnlyKeys("a + c", "b");
        assertValues(first.values(), 0.012, 0.75, 0.25);
        assertThat(first.warnings()).singleElement().asString().contains("not valid", "correlated");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NORMALIZED", "VARIANCE_SHARE"})
    void samplingSurvivesUndefinedRuns(Measure measure) {
        Ranking ranking = rank(measure, problem(x -> x[2] < -1 ? Double.NaN : 2 * x[0] + x[1]));
        assertThat(ranking.status()).isEqualTo(Status.WARNING);
        assertThat((double) ranking.undefinedRuns() / (double) ranking.evaluations())
                .isCloseTo(0.1587, within(0.005));
        assertThat(ranking.values().get("a")).isGreaterThan(0.6);
        assertThat(ranking.values().get("c")).isCloseTo(0, within(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void noMeasureInventsARankingForAConstantOrUndefinedOutput(Measure measure) {
        for (double value : new double[] {0.1, Double.NaN}) {
            Ranking ranking = rank(measure, problem(x -> value));
            assertThat(ranking.status()).isEqualTo(Status.FAILED);
            assertThat(ranking.warnings()).isNotEmpty();
        }
    }

    @Test
    void threadsChangeNoDigitAndTheLimitOnRunsHolds() {
        List<Sensitivity> all =
                Arrays.stream(Measure.values()).map(Sensitivity::of).toList();
        Settings limited = SETTINGS.withMaxEvaluations(20_000);
        List<Ranking> one = Sensitivity.analyze(all, ishigami(), limited.withRunner(Runner.threads(1)));
        List<Ranking> three = Sensitivity.analyze(all, ishigami(), limited.withRunner(Runner.threads(3)));
        assertThat(three.stream().map(Ranking::values).toList())
                .isEqualTo(one.stream().map(Ranking::values).toList());
        assertThat(one).allSatisfy(ranking -> assertThat(ranking.evaluations()).isLessThanOrEqualTo(20_000));
    }
}
