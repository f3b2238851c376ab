package org.freeboard.sensitivity;

import java.util.BitSet;
import java.util.List;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.freeboard.sensitivity.internal.SensitivityWarning;

/** Random runs with their inputs, which the correlations and regional sensitivity share. */
final class KeptSample {
    final long asked;
    final List<Variable> variables;

    /** {@code inputs[variable][row]}. */
    final double[][] inputs;

    private final SampleSize size;
    private final List<String> names;
    private final double[][] outputs;

    KeptSample(Problem problem, Settings settings, List<String> names, long asked) {
        this.asked = asked;
        this.names = names;
        variables = problem.inputs().variables();
        long most = Math.max(2L * variables.size(), Math.min(50_000, 1_000_000 / Math.max(1, variables.size())));
        size = SampleSize.of(
                asked, Budgets.samples(problem, 4, 500, most), 1, variables.size() + (long) names.size(), settings);
        RandomRuns runs = new RandomRuns(problem, settings, "sensitivity", names, size.rows());
        outputs = runs.plain();
        inputs = runs.inputs();
    }

    double[] output(String name) {
        return outputs[names.indexOf(name)];
    }

    /** Starts a ranking from the rows in which the output is defined. */
    Ranking.Builder start(String output, Measure measure, BitSet defined) {
        Ranking.Builder ranking = new Ranking.Builder(output, measure.label(), size.rows());
        ranking.warnings.addAll(size.warnings());
        ranking.undefinedRuns = (long) size.rows() - defined.cardinality();
        if (ranking.undefinedRuns > 0) {
            ranking.warn(SensitivityWarning.RUNS_LEFT_OUT.with(output, ranking.undefinedRuns, size.rows()));
        }
        return ranking;
    }
}
