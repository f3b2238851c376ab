package org.freeboard.calibration.internal.fit;

import java.util.Optional;

/**
 * Levenberg and Marquardt's method on the negative log posterior, with a trust region in the priors' standard normal
 * space. It is not Hipparchus's, because unknown sds and detection limits make the objective no sum of squares, a run
 * may be undefined, and the runs are limited. A step that fails is first bent back to the valley's floor with the
 * slopes in hand, which takes it along a curved ridge.
 */
public final class ModeSearch {
    private static final int MOST_TRIES = 12;
    private static final int CORRECTIONS = 2;

    /** Damping starts here, far below the prior's curvature of 1, and grows until the step is short enough. */
    private static final double LEAST_DAMPING = 1e-9;

    private final Likelihood likelihood;
    private final PriorPenalty penalty;
    private final double[] spreads;

    /** Prepares to seek the modes of the likelihood times that prior density. */
    public ModeSearch(Likelihood likelihood, PriorPenalty penalty) {
        this(likelihood, penalty, new double[likelihood.observations().size()]);
    }

    /**
     * Prepares a search in which each squared residual is increased by a variance of its prediction, as in the EM
     * algorithm. That stops an unknown sd from collapsing where the variables outnumber the observations.
     */
    ModeSearch(Likelihood likelihood, PriorPenalty penalty, double[] spreads) {
        this.likelihood = likelihood;
        this.penalty = penalty;
        this.spreads = spreads;
    }

    public double objective(Prediction at) {
        if (!at.isDefined()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = penalty.at(at.u) - at.logLikelihood;
        for (int i = 0; i < spreads.length; i++) {
            sum += spread(at, i) / 2;
        }
        return sum;
    }

    private double spread(Prediction at, int observation) {
        return spreads[observation] == 0 ? 0 : spreads[observation] / (at.sds[observation] * at.sds[observation]);
    }

    /** Descends from a defined point until a step would gain less than the tolerance, or the runs are used. */
    public Mode from(Prediction start, double tolerance, long runs) {
        long end = likelihood.evaluations() + runs;
        double radius = 1 + Math.sqrt(start.u.length) / 4;
        Prediction here = start;
        while (true) {
            Jacobian jacobian = likelihood.differentiate(here);
            double[] gradient = gradient(jacobian, here);
            double[][] curvature = curvature(jacobian);
            penalty.addDerivatives(here.u, gradient, curvature);
            Prediction next = here;
            double level = objective(here);
            boolean settled = false;
            for (int tries = 0; tries < MOST_TRIES && next.equals(here) && !settled; tries++) {
                Optional<double[][]> factor = damped(curvature, gradient, radius);
                double[] step =
                        factor.map(found -> Matrices.solve(found, gradient)).orElse(new double[gradient.length]);
                settled = !(Matrices.dot(step, gradient) / 2 > tolerance)
                        || likelihood.evaluations() + CORRECTIONS >= end;
                if (!settled) {
                    Prediction trial = bent(jacobian, factor.orElseThrow(), step, level);
                    double length = Math.sqrt(Matrices.dot(step, step));
                    next = objective(trial) < level ? trial : here;
                    radius = next.equals(here) ? length / 3 : Math.max(radius, 2 * length);
                }
            }
            if (next.equals(here) || likelihood.evaluations() + likelihood.runsForSlopes() + CORRECTIONS >= end) {
                return new Mode(jacobian, next, objective(next), curvature);
            }
            here = next;
        }
    }

    /** Takes a step, and if that climbs, corrects it for how far the predictions were from linear along it. */
    private Prediction bent(Jacobian jacobian, double[][] factor, double[] step, double level) {
        double[] straight = jacobian.at.u.clone();
        Matrices.add(straight, -1, step);
        Prediction trial = likelihood.predict(straight);
        for (int k = 0; k < CORRECTIONS && trial.isDefined() && objective(trial) >= level; k++) {
            double[] moved = trial.u.clone();
            Matrices.add(moved, -1, jacobian.at.u);
            double[] push = new double[step.length];
            for (int i = 0; i < spreads.length; i++) {
                double departure = trial.scaled[i] - jacobian.at.scaled[i] - Matrices.dot(jacobian.slopes[i], moved);
                Matrices.add(push, weight(likelihood, jacobian.at, i) * departure, jacobian.slopes[i]);
            }
            double[] corrected = straight.clone();
            Matrices.add(corrected, -1, Matrices.solve(factor, push));
            trial = likelihood.predict(corrected);
        }
        return trial;
    }

    /** Returns the factor of the least damped curvature whose step is within the radius. */
    private static Optional<double[][]> damped(double[][] curvature, double[] gradient, double radius) {
        double damping = LEAST_DAMPING;
        while (Double.isFinite(damping)) {
            Optional<double[][]> factor = Matrices.cholesky(curvature, damping);
            if (factor.isEmpty()) {
                damping *= 100;
                continue;
            }
            double[] step = Matrices.solve(factor.get(), gradient);
            double square = Matrices.dot(step, step);
            if (square <= radius * radius) {
                return factor;
            }
            // Newton's method on the reciprocal of the length (Moré and Sorensen 1983), aimed a little inside.
            double rise = square
                    / Matrices.dot(step, Matrices.solve(factor.get(), step))
                    * (Math.sqrt(square) / (0.9 * radius) - 1);
            damping = rise > 0 ? Math.max(1.05 * damping, damping + rise) : 100 * damping;
        }
        return Optional.empty();
    }

    /** Returns the second derivative of the negative log-likelihood by an observation's prediction. */
    static double weight(Likelihood likelihood, Prediction at, int observation) {
        Observation each = likelihood.observations().get(observation);
        double sd = at.sds[observation];
        return each.stiffness(each.residual(at.scaled[observation], sd)) / (sd * sd);
    }

    private double[] gradient(Jacobian jacobian, Prediction at) {
        double[] gradient = new double[at.u.length];
        for (int i = 0; i < spreads.length; i++) {
            Observation each = likelihood.observations().get(i);
            double residual = each.residual(at.scaled[i], at.sds[i]);
            double pull = each.pull(residual);
            Matrices.add(gradient, -pull / at.sds[i], jacobian.slopes[i]);
            double normalising = each.censoring() == Censoring.NONE ? 1 : 0;
            Matrices.add(gradient, normalising - pull * residual - spread(at, i), jacobian.logSdSlopes[i]);
        }
        return gradient;
    }

    private double[][] curvature(Jacobian jacobian) {
        Prediction at = jacobian.at;
        double[][] curvature = new double[at.u.length][at.u.length];
        for (int i = 0; i < spreads.length; i++) {
            Observation each = likelihood.observations().get(i);
            double residual = each.residual(at.scaled[i], at.sds[i]);
            Matrices.addOuter(curvature, weight(likelihood, at, i), jacobian.slopes[i]);
            // Fisher's information on the logarithm of an sd is 2. Far from a fit the true curvature is larger.
            double information = 1 + Math.abs(each.pull(residual) * residual) + spread(at, i);
            Matrices.addOuter(curvature, information, jacobian.logSdSlopes[i]);
        }
        return curvature;
    }
}
