package org.freeboard.report.internal.study;

import org.freeboard.report.internal.decision.KeySourceReport;
import org.freeboard.report.internal.decision.PlanReport;
import org.freeboard.report.internal.decision.ScenarioReport;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.permit.AllowableReport;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.sensitivity.SensitivityReport;
import org.freeboard.study.internal.run.Findings;
import org.freeboard.study.internal.run.StudyResult;

/** What sensitivity measures and decisions add to a study's report. */
final class FindingsPart {
    private FindingsPart() {}

    static void add(StudyResult result, Document document, JsonObject json) {
        Findings findings = result.findings();
        Labels labels = new Labels(result.study());
        json.put("sensitivity", SensitivityReport.add(findings.sensitivity(), result.moments(), labels, document))
                .put("key_sources", KeySourceReport.add(findings.keySources(), labels, document))
                .put("scenarios", ScenarioReport.add(findings.scenarios(), result.answers(), labels, document))
                .put(
                        "sampling_plan",
                        findings.plans().stream()
                                .map(plan -> PlanReport.add(plan, labels, document))
                                .toList())
                .put("allowable", AllowableReport.add(findings.allowable(), labels, document));
    }
}
