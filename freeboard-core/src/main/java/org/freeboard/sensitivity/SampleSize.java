package org.freeboard.sensitivity;

import java.util.List;
import org.freeboard.internal.Wording;
import org.freeboard.model.Settings;
import org.freeboard.sensitivity.internal.RandomRuns;

/** The samples that the limits on runs and memory allow, with a warning if those are fewer than the user asked for. */
record SampleSize(int rows, List<String> warnings) {
    static SampleSize of(long asked, long usual, long runsPerRow, long valuesPerRow, Settings settings) {
        long wanted = asked > 0 ? asked : usual;
        long byRuns = settings.maxEvaluations().orElse(Long.MAX_VALUE) / runsPerRow;
        long byMemory = RandomRuns.MOST_VALUES / Math.max(1, valuesPerRow);
        int rows = (int) Math.min(wanted, Math.min(byRuns, byMemory));
        if (rows >= asked && rows >= Sensitivity.LEAST_SAMPLES) {
            return new SampleSize(rows, List.of());
        }
        String warning =
                "There was room for only " + Wording.count(rows) + " of the " + Wording.count(wanted) + " samples"
                        + (byRuns < byMemory
                                ? ". Raise --max-evaluations."
                                : ", because every run is kept in memory. Ask for fewer samples or outputs.");
        return new SampleSize(rows, List.of(warning));
    }
}
