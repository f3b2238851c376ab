package org.freeboard.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.flood.internal.LowFlowResult;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.Sources;

/** What a {@link LowFlowAnalysis} found. */
public final class LowFlowOutcome extends AnalysisOutcome {
    private final LowFlowResult result;

    LowFlowOutcome(LowFlowResult result, List<Diagnostic> diagnostics, Sources sources) {
        super(result, diagnostics, sources);
        this.result = result;
    }

    /** Returns a flow for each site, within a site for each duration, and within that for each return period. */
    public List<FlowEstimate> lowFlows() {
        List<FlowEstimate> flows = new ArrayList<>();
        for (LowFlows lows : result.analyses()) {
            AnnualSeries series = new AnnualSeries(lows.record(), SiteWarning.diagnostics(lows.concerns()));
            result.returnPeriods()
                    .forEach(period ->
                            flows.add(new FlowEstimate(series, period, lows.flow(period), lows.interval(period))));
        }
        return flows;
    }

    /** Returns each site's harmonic mean flow over its complete years or seasons, which is NaN if it has none. */
    public Map<String, Double> harmonicMeans() {
        Map<String, Double> means = new LinkedHashMap<>();
        result.analyses().forEach(lows -> means.put(lows.record().site(), lows.harmonicMean()));
        return means;
    }
}
