package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.model.Status;
import org.freeboard.model.internal.Extremes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The places are linear in standard normals, so the expected risks are closed forms in the normal tail Q. */
class MfosmPlacesTest {
    private static final List<String> VARIABLES = List.of("x1", "x2", "x3");

    /** Hides its formulas, as a river does. */
    private record TwoPlaces(Model inner) implements Model, Extremes {
        @Override
        public List<String> outputs() {
            return inner.outputs();
        }

        @Override
        public Evaluator newEvaluator() {
            return inner.newEvaluator();
        }

        @Override
        public boolean hasDerivatives() {
            return true;
        }

        @Override
        public List<String> places(String output) {
            return output.equals("lowest") ? List.of("upper", "lower") : List.of();
        }
    }

    private static Model places(String upper, String lower) {
        return new TwoPlaces(FormulaSet.of(VARIABLES)
                .output("upper", upper)
                .output("lower", lower)
                .output("lowest", "min(upper, lower)")
                .model());
    }

    private static Result analyze(Model model, Failure... failures) {
        return Mfosm.of()
                .analyze(Problem.of(Problems.margin("x1", 3).inputs(), model).withFailures(List.of(failures)));
    }

    private static Failure below(double threshold) {
        return Failure.of("low", "lowest", Side.BELOW, threshold);
    }

    @Test
    void keepsItsNumberAndWarnsOfALessCertainPlace() {
        Result result = analyze(places("4 - x1", "20 - 10*x2"), below(0));

        assertThat(Problems.probability(result.risk())).isCloseTo(3.16712e-5, within(1e-10));
        // Q(2) + Q(4) - Q(2) Q(4)
        assertThat(result.risk().warnings()).singleElement().asString().contains("roughly 0.0228");
        assertThat(result.evaluations()).isEqualTo(4);
    }

    /** The lower place's margin is 20 with sd 10, or with sd 10.44 beside an uncertain limit: Q(2) and Q(1.9157). */
    @ParameterizedTest
    @CsvSource({"lowest, BELOW, 0, 0.0228", "7 - 2*lowest, ABOVE, 7, 0.0228", "lowest - 3*x3, BELOW, 0, 0.0277"})
    void followsTheExtremeThroughAFormula(String formula, Side side, double threshold, String risk) {
        Model model = FormulaSet.of(VARIABLES)
                .base(places("19 - x1", "20 - 10*x2"))
                .output("y", formula)
                .model();

        assertThat(analyze(model, Failure.of("low", "y", side, threshold))
                        .risk()
                        .warnings())
                .anyMatch(warning -> warning.contains("roughly " + risk));
    }

    @Test
    void addsTwoEqualPlaces() {
        // 1 - (1 - Q(2))²
        assertThat(analyze(places("2 - x1", "2 - x2"), below(0)).risk().warnings())
                .anyMatch(warning -> warning.contains("roughly 0.045 against"));
    }

    @Test
    void judgesEachThresholdOfACurve() {
        // At 3.5 the upper place gives Q(0.5) and the lower adds Q(1.65), which is a ninth more.
        Result result = analyze(places("4 - x1", "20 - 10*x2"), below(0), below(3.5));

        assertThat(result.risks()).extracting(Risk::status).containsExactly(Status.WARNING, Status.OK);
    }

    @Test
    void countsNeighboursInOneSagOnce() {
        assertThat(analyze(places("2 - x1", "2.01 - x1 - 0.05*x2"), below(0))
                        .risk()
                        .status())
                .isEqualTo(Status.OK);
    }

    @Test
    void addsNoPlaceToAFailureThatNeedsThemAll() {
        Failure high = Failure.of("high", "lowest", Side.ABOVE, 6);

        assertThat(analyze(places("4 - x1", "20 - x2"), high).risk().status()).isEqualTo(Status.OK);
    }
}
