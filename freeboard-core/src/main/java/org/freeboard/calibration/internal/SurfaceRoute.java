package org.freeboard.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.InformedDirections;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Matrices;
import org.freeboard.calibration.internal.fit.Mode;
import org.freeboard.calibration.internal.fit.Prediction;
import org.freeboard.calibration.internal.fit.ResponseSurface;
import org.freeboard.calibration.internal.sampler.Particle;
import org.freeboard.calibration.internal.sampler.RandomStream;
import org.freeboard.model.Diagnostic;

/**
 * Samples the posterior of a slow model on a {@link ResponseSurface}. The runs go to a search for the mode, to a design
 * around it, to a second design where the first surface puts the posterior, and to a check that is held back from
 * both fits. Every point follows from the seed and earlier runs, so saved runs are found again.
 */
final class SurfaceRoute {
    // The shares of the runs, and the designs' widths in posterior sds, are empirical.
    private static final double SEARCH_SHARE = 0.45;
    private static final double CHECK_SHARE = 0.25;
    private static final double FAR_WIDTH = 2.5;
    private static final int LEAST_CHECKS = 3;
    private static final double FIRST_WIDTH = 1.5;
    private static final double SECOND_WIDTH = 1.4;
    private static final int STARTS = 3;
    private static final int LEAST_DESIGN = 12;

    /** The stand-in's runs that the first posterior and the final one may take. */
    private static final long ROUGH_RUNS = 30_000;

    private static final long FINE_RUNS = 300_000;

    /** An sd of the log-likelihood's error above this could move a mean by as much of its sd. */
    private static final double POOR = 0.3;

    /** A far point matters if its log density is within this of a typical draw's, and is missed if understated by this. */
    private static final double MATTERS = 4;

    private static final double MISSED = 1.5;

    private SurfaceRoute() {}

    /** Returns the fewest runs that give an answer. */
    static long leastRuns(Likelihood likelihood) {
        return 4 * (likelihood.runsForSlopes() + 3L) + LEAST_DESIGN;
    }

    static SampledPosterior sample(Likelihood model, long runs, RandomStream random) {
        long end = model.evaluations() + runs;
        long forSearch = Math.max((long) (SEARCH_SHARE * runs), leastRuns(model) - LEAST_DESIGN);
        List<Mode> modes = ModeFinder.modes(model, STARTS, forSearch, random);
        InformedDirections directions = InformedDirections.near(model, modes.get(0), (end - model.evaluations()) / 2);
        long left = Math.min(
                end - model.evaluations(), 3 * LEAST_DESIGN + ResponseSurface.plenty(directions.vectors.length));
        int checks = (int) Math.max(LEAST_CHECKS, CHECK_SHARE * left);
        int each = (int) (left - checks) / 2;
        double[] centre = directions.jacobian.at.u;

        double[][] design = new double[each][];
        Arrays.setAll(design, i -> around(directions, random));
        List<Prediction> made = new ArrayList<>(model.predict(design));
        made.add(directions.jacobian.at);
        SampledPosterior rough = DirectRoute.sample(
                model.withSurface(ResponseSurface.of(model.prior(), directions, made)), ROUGH_RUNS, random);
        made.addAll(model.predict(draws(rough, each, centre, SECOND_WIDTH, random)));
        Likelihood surface = model.withSurface(ResponseSurface.of(model.prior(), directions, made));
        SampledPosterior fine = DirectRoute.sample(surface, FINE_RUNS, random);

        int far = checks / 2 < LEAST_CHECKS ? 0 : checks / 2;
        int near = checks - far;
        double[][] heldBack = draws(fine, near, centre, 1, random);
        double[] truth = model.logs(heldBack);
        double[] guessed = surface.logs(heldBack);
        double[] errors = IntStream.range(0, near)
                .mapToDouble(i -> truth[i] - guessed[i])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(errors).sum() / errors.length;
        double error = Math.sqrt(Arrays.stream(errors)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (errors.length - 1));
        List<Diagnostic> doubts = new ArrayList<>(fine.doubts());
        if (errors.length < near) {
            doubts.add(CalibrationWarning.SURFACE_COVERS_UNDEFINED_RUNS.with(near - errors.length, near));
        }
        doubts.add((error <= POOR ? CalibrationWarning.APPROXIMATE_POSTERIOR : CalibrationWarning.POOR_SURFACE)
                .with(made.size(), near, error));
        double[] typical = IntStream.range(0, near)
                .mapToDouble(i -> guessed[i] - Matrices.dot(heldBack[i], heldBack[i]) / 2)
                .sorted()
                .toArray();
        if (missesTail(model, surface, draws(fine, far, centre, FAR_WIDTH, random), mean, typical[near / 2] + mean)) {
            doubts.add(CalibrationWarning.SURFACE_MISSES_TAIL.with());
        }
        DirectRoute.otherMode(model, modes).ifPresent(doubts::add);
        return new SampledPosterior(
                surface, fine.target(), fine.sample(), fine.modes(), Route.RESPONSE_SURFACE, doubts);
    }

    /** Returns a draw from the Gauss-Newton normal, widened in the directions that the surface can bend in. */
    private static double[] around(InformedDirections directions, RandomStream random) {
        double[] normals = random.normals(directions.jacobian.at.u.length);
        double[] u = directions.jacobian.at.u.clone();
        Matrices.add(u, 1, normals);
        for (int k = 0; k < directions.vectors.length; k++) {
            double spread = FIRST_WIDTH / Math.sqrt(1 + directions.eigenvalues[k]);
            Matrices.add(u, (spread - 1) * Matrices.dot(directions.vectors[k], normals), directions.vectors[k]);
        }
        return u;
    }

    private static double[][] draws(
            SampledPosterior posterior, int count, double[] centre, double width, RandomStream random) {
        List<Particle> draws = posterior.sample().draws();
        double[][] points = new double[count][centre.length];
        for (double[] point : points) {
            Matrices.add(point, 1 - width, centre);
            Matrices.add(point, width, draws.get((int) (random.uniform() * draws.size())).u);
        }
        return points;
    }

    /** Returns whether the model has mass at far points where the surface has little, which its own draws cannot show. */
    private static boolean missesTail(
            Likelihood model, Likelihood surface, double[][] points, double offset, double typical) {
        double[] truth = model.logs(points);
        double[] guessed = surface.logs(points);
        return IntStream.range(0, points.length)
                .anyMatch(i -> truth[i] - Matrices.dot(points[i], points[i]) / 2 > typical - MATTERS
                        && truth[i] - guessed[i] - offset > MISSED);
    }
}
