package org.freeboard.river.internal.qual2e;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;

/** Repeats {@link ApproximateNewtonStep} from a nearby solution, over as much of the river and as long as is needed. */
final class Sweeps {
    /**
     * The error that a sampled run aims at, as a share of its largest departure from the nearby solution. That is a tenth
     * of the standard error of a million runs.
     */
    static final double SAMPLED_ERROR = 1e-4;

    // Changes that fall by the first ratio are trusted to go on by the second; a slower fall may hide a slower one.
    // Both were set on runs of 700 random rivers, none of which then missed its aim by a factor of ten.
    private static final double QUICK_RATIO = 0.015;
    private static final double TRUSTED_RATIO = 0.02;

    /** A sweep is slow if its change is this share of the one before. */
    private static final double SLOW_RATIO = 0.6;

    private static final int MOST_SLOW = 6;
    private static final int MOST_SWEEPS = 40;

    /** A share of a change that is lost in rounding. */
    private static final double UNFELT = 1e-16;

    private final MassBalance massBalance;
    private final ApproximateNewtonStep step;

    /** The share of a change in each element that dispersion brings up to one that is read. */
    private final double[] felt;

    private int read;
    private boolean sampled;
    private int count;

    Sweeps(MassBalance massBalance) {
        this.massBalance = massBalance;
        step = new ApproximateNewtonStep(massBalance);
        read = massBalance.below.length;
        felt = new double[read];
    }

    /** Says that only so many elements will be read, from the first, and whether for a random sample. */
    void require(int elements, boolean forSample) {
        read = elements;
        sampled = forSample;
    }

    /** Returns the sweeps that the last solution took. */
    int count() {
        return count;
    }

    /** Finds the solution from a nearby one, and returns whether it converged. */
    boolean solve(Qual2eSimulator.Start start) {
        int extent = extent();
        System.arraycopy(start.state(), 0, massBalance.state, 0, start.state().length);
        boolean guessed = start.guess().suits;
        double departure = guessed ? start.guess().march(massBalance, extent) : 0;
        double previous = 0;
        double previousRatio = 0;
        int slow = 0;
        for (count = 1; count <= MOST_SWEEPS && slow < MOST_SLOW; count++) {
            double change = step.solve(extent) ? massBalance.advance(0, extent) : Double.NaN;
            if (Double.isNaN(change)) {
                return false;
            }
            departure = count == 1 ? Math.min(1, Math.max(departure, change)) : departure;
            double ratio = count == 1 ? 1 : change / previous;
            // A first sweep from afar says little of how quickly the later ones converge.
            boolean quick = ratio < QUICK_RATIO && (guessed || count > 2);
            if (isSolved(change, ratio, previousRatio) || (sampled && servesSample(change, ratio, quick, departure))) {
                return true;
            }
            slow += ratio < SLOW_RATIO ? 0 : 1;
            previous = change;
            previousRatio = ratio;
        }
        return false;
    }

    /** The error that is left is about the next change. The worse of two ratios guards against a lucky one. */
    private static boolean isSolved(double change, double ratio, double previousRatio) {
        double tolerance = SteadyStateSolver.TOLERANCE;
        return change < 1e-3 * tolerance
                || (ratio < SLOW_RATIO && change * Math.max(ratio, previousRatio) < 2 * tolerance);
    }

    /** The changes still to come are a geometric series. */
    private static boolean servesSample(double change, double ratio, boolean quick, double departure) {
        return ratio < SLOW_RATIO && change * (quick ? TRUSTED_RATIO : 1) < SAMPLED_ERROR * departure * (1 - ratio);
    }

    /**
     * Returns how many elements must be solved. The rest keep the nearby solution: they cannot be felt where the river
     * is read, and they have a steady state, which only a negative settling rate could take from them.
     */
    private int extent() {
        Hydraulics hydraulics = massBalance.hydraulics;
        int extent = read;
        if (read < felt.length) {
            Arrays.fill(felt, 0, read, 1);
            Arrays.fill(felt, read, felt.length, 0);
            for (int i = 0; i < felt.length; i++) {
                if (felt[i] > UNFELT && massBalance.below[i] >= 0) {
                    double share = hydraulics.exchange[i] / (hydraulics.flow[i] + hydraulics.exchange[i]);
                    felt[massBalance.below[i]] += share * felt[i];
                }
                extent = felt[i] > UNFELT || massBalance.kinetics[i].rates.cbodSettling < 0 ? i + 1 : extent;
            }
        }
        return extent;
    }
}
