package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.sensitivity.Sensitivity.By;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.freeboard.sensitivity.internal.SensitivityWarning;

/**
 * Sobol's indices from two independent samples a and b and, for each set of variables, a sample c that takes that set
 * from b and the rest from a. With centred outputs of variance V, the first-order index is mean(b (c - a)) / V
 * (Saltelli and others 2010) and the total is mean((c - a)&sup2;) / 2V (Jansen 1999). Rows are independent, so the
 * delta method gives each ratio's interval.
 */
final class Sobol {
    private static final int LEAST_USUAL = 256;
    private static final int ENOUGH_BY_VARIABLE = 2000;
    private static final int MOST_USUAL = 100_000;
    private static final double WIDE = 0.1;

    private final Problem problem;
    private final List<String> outputs;
    private final Partition variables;
    private final Partition groups;
    private final Set<BitSet> sets = new LinkedHashSet<>();
    private final SampleSize size;
    private final RandomRuns runs;
    private final List<Ranking.Builder> rankings = new ArrayList<>();

    Sobol(Problem problem, Settings settings, Sensitivity options) {
        this.problem = problem;
        outputs = options.outputs(problem);
        Partition byVariable = Partition.of(problem.inputs(), Variable::name);
        Partition byGroup = Partition.of(problem.inputs(), Variable::group);
        long budget = settings.maxEvaluations()
                .orElse(Budgets.samples(problem, Budgets.isCheap(problem) ? 1 : 20, 1, 100_000_000));
        boolean grouped = problem.inputs().variables().stream()
                        .map(Variable::group)
                        .distinct()
                        .count()
                < problem.inputs().size();
        long both = byVariable.sets().size() + byGroup.sets().size() + 2L;
        boolean affordable = budget / both >= ENOUGH_BY_VARIABLE;
        By by = !grouped ? By.VARIABLE : options.by != null ? options.by : affordable ? By.BOTH : By.GROUP;
        variables = by == By.GROUP ? Partition.NONE : byVariable;
        groups = by == By.VARIABLE ? Partition.NONE : byGroup;
        sets.addAll(variables.sets().values());
        sets.addAll(groups.sets().values());
        long usual = Math.max(LEAST_USUAL, Math.min(MOST_USUAL, budget / (sets.size() + 2) / 100 * 100));
        size = SampleSize.of(options.samples, usual, sets.size() + 2L, 3L * outputs.size(), settings);
        runs = new RandomRuns(problem, settings, "sobol", outputs, size.rows());
    }

    List<Ranking> rank() {
        return builders().stream().map(Ranking.Builder::build).toList();
    }

    List<Ranking.Builder> builders() {
        for (String output : outputs) {
            rankings.add(new Ranking.Builder(output, "sobol-first", 0));
            rankings.add(new Ranking.Builder(output, "sobol-total", 0));
        }
        rankings.forEach(ranking -> ranking.warnings.addAll(size.warnings()));
        if (size.rows() >= Sensitivity.LEAST_SAMPLES && !outputs.isEmpty()) {
            runs.expect(size.rows() * (sets.size() + 2L));
            BitSet all = new BitSet();
            all.set(0, problem.inputs().size());
            double[][] a = counted(runs.plain());
            double[][] b = counted(runs.redrawing(all));
            for (BitSet set : sets) {
                double[][] c = counted(runs.redrawing(set));
                for (int k = 0; k < outputs.size(); k++) {
                    estimate(k, set, a[k], b[k], c[k]);
                }
            }
            rankings.forEach(this::finish);
        }
        return rankings;
    }

    private double[][] counted(double[][] results) {
        for (int k = 0; k < rankings.size(); k++) {
            rankings.get(k).undefinedRuns +=
                    (long) size.rows() - Columns.defined(results[k / 2]).cardinality();
        }
        return results;
    }

    private void estimate(int output, BitSet set, double[] a, double[] b, double[] c) {
        BitSet rows = Columns.defined(a, b, c);
        double centre = (Columns.mean(Columns.select(a, rows)) + Columns.mean(Columns.select(b, rows))) / 2;
        int count = rows.cardinality();
        double[] variance = new double[count];
        double[] first = new double[count];
        double[] total = new double[count];
        for (int i = rows.nextSetBit(0), k = 0; i >= 0; i = rows.nextSetBit(i + 1), k++) {
            variance[k] = ((a[i] - centre) * (a[i] - centre) + (b[i] - centre) * (b[i] - centre)) / 2;
            first[k] = (b[i] - centre) * (c[i] - a[i]);
            total[k] = (c[i] - a[i]) * (c[i] - a[i]) / 2;
        }
        if (count >= Sensitivity.LEAST_SAMPLES && Columns.mean(variance) > 0) {
            record(rankings.get(2 * output), set, first, variance);
            record(rankings.get(2 * output + 1), set, total, variance);
        }
    }

    /** Records the ratio of two means, kept from 0 to 1, where every index lies. */
    private void record(Ranking.Builder ranking, BitSet set, double[] part, double[] whole) {
        double variance = Columns.mean(whole);
        double index = Columns.mean(part) / variance;
        double[] influence = new double[part.length];
        Arrays.setAll(influence, i -> (part[i] - index * whole[i]) / variance);
        double error = Columns.sd(influence) / Math.sqrt(part.length);
        if (!Double.isFinite(error)) {
            return;
        }
        double value = Math.max(0, Math.min(1, index));
        // The terms are skewed, so the side of their long tail is lengthened by the first Edgeworth term .
        double lean = Arrays.stream(Columns.unit(influence)).map(z -> z * z * z).sum()
                * (2 * StandardNormal.Z95 * StandardNormal.Z95 + 1)
                / 6;
        Interval interval = new Interval(
                Math.max(0, value - error * (StandardNormal.Z95 + Math.max(0, -lean))),
                Math.min(1, value + error * (StandardNormal.Z95 + Math.max(0, lean))));
        put(variables, set, value, interval, ranking.values, ranking.intervals);
        put(groups, set, value, interval, ranking.groupValues, ranking.groupIntervals);
    }

    private static void put(
            Partition partition,
            BitSet set,
            double value,
            Interval interval,
            Map<String, Double> values,
            Map<String, Interval> intervals) {
        partition.sets().forEach((name, members) -> {
            if (members.equals(set)) {
                values.put(name, value);
                intervals.put(name, interval);
            }
        });
    }

    private void finish(Ranking.Builder ranking) {
        ranking.evaluations = runs.evaluations();
        ranking.explanation = "Sobol's indices come from " + Wording.count(size.rows()) + " samples, which took "
                + Wording.count(ranking.evaluations) + " runs"
                + (variables.sets().isEmpty() ? ", and are by group only (see the option by)." : ".");
        if (ranking.undefinedRuns > 0) {
            ranking.warn(
                    SensitivityWarning.RUNS_LEFT_OUT.with(ranking.output, ranking.undefinedRuns, ranking.evaluations));
        }
        if (ranking.values.size() < variables.sets().size()
                || ranking.groupValues.size() < groups.sets().size()) {
            List.of(ranking.values, ranking.intervals, ranking.groupValues, ranking.groupIntervals)
                    .forEach(Map::clear);
            ranking.warn(SensitivityWarning.NO_VARIANCE_TO_SHARE.with(ranking.output));
            return;
        }
        List<String> joined = (variables.sets().isEmpty() ? groups : variables).joined();
        if (!joined.isEmpty()) {
            ranking.warn(SensitivityWarning.CORRELATED_RANKED_TOGETHER.with(joined));
        }
        double widest = List.of(ranking.intervals, ranking.groupIntervals).stream()
                .flatMap(intervals -> intervals.values().stream())
                .mapToDouble(interval -> (interval.high() - interval.low()) / 2)
                .max()
                .orElse(0);
        if (widest > WIDE) {
            ranking.warn(SensitivityWarning.SOBOL_INDICES_ROUGH.with(ranking.output, WIDE));
        }
    }
}
