package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freeboard.calibration.internal.CalibrationWarning;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.designpoint.PlacesCheck;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.FirstOrderMoments;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Linearization;
import org.freeboard.reliability.internal.limitstate.LinearizationCheck;
import org.freeboard.reliability.internal.limitstate.LinearizationWarning;
import org.freeboard.reliability.internal.limitstate.PlaceTangents;

/**
 * The mean-value first-order second-moment method (Tung 1990, equations 8 to 10): the model is replaced by its tangent
 * at the variables' means, so the output's mean is the model's value there and its variance is g'Cg for the gradient g
 * and covariance C. Variable i's share of the variance is g<sub>i</sub>(Cg)<sub>i</sub> / g'Cg.
 *
 * <p>Three more runs for each failure test the approximation: at the inputs where the tangent expects it, and with
 * every variable moved about one standard deviation either way from there along the tangent. A failure that rests on an
 * extreme, such as a river's lowest oxygen, is also held against the tangents of the extreme's other places.
 */
public final class Mfosm implements Method {
    private final OutputDistribution shape;
    private final double step;

    private Mfosm(OutputDistribution shape, double step) {
        this.shape = shape;
        this.step = step;
    }

    /** Returns the method with a normal output, and exact derivatives or central differences. */
    public static Mfosm of() {
        return new Mfosm(OutputDistribution.NORMAL, 0);
    }

    public Mfosm withOutputDistribution(OutputDistribution shape) {
        return new Mfosm(shape, step);
    }

    /** Returns a copy that differentiates by raising each variable by this fraction of its mean, such as 0.05. */
    public Mfosm withStep(double step) {
        return new Mfosm(shape, LimitState.checkStep(step));
    }

    @Override
    public String name() {
        return "mfosm";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        EvaluationBudget budget = new EvaluationBudget(problem, settings, name());
        Linearization linearization = new Linearization(budget, step, PlaceTangents.needed(problem));
        PlaceTangents places = new PlaceTangents(problem.model(), linearization);
        List<Risk.Builder> risks = new ArrayList<>();
        for (Failure failure : problem.failures()) {
            Risk.Builder risk = risk(failure, linearization);
            if (PosteriorAnalysis.suits(problem)) {
                risk.warn(CalibrationWarning.FIRST_ORDER_ON_POSTERIOR.with());
            } else if (Double.isFinite(risk.beta) && budget.left() > 0) {
                LinearizationCheck.doubt(linearization, new LimitState(budget, failure, 0), risk.beta)
                        .ifPresent(risk::warn);
            }
            if (Double.isFinite(risk.beta)) {
                PlacesCheck.doubt(
                                failure.side(),
                                linearization.tangent(failure.output()),
                                places.of(failure.output()),
                                tangent -> beta(failure, tangent.mean, tangent.standardDeviation))
                        .ifPresent(risk::warn);
                BranchCheck.ofEstimate(new LimitState(budget, failure, 0), risk.probability, risk.probability)
                        .ifPresent(risk::warn);
            }
            risks.add(risk);
        }
        List<Risk> built = new ArrayList<>();
        for (Risk.Builder risk : risks) {
            risk.evaluations = budget.used();
            built.add(risk.build());
        }
        List<Moments> moments = new ArrayList<>();
        for (String output : problem.outputs()) {
            Moments.Builder row = moments(output, linearization);
            if (PosteriorAnalysis.suits(problem)) {
                row.warn(CalibrationWarning.FIRST_ORDER_ON_POSTERIOR.with());
            }
            row.varianceShare.putAll(linearization.shares(output));
            moments.add(row.build());
        }
        List<Risk> profileRisks = new ArrayList<>();
        problem.profileFailures()
                .forEach(
                        failure -> profileRisks.add(risk(failure, linearization).build()));
        List<Moments> profileMoments = new ArrayList<>();
        problem.profileOutputs()
                .forEach(output ->
                        profileMoments.add(moments(output, linearization).build()));
        return new Result(built, moments, profileRisks, profileMoments, budget.used());
    }

    private Risk.Builder risk(Failure failure, Linearization linearization) {
        Risk.Builder risk = Risk.builder(failure, name());
        FirstOrderMoments moments = linearization.moments(failure.output());
        risk.evaluations = moments.evaluations();
        moments.diagnostics().forEach(risk::warn);
        if (!(moments.standardDeviation() > 0)) {
            return risk;
        }
        if (!suitsShape(moments.mean(), failure)) {
            return risk.warn(LinearizationWarning.OUTPUT_NOT_POSITIVE.with(
                    shape.name().toLowerCase(Locale.ROOT), moments.mean(), failure.threshold()));
        }
        risk.beta = beta(failure, moments.mean(), moments.standardDeviation());
        risk.probability = StandardNormal.tail(risk.beta);
        return risk;
    }

    private boolean suitsShape(double mean, Failure failure) {
        return shape == OutputDistribution.NORMAL || (mean > 0 && failure.threshold() > 0);
    }

    /** Returns the reliability index of an output with those moments, or NaN if they give none. */
    private double beta(Failure failure, double mean, double sd) {
        if (!(sd > 0) || !suitsShape(mean, failure)) {
            return Double.NaN;
        }
        if (shape == OutputDistribution.NORMAL) {
            return failure.side().margin(mean, failure.threshold()) / sd;
        }
        Distribution output =
                shape == OutputDistribution.GAMMA ? Distributions.gamma(mean, sd) : Distributions.lognormal(mean, sd);
        return failure.side().margin(0, output.toStandardNormal(failure.threshold()));
    }

    private Moments.Builder moments(String output, Linearization linearization) {
        FirstOrderMoments found = linearization.moments(output);
        Moments.Builder moments = Moments.builder(output, name());
        moments.mean = found.mean();
        moments.standardDeviation = found.standardDeviation();
        moments.evaluations = found.evaluations();
        moments.undefinedRuns = found.undefinedRuns();
        found.diagnostics().forEach(moments::warn);
        return moments;
    }
}
