package org.freeboard.reliability;

import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.designpoint.Curvature;
import org.freeboard.reliability.internal.designpoint.DesignPointWarning;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * The second-order reliability method: AFOSM's probability at each design point that matters, corrected for the limit
 * state's curvature by Hohenbichler and Rackwitz's formula, and summed with an allowance for overlap.
 *
 * <p>The curvature takes about as many runs as the square of the number of variables.
 */
public final class Sorm implements Method {
    private static final int MOST_VARIABLES = 500;
    private static final double LARGE_CORRECTION = 3;
    private static final double UNEVEN_CURVATURE = 1.15;
    private static final double OVERLAP = 0.8;

    /** Several design points this near the origin have regions too large for their parabolas to keep apart. */
    private static final double CROWDED = 1;

    private Sorm() {}

    public static Sorm of() {
        return new Sorm();
    }

    @Override
    public String name() {
        return "sorm";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        return RiskAssembly.eachFailure(
                new EvaluationBudget(problem, settings, name()), name(), 0, EachState.of(Sorm::answer, true));
    }

    private static void answer(LimitState state, Risk.Builder risk) {
        if (state.size() > MOST_VARIABLES) {
            risk.warn(DesignPointWarning.TOO_MANY_VARIABLES_FOR_SORM.with(MOST_VARIABLES));
            return;
        }
        MultiStartSearch search = MultiStartSearch.find(state, 0);
        RiskAssembly.addSearch(risk, search, state);
        if (search.points().isEmpty()) {
            risk.warn(search.whyNone());
            return;
        }
        double probability =
                search.nearest().corner ? Double.NaN : search.secondOrder(point -> Curvature.local(state, point));
        if (!(probability > 0)) {
            risk.warn(DesignPointWarning.CURVATURE_TOO_STRONG.with());
            return;
        }
        risk.probability = probability;
        risk.beta = probability < 1
                ? StandardNormal.beta(probability)
                : search.nearest().beta();
        search.doubts().forEach(risk::warn);
        if (!isWithin(LARGE_CORRECTION, probability, search.firstOrder())) {
            risk.warn(DesignPointWarning.CURVATURE_CORRECTION_LARGE.with(search.firstOrder(), probability));
        } else if (!isWithin(UNEVEN_CURVATURE, probability, search.roughRisk())) {
            risk.warn(DesignPointWarning.CURVATURE_UNEVEN.with());
        }
        if (IntStream.range(1, search.points().size())
                .anyMatch(k -> search.matters(k)
                        && (search.points().get(k).distance < CROWDED
                                || search.contribution(k)
                                        < OVERLAP
                                                * StandardNormal.tail(
                                                        search.points().get(k).distance)))) {
            risk.warn(DesignPointWarning.FAILURE_REGIONS_OVERLAP.with());
        }
        BranchCheck.ofSearch(state, search, probability).ifPresent(risk::warn);
    }

    private static boolean isWithin(double factor, double a, double b) {
        return a <= factor * b && b <= factor * a;
    }
}
