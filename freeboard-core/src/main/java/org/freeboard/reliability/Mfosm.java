package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.Side;
import org.freeboard.model.internal.Draws;

/**
 * The mean-value first-order second-moment method (Tung 1990, equations 8 to 10): the model is replaced by its tangent
 * at the variables' means, so the output's mean is the model's value there and its variance is g'Cg for the gradient g
 * and covariance C. Variable i's share of the variance is g<sub>i</sub>(Cg)<sub>i</sub> / g'Cg.
 *
 * <p>Three more runs for each failure test the approximation: at the inputs where the tangent expects it, and with every
 * variable moved about one standard deviation either way from there along the tangent.
 */
public final class Mfosm implements Method {
    /** The factor by which the test may move the risk before the user is warned. */
    private static final double TOLERATED = 1.5;

    /** The same for the runs to either side, which see only one mixture of the directions. */
    private static final double TOLERATED_ASIDE = 2;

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
        Runs runs = new Runs(problem, settings, name());
        Tangent tangent = new Tangent(runs, step);
        List<Risk.Builder> risks = new ArrayList<>();
        for (Failure failure : problem.failures()) {
            Risk.Builder risk = risk(failure, tangent);
            if (Double.isFinite(risk.beta) && runs.left() > 0) {
                test(risk, tangent, new LimitState(runs, failure, 0));
            }
            risks.add(risk);
        }
        List<Risk> built = new ArrayList<>();
        for (Risk.Builder risk : risks) {
            risk.evaluations = runs.used();
            built.add(risk.build());
        }
        List<Moments> moments = new ArrayList<>();
        for (String output : problem.outputs()) {
            Moments.Builder row = tangent.moments(output, name());
            row.varianceShare.putAll(tangent.shares(output));
            moments.add(row.build());
        }
        List<Risk> profileRisks = new ArrayList<>();
        problem.profileFailures()
                .forEach(failure -> profileRisks.add(risk(failure, tangent).build()));
        List<Moments> profileMoments = new ArrayList<>();
        problem.profileOutputs()
                .forEach(output ->
                        profileMoments.add(tangent.moments(output, name()).build()));
        return new Result(built, moments, profileRisks, profileMoments, runs.used());
    }

    private Risk.Builder risk(Failure failure, Tangent tangent) {
        Risk.Builder risk = new Risk.Builder(failure, name());
        Moments.Builder moments = tangent.moments(failure.output(), name());
        risk.evaluations = moments.evaluations;
        risk.warnings.addAll(moments.warnings);
        double mean = moments.mean;
        double sd = moments.standardDeviation;
        if (!(sd > 0)) {
            return risk;
        }
        if (shape == OutputDistribution.NORMAL) {
            risk.beta = failure.side().margin(mean, failure.threshold()) / sd;
            risk.probability = StandardNormal.tail(risk.beta);
            return risk;
        }
        if (mean <= 0 || failure.threshold() <= 0) {
            return risk.warn("A " + shape.name().toLowerCase(Locale.ROOT)
                    + " output needs a positive mean and threshold, but they are " + Wording.number(mean) + " and "
                    + Wording.number(failure.threshold())
                    + ". Compare a positive output with a number, or use output_distribution: normal.");
        }
        Distribution output =
                shape == OutputDistribution.GAMMA ? Distributions.gamma(mean, sd) : Distributions.lognormal(mean, sd);
        risk.beta = failure.side().margin(0, output.toStandardNormal(failure.threshold()));
        risk.probability = StandardNormal.tail(risk.beta);
        return risk;
    }

    private static void test(Risk.Builder risk, Tangent tangent, LimitState state) {
        Failure failure = risk.failure;
        double[] rising = tangent.direction(failure.output());
        double reach = Math.max(-LimitState.FARTHEST, Math.min(LimitState.FARTHEST, risk.beta));
        double[] expected = Vectors.times(failure.side() == Side.ABOVE ? reach : -reach, rising);
        double margin = state.margin(expected);
        if (Double.isNaN(margin)) {
            risk.warn("The model is undefined where MFOSM expects failure to begin" + state.whyUndefined()
                    + ", so its risk may be far off. Use the method auto.");
            return;
        }
        double sd = tangent.standardDeviation(failure.output());
        DoubleUnaryOperator change = found -> StandardNormal.tail(reach + found / sd) / StandardNormal.tail(reach);
        double ratio = change.applyAsDouble(margin);
        boolean holds = ratio < TOLERATED && ratio > 1 / TOLERATED;
        if (holds && state.size > 1 && state.runs.left() >= 2) {
            ratio = Arrays.stream(state.margins(aside(expected, rising, state)))
                    .map(change)
                    .average()
                    .orElseThrow();
            holds = !(ratio > TOLERATED_ASIDE || ratio < 1 / TOLERATED_ASIDE);
        }
        if (!holds) {
            risk.warn(
                    "A test run shows that MFOSM's straight line and assumed output distribution do not hold as far as this threshold; the true risk is likely "
                            + (ratio > 1 ? "higher" : "lower") + ". Use the method auto.");
        }
    }

    /** Returns two opposite points on the tangent plane, as far from its centre as a typical failure is. */
    private static double[][] aside(double[] centre, double[] rising, LimitState state) {
        // The stream is fixed, so that MFOSM's status does not depend on the seed.
        double[] random = Draws.of(0, "aside").normals(0, state.size);
        double[] along = Vectors.unit(Vectors.plus(random, -Vectors.dot(random, rising), rising));
        double distance = Math.sqrt(state.size - 1);
        return new double[][] {Vectors.plus(centre, distance, along), Vectors.plus(centre, -distance, along)};
    }
}
