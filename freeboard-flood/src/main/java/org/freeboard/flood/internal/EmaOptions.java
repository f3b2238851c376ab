package org.freeboard.flood.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;

/**
 * What Bulletin 17C is told about one site besides its file of peaks.
 *
 * @param thresholds of which the last wins in any year; none to assume them from the peaks' codes
 * @param plottingOffset the a of the plotting positions
 */
public record EmaOptions(
        List<PerceptionThreshold> thresholds,
        SkewChoice skew,
        OptionalDouble lowOutlierThreshold,
        boolean includeRegulated,
        double plottingOffset,
        Optional<Edits> edits) {
    /**
     * A PeakFQ specification's changes to the peaks. Under one, codes 4 and 8 make no intervals by themselves.
     *
     * @param peaks each replaces the peak of its year
     * @param intervals each is the flow interval of its year
     * @param firstYear peaks before this year are dropped, as are those after the last
     */
    public record Edits(List<ReportedPeak> peaks, List<ReportedPeak> intervals, int firstYear, int lastYear) {}
}
