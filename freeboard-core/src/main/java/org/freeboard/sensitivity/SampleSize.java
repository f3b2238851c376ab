package org.freeboard.sensitivity;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Settings;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.freeboard.sensitivity.internal.SensitivityWarning;

/** The samples that the limits on runs and memory allow, with a warning if those are fewer than the user asked for. */
record SampleSize(int rows, List<Diagnostic> warnings) {
    static SampleSize of(long asked, long usual, long runsPerRow, long valuesPerRow, Settings settings) {
        long wanted = asked > 0 ? asked : usual;
        long byRuns = settings.maxEvaluations().orElse(Long.MAX_VALUE) / runsPerRow;
        long byMemory = RandomRuns.MOST_VALUES / Math.max(1, valuesPerRow);
        int rows = (int) Math.min(wanted, Math.min(byRuns, byMemory));
        if (rows >= asked && rows >= Sensitivity.LEAST_SAMPLES) {
            return new SampleSize(rows, List.of());
        }
        SensitivityWarning cut = byRuns < byMemory
                ? SensitivityWarning.SAMPLES_CUT_BY_RUN_LIMIT
                : SensitivityWarning.SAMPLES_CUT_BY_MEMORY;
        return new SampleSize(rows, List.of(cut.with(rows, wanted)));
    }
}
