package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/**
 * Where each number stands in a sampled block's result: the row count; then for each watched column its tally and its
 * first undefined row; then each failure's failed and defined runs in each replicate; then the outputs' spreads.
 */
final class SampleLayout {
    /** The model columns that something asks about. */
    final int[] watched;

    /** The problem's failures, then its profile failures. */
    final List<Failure> failures;

    final int replicates;
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    /** Lays out a problem. Its outputs take the first slots, in order. */
    SampleLayout(Problem problem, int replicates) {
        this.replicates = replicates;
        failures = new ArrayList<>(problem.failures());
        failures.addAll(problem.profileFailures());
        List<String> names = new ArrayList<>(problem.outputs());
        names.addAll(problem.profileOutputs());
        for (Failure failure : failures) {
            names.add(failure.output());
        }
        for (String name : names) {
            slots.putIfAbsent(name, slots.size());
        }
        watched = new int[slots.size()];
        slots.forEach((name, slot) -> watched[slot] = problem.column(name));
    }

    int slot(String output) {
        return Objects.requireNonNull(slots.get(output));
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

    int spreadsAt() {
        return countsAt(failures.size(), 0);
    }
}
