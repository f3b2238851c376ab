package org.freeboard.reliability;

import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.designpoint.Curvature;
import org.freeboard.reliability.internal.designpoint.DesignPointWarning;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.designpoint.StandardDesignPoint;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * The advanced first-order second-moment method, also called FORM: beta is the signed distance from the origin of
 * standard space to the nearest point of the limit state, and the risk is &Phi;(-beta).
 *
 * <p>A point is accepted only if it lies on the limit state and the limit state is crossed there; otherwise the result
 * is failed. The result warns when other design points change the risk by over 10 %, or curvature by
 * over 20 %.
 */
public final class Afosm implements Method {
    private static final double OTHER_POINTS_MATTER = 0.1;
    private static final double CURVATURE_MATTERS = 1.2;

    private final double step;
    private final int starts;

    private Afosm(double step, int starts) {
        this.step = step;
        this.starts = starts;
    }

    /** Returns the method with exact derivatives where the model has them, and starts that suit the model's cost. */
    public static Afosm of() {
        return new Afosm(0, 0);
    }

    /** Returns a copy that differentiates by raising each variable by this fraction of its value, such as 0.05. */
    public Afosm withStep(double step) {
        return new Afosm(LimitState.checkStep(step), starts);
    }

    /** Returns a copy that searches from this many starts. With 1 it looks for no second design point. */
    public Afosm withStarts(int starts) {
        if (starts < 1 || starts > 1000) {
            throw new IllegalArgumentException("starts must be from 1 to 1000");
        }
        return new Afosm(step, starts);
    }

    @Override
    public String name() {
        return "afosm";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        return RiskAssembly.eachFailure(
                new EvaluationBudget(problem, settings, name()), name(), step, EachState.of(this::answer, true));
    }

    private void answer(LimitState state, Risk.Builder risk) {
        MultiStartSearch search = MultiStartSearch.find(state, starts);
        RiskAssembly.addSearch(risk, search, state);
        if (search.points().isEmpty()) {
            risk.warn(search.whyNone());
            return;
        }
        StandardDesignPoint nearest = search.nearest();
        risk.beta = nearest.beta();
        risk.probability = StandardNormal.tail(risk.beta);
        search.doubts().forEach(risk::warn);
        double together = search.firstOrder();
        if (Math.abs(together / risk.probability - 1) > OTHER_POINTS_MATTER) {
            risk.warn(DesignPointWarning.SECOND_DESIGN_POINT.with(
                    search.points().get(1).beta(), together, risk.probability));
        }
        double curved = curvedRisk(nearest, Curvature.rough(state, nearest));
        if (isClose(curved, risk.probability) && !nearest.corner && Curvature.isQuick(state)) {
            curved = curvedRisk(nearest, Curvature.local(state, nearest));
        }
        if (!(curved > 0 && curved <= 1)) {
            risk.warn(DesignPointWarning.CURVATURE_UNKNOWN.with());
        } else if (!isClose(curved, risk.probability)) {
            DesignPointWarning kind =
                    nearest.corner ? DesignPointWarning.LIMIT_STATE_HAS_CORNER : DesignPointWarning.LIMIT_STATE_CURVED;
            risk.warn(kind.with(risk.probability, curved));
        }
        BranchCheck.ofSearch(state, search, risk.probability).ifPresent(risk::warn);
    }

    private static double curvedRisk(StandardDesignPoint point, double correction) {
        return point.risk(StandardNormal.tail(point.distance) * correction);
    }

    private static boolean isClose(double a, double b) {
        return a <= CURVATURE_MATTERS * b && b <= CURVATURE_MATTERS * a;
    }
}
