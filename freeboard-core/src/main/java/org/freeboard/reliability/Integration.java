package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.IntegrationWarning;
import org.freeboard.reliability.internal.sampling.LineIntegral;

/**
 * Direct integration of the density over the failure region, for up to six variables.
 *
 * <p>The integral is exact along lines that point at the nearest design point. Across the lines it uses Sobol points
 * in eight randomly shifted copies, whose scatter gives the interval, and doubles them until that is within 0.05 %.
 */
public final class Integration implements Method {

    private static final double TARGET = 5e-4;
    private static final double POOR = 0.05;

    /** The visit to a failure's branches may take one part in so many of the runs. */
    private static final int BRANCH_PARTS = 4;

    private Integration() {}

    public static Integration of() {
        return new Integration();
    }

    @Override
    public String name() {
        return "integration";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        long allowance = settings.maxEvaluations().orElse(Budgets.samples(problem, 20, 2000, 2_000_000));
        EvaluationBudget budget = new EvaluationBudget(problem, settings, name());
        return RiskAssembly.eachFailure(
                budget,
                name(),
                0,
                EachState.of((state, risk) -> budget.within(allowance, () -> answer(state, risk)), false));
    }

    private static Risk.Builder answer(LimitState state, Risk.Builder risk) {
        if (state.size() < 1 || state.size() > LineIntegral.MOST_VARIABLES) {
            return risk.warn(IntegrationWarning.VARIABLE_COUNT_UNFIT_FOR_INTEGRATION.with(
                    LineIntegral.MOST_VARIABLES, state.size()));
        }
        MultiStartSearch search = MultiStartSearch.find(state, 0);
        FailureWays ways = new FailureWays(state).visit(state.budget().left() / BRANCH_PARTS);
        boolean aimed = !search.points().isEmpty();
        double[] direction = aimed
                ? search.nearest().outward
                : Vectors.unit(state.draws("direction").normals(0, state.size()));
        double reach = Math.min(LimitState.FARTHEST, Math.max(8.5, aimed ? search.nearest().distance + 3 : 0));
        LineIntegral integral = new LineIntegral(state, direction, reach);
        if (!integral.canAdd(LineIntegral.FIRST_LINES)) {
            return risk.warn(IntegrationWarning.TOO_FEW_RUNS_FOR_INTEGRATION.with(
                    integral.runsFor(LineIntegral.FIRST_LINES) + state.budget().used()));
        }
        integral.add(LineIntegral.FIRST_LINES);
        Estimate estimate = integral.estimate();
        try {
            while (!(estimate.precision() <= TARGET && integral.lines() > LineIntegral.FIRST_LINES)
                    && integral.canAdd(integral.lines())) {
                integral.add(integral.lines());
                estimate = integral.estimate();
            }
        } catch (EvaluationBudget.Exhausted e) {
            // Lines with many crossings took more than was foreseen, so the last whole round stands.
        }
        if (!(estimate.probability() > 0)) {
            return risk.warn(IntegrationWarning.NO_FAILURE_ON_LINES.with(reach));
        }
        if (estimate.precision() > POOR) {
            risk.warn(IntegrationWarning.INTEGRAL_NOT_CONVERGED.with(estimate.precision()));
        }
        BranchCheck.ofEstimate(ways, estimate.probability(), estimate.interval().high())
                .ifPresent(risk::warn);
        if (aimed) {
            RiskAssembly.addSearch(risk, search, state);
        }
        return RiskAssembly.addTailEstimate(risk, estimate, state);
    }
}
