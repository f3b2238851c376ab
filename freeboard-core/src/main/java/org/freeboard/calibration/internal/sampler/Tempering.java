package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sequential Monte Carlo from the standard normal to a target (Del Moral, Doucet and Jasra 2006). Each stage raises
 * the power of the potential until the population's effective size has halved, resamples, and moves the particles.
 */
final class Tempering {
    private static final int MOST_COMPONENTS = 8;
    private static final int MOST_STEPS = 12;
    private static final int BISECTIONS = 40;
    private static final int LEAST_DEFINED = 20;

    /** The stages for which runs are kept in hand, until the last. */
    private static final int STAGES_IN_HAND = 6;

    /** The smallest rise in the power that is tried, as its logarithm. */
    private static final double LEAST_LOG_RISE = -700;

    /** Empty if too few defined points were found. */
    final List<Particle> particles = new ArrayList<>();

    final MetropolisMoves moves;
    double logEvidence;

    /** Whether the runs lasted until the target was reached. */
    boolean arrived = true;

    /** Tempers a population of that size in about that many runs at most. */
    Tempering(Target target, int size, long runs, RandomStream random) {
        moves = new MetropolisMoves(random);
        long end = target.runs() + runs;
        long sweep = (long) size * target.runsEach();
        long drawn = 0;
        do {
            double[][] points = new double[size][];
            Arrays.setAll(points, i -> random.normals(target.dimension()));
            target.evaluate(points).stream().filter(Particle::isPossible).forEach(particles::add);
            drawn += size;
        } while (particles.size() < size / 2 && drawn * target.runsEach() < runs / 4);
        logEvidence = Math.log((double) particles.size() / drawn);
        if (particles.size() < LEAST_DEFINED) {
            particles.clear();
        }
        for (double power = 0; power < 1 && !particles.isEmpty(); ) {
            long sweeps = (end - target.runs()) / sweep;
            double rise = rise(1 - power);
            if (sweeps < 1 && rise < 1 - power) {
                arrived = false;
                rise = 1 - power;
            }
            double[] logs = logWeights(rise);
            double[] weights = Weights.fromLogs(logs);
            logEvidence += Weights.logMean(logs);
            power = rise == 1 - power ? 1 : power + rise;
            BentMixture proposal = BentMixture.fit(particles, weights, target.core(), MOST_COMPONENTS, random);
            List<Particle> before = List.copyOf(particles);
            particles.clear();
            IntStream.of(random.resample(weights, size)).mapToObj(before::get).forEach(particles::add);
            long steps = Math.max(1, Math.min(MOST_STEPS, power < 1 ? sweeps / STAGES_IN_HAND : sweeps));
            moves.renew(particles, target, power, proposal, steps);
        }
    }

    private double[] logWeights(double rise) {
        return particles.stream()
                .mapToDouble(particle -> rise * particle.potential)
                .toArray();
    }

    private boolean keepsHalf(double rise) {
        return Weights.effectiveCount(Weights.fromLogs(logWeights(rise))) >= particles.size() / 2.0;
    }

    private double rise(double most) {
        if (keepsHalf(most)) {
            return most;
        }
        double low = LEAST_LOG_RISE;
        double high = Math.log(most);
        for (int k = 0; k < BISECTIONS && high - low > 0.02; k++) {
            double middle = (low + high) / 2;
            if (keepsHalf(Math.exp(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(low);
    }

    /** Takes the particles from around a mode instead. They are then only a start for importance sampling. */
    void startAround(Target target, BentNormal mode, int size, RandomStream random) {
        double[][] points = new double[size][target.dimension()];
        Arrays.stream(points).forEach(point -> mode.draw(random, point));
        target.evaluate(points).stream().filter(Particle::isPossible).forEach(particles::add);
        arrived = false;
    }
}
