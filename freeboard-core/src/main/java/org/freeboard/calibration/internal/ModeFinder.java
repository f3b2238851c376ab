package org.freeboard.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Mode;
import org.freeboard.calibration.internal.fit.ModeSearch;
import org.freeboard.calibration.internal.fit.Prediction;
import org.freeboard.calibration.internal.fit.PriorPenalty;
import org.freeboard.calibration.internal.sampler.RandomStream;

/** Searches for a posterior's modes from several starts. */
final class ModeFinder {
    /** The gain in log density below which a search for a sampler's start may stop. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_ITERATIONS = 80;
    private static final int MOST_ITERATIONS_FOR_BEST = 1000;
    private static final int TRIALS_PER_START = 20;

    /** Modes within this many sds are one, and one with this much less log mass than the best is left out. */
    private static final double SAME = 2;

    private static final double NEGLIGIBLE = 15;
    private static final int MOST_MODES = 6;

    private ModeFinder() {}

    /**
     * Returns the distinct modes, heaviest first. The starts are the best of some draws from the prior, with its median
     * among them, and as many taken by chance.
     *
     * @throws CalibrationException if no defined point is found
     */
    static List<Mode> modes(Likelihood likelihood, int starts, long runs, RandomStream random) {
        long end = likelihood.evaluations() + runs;
        ModeSearch search = new ModeSearch(likelihood, PriorPenalty.standard(likelihood.prior()));
        int trials = (int) Math.max(1, Math.min((long) TRIALS_PER_START * starts, runs / 10));
        List<Prediction> defined = new ArrayList<>();
        long tried = 0;
        while (defined.isEmpty() && (tried == 0 || likelihood.evaluations() + trials <= end)) {
            double[][] points = new double[trials][];
            Arrays.setAll(points, i -> random.normals(likelihood.dimension()));
            points[0] = tried == 0 ? likelihood.guess() : points[0];
            likelihood.predict(points).stream().filter(Prediction::isDefined).forEach(defined::add);
            tried += trials;
        }
        if (defined.isEmpty()) {
            throw new CalibrationException(
                    CalibrationWarning.NO_RUN_FITS.with(tried, likelihood.whyUndefined(likelihood.guess())));
        }
        List<Prediction> ranked = defined.stream()
                .sorted(Comparator.comparingDouble(search::objective))
                .toList();
        List<Prediction> chosen = IntStream.range(0, defined.size())
                .boxed()
                .flatMap(i -> Stream.of(ranked.get(i), defined.get(defined.size() - 1 - i)))
                .distinct()
                .limit(starts)
                .toList();
        long iteration = likelihood.runsForSlopes() + 2L;
        List<Mode> found = new ArrayList<>();
        for (Prediction start : chosen) {
            long left = end - likelihood.evaluations();
            if (found.isEmpty() || left >= 5 * iteration) {
                found.add(search.from(start, TOLERANCE, Math.min(left, MOST_ITERATIONS * iteration)));
            }
        }
        return distinct(found);
    }

    /** Returns the modes that differ and matter, heaviest first. */
    static List<Mode> distinct(List<Mode> found) {
        Map<Mode, Double> masses = found.stream().distinct().collect(Collectors.toMap(mode -> mode, Mode::logMass));
        ToDoubleFunction<Mode> mass = mode -> masses.getOrDefault(mode, 0.0);
        List<Mode> kept = new ArrayList<>();
        for (Mode mode : found.stream()
                .sorted(Comparator.comparingDouble(mass).reversed())
                .toList()) {
            if (kept.isEmpty()
                    || (kept.size() < MOST_MODES
                            && mass.applyAsDouble(mode) > mass.applyAsDouble(kept.get(0)) - NEGLIGIBLE
                            && kept.stream().allMatch(other -> other.distanceTo(mode) > SAME))) {
                kept.add(mode);
            }
        }
        return kept;
    }

    /** Returns the point of highest density in the variables' own units that descents from these points reach. */
    static double[] best(Likelihood likelihood, List<double[]> starts, long runs) {
        long end = likelihood.evaluations() + runs;
        ModeSearch search = new ModeSearch(likelihood, PriorPenalty.inOwnUnits(likelihood.prior()));
        List<Prediction> ranked = likelihood.predict(starts.toArray(double[][]::new)).stream()
                .sorted(Comparator.comparingDouble(search::objective))
                .toList();
        Prediction best = ranked.get(0);
        long iteration = likelihood.runsForSlopes() + 2L;
        for (Prediction start : ranked) {
            long left = end - likelihood.evaluations();
            if (Double.isFinite(search.objective(start)) && left >= 2 * iteration) {
                Prediction found = search.from(start, 1e-14, Math.min(left, MOST_ITERATIONS_FOR_BEST * iteration)).at;
                best = search.objective(found) < search.objective(best) ? found : best;
            }
        }
        return best.u;
    }
}
