package org.freeboard.reliability.internal.sampling;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * The risk as an integral over parallel lines. Their feet are Sobol points in eight randomly shifted copies, whose
 * scatter gives the interval.
 */
public final class LineIntegral {
    public static final int MOST_VARIABLES = 6;

    /** Lines are added to each copy in multiples of this. */
    public static final int FIRST_LINES = 32;

    private static final int COPIES = 8;

    /** By the number of variables, how much wider than the standard normal the lines are spread. */
    private static final double[] WIDTH = {1, 1, 3, 2, 1.6, 1.4, 1.3};

    private final LimitState state;
    private final LineSampling scanner;
    private final IntFunction<double[]> tangent;
    private final SobolSequenceGenerator sobol;
    private final Draws draws;
    private final double[] failed = new double[COPIES];
    private final double[] undefined = new double[COPIES];
    private final double[] total = new double[COPIES];
    private int lines;

    /** Creates an integral with no lines yet. They will run that far either way along the direction. */
    public LineIntegral(LimitState state, double[] direction, double reach) {
        this.state = state;
        scanner = new LineSampling(state, direction, reach);
        tangent = Vectors.tangents(direction);
        sobol = new SobolSequenceGenerator(state.size());
        draws = state.draws("integration");
    }

    /** Returns the lines in each copy. */
    public int lines() {
        return lines;
    }

    public long runsFor(int more) {
        return (long) more * COPIES * scanner.runsPerLine();
    }

    public boolean canAdd(int more) {
        return runsFor(more) <= state.budget().left();
    }

    public void add(int more) {
        for (int done = 0; done < more; done += FIRST_LINES) {
            double[][] feet = new double[FIRST_LINES * COPIES][];
            double[] offsets = new double[feet.length];
            double[] weights = new double[feet.length];
            for (int i = 0; i < feet.length; i += COPIES) {
                double[] cube = sobol.nextVector();
                for (int copy = 0; copy < COPIES; copy++) {
                    feet[i + copy] = foot(cube, copy);
                    offsets[i + copy] = shifted(cube, state.size() - 1, copy);
                    double square = Vectors.dot(feet[i + copy], feet[i + copy]);
                    weights[i + copy] = Math.exp(square * (Math.pow(WIDTH[state.size()], -2) - 1) / 2);
                }
            }
            double[][] masses = scanner.integrate(feet, offsets);
            for (int i = 0; i < feet.length; i++) {
                failed[i % COPIES] += weights[i] * masses[i][0];
                undefined[i % COPIES] += weights[i] * masses[i][1];
                total[i % COPIES] += weights[i];
            }
        }
        lines += more;
    }

    private double[] foot(double[] cube, int copy) {
        double[] foot = new double[state.size()];
        for (int k = 0; k < state.size() - 1; k++) {
            foot = Vectors.plus(
                    foot, WIDTH[state.size()] * StandardNormal.beta(shifted(cube, k, copy)), tangent.apply(k));
        }
        return foot;
    }

    private double shifted(double[] cube, int axis, int copy) {
        return Math.max(1e-16, (cube[axis] + draws.uniform(axis, copy)) % 1);
    }

    public Estimate estimate() {
        double all = Arrays.stream(total).sum();
        double missing = Math.max(0, Arrays.stream(undefined).sum());
        double probability = Math.min(1, Arrays.stream(failed).sum() / (all - missing));
        Tally copies = new Tally();
        for (int copy = 0; copy < COPIES; copy++) {
            copies.add(failed[copy] / (total[copy] - undefined[copy]) / probability);
        }
        // The crossings are located to about this accuracy, however well the copies agree.
        double error = Math.hypot(copies.standardDeviation() / Math.sqrt(COPIES), 1e-6);
        return new Estimate(probability, Intervals.logarithmic(probability, error, COPIES - 1), missing / all);
    }
}
