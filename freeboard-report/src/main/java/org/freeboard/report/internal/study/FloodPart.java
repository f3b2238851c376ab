package org.freeboard.report.internal.study;

import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.flood.FittedInputs;
import org.freeboard.study.internal.run.StudyResult;

/** What a gauge record adds to a study's report. */
final class FloodPart {
    private FloodPart() {}

    static void add(StudyResult result, Document document, JsonObject json) {
        FittedInputs.add(result.study(), document, json);
    }
}
