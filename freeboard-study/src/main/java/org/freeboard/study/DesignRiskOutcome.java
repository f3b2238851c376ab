package org.freeboard.study;

import java.util.List;
import org.freeboard.flood.DesignRisk;
import org.freeboard.flood.internal.design.DesignRiskResult;
import org.freeboard.flood.internal.design.DesignStudy;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.input.Sources;

/** What a {@link DesignRiskAnalysis} found. */
public final class DesignRiskOutcome extends AnalysisOutcome {
    private final DesignRiskResult result;

    DesignRiskOutcome(DesignRiskResult result) {
        super(result, result.study().warnings(result.rows()), new Sources());
        this.result = result;
    }

    /** Returns a risk for each estimator, record length, return period and design life; the last changes fastest. */
    public List<DesignRisk> risks() {
        return result.rows().stream().map(DesignStudy.Row::formula).toList();
    }

    /** Returns the true risk's 95 % interval for each of the {@link #risks}. */
    public List<Interval> intervals() {
        return result.rows().stream().map(DesignStudy.Row::interval).toList();
    }
}
