package org.freeboard.river.internal.qual2e;

import java.util.SplittableRandom;

/** Repeats {@link ApproximateNewtonStep} from a nearby solution, over as much of the river and as long as is needed. */
final class Sweeps {
    /**
     * The error that a sampled run aims at, as a share of its largest departure from the nearby solution. That is a tenth
     * of the standard error of a million runs.
     */
    static final double SAMPLED_ERROR = 1e-4;

    // Sweeps are quick if the changes fall by the first ratio in the river's trial, and by the second in the run. The
    // error left is then taken as TRUSTED times the last change. Elsewhere a slow error can hide beneath a quick one,
    // so it is taken as DOUBTED times that change. All four were set on 28,000 runs of 3,000 random rivers.
    private static final double QUICK_IN_TRIAL = 0.01;
    private static final double QUICK_RATIO = 0.03;
    private static final double TRUSTED = 0.03;
    private static final double DOUBTED = 30;

    // The trial's sweeps, and the share by which it disturbs the concentrations.
    private static final int TRIAL_SWEEPS = 5;
    private static final double DISTURBANCE = 1e-3;

    /** A sweep is slow if its change is this share of the one before. */
    private static final double SLOW_RATIO = 0.6;

    private static final int MOST_SLOW = 6;
    private static final int MOST_SWEEPS = 40;

    private final MassBalance massBalance;
    private final ApproximateNewtonStep step;

    private int read;
    private boolean sampled;
    private boolean quickInTrial;
    private int count;

    Sweeps(MassBalance massBalance) {
        this.massBalance = massBalance;
        step = new ApproximateNewtonStep(massBalance);
        read = massBalance.below.length;
    }

    /** Says that only so many elements will be read, from the first. */
    void require(int elements) {
        read = elements;
    }

    /** Lets later runs stop at the accuracy that a random sample needs. The rates must be those of the nearby solution. */
    void sample(Qual2eSimulator.Start start) {
        sampled = true;
        quickInTrial = start.guess() != null && returnsQuickly(start.state());
    }

    /** Disturbs a solution, and returns whether every sweep but the first leaves an error far below its change. */
    private boolean returnsQuickly(double[] solution) {
        double[] state = massBalance.state;
        SplittableRandom random = new SplittableRandom(1);
        double[] everywhere = random.doubles(Constituents.COUNT, -1, 1).toArray();
        for (int j = 0; j < state.length; j++) {
            state[j] = solution[j]
                    * (1 + DISTURBANCE * (everywhere[j % Constituents.COUNT] + 0.3 * random.nextDouble(-1, 1)));
        }
        for (int sweep = 0; sweep < TRIAL_SWEEPS; sweep++) {
            double change = sweep(massBalance.below.length);
            double error = distanceFrom(solution);
            if (error < 10 * SteadyStateSolver.TOLERANCE) {
                return true;
            }
            if (sweep > 0 && !(error < QUICK_IN_TRIAL * change)) {
                return false;
            }
        }
        return true;
    }

    private double distanceFrom(double[] solution) {
        double distance = 0;
        for (int j = 0; j < solution.length; j++) {
            distance = Math.max(
                    distance, Math.abs(massBalance.state[j] - solution[j]) / (solution[j] + MassBalance.TRACE));
        }
        return distance;
    }

    /** Makes one sweep of so many elements, and returns its largest relative change, or NaN if it fails. */
    private double sweep(int elements) {
        return step.solve(elements) ? massBalance.advance(0, elements) : Double.NaN;
    }

    /** Returns the sweeps that the last solution took. */
    int count() {
        return count;
    }

    /** Finds the solution from a nearby one, and returns whether it converged. */
    boolean solve(Qual2eSimulator.Start start) {
        int extent = extent();
        System.arraycopy(start.state(), 0, massBalance.state, 0, start.state().length);
        FirstGuess guess = start.guess();
        double departure = guess == null ? 0 : guess.march(massBalance, extent);
        double previous = 0;
        double previousRatio = 0;
        int slow = 0;
        for (count = 1; count <= MOST_SWEEPS && slow < MOST_SLOW; count++) {
            double change = sweep(extent);
            if (Double.isNaN(change)) {
                return false;
            }
            departure = count == 1 ? Math.min(1, Math.max(departure, change)) : departure;
            double ratio = count == 1 ? 1 : change / previous;
            boolean quick = quickInTrial && ratio < QUICK_RATIO && (count == 2 || previousRatio < QUICK_RATIO);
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

    private static boolean servesSample(double change, double ratio, boolean quick, double departure) {
        return ratio < SLOW_RATIO && change * (quick ? TRUSTED : DOUBTED) < SAMPLED_ERROR * departure;
    }

    /**
     * Returns how many elements must be solved. The rest keep the nearby solution: they cannot be felt where the river
     * is read, and they have a steady state, which only a negative settling rate could take from them.
     */
    private int extent() {
        int felt = massBalance.hydraulics.feltIn(read);
        int extent = massBalance.below.length;
        while (extent > felt && !(massBalance.kinetics[extent - 1].rates.cbodSettling < 0)) {
            extent--;
        }
        return extent;
    }
}
