package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.MonteCarlo;
import org.junit.jupiter.api.Test;

class LibraryTest {
    /** The margin is normal with mean 10 and sd 5, so the risk is the normal tail beyond 2. */
    private static final double RISK = 0.0227501319;

    @Test
    void findsTheRiskOfALinearMargin() {
        List<Variable> variables = List.of(
                Variable.of("capacity", Distributions.normal(30, 3)), Variable.of("load", Distributions.normal(20, 4)));
        Problem problem = Problem.of(variables, x -> x[0] - x[1]).failsBelow(0);

        assertEquals(RISK, Afosm.of().analyze(problem).risk().probability().orElseThrow(), 1e-7);
        // Four standard errors of 100,000 samples.
        assertEquals(
                RISK,
                MonteCarlo.of().withSamples(100_000).analyze(problem).risk().probability().orElseThrow(),
                0.0019);
    }
}
