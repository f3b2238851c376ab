package org.freeboard.reliability.internal.limitstate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.model.Problem;

/** The model's columns that a problem asks about, each once. The problem's outputs take the first slots, in order. */
public final class WatchedColumns {
    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final int[] columns;

    public WatchedColumns(Problem problem) {
        this(problem, List.of());
    }

    /** Watches more of the model's outputs too, in the last slots. */
    WatchedColumns(Problem problem, List<String> more) {
        List<String> names = new ArrayList<>(problem.outputs());
        names.addAll(problem.profileOutputs());
        problem.failures().forEach(failure -> names.add(failure.output()));
        problem.profileFailures().forEach(failure -> names.add(failure.output()));
        names.addAll(more);
        for (String name : names) {
            slots.putIfAbsent(name, slots.size());
        }
        columns = slots.keySet().stream().mapToInt(problem::column).toArray();
    }

    /** Returns the model's column for each slot. */
    public int[] columns() {
        return columns;
    }

    public int slot(String output) {
        return Objects.requireNonNull(slots.get(output));
    }
}
