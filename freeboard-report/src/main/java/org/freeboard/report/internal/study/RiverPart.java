package org.freeboard.report.internal.study;

import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.river.RiverProfiles;
import org.freeboard.study.internal.run.StudyResult;

/** What a river adds to a study's report. */
final class RiverPart {
    private RiverPart() {}

    static void add(StudyResult result, Document document, JsonObject json) {
        RiverProfiles.add(result, document, json);
    }
}
