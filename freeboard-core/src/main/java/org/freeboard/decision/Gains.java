package org.freeboard.decision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.freeboard.sensitivity.internal.Slopes;
import org.jspecify.annotations.Nullable;

/**
 * The variance that sets of measurements remove from an output. Slopes give it exactly for a linear model, and miss a
 * variable that acts only past a threshold. So the model and its tangent are run on the same draws, before and after a
 * measurement, and where they clearly disagree the difference is added to the slopes' answer.
 */
final class Gains {
    /** The nominal seconds for all the runs, and bounds on their number. */
    private static final double SECONDS = 2;

    private static final long LEAST_RUNS = 1000;
    private static final long MOST_RUNS = 4_000_000;

    /** Bounds on the runs for one set. With fewer, a standard error is itself too uncertain. */
    private static final int LEAST_ROWS = 50;

    private static final int MOST_ROWS = 50_000;

    /** Up to this many measurements, a quick model is run for every set, which finds their interactions. */
    private static final int FEW = 6;

    /** A model whose departure from its tangent has less than this share of its variance is linear. */
    private static final double LINEAR = 1e-4;

    /** The standard errors by which sampling must differ from the slopes to be believed. */
    private static final double CLEAR = 2.5;

    /** Each run's output, and the tangent's at the same inputs. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Runs(double[] model, double[] tangent) {}

    private final Problem problem;
    private final Settings settings;
    private final Slopes slopes;
    private final Reductions reductions;
    private final int count;
    private final int rows;
    private final boolean everySet;
    private final double firstOrder;
    private final Map<BitSet, Double> corrections = new HashMap<>();
    private @Nullable Runs before;
    private double total;
    private long evaluations;

    /** Takes a problem with one output, and makes at most that many runs. */
    Gains(Problem problem, Settings settings, Slopes slopes, Reductions reductions, int count, long most) {
        this.problem = Subproblems.forCounting(problem);
        this.settings = settings;
        this.slopes = slopes;
        this.reductions = reductions;
        this.count = count;
        firstOrder = reductions.variance(new BitSet());
        total = firstOrder;
        long runs = Math.min(most, Budgets.samples(problem, SECONDS, LEAST_RUNS, MOST_RUNS));
        everySet = count <= FEW && runs >> count >= 2 * LEAST_RUNS;
        long fits = Math.min(
                MOST_ROWS, RandomRuns.MOST_VALUES / 2 / (problem.inputs().size() + 1));
        rows = (int) Math.min(
                Budgets.isCostly(problem) ? 4 * LEAST_ROWS : fits, everySet ? runs >> count : runs / (count + 1));
        if (isSampled()) {
            Runs plain = run(problem.inputs());
            if (!isLinear(plain)) {
                before = plain;
                total += correction(plain, new Runs(new double[rows], new double[rows]), firstOrder);
            }
        }
    }

    /** Returns whether there were enough runs to check the slopes. */
    boolean isSampled() {
        return rows >= LEAST_ROWS;
    }

    /** Returns the output's variance as things stand. */
    double total() {
        return total;
    }

    long evaluations() {
        return evaluations;
    }

    /** Returns the measurements in families. Gains add up between families, but not within one. */
    List<BitSet> families() {
        BitSet all = new BitSet();
        all.set(0, count);
        return everySet && before != null ? List.of(all) : reductions.families();
    }

    double of(BitSet set) {
        double gain = firstOrder - reductions.variance(set);
        if (before == null || set.isEmpty()) {
            return gain;
        }
        if (everySet) {
            return gain + correction(set);
        }
        // A measurement's correction is shared among its variables, and for each variable the best measurement counts.
        Map<Integer, Double> best = reductions.factors(set);
        for (int m = set.nextSetBit(0); m >= 0; m = set.nextSetBit(m + 1)) {
            Map<Integer, Double> own = reductions.factors(Reductions.only(m));
            for (Map.Entry<Integer, Double> factor : own.entrySet()) {
                if (best.remove(factor.getKey(), factor.getValue())) {
                    gain += correction(Reductions.only(m)) / own.size();
                }
            }
        }
        return gain;
    }

    private double correction(BitSet set) {
        return corrections.computeIfAbsent(
                (BitSet) set.clone(),
                key -> correction(
                        Objects.requireNonNull(before),
                        run(reductions.inputs(set)),
                        firstOrder - reductions.variance(set)));
    }

    /** Returns how much more the model's variance falls than the tangent's, or 0 if that could be chance. */
    private double correction(Runs from, Runs to, double bySlopes) {
        BitSet defined = Columns.defined(from.model, to.model);
        int n = defined.cardinality();
        if (n < LEAST_ROWS / 2) {
            return 0;
        }
        double[] difference = new double[n];
        addSquares(Columns.select(from.model, defined), 1, difference);
        addSquares(Columns.select(to.model, defined), -1, difference);
        double[] tangent = new double[n];
        addSquares(Columns.select(from.tangent, defined), 1, tangent);
        addSquares(Columns.select(to.tangent, defined), -1, tangent);
        Arrays.setAll(difference, i -> difference[i] - tangent[i]);
        double mean = Columns.mean(difference);
        // Where the slopes see nothing, any effect at all is news, however few the runs that show it.
        boolean unseen = bySlopes <= LINEAR * mean;
        return unseen || Math.abs(mean) > CLEAR * Columns.sd(difference) / Math.sqrt(n) ? mean : 0;
    }

    private static void addSquares(double[] values, int sign, double[] sums) {
        double mean = Columns.mean(values);
        Arrays.setAll(sums, i -> sums[i] + sign * (values[i] - mean) * (values[i] - mean));
    }

    private static boolean isLinear(Runs runs) {
        BitSet defined = Columns.defined(runs.model);
        double[] departure = defined.stream()
                .mapToDouble(i -> runs.model[i] - runs.tangent[i])
                .toArray();
        return departure.length < 2
                || Columns.sd(departure) <= Math.sqrt(LINEAR) * Columns.sd(Columns.select(runs.model, defined));
    }

    private Runs run(JointDistribution inputs) {
        RandomRuns runs =
                new RandomRuns(problem.withInputs(inputs), settings, "sampling plan", problem.outputs(), rows);
        double[] model = runs.plain()[0];
        evaluations += runs.evaluations();
        double[][] values = runs.inputs();
        double[] tangent = new double[rows];
        for (int j = 0; j < values.length; j++) {
            double slope = slopes.slope(0, j);
            for (int i = 0; i < rows; i++) {
                tangent[i] += slope * values[j][i];
            }
        }
        return new Runs(model, tangent);
    }
}
