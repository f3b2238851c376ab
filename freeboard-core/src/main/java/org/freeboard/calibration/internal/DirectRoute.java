package org.freeboard.calibration.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.InformedDirections;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Mode;
import org.freeboard.calibration.internal.sampler.BentMixture;
import org.freeboard.calibration.internal.sampler.PosteriorSample;
import org.freeboard.calibration.internal.sampler.PosteriorSampler;
import org.freeboard.calibration.internal.sampler.RandomStream;
import org.freeboard.calibration.internal.sampler.ShearedTarget;
import org.freeboard.calibration.internal.sampler.Target;
import org.freeboard.model.Diagnostic;

/** Samples a posterior by running the model itself. The sizes here are empirical, set on CalibrationBenchmark. */
final class DirectRoute {
    /** With fewer runs than this, two populations cannot be tempered. */
    static final long LEAST_RUNS = 20_000;

    /** The runs of a first attempt. If its populations disagree, a second has this many times the particles and runs. */
    private static final long FIRST_RUNS = 600_000;

    private static final int SECOND_EFFORT = 4;

    private static final int STARTS = 8;
    private static final int STARTS_FOR_MANY = 2;

    /** Fewer effective draws than the first get a warning, and than the second another attempt. */
    private static final int FEW = 400;

    private static final int ENOUGH = 2000;

    /** A second mode with this much less log mass than the first holds under a hundredth of the posterior. */
    private static final double MINOR = 4.6;

    /** Searches that end this many sds apart have found separate modes, not the two ends of one bent ridge. */
    private static final double SEPARATE = 6;

    private DirectRoute() {}

    static SampledPosterior sample(Likelihood likelihood, long runs, RandomStream random) {
        long end = likelihood.evaluations() + runs;
        long first = Math.min(runs, FIRST_RUNS);
        SampledPosterior found = attempt(likelihood, first, 1, random);
        long left = end - likelihood.evaluations();
        if ((!found.sample().disputed().isEmpty() || found.sample().effective() < ENOUGH) && left >= 2 * first) {
            return attempt(likelihood, Math.min(left, SECOND_EFFORT * first), SECOND_EFFORT, random);
        }
        return found;
    }

    private static SampledPosterior attempt(Likelihood likelihood, long runs, int effort, RandomStream random) {
        long end = likelihood.evaluations() + runs;
        boolean few = likelihood.dimension() <= BentMixture.LARGEST_CORE;
        int starts = effort * (few ? STARTS : STARTS_FOR_MANY);
        List<List<Mode>> searches = List.of(
                ModeFinder.modes(likelihood, starts, runs / 20, random),
                ModeFinder.modes(likelihood, starts, runs / 20, random));
        List<Mode> modes =
                ModeFinder.distinct(searches.stream().flatMap(List::stream).toList());
        Target target = few
                ? Target.of(likelihood)
                : new ShearedTarget(likelihood, InformedDirections.near(likelihood, modes.get(0), runs / 10));
        long wanted = effort * (few ? Math.max(800L, 200L * likelihood.dimension()) : 1000);
        int size = (int) Math.max(100, Math.min(wanted, runs / (few ? 100 : 500)));
        PosteriorSample sample = new PosteriorSampler(target, end - likelihood.evaluations(), random)
                .sample(size, few ? searches : List.of(List.of(), List.of()))
                .orElseThrow(() ->
                        new CalibrationException(CalibrationWarning.NO_RUN_FITS.with(likelihood.evaluations(), "")));
        List<Diagnostic> doubts = new ArrayList<>();
        if (!sample.disputed().isEmpty()) {
            doubts.add(CalibrationWarning.POPULATIONS_DISAGREE.with(sample.disputed().stream()
                    .map(j -> j < 0
                            ? "the evidence"
                            : likelihood.prior().variables().get(j).name())
                    .toList()));
        }
        if (sample.effective() < FEW || !sample.arrived()) {
            doubts.add(CalibrationWarning.FEW_EFFECTIVE_DRAWS.with(Math.round(sample.effective())));
        }
        if (!few) {
            otherMode(likelihood, modes).ifPresent(doubts::add);
        }
        return new SampledPosterior(
                likelihood, target, sample, modes, few ? Route.MIXTURE : Route.GAUSS_NEWTON, doubts);
    }

    /** Returns the doubt of a route that samples around the first mode alone, if another matters. */
    static Optional<Diagnostic> otherMode(Likelihood likelihood, List<Mode> modes) {
        Mode first = modes.get(0);
        return modes.stream()
                .filter(mode -> mode.logMass() > first.logMass() - MINOR && first.distanceTo(mode) > SEPARATE)
                .findFirst()
                .map(other -> {
                    int j = IntStream.range(0, likelihood.dimension())
                            .boxed()
                            .max(Comparator.comparingDouble(k -> Math.abs(other.at.u[k] - first.at.u[k])))
                            .orElseThrow();
                    double[] values = likelihood.values(new double[][] {first.at.u, other.at.u})[j];
                    return CalibrationWarning.ANOTHER_FIT.with(
                            likelihood.prior().variables().get(j).name(), values[1], values[0]);
                });
    }
}
