package org.freeboard.reliability;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Direct integration of the density over the failure region, for up to six variables.
 *
 * <p>The integral is exact along lines that point at the nearest design point. Across the lines it uses Sobol points
 * in eight randomly shifted copies, whose scatter gives the interval, and doubles them until that is within 0.05 %.
 */
public final class Integration implements Method {
    private static final int MOST_VARIABLES = 6;
    private static final int COPIES = 8;
    private static final int FIRST_LINES = 32;
    private static final double TARGET = 5e-4;
    private static final double POOR = 0.05;

    /** By the number of variables, how much wider than the standard normal the lines are spread. */
    private static final double[] WIDTH = {1, 1, 3, 2, 1.6, 1.4, 1.3};

    private Integration() {}

    public static Integration of() {
        return new Integration();
    }

    @Override
    public String name() {
        return "integration";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        long allowance = settings.maxEvaluations().orElse(Budgets.samples(problem, 20, 2000, 2_000_000));
        Runs runs = new Runs(problem, settings, name());
        return runs.eachFailure(name(), 0, (state, risk) -> runs.within(allowance, () -> answer(state, risk)));
    }

    private static Risk.Builder answer(LimitState state, Risk.Builder risk) {
        if (state.size < 1 || state.size > MOST_VARIABLES) {
            return risk.warn("Integration takes 1 to " + MOST_VARIABLES + " variables, and this problem has "
                    + state.size + ". Use the method auto.");
        }
        Contacts contacts = Contacts.find(state, 0);
        boolean aimed = !contacts.points.isEmpty();
        double[] direction = aimed
                ? contacts.nearest().outward
                : Vectors.unit(state.draws("direction").normals(0, state.size));
        double reach = Math.min(LimitState.FARTHEST, Math.max(8.5, aimed ? contacts.nearest().distance + 3 : 0));
        Sums sums = new Sums(state, new Lines(state, direction, reach), direction);
        if (!sums.canAdd(FIRST_LINES)) {
            return risk.warn(
                    "Integration needs at least " + Wording.count(sums.runsFor(FIRST_LINES) + state.runs.used())
                            + " model runs. Raise --max-evaluations, or use the method auto.");
        }
        sums.add(FIRST_LINES);
        Estimate estimate = sums.estimate();
        try {
            while (!(estimate.precision() <= TARGET && sums.lines > FIRST_LINES) && sums.canAdd(sums.lines)) {
                sums.add(sums.lines);
                estimate = sums.estimate();
            }
        } catch (Runs.Exhausted e) {
            // Lines with many crossings took more than was foreseen, so the last whole round stands.
        }
        if (!(estimate.probability() > 0)) {
            return risk.warn(
                    "No line met a failure within " + Wording.number(reach)
                            + " standard deviations. Failure may be impossible, or confined to a small region. Use the method auto.");
        }
        if (estimate.precision() > POOR) {
            risk.warn("The integral has settled only to within " + Wording.percent(estimate.precision())
                    + ". Raise --max-evaluations, or use the method auto.");
        }
        if (aimed) {
            contacts.describe(risk);
        }
        return estimate.into(risk, state);
    }

    /** Each copy's weighted sums over its lines. */
    private static final class Sums {
        int lines;
        private final LimitState state;
        private final Lines scanner;
        private final IntFunction<double[]> tangent;
        private final SobolSequenceGenerator sobol;
        private final Draws draws;
        private final double[] failed = new double[COPIES];
        private final double[] undefined = new double[COPIES];
        private final double[] total = new double[COPIES];

        Sums(LimitState state, Lines scanner, double[] direction) {
            this.state = state;
            this.scanner = scanner;
            tangent = Vectors.tangents(direction);
            sobol = new SobolSequenceGenerator(state.size);
            draws = state.draws("integration");
        }

        long runsFor(int more) {
            return (long) more * COPIES * scanner.runsPerLine();
        }

        boolean canAdd(int more) {
            return runsFor(more) <= state.runs.left();
        }

        void add(int more) {
            for (int done = 0; done < more; done += FIRST_LINES) {
                double[][] feet = new double[FIRST_LINES * COPIES][];
                double[] offsets = new double[feet.length];
                double[] weights = new double[feet.length];
                for (int i = 0; i < feet.length; i += COPIES) {
                    double[] cube = sobol.nextVector();
                    for (int copy = 0; copy < COPIES; copy++) {
                        feet[i + copy] = foot(cube, copy);
                        offsets[i + copy] = shifted(cube, state.size - 1, copy);
                        double square = Vectors.dot(feet[i + copy], feet[i + copy]);
                        weights[i + copy] = Math.exp(square * (Math.pow(WIDTH[state.size], -2) - 1) / 2);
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
            double[] foot = new double[state.size];
            for (int k = 0; k < state.size - 1; k++) {
                foot = Vectors.plus(
                        foot, WIDTH[state.size] * StandardNormal.beta(shifted(cube, k, copy)), tangent.apply(k));
            }
            return foot;
        }

        private double shifted(double[] cube, int axis, int copy) {
            return Math.max(1e-16, (cube[axis] + draws.uniform(axis, copy)) % 1);
        }

        Estimate estimate() {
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
}
