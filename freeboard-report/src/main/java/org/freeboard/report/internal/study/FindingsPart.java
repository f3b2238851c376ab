package org.freeboard.report.internal.study;

import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.study.internal.run.StudyResult;

/** What sensitivity measures and decisions add to a study's report. */
final class FindingsPart {
    private FindingsPart() {}

    static void add(StudyResult result, Document document, JsonObject json) {}
}
