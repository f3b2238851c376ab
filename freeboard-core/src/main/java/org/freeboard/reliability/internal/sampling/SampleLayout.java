package org.freeboard.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.reliability.internal.limitstate.WatchedColumns;

/**
 * Where each number stands in a sampled block's result: the row count; then for each watched column its tally and its
 * first undefined row; then each failure's failed and defined runs in each replicate; then, where there are several replicates, each output's sum and
 * defined runs in each; then the outputs' histograms.
 */
final class SampleLayout {
    /** The model columns that something asks about. */
    final int[] watched;

    /** The problem's failures, then its profile failures. */
    final List<Failure> failures;

    final int replicates;
    private final WatchedColumns columns;
    private final int summedOutputs;

    /** Lays out a problem. Its outputs take the first slots, in order. */
    SampleLayout(Problem problem, int replicates) {
        this.replicates = replicates;
        summedOutputs = replicates > 1 ? problem.outputs().size() : 0;
        failures = new ArrayList<>(problem.failures());
        failures.addAll(problem.profileFailures());
        columns = new WatchedColumns(problem);
        watched = columns.columns();
    }

    int slot(String output) {
        return columns.slot(output);
    }

    int tallyAt(int slot) {
        return 1 + slot * (Tally.SIZE + 1);
    }

    int firstUndefinedAt(int slot) {
        return tallyAt(slot) + Tally.SIZE;
    }

    /** The failed runs stand here and the defined runs next. */
    int countsAt(int failure, int replicate) {
        return tallyAt(watched.length) + 2 * (failure * replicates + replicate);
    }

    /** The sum stands here and the defined runs next. */
    int sumAt(int output, int replicate) {
        return countsAt(failures.size() + output, replicate);
    }

    int histogramsAt() {
        return sumAt(summedOutputs, 0);
    }
}
