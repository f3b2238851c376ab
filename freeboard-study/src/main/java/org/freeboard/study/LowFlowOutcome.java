package org.freeboard.study;

import java.util.ArrayList;
import java.util.List;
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
}
