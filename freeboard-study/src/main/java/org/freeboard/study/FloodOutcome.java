package org.freeboard.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FloodResult;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.Sources;

/** What a {@link FloodAnalysis} found, by the fit that leads at each site. The report has every fit. */
public final class FloodOutcome extends AnalysisOutcome {
    private final FloodResult result;

    FloodOutcome(FloodResult result, List<Diagnostic> diagnostics, Sources sources) {
        super(result, diagnostics, sources);
        this.result = result;
    }

    /** Returns a flood for each site and, within a site, for each return period. */
    public List<FlowEstimate> floods() {
        List<FlowEstimate> floods = new ArrayList<>();
        for (SiteFloods site : result.sites()) {
            AnnualSeries series = new AnnualSeries(site.record(), SiteWarning.diagnostics(site.concerns()));
            for (double period : result.questions().returnPeriods()) {
                Optional<FitAnswers.Quantile> flood = site.leading().map(fit -> fit.quantile(period));
                floods.add(new FlowEstimate(
                        series,
                        period,
                        flood.map(FitAnswers.Quantile::flow).orElse(Double.NaN),
                        flood.map(FitAnswers.Quantile::interval)));
            }
        }
        return floods;
    }

    /** Returns, by site, a risk for each capacity and, within a capacity, for each design life. */
    public Map<String, List<LifeRisk>> risks() {
        Map<String, List<LifeRisk>> risks = new LinkedHashMap<>();
        result.sites()
                .forEach(site -> risks.put(
                        site.record().site(),
                        site.leading().stream()
                                .flatMap(fit -> fit.risks().stream())
                                .map(FitAnswers.Overtopping::risk)
                                .toList()));
        return risks;
    }
}
