package org.freeboard.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.distribution.Correlation.pearson;
import static org.freeboard.distribution.Correlation.spearman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointDistributionTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);
    private static final Distribution UNIFORM = Distributions.uniform(2, 5);
    private static final Distribution LOGNORMAL = Distributions.lognormalOfLogs(0, 1);

    private static JointDistribution pair(Distribution a, Distribution b, Correlation correlation) {
        return JointDistribution.of(List.of(Variable.of("a", a), Variable.of("b", b)), List.of(correlation));
    }

    private static double normalCorrelation(Distribution a, Distribution b, double value) {
        return pair(a, b, pearson("a", "b", value)).correlate(new double[] {1, 0})[1];
    }

    private static List<Variable> normals(int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> Variable.of("x" + j, NORMAL))
                .toList();
    }

    @Test
    void matchesClosedForms() {
        assertThat(normalCorrelation(LOGNORMAL, LOGNORMAL, 0.6))
                .isCloseTo(Math.log1p(0.6 * (Math.E - 1)), within(1e-13));
        assertThat(normalCorrelation(LOGNORMAL, NORMAL, -0.6)).isCloseTo(-0.6 * Math.sqrt(Math.E - 1), within(1e-13));
        assertThat(normalCorrelation(UNIFORM, UNIFORM, 0.99))
                .isCloseTo(2 * Math.sin(Math.PI * 0.99 / 6), within(1e-10));
        assertThat(normalCorrelation(UNIFORM, NORMAL, 0.5)).isCloseTo(0.5 * Math.sqrt(Math.PI / 3), within(1e-10));
        Distribution wide = Distributions.logPearson3OfLogs(0, 2, 0);
        assertThat(normalCorrelation(wide, wide, 0.9)).isCloseTo(Math.log1p(0.9 * Math.expm1(4)) / 4, within(1e-10));
    }

    /** The Pearson values are from SciPy's quantiles on a 120 by 120 Gauss-Hermite grid. */
    @Test
    void matchesTwoDimensionalQuadrature() {
        assertThat(normalCorrelation(
                        Distributions.gumbel(0, 1), Distributions.gammaOfShapeScale(0.5, 1), 0.62992629867))
                .isCloseTo(0.7, within(1e-8));
        assertThat(normalCorrelation(
                        Distributions.gev(0, 1, 0.3), Distributions.weibullOfShapeScale(2, 1), -0.62607279441))
                .isCloseTo(-0.9, within(1e-8));
    }

    @Test
    void spearmanGivesItsPearson() {
        JointDistribution joint = pair(UNIFORM, UNIFORM, spearman("a", "b", 0.4));
        assertThat(joint.pearsonTimes(new double[] {1, 0})).containsExactly(new double[] {1, 0.4}, within(1e-10));
    }

    @Test
    void refusesWhatIsImpossible() {
        assertThatThrownBy(() -> normalCorrelation(LOGNORMAL, LOGNORMAL, -0.5))
                .hasMessageContaining("between -0.3679 and 1");
        Distribution exponential = Distributions.exponential(3);
        // The least is 1 - pi^2 / 6.
        assertThatThrownBy(() -> normalCorrelation(exponential, exponential, -0.7))
                .hasMessageContaining("between -0.6449 and 1");
        Distribution heavy = Distributions.gevOfLocationScale(0, 1, 0.6);
        assertThatThrownBy(() -> normalCorrelation(NORMAL, heavy, 0.1))
                .hasMessageContaining("b has no finite variance");
        assertThat(pair(NORMAL, heavy, spearman("a", "b", 0.1)).isIndependent()).isFalse();
        assertThatThrownBy(() -> normalCorrelation(NORMAL, NORMAL, 1)).hasMessageContaining("one variable");
    }

    @Test
    void reportsEveryFaultWithItsPosition() {
        List<Correlation> list = List.of(
                pearson("x0", "x1", 0.2), pearson("x1", "x0", 0.2), pearson("x2", "y", 0.1), spearman("x0", "x2", 2));
        assertThatExceptionOfType(CorrelationException.class)
                .isThrownBy(() -> JointDistribution.of(normals(3), list))
                .satisfies(e -> assertThat(e.faults()).containsOnlyKeys(1, 2, 3));
    }

    @Test
    void namesOnlyTheVariablesThatContradictEachOther() {
        List<Correlation> list = List.of(
                pearson("x0", "x1", 0.1), pearson("x1", "x2", 0.9), pearson("x2", "x4", 0.9), pearson("x4", "x5", 0.1));
        assertThatThrownBy(() -> JointDistribution.of(normals(6), list))
                .hasMessageContaining("among x1, x2 and x4 contradict")
                .hasMessageContaining("positive definite");
    }

    @Test
    void theFactorReproducesTheMatrixAndItsMapsAgree() {
        JointDistribution joint = JointDistribution.of(
                normals(6),
                List.of(
                        pearson("x5", "x0", 0.5),
                        pearson("x2", "x5", -0.4),
                        pearson("x2", "x3", 0.3),
                        pearson("x1", "x4", 0.8)));
        double[] v = {1, -2, 3, 0.5, 7, -1};
        double[] independent = joint.toIndependentGradient(v);
        assertThat(joint.correlate(independent)).containsExactly(joint.pearsonTimes(v), within(1e-13));
        assertThat(joint.toCorrelatedGradient(independent)).containsExactly(v, within(1e-13));
        double[][] columns = Arrays.stream(v).mapToObj(u -> new double[] {u}).toArray(double[][]::new);
        joint.fromStandardNormal(columns, 1);
        assertThat(Arrays.stream(columns).mapToDouble(c -> c[0]).toArray()).containsExactly(joint.correlate(v));
    }

    @Test
    void factorsAChainOfTwentyThousand() {
        int size = 20_000;
        List<Correlation> chain = IntStream.range(1, size)
                .mapToObj(j -> pearson("x" + (j - 1), "x" + j, 0.4))
                .toList();
        JointDistribution joint = JointDistribution.of(normals(size), chain);
        double[] last = new double[size];
        last[size - 1] = 1;
        assertThat(joint.correlate(joint.toIndependentGradient(last))[size - 2]).isCloseTo(0.4, within(1e-13));
    }
}
