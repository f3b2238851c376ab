package org.freeboard.flood.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freeboard.flood.Estimator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualPrecisionTest {
    /** The published rows are Table 3 of Heo and others (2006). The others are NumPy's roots of the corrected quadratics. */
    @ParameterizedTest
    @CsvSource({
        "MOM, 10, true, -2.488, -0.027",
        "MOM, 50, true, -2.188, -0.057",
        "MOM, 200, true, -2.148, -0.062",
        "ML, 10, true, 0.050, 3.310",
        "ML, 50, true, 0.025, 4.546",
        "ML, 200, true, 0.021, 4.822",
        "MOM, 10, false, 0.2494, 0.5713",
        "MOM, 200, false, 0.3243, 0.5714"
    })
    void theEstimatorsChangePlacesAtTheRootsOfTheirVariances(
            Estimator rival, int length, boolean published, double low, double high) {
        List<EqualPrecision> found = EqualPrecision.of(rival, length, published);

        assertThat(found.stream().mapToDouble(EqualPrecision::variate).toArray())
                .containsExactly(new double[] {low, high}, within(0.001));
        // For rare floods, maximum likelihood beats PWM and moments do not.
        assertThat(found.get(1).rivalBetterAbove()).isEqualTo(rival == Estimator.ML);
    }

    @Test
    void withoutTheMisprintsMaximumLikelihoodIsAlwaysTheMorePrecise() {
        assertThat(EqualPrecision.of(Estimator.ML, 50, false)).isEmpty();
    }
}
