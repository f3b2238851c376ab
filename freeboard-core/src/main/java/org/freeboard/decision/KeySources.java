package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.freeboard.sensitivity.internal.SensitivityWarning;
import org.freeboard.sensitivity.internal.Slopes;

/**
 * Melching and Yoon's (1996) procedure for finding the few variables that cause an output's uncertainty.
 *
 * <p>First-order analysis proposes the variables with the largest shares of the variance. Monte Carlo then runs the
 * same draws with all variables uncertain, and with only those. If the two disagree, the model is too far from linear
 * for its slopes, and the variables that best explain the disagreement are added. Instances are immutable.
 */
public final class KeySources {
    /** The most by which the key variables' sd may differ from that of all, as a share of it. */
    private static final double SAME_SD = 0.05;

    /** The least correlation of the two sets of runs, without which equal sds would be a coincidence. */
    private static final double SAME_RUNS = 0.93;

    private static final int ROUNDS = 6;
    private static final int LEAST_RUNS = 20;

    private final double share;
    private final long samples;

    private KeySources(double share, long samples) {
        this.share = share;
        this.samples = samples;
    }

    /** Returns the procedure that seeks 95 % of the variance, with a number of samples that suits the model. */
    public static KeySources of() {
        return new KeySources(0.95, 0);
    }

    /** Returns a copy in which the key variables must hold this share of the first-order variance. */
    public KeySources withShare(double share) {
        if (!(share >= 0.5 && share < 1)) {
            throw new IllegalArgumentException("share must be at least 0.5 and less than 1, such as 0.95");
        }
        return new KeySources(share, samples);
    }

    public KeySources withSamples(long samples) {
        if (samples < LEAST_RUNS) {
            throw new IllegalArgumentException("samples must be at least " + LEAST_RUNS);
        }
        return new KeySources(share, samples);
    }

    /** Returns the key variables of each of the problem's outputs. */
    public List<KeyVariables> analyze(Problem problem, Settings settings) {
        List<String> outputs = problem.outputs();
        Slopes slopes = new Slopes(problem, settings, "key sources", outputs, 0);
        long room = (settings.maxEvaluations().orElse(Long.MAX_VALUE) - slopes.evaluations())
                / (1 + (long) ROUNDS * outputs.size());
        long memory = RandomRuns.MOST_VALUES / (problem.inputs().size() + outputs.size() + 1);
        long wanted = samples > 0 ? samples : Budgets.samples(problem, 1, 200, 20_000);
        int rows = (int) Math.min(wanted, Math.min(room, memory));
        double[][] all = new RandomRuns(problem, settings, "key sources", outputs, rows).plain();
        List<KeyVariables> results = new ArrayList<>();
        for (int k = 0; k < outputs.size(); k++) {
            KeyVariables.Builder result = new KeyVariables.Builder(outputs.get(k), rows);
            RandomRuns runs = new RandomRuns(problem, settings, "key sources", List.of(outputs.get(k)), rows);
            double[] shares = new double[problem.inputs().size()];
            List<Integer> keys = propose(slopes, k, shares);
            confirm(runs, all[k], keys, shares.length, result);
            boolean known = Arrays.stream(shares).anyMatch(part -> part != 0);
            for (int j : keys) {
                String name = problem.inputs().variables().get(j).name();
                result.variables.add(name);
                if (known) {
                    result.shares.put(name, shares[j]);
                }
            }
            result.evaluations = slopes.evaluations() + rows + runs.evaluations();
            results.add(result.build());
        }
        return List.copyOf(results);
    }

    /** Fills in the first-order shares, and returns the fewest variables that together hold enough of them. */
    private List<Integer> propose(Slopes slopes, int output, double[] shares) {
        List<Integer> keys = new ArrayList<>();
        double[] effects = slopes.effects(output);
        double variance = slopes.variance(effects);
        if (slopes.obstacle(output).isPresent() || variance == 0) {
            return keys;
        }
        double[] parts = slopes.parts(effects);
        Arrays.setAll(shares, j -> parts[j] / variance + 0.0);
        double[] sizes = new double[shares.length];
        // Correlated variables can cancel, so that a large effect has a small share.
        Arrays.setAll(sizes, j -> Math.max(Math.abs(parts[j]), effects[j] * effects[j]));
        double[] rest = effects.clone();
        for (int j : descending(sizes)) {
            if (slopes.variance(rest) <= (1 - share) * variance) {
                break;
            }
            keys.add(j);
            rest[j] = 0;
        }
        return keys;
    }

    private void confirm(RandomRuns runs, double[] all, List<Integer> keys, int size, KeyVariables.Builder result) {
        BitSet defined = Columns.defined(all);
        if (defined.cardinality() < all.length) {
            result.warnings.add(SensitivityWarning.RUNS_LEFT_OUT.with(
                    result.output, (long) all.length - defined.cardinality(), all.length));
        }
        if (defined.cardinality() < LEAST_RUNS) {
            result.warnings.add(PlanWarning.TOO_FEW_RUNS_FOR_SD.with(defined.cardinality(), result.output));
            return;
        }
        result.spread = SampleDeviation.of(Columns.select(all, defined));
        result.confirmed = result.spread.sd() == 0;
        result.keySd = 0;
        result.proposed = keys.size();
        double slack = Math.max(SAME_SD, 1.02 - Math.sqrt(share));
        for (int round = 0; round < ROUNDS && !result.confirmed; round++) {
            BitSet held = new BitSet();
            held.set(0, size);
            keys.forEach(held::clear);
            double[] some = keys.isEmpty() ? new double[all.length] : runs.holding(held)[0];
            BitSet rows = Columns.defined(all, some);
            if (rows.cardinality() < defined.cardinality() / 2) {
                // The model is undefined with the others at their means, so some of those must be set free too.
                Arrays.fill(some, 0);
                rows = defined;
            }
            double[] full = Columns.select(all, rows);
            double[] part = Columns.select(some, rows);
            result.keySd = Columns.sd(part);
            result.confirmed = Math.abs(result.keySd / Columns.sd(full) - 1) <= slack
                    && Columns.dot(Columns.unit(full), Columns.unit(part)) >= SAME_RUNS - (slack - SAME_SD);
            if (!result.confirmed && round < ROUNDS - 1) {
                Arrays.setAll(full, i -> full[i] - part[i]);
                keys.addAll(suspects(runs.inputs(), held, rows, full));
            }
        }
        if (!result.confirmed) {
            result.warnings.add(PlanWarning.NO_SHORT_LIST.with(result.output, result.keySd, result.spread.sd()));
        }
    }

    /** Returns the held variables that go most with what the key variables leave unexplained, in sign or in size. */
    private static List<Integer> suspects(double[][] inputs, BitSet held, BitSet rows, double[] residual) {
        double[] signed = Columns.unit(residual);
        double[] sized = Columns.unit(Arrays.stream(signed).map(Math::abs).toArray());
        double[] scores = new double[inputs.length];
        held.stream().forEach(j -> {
            double[] straight = Columns.unit(Columns.select(inputs[j], rows));
            double[] bent = Columns.unit(Arrays.stream(straight).map(Math::abs).toArray());
            for (double[] shape : List.of(straight, bent)) {
                scores[j] += Math.pow(Columns.dot(shape, signed), 2) + Math.pow(Columns.dot(shape, sized), 2);
            }
        });
        double best = Arrays.stream(scores).max().orElse(0);
        return descending(scores).stream()
                .filter(j -> held.get(j) && scores[j] >= best / 2)
                .toList();
    }

    private static List<Integer> descending(double[] sizes) {
        return IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -sizes[j]))
                .toList();
    }
}
